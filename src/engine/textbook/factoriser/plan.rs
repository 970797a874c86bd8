//! The choices that make one version of the general algorithm.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Sequences;
use crate::arith::root;

/// The course divides by the primes up to here.
pub const COURSE_BOUND: u32 = 100_000;
/// The square of the last of those primes. A smaller number is never left in doubt.
pub const SETTLED_BELOW: u64 = 99_991 * 99_991;

/// How far the algorithm goes. Each version adds a method to the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// Version 1 only tests.
    Test,
    /// Version 2 first divides by small primes.
    Divide,
    /// Version 3 then splits what is composite, with rho.
    Split,
}

/// The methods to use, and their budgets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The methods.
    pub version: Version,
    /// The bound of trial division. `None` is the course's, with its rule that only a cofactor
    /// below [`SETTLED_BELOW`] is prime untested. Otherwise the next prime's square is the limit.
    pub bound: Option<u32>,
    /// Whether to ask if a composite is a perfect power before running rho on it.
    pub roots: bool,
    /// The most comparisons on one sequence. On m there are never more than 10√m.
    pub comparisons: u64,
    /// The most sequences on one composite.
    pub sequences: u64,
    /// How those sequences are chosen.
    pub source: Sequences,
}

impl Plan {
    /// The course's *Factoritza*, with the check for perfect powers that it lacks.
    pub fn course(version: Version) -> Self {
        let source = Sequences::Drawn;
        Self { version, bound: None, roots: true, comparisons: 1_000_000, sequences: 8, source }
    }

    /// The most comparisons on one sequence modulo m.
    pub fn comparisons_on(&self, m: &BigUint) -> u64 {
        let tenfold_root = m.to_u128().and_then(|m| m.checked_mul(100)).map(u128::isqrt);
        tenfold_root.map_or(self.comparisons, |limit| self.comparisons.min(limit as u64))
    }
}

/// The rounds of Solovay-Strassen that m ≥ 1 is given: 1 + ⌈log₂ m⌉, but from 20 to 1024.
pub fn rounds_for(m: &BigUint) -> u64 {
    (1 + (m - 1u32).bits()).clamp(20, 1024)
}

/// How far the course sieves for n ≥ 1: to ⌈√n⌉, but from 10 to [`COURSE_BOUND`].
///
/// ```
/// assert_eq!(garbell_engine::textbook::factoriser::sieve_bound(&450_000u32.into()), 671);
/// ```
pub fn sieve_bound(n: &BigUint) -> u32 {
    let ceiling = root(&(n - 1u32), 2) + 1u32;
    ceiling.to_u32().map_or(COURSE_BOUND, |bound| bound.clamp(10, COURSE_BOUND))
}
