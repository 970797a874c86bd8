//! A test repeated on random bases.

use num_bigint::BigUint;

use super::{Candidate, Evidence, Test};
use crate::{Machine, Random};

/// A base, and what came of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    /// The base g.
    pub base: BigUint,
    /// `None` if it passed.
    pub evidence: Option<Evidence>,
}

/// Up to k rounds of a test, one to a step, each on a fresh base from 2, …, n − 2. The first
/// witness ends the run.
///
/// ```
/// use garbell_engine::textbook::primality::{Rounds, Test};
/// use garbell_engine::{Machine, Random};
///
/// let run = |n: u32| Rounds::new(Test::MillerRabin, n.into(), 20, Random::new(1)).finished();
/// assert!(run(561).witness().is_some());
/// assert_eq!((run(97).witness(), run(97).steps()), (None, 20));
/// ```
#[derive(Clone, Debug)]
pub struct Rounds {
    test: Test,
    candidate: Candidate,
    random: Random,
    limit: u64,
    steps: u64,
    last: Option<Round>,
}

impl Rounds {
    /// Starts on an odd n ≥ 3, for at most `limit` rounds. There is no base to try for n = 3, so
    /// that run is over at once.
    pub fn new(test: Test, n: BigUint, limit: u64, random: Random) -> Self {
        let limit = if n.bits() > 2 { limit } else { 0 };
        Self { test, candidate: Candidate::new(n), random, limit, steps: 0, last: None }
    }

    /// The base that exposed n, if one has.
    pub fn witness(&self) -> Option<&BigUint> {
        self.last.as_ref().filter(|round| round.evidence.is_some()).map(|round| &round.base)
    }

    /// The stream of choices as it now stands, for the caller to go on with.
    pub fn random(&self) -> &Random {
        &self.random
    }
}

impl Machine for Rounds {
    /// The last round, if there has been one.
    type Frame = Option<Round>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        let base = self.candidate.random_base(&mut self.random);
        self.last = Some(Round { evidence: self.candidate.witness(self.test, &base), base });
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.steps == self.limit || self.witness().is_some()
    }

    fn frame(&self) -> Option<Round> {
        self.last.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.candidate.n().bits() as usize / 2
    }
}
