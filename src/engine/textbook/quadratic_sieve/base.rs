//! The factor base, and the sieving of a range of x by it.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::arith::{Primes, jacobi, remainder};

/// A prime of the base. It divides x² − n exactly when x ≡ ±`root` modulo it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BasePrime {
    /// The prime.
    pub prime: u32,
    /// The lesser square root of n modulo it.
    pub root: u32,
    /// Its inverse modulo 2¹²⁸, and the greatest quotient by it, which divide without a division.
    inverse: u128,
    greatest: u128,
}

impl BasePrime {
    /// `residue` is n modulo the prime, and is a square other than 0.
    fn new(prime: u32, residue: u32) -> Self {
        let (mut root, mut square) = (1, 1);
        while square != residue {
            square += 2 * root + 1;
            square -= if square >= prime { prime } else { 0 };
            root += 1;
        }
        let wide = u128::from(prime);
        // Each round of Newton's method doubles the three bits that are right at the start.
        let refine = |x: u128, _| x.wrapping_mul(2u128.wrapping_sub(wide.wrapping_mul(x)));
        Self { prime, root, inverse: (0..6).fold(wide, refine), greatest: u128::MAX / wide }
    }

    /// The x in a range whose values it divides: those of one root, then those of the other.
    pub fn hits(&self, range: Range<u64>) -> impl Iterator<Item = u64> + use<> {
        let (prime, root) = (u64::from(self.prime), u64::from(self.root));
        let behind = range.start % prime;
        let roots = [root, prime - root].into_iter().take(if prime == 2 { 1 } else { 2 });
        roots.flat_map(move |root| {
            (range.start + (root + prime - behind) % prime..range.end).step_by(prime as usize)
        })
    }

    /// Divides it out of a positive value as often as it goes, and says how often.
    pub fn remove(&self, value: &mut u128) -> u32 {
        if self.prime == 2 {
            let twos = value.trailing_zeros();
            *value >>= twos;
            return twos;
        }
        let mut exponent = 0;
        loop {
            let quotient = value.wrapping_mul(self.inverse);
            if quotient > self.greatest {
                return exponent;
            }
            (*value, exponent) = (quotient, exponent + 1);
        }
    }
}

/// An x whose value, x² − n, is a product of primes of the base.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Relation {
    /// The number squared.
    pub x: u64,
    /// Each prime's place in the base, ascending, with its exponent.
    pub factors: Vec<(usize, u32)>,
}

/// The primes up to a bound that can divide x² − n without dividing n.
#[derive(Clone, Debug)]
pub struct Base {
    n: u128,
    /// Ascending.
    pub primes: Vec<BasePrime>,
    /// The least prime up to the bound that is a proper factor of n. The base stops short of it.
    pub divisor: Option<u32>,
}

impl Base {
    pub(super) fn new(n: &BigUint, bound: u32) -> Self {
        let wide = n.to_u128().expect("n is within the limit");
        let mut base = Self { n: wide, primes: Vec::new(), divisor: None };
        for prime in Primes::new().take_while(|&prime| prime <= bound && wide != prime.into()) {
            let residue = remainder(n, prime);
            if residue == 0 {
                base.divisor = Some(prime);
                break;
            }
            if prime == 2 || jacobi(residue, &prime.into()) == 1 {
                base.primes.push(BasePrime::new(prime, residue));
            }
        }
        base
    }

    /// x² − n, for x ≥ √n.
    pub fn value(&self, x: u64) -> u128 {
        u128::from(x) * u128::from(x) - self.n
    }

    /// What is left of each value in a range of x > √n after so many primes have sieved it.
    pub fn sieve(&self, range: Range<u64>, primes: usize) -> Vec<u128> {
        let mut rests: Vec<u128> = range.clone().map(|x| self.value(x)).collect();
        (0..primes).for_each(|place| self.strike(place, range.start, &mut rests));
        rests
    }

    /// Sieves with one prime the values that begin at `first`.
    pub(super) fn strike(&self, place: usize, first: u64, rests: &mut [u128]) {
        let prime = &self.primes[place];
        for x in prime.hits(first..first + rests.len() as u64) {
            prime.remove(&mut rests[(x - first) as usize]);
        }
    }

    /// The primes of the base in the value of x > √n: places, ascending, with exponents.
    pub fn factors(&self, x: u64) -> Vec<(usize, u32)> {
        let mut value = self.value(x);
        let exponents = self.primes.iter().map(|prime| prime.remove(&mut value));
        exponents.enumerate().filter(|&(_, exponent)| exponent > 0).collect()
    }
}
