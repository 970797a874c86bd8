//! Recognising perfect powers.
//!
//! Only prime exponents k need trying. A root is costly, so each k is first screened: a k-th power
//! is also one modulo any prime q ≡ 1 (mod k), where only about one residue in k is.

use num_bigint::BigUint;

use super::{Primes, remainder};

/// Screening primes per exponent. Each lets a non-power through with chance about 1/k.
const SCREENS: usize = 4;

/// Writes n as root^exponent with the greatest exponent, if one above 1 exists.
///
/// The caller vouches that any root is at least `least_root` ≥ 2, which bounds the exponents tried.
///
/// ```
/// # use {garbell_engine::arith::perfect_power, num_bigint::BigUint};
/// assert_eq!(perfect_power(&BigUint::from(46656u32), 2), Some((BigUint::from(6u32), 6)));
/// assert_eq!(perfect_power(&BigUint::from(72u32), 2), None);
/// ```
pub fn perfect_power(n: &BigUint, least_root: u32) -> Option<(BigUint, u32)> {
    let (mut root, mut exponent) = (n.clone(), 1);
    for k in Primes::new() {
        if u64::from(k) * u64::from(least_root.ilog2()) >= root.bits() {
            break;
        }
        while let Some(smaller) = exact_root(&root, k) {
            (root, exponent) = (smaller, exponent * k);
        }
    }
    (exponent > 1).then_some((root, exponent))
}

fn exact_root(n: &BigUint, k: u32) -> Option<BigUint> {
    let is_prime = |q: &u32| (2..=q.isqrt()).all(|d| !q.is_multiple_of(d));
    let is_power_modulo = |q: u32| small_power(remainder(n, q), (q - 1) / k, q) <= 1;
    if !(1..).map(|i| 2 * k * i + 1).filter(is_prime).take(SCREENS).all(is_power_modulo) {
        return None;
    }
    Some(super::root(n, k)).filter(|root| root.pow(k) == *n)
}

fn small_power(base: u32, exponent: u32, modulus: u32) -> u64 {
    (0..=exponent.ilog2()).rev().fold(1, |power, bit| {
        let factor = if exponent >> bit & 1 == 1 { base } else { 1 };
        power * power % u64::from(modulus) * u64::from(factor) % u64::from(modulus)
    })
}
