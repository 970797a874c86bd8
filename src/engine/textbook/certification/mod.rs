//! The search for a certificate of primality.
//!
//! [`Rounds`] looks for a base, given primes of n − 1. [`Factoring`] finds such primes, and
//! [`validate`] vets those that a user gives. [`Search`] joins them and proves the primes in turn.

mod primes;
mod rounds;
mod search;

use num_bigint::BigUint;

use crate::certificate::SMALL_BITS;
pub use primes::{BadList, Factoring, validate};
pub use rounds::{Bases, Frame, Outcome, Rounds};
pub use search::{Failure, Plan, Search};

/// The theorem that a proof rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Criterion {
    /// Every prime of n − 1 is known, and the base has order n − 1.
    Lucas,
    /// The known primes make up a part F of n − 1 with F² > n, and F divides the base's order
    /// modulo each prime of n.
    Pocklington,
}

impl Criterion {
    /// The criterion for a prime lower in a tree: Lucas's while factoring is sure to be quick.
    pub fn beneath(prime: &BigUint) -> Self {
        if prime.bits() <= SMALL_BITS { Self::Lucas } else { Self::Pocklington }
    }
}
