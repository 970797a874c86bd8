//! A bound for the factor base, chosen from n.

use num_bigint::BigUint;

use super::{MAX_DIGITS, Outcome, QuadraticSieve};
use crate::Machine;

/// For numbers of 1, 2, 3, … digits. Links that give no bound depend on these.
const BOUNDS: [u32; MAX_DIGITS as usize] = [
    2, 5, 7, 13, 30, 50, 70, 100, 150, 200, 300, 400, 500, 600, 800, 1000, 1200, 1400, 1600, 1800,
    2000, 3000, 4500, 6000, 8000, 11_000, 15_000, 20_000, 26_000, 34_000,
];
/// Up to here luck may leave a base too poor in small primes, and a run is cheap enough to try.
const SCOUTED_DIGITS: usize = 9;

/// A bound that suits n, which is at least 2 and has at most [`MAX_DIGITS`] digits.
///
/// ```
/// # use garbell_engine::textbook::quadratic_sieve::bound_for;
/// assert_eq!(bound_for(&4681u32.into()), 13);
/// ```
pub fn bound_for(n: &BigUint) -> u32 {
    let digits = n.to_string().len();
    let usual = BOUNDS[digits - 1];
    let splits = |&bound: &u32| {
        let outcome = QuadraticSieve::new(n, bound, None).finished().frame().outcome;
        outcome.as_ref().and_then(Outcome::divisor).is_some()
    };
    let tries = if digits <= SCOUTED_DIGITS { 3 } else { 0 };
    (0..tries).map(|doublings| usual << doublings).find(splits).unwrap_or(usual)
}
