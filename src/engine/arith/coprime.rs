//! Coprime refinement: the course's *Refina*.

use num_bigint::BigUint;
use num_traits::One;

use super::gcd;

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
pub fn refine(mut waiting: Vec<(BigUint, u32)>) -> Vec<(BigUint, u32)> {
    let mut coprime: Vec<(BigUint, u32)> = Vec::new();
    while let Some((x, v)) = waiting.pop() {
        if x.is_one() {
            continue;
        }
        let mut gcds = coprime.iter().map(|(y, _)| gcd(&x, y)).enumerate();
        match gcds.find(|(_, d)| !d.is_one()) {
            Some((index, d)) => {
                let (y, w) = coprime.swap_remove(index);
                waiting.extend([(x / &d, v), (y / &d, w), (d, v + w)]);
            }
            None => coprime.push((x, v)),
        }
    }
    coprime.sort_unstable();
    coprime
}
