//! Arithmetic by division, for the even moduli that Montgomery's method cannot serve.

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Ring, gcd::gcd_unless_one};

pub(super) struct Plain {
    modulus: BigUint,
}

impl Plain {
    pub fn new(modulus: &BigUint) -> Self {
        Self { modulus: modulus.clone() }
    }
}

impl Ring for Plain {
    type Element = BigUint;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn element(&self, value: &BigUint) -> BigUint {
        value % &self.modulus
    }

    fn value(&self, a: &BigUint) -> BigUint {
        a.clone()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        (a + b) % &self.modulus
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        (a + &self.modulus - b) % &self.modulus
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % &self.modulus
    }

    fn square(&self, a: &BigUint) -> BigUint {
        self.mul(a, a)
    }

    fn is_zero(&self, a: &BigUint) -> bool {
        a.is_zero()
    }

    fn shared_factor(&self, a: &BigUint) -> Option<BigUint> {
        gcd_unless_one(a, &self.modulus)
    }
}
