//! The size limits, and exact tests against them.

use std::f64::consts::LOG10_2;
use std::sync::LazyLock;

use num_bigint::{BigInt, BigUint};
use num_traits::Pow;

use super::refusal::Cause;
use crate::arith::log2;

/// The most decimal digits in any value, intermediate ones included.
pub const MAX_DIGITS: usize = 100_000;
/// The most characters in an input.
pub const MAX_CHARS: usize = 200_000;
/// The deepest nesting of brackets, whether written or added by the echo.
pub const MAX_DEPTH: usize = 200;
/// The most digits in the argument of `next_prime`.
pub const MAX_NEXT_PRIME_DIGITS: usize = 1_000;
/// A modular power may cost as much as one whose exponent and modulus both have this many digits.
/// The cost is the digits of the exponent times the square of the digits of the modulus.
pub const MAX_MODULAR_POWER_DIGITS: usize = 3_000;
/// The most digits in the modulus of a negative power.
pub const MAX_INVERSE_DIGITS: usize = 10_000;

/// The decimal logarithm of `n`, within 10⁻¹⁰; minus infinity for zero.
pub(super) fn log10(n: &BigUint) -> f64 {
    log2(n) * LOG10_2
}

/// The number of decimal digits of `n`.
pub(super) fn digit_count(n: &BigUint) -> usize {
    let log = log10(n).max(0.0);
    let nearest = log.round() as usize;
    if nearest == 0 || (log - log.round()).abs() > 1e-9 {
        log as usize + 1
    } else {
        nearest + usize::from(*n >= BigUint::from(10u8).pow(nearest))
    }
}

/// Passes on a value of at most [`MAX_DIGITS`] digits.
pub(super) fn within_limit(value: BigInt) -> Result<BigInt, Cause> {
    // Kept, since a long sum may stay at the very edge.
    static TOO_LARGE: LazyLock<BigUint> = LazyLock::new(|| BigUint::from(10u8).pow(MAX_DIGITS));
    let is_clearly_small = value.bits() as f64 * LOG10_2 < MAX_DIGITS as f64;
    if is_clearly_small || *value.magnitude() < *TOO_LARGE {
        Ok(value)
    } else {
        Err(Cause::TooLarge)
    }
}

/// Whether a modular power with operands of these many digits is cheap enough.
pub(super) fn affords_modular_power(exponent_digits: f64, modulus_digits: f64) -> bool {
    exponent_digits * modulus_digits.powi(2) <= (MAX_MODULAR_POWER_DIGITS as f64).powi(3)
}
