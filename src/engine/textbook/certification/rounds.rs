//! Trying one base after another.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use super::Criterion;
use crate::arith::{gcd, pow_mod};
use crate::{Machine, Random};

/// Where the bases come from.
#[derive(Clone, Debug)]
pub enum Bases {
    /// This one modulo n, then the next, going round from n − 1 to 2.
    From(BigUint),
    /// Uniform draws from 2 to n − `margin`. The course's margin is 3 in Sage and 2 in Mathematica.
    Drawn {
        /// The source of the draws.
        random: Random,
        /// How far below n they stop.
        margin: u32,
    },
}

impl Bases {
    fn next(&mut self, n: &BigUint) -> BigUint {
        match self {
            Self::From(next) => {
                let base = (&*next % n).max(2u32.into());
                *next = &base + 1u32;
                base
            }
            Self::Drawn { random, margin } => {
                let choices = n.max(&(*margin + 2).into()) - (*margin + 1);
                random.below(&choices) + 2u32
            }
        }
    }
}

/// What a power shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The base may yet serve.
    Holds,
    /// The power is 1, so the base will not do. That says nothing about n.
    BadBase,
    /// The base meets every condition. If the list is sound, n is prime.
    GoodBase,
    /// No prime n gives this power.
    Composite,
}

/// The power last taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The base of this round.
    pub base: BigUint,
    /// The exponent is n − 1 divided by this: a listed prime, or 1.
    pub divisor: BigUint,
    /// The power modulo n.
    pub power: BigUint,
    /// gcd(power − 1, n), which Pocklington's criterion takes for an odd prime. If the outcome is
    /// `Composite`, it is a proper divisor of n.
    pub gcd: Option<BigUint>,
    /// What it shows. A run that ends on `BadBase` has used up its rounds.
    pub outcome: Outcome,
}

/// The rounds of Lucas's or Pocklington's criterion. A step is one power.
///
/// A round opens with g^((n − 1)/2), which must be −1, or with g^(n − 1) if 2 is not listed. The
/// list is taken on trust: see [`validate`](super::validate) and [`Search`](super::Search).
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::certification::{Bases, Criterion, Outcome, Rounds};
///
/// let (n, primes) = (31u32.into(), [2u32, 3, 5].map(Into::into));
/// let rounds = Rounds::new(&n, &primes, Criterion::Lucas, Bases::From(2u32.into()), 10);
/// let last = rounds.finished().frame().unwrap();
/// assert_eq!((last.base, last.outcome), (3u32.into(), Outcome::GoodBase));
/// ```
#[derive(Clone)]
pub struct Rounds {
    n: BigUint,
    divisors: Arc<[BigUint]>,
    criterion: Criterion,
    bases: Bases,
    limit: u64,
    rounds: u64,
    index: usize,
    last: Option<Frame>,
    steps: u64,
}

impl Rounds {
    /// Starts on n ≥ 3 with primes of n − 1 in increasing order, for at most `limit` ≥ 1 bases.
    pub fn new(
        n: &BigUint,
        primes: &[BigUint],
        criterion: Criterion,
        bases: Bases,
        limit: u64,
    ) -> Self {
        let opening = (primes.first() != Some(&2u32.into())).then(BigUint::one);
        let divisors = opening.into_iter().chain(primes.iter().cloned()).collect();
        let n = n.clone();
        Self { n, divisors, criterion, bases, limit, rounds: 0, index: 0, last: None, steps: 0 }
    }

    /// The bases tried so far, the present one included.
    pub fn rounds(&self) -> u64 {
        self.rounds
    }
}

impl Machine for Rounds {
    /// `None` before the first step.
    type Frame = Option<Frame>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        let base;
        (base, self.index) = match self.last.take() {
            Some(Frame { base, outcome: Outcome::Holds, .. }) => (base, self.index + 1),
            _ => (self.bases.next(&self.n), 0),
        };
        let (n, divisor) = (&self.n, self.divisors[self.index].clone());
        let power = pow_mod(&base, &((n - 1u32) / &divisor), n);
        let gcd = (self.criterion == Criterion::Pocklington && self.index > 0)
            .then(|| gcd(&(&power - 1u32), n));
        let is_possible = match self.index {
            0 => power.is_one() || !divisor.is_one() && power == n - 1u32,
            _ => power.is_one() || gcd.as_ref().is_none_or(BigUint::is_one),
        };
        let outcome = if !is_possible {
            Outcome::Composite
        } else if power.is_one() && !divisor.is_one() {
            Outcome::BadBase
        } else if self.index + 1 == self.divisors.len() {
            Outcome::GoodBase
        } else {
            Outcome::Holds
        };
        self.last = Some(Frame { base, divisor, power, gcd, outcome });
        self.rounds += u64::from(self.index == 0);
        self.steps += 1;
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.last.as_ref().is_some_and(|last| match last.outcome {
            Outcome::Holds => false,
            Outcome::BadBase => self.rounds >= self.limit,
            Outcome::GoodBase | Outcome::Composite => true,
        })
    }

    fn frame(&self) -> Option<Frame> {
        self.last.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.n.bits() as usize
    }

    fn work(&self) -> u64 {
        self.steps * self.n.bits()
    }
}
