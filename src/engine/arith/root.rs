//! Logarithms and integer roots.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// log₂ n, to the precision of an `f64`; minus infinity for 0.
pub fn log2(n: &BigUint) -> f64 {
    let dropped = n.bits().saturating_sub(u64::BITS.into());
    ((n >> dropped).to_u64().unwrap_or(u64::MAX) as f64).log2() + dropped as f64
}

/// The integer part of the k-th root of n, for k ≥ 1.
///
/// Newton's method, from just above the root. A rougher start, such as `num-bigint`'s power of two,
/// loses only one part in k at each step until it is close, which takes minutes for a large k.
///
/// ```
/// # use {garbell_engine::arith::root, num_bigint::BigUint};
/// assert_eq!(root(&BigUint::from(4004u32), 2), BigUint::from(63u32));
/// ```
pub fn root(n: &BigUint, k: u32) -> BigUint {
    if n.is_zero() {
        return BigUint::ZERO;
    }
    let mut x = just_above_root(n, k);
    loop {
        let next = (&x * (k - 1) + n / x.pow(k - 1)) / k;
        if next >= x {
            return x;
        }
        x = next;
    }
}

/// A logarithm gives the first bits of the root. A longer root takes its upper half from the root
/// of n's leading bits, so that few steps are made at full length.
fn just_above_root(n: &BigUint, k: u32) -> BigUint {
    const BITS_FROM_LOGARITHM: u64 = 40;
    let root_bits = n.bits() / u64::from(k);
    if root_bits <= BITS_FROM_LOGARITHM {
        let estimate = (log2(n) / f64::from(k)).exp2();
        return BigUint::from((estimate * (1.0 + 1e-12)) as u64 + 1);
    }
    let lower_half = root_bits / 2;
    (root(&(n >> (lower_half * u64::from(k))), k) + 1u32) << lower_half
}
