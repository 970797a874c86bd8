//! Coprime refinement: the course's *Refina*.

use num_bigint::BigUint;

use crate::Machine;
use crate::textbook::factoriser::Refinement;

/// Rewrites a product of powers with pairwise coprime bases, in increasing order.
///
/// While two bases share d > 1, x^v·y^w becomes (x/d)^v·d^(v+w)·(y/d)^w. Only gcds are taken, so
/// the bases need not be prime. Every base given must be positive.
///
/// ```
/// # use {garbell_engine::arith::refine, num_bigint::BigUint};
/// let power = |base: u32, exponent| (BigUint::from(base), exponent);
/// assert_eq!(refine(vec![power(36, 1), power(210, 1)]), [power(6, 3), power(35, 1)]);
/// ```
pub fn refine(powers: Vec<(BigUint, u32)>) -> Vec<(BigUint, u32)> {
    Refinement::new(powers).finished().powers()
}
