//! The limit on the work of all an expression's steps together.
//!
//! A step costs a share of the limit, by the most digits that its operands may have. Sums are free,
//! since a text has room for too few of them to matter.

use super::limits::{
    MAX_DIGITS, MAX_INVERSE_DIGITS, MAX_MODULAR_POWER_DIGITS, MAX_NEXT_PRIME_DIGITS,
};
use super::refusal::Cause;

/// How many steps of each kind an expression may have, if all are at their own limit. That is a
/// wait of minutes, which Stop can end.
const PRODUCTS: f64 = 2000.0;
const GCDS: f64 = 100.0;
const MODULAR_POWERS: f64 = 100.0;
const SEARCHES: f64 = 40.0;

/// The share of the limit that has been spent.
#[derive(Default)]
pub(super) struct Work(f64);

impl Work {
    pub fn spend(&mut self, share: f64) -> Result<(), Cause> {
        self.0 += share;
        // The margin is for rounding, and for the small steps that lead up to large ones.
        if self.0 > 1.001 { Err(Cause::TooMuchWork) } else { Ok(()) }
    }
}

fn fraction(digits: f64, limit: usize) -> f64 {
    (digits / limit as f64).min(1.0)
}

/// A product or a quotient. A power or a factorial costs about as much as squaring its value.
pub(super) fn product(digits: f64, other_digits: f64) -> f64 {
    fraction(digits, MAX_DIGITS) * fraction(other_digits, MAX_DIGITS) / PRODUCTS
}

pub(super) fn gcd(digits: f64, other_digits: f64) -> f64 {
    product(digits, other_digits) * PRODUCTS / GCDS
}

pub(super) fn modular_power(exponent_digits: f64, modulus_digits: f64) -> f64 {
    let most = (MAX_MODULAR_POWER_DIGITS as f64).powi(3);
    (exponent_digits * modulus_digits.powi(2) / most).min(1.0) / MODULAR_POWERS
}

pub(super) fn inverse(modulus_digits: f64) -> f64 {
    fraction(modulus_digits, MAX_INVERSE_DIGITS).powi(2) / MODULAR_POWERS
}

pub(super) fn search(digits: f64) -> f64 {
    fraction(digits, MAX_NEXT_PRIME_DIGITS).powi(3) / SEARCHES
}
