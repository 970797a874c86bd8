//! Miller-Rabin, one squaring at a time.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Candidate, Round, Test};
use crate::Machine;

/// The power g^(m·2^j) last computed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    /// Which of the bases g is, from 0.
    pub round: usize,
    /// The number j of squarings since g^m.
    pub squarings: u64,
    /// g^m.
    pub first: BigUint,
    /// The value that was squared, if j > 0.
    pub previous: Option<BigUint>,
    /// The power itself, modulo n.
    pub value: BigUint,
    /// What came of the base, if this link settles it.
    pub outcome: Option<Round>,
}

/// Miller-Rabin on a list of bases, up to the first witness.
///
/// The first step writes n − 1 as 2^v·m. Then each base takes one step for g^m, and one for each
/// squaring. A chain that has missed −1 is followed up to g^(n−1), since it may yet yield a factor.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::primality::{Candidate, Chain, Evidence};
///
/// let end = Chain::new(Candidate::new(65u32.into()), vec![12u32.into()]).finished();
/// assert_eq!(end.steps(), 4);
/// let round = end.frame().unwrap().outcome.unwrap();
/// assert_eq!(round.evidence, Some(Evidence::RootOfOne(14u32.into())));
/// ```
#[derive(Clone, Debug)]
pub struct Chain {
    given: Arc<(Candidate, Vec<BigUint>)>,
    steps: u64,
    squarings: u64,
    link: Option<Link>,
}

impl Chain {
    /// Starts on an odd n ≥ 3, with bases in `1..n`.
    pub fn new(candidate: Candidate, bases: Vec<BigUint>) -> Self {
        Self { given: Arc::new((candidate, bases)), steps: 0, squarings: 0, link: None }
    }

    /// The squarings so far, over all bases, besides those inside each g^m.
    pub fn squarings(&self) -> u64 {
        self.squarings
    }

    fn first_link(&self, round: usize) -> Link {
        let (candidate, bases) = &*self.given;
        let value = candidate.power(Test::MillerRabin, &bases[round]);
        let outcome =
            candidate.sign(&value).map(|_| Round { base: bases[round].clone(), evidence: None });
        Link { round, squarings: 0, first: value.clone(), previous: None, value, outcome }
    }

    fn next_link(&self, link: Link) -> Link {
        let (candidate, bases) = &*self.given;
        let (value, squarings) = (candidate.square(&link.value), link.squarings + 1);
        let outcome = candidate
            .judge_square(squarings, &link.value, &value)
            .map(|evidence| Round { base: bases[link.round].clone(), evidence });
        Link { squarings, previous: Some(link.value), value, outcome, ..link }
    }
}

impl Machine for Chain {
    /// `None` until the first power.
    type Frame = Option<Link>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        self.link = match self.link.take() {
            None => (self.steps > 1).then(|| self.first_link(0)),
            Some(link) if link.outcome.is_some() => Some(self.first_link(link.round + 1)),
            Some(link) => {
                self.squarings += 1;
                Some(self.next_link(link))
            }
        };
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        let bases = self.given.1.len();
        match &self.link {
            Some(Link { round, outcome: Some(outcome), .. }) => {
                outcome.evidence.is_some() || round + 1 == bases
            }
            _ => bases == 0,
        }
    }

    fn frame(&self) -> Option<Link> {
        self.link.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.given.0.n().bits() as usize
    }

    fn is_event(&self) -> bool {
        self.link.as_ref().is_some_and(|link| link.outcome.is_some())
    }

    /// A squaring is one unit, and a power one for each bit.
    fn work(&self) -> u64 {
        let powers = self.link.as_ref().map_or(0, |link| link.round as u64 + 1);
        self.steps + powers * self.given.0.n().bits()
    }
}
