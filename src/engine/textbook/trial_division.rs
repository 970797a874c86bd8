//! Trial division, one division to a step.
//!
//! The primes are tried in order, each until it stops dividing, and only while p² does not exceed
//! what remains. A composite has a prime factor no larger than its root, so a cofactor that
//! outlasts that test is prime.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::Machine;
use crate::arith::{Primes, remainder};

/// The largest bound: the prime after it must still fit in 32 bits.
pub const MAX_BOUND: u32 = 4_000_000_000;

/// One division of the cofactor by a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Division {
    /// The divisor.
    pub prime: u32,
    /// Its place among the primes: 1 for 2, 2 for 3, and so on.
    pub rank: u32,
    /// 0 on a hit.
    pub remainder: u32,
}

/// Why the divisions ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The next prime's square exceeds the cofactor, which is therefore prime (or 1, if n was).
    Complete,
    /// The primes up to the bound ran out. Nothing is known of the cofactor but that they miss it.
    BoundReached,
}

/// Where the divisions stand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The last division, or `None` before the first.
    pub division: Option<Division>,
    /// The primes removed so far, with their exponents.
    pub found: Vec<(u32, u32)>,
    /// What remains of n.
    pub cofactor: BigUint,
    /// The prime whose turn is next.
    pub next_prime: u32,
    /// `None` while there is more to do.
    pub outcome: Option<Outcome>,
}

/// Trial division of n by the primes up to a bound.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::trial_division::{Outcome, TrialDivision};
///
/// let end = TrialDivision::new(4004u32.into(), 100_000).finished().frame();
/// assert_eq!((end.found, end.cofactor), (vec![(2, 2), (7, 1), (11, 1)], 13u32.into()));
/// let end = TrialDivision::new(10403u32.into(), 50).finished().frame();
/// assert_eq!(end.outcome, Some(Outcome::BoundReached));
/// ```
#[derive(Clone)]
pub struct TrialDivision {
    // Shared between checkpoints, since a miss changes neither.
    cofactor: Rc<BigUint>,
    found: Rc<Vec<(u32, u32)>>,
    bound: u32,
    prime: u32,
    rank: u32,
    later_primes: Primes,
    last: Option<Division>,
    steps: u64,
}

impl TrialDivision {
    /// Starts on n ≥ 1. A bound above [`MAX_BOUND`] acts as that.
    pub fn new(n: BigUint, bound: u32) -> Self {
        let mut later_primes = Primes::new();
        Self {
            cofactor: Rc::new(n),
            found: Rc::default(),
            bound: bound.min(MAX_BOUND),
            prime: later_primes.next().unwrap_or(u32::MAX),
            rank: 1,
            later_primes,
            last: None,
            steps: 0,
        }
    }

    fn outcome(&self) -> Option<Outcome> {
        let square = u64::from(self.prime).pow(2);
        if self.cofactor.to_u64().is_some_and(|rest| square > rest) {
            return Some(Outcome::Complete);
        }
        (self.prime > self.bound).then_some(Outcome::BoundReached)
    }
}

impl Machine for TrialDivision {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        let Self { prime, rank, .. } = *self;
        let remainder = remainder(&self.cofactor, prime);
        self.last = Some(Division { prime, rank, remainder });
        self.steps += 1;
        if remainder != 0 {
            (self.prime, self.rank) = (self.later_primes.next().unwrap_or(u32::MAX), rank + 1);
            return;
        }
        *Rc::make_mut(&mut self.cofactor) /= prime;
        let found = Rc::make_mut(&mut self.found);
        match found.last_mut() {
            Some((last, exponent)) if *last == prime => *exponent += 1,
            _ => found.push((prime, 1)),
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.outcome().is_some()
    }

    fn frame(&self) -> Frame {
        Frame {
            division: self.last,
            found: self.found.to_vec(),
            cofactor: BigUint::clone(&self.cofactor),
            next_prime: self.prime,
            outcome: self.outcome(),
        }
    }

    fn bytes(&self) -> usize {
        const SEGMENT_OF_PRIMES: usize = 4096;
        SEGMENT_OF_PRIMES + self.cofactor.bits() as usize / 8 + size_of_val(self.found.as_slice())
    }

    fn is_event(&self) -> bool {
        self.last.is_some_and(|division| division.remainder == 0)
    }
}
