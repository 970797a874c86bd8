//! Modular powers by square-and-multiply.

use num_bigint::BigUint;

use super::{Ring, RingTask, with_ring};

/// A power being computed from the exponent's top bit down, so that it can be paused at any bit.
pub struct Ladder<R: Ring> {
    base: R::Element,
    power: R::Element,
    exponent: BigUint,
    bits_left: u64,
}

impl<R: Ring> Ladder<R> {
    /// Starts on `base` to the `exponent`.
    pub fn new(ring: &R, base: R::Element, exponent: BigUint) -> Self {
        Self { base, power: ring.small(1), bits_left: exponent.bits(), exponent }
    }

    /// Takes in one more bit, and returns false if there was none left.
    pub fn climb(&mut self, ring: &R) -> bool {
        if self.bits_left == 0 {
            return false;
        }
        self.bits_left -= 1;
        self.power = ring.square(&self.power);
        if self.exponent.bit(self.bits_left) {
            self.power = ring.mul(&self.power, &self.base);
        }
        true
    }

    /// The base to the bits taken in so far.
    pub fn power(&self) -> &R::Element {
        &self.power
    }
}

/// `base` to the `exponent`, modulo `modulus` ≥ 1.
///
/// ```
/// # use num_bigint::BigUint;
/// let [base, exponent, modulus] = [3u32, 340, 341].map(BigUint::from);
/// assert_eq!(garbell_engine::arith::pow_mod(&base, &exponent, &modulus), BigUint::from(56u32));
/// ```
pub fn pow_mod(base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> BigUint {
    struct Power<'a>(&'a BigUint, &'a BigUint);
    impl RingTask for Power<'_> {
        type Output = BigUint;
        fn run<R: Ring>(self, ring: R) -> BigUint {
            ring.value(&ring.power(&ring.element(self.0), self.1.clone()))
        }
    }
    with_ring(modulus, Power(base, exponent))
}
