//! Sums of rows modulo 2, and the squares that the blank ones give.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use super::base::{Base, Relation};
use crate::arith::gcd;

/// Some rows of the matrix and their total. Both are sets, held as the bits of an integer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sum {
    /// The relations, by their places.
    pub rows: BigUint,
    /// The places of the primes whose exponents add up to an odd number.
    pub odd: BigUint,
}

impl Sum {
    /// One relation, which has this place among them.
    pub fn of(row: usize, relation: &Relation) -> Self {
        let mut sum = Self { rows: BigUint::one() << row, odd: BigUint::ZERO };
        for &(place, exponent) in &relation.factors {
            sum.odd.set_bit(place as u64, exponent % 2 == 1);
        }
        sum
    }

    /// Adds another modulo 2, so that a row in both drops out.
    pub fn add(&mut self, other: &Self) {
        self.rows ^= &other.rows;
        self.odd ^= &other.odd;
    }

    /// The place of the largest prime with an odd exponent, unless the total is blank.
    pub fn leading(&self) -> Option<usize> {
        (self.odd.bits() as usize).checked_sub(1)
    }

    /// Whether it has rows and their total is blank.
    pub fn is_dependency(&self) -> bool {
        self.rows.bits() > 0 && self.leading().is_none()
    }

    /// The places of its rows, ascending.
    pub fn members(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.bits()).filter(|&row| self.rows.bit(row)).map(|row| row as usize)
    }
}

/// Gaussian elimination, a row at a time: for each prime, the sum that was left leading with it.
#[derive(Clone, Debug)]
pub(super) struct Pivots(pub Vec<Option<Rc<Sum>>>);

impl Pivots {
    /// The sum that clears the leading prime of another, if one was made from earlier rows.
    pub fn clearing(&self, sum: &Sum) -> Option<&Sum> {
        self.0[sum.leading()?].as_deref().filter(|pivot| pivot.rows.bits() < sum.rows.bits())
    }
}

/// X² ≡ Y² (mod n), from relations whose values multiply to a square.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Congruence {
    /// The product of their x, modulo n.
    pub x: BigUint,
    /// The square root of the product of their values, modulo n.
    pub y: BigUint,
    /// The exponent in that root of each prime of the base.
    pub halves: Vec<u32>,
    /// gcd(X − Y, n), which is n if X ≡ Y and 1 if X ≡ −Y.
    pub gcd: BigUint,
}

impl Congruence {
    pub(super) fn new(n: &BigUint, base: &Base, relations: &[Rc<Relation>], sum: &Sum) -> Self {
        let (mut x, mut y) = (BigUint::one(), BigUint::one());
        let mut halves = vec![0; base.primes.len()];
        for relation in sum.members().map(|row| &relations[row]) {
            x = x * relation.x % n;
            relation.factors.iter().for_each(|&(place, exponent)| halves[place] += exponent);
        }
        for (prime, half) in base.primes.iter().zip(&mut halves) {
            *half /= 2;
            y = (0..*half).fold(y, |y, _| y * prime.prime % n);
        }
        let gcd = gcd(&((&x + n - &y) % n), n);
        Self { x, y, halves, gcd }
    }

    /// Whether the gcd is a proper factor of n.
    pub fn splits(&self) -> bool {
        self.x != self.y && !self.gcd.is_one()
    }
}
