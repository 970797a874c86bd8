//! Random numbers on which to compare the tests. The caller holds the clock.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::textbook::primality::{Rounds, Test};
use crate::tuned::baillie_psw;
use crate::{Machine, Random};

/// What a sample is drawn from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    /// The positive integers below a bound.
    Integers,
    /// The primes below a bound, as [`random_prime`] draws them.
    Primes,
}

impl Sample {
    /// A uniform choice, or `None` if there is nothing to choose from.
    pub fn draw(self, bound: &BigUint, random: &mut Random) -> Option<BigUint> {
        match self {
            Self::Integers => (bound.bits() > 1).then(|| random.below(&(bound - 1u32)) + 1u32),
            Self::Primes => random_prime(bound, random),
        }
    }
}

/// A uniform choice among the primes below `bound`, if there are any. Above 2⁶⁴ it is a number
/// against which Baillie-PSW finds no witness.
///
/// Each candidate is drawn afresh: the next prime after a random integer would favour the primes
/// that follow long gaps.
///
/// ```
/// use garbell_engine::{Random, textbook::comparison::random_prime};
///
/// let mut random = Random::new(0);
/// let prime = random_prime(&10u32.into(), &mut random).unwrap();
/// assert!([2u32, 3, 5, 7].map(Into::into).contains(&prime));
/// assert_eq!(random_prime(&2u32.into(), &mut random), None);
/// ```
pub fn random_prime(bound: &BigUint, random: &mut Random) -> Option<BigUint> {
    if *bound <= 2u32.into() {
        return None;
    }
    let odd_numbers = bound >> 1u32;
    loop {
        // Only odd numbers are drawn, and 1 stands in for 2.
        let half = random.below(&odd_numbers);
        let candidate = if half.is_zero() { 2u32.into() } else { (half << 1u32) + 1u32 };
        if !baillie_psw(&candidate).is_composite() {
            return Some(candidate);
        }
    }
}

/// Whether n comes through so many rounds on random bases. An even n, or one below 4, needs none.
pub fn survives(test: Test, n: &BigUint, rounds: u64, random: &mut Random) -> bool {
    if n.bits() <= 2 || !n.bit(0) {
        return n.bits() == 2;
    }
    let run = Rounds::new(test, n.clone(), rounds, random.clone()).finished();
    *random = run.random().clone();
    run.witness().is_none()
}

/// Whether one round of Solovay-Strassen and one of Miller-Rabin, each on its own random base,
/// give different answers. They can only if n is composite and one of the two bases is a liar.
pub fn disagree(n: &BigUint, random: &mut Random) -> bool {
    survives(Test::SolovayStrassen, n, 1, random) != survives(Test::MillerRabin, n, 1, random)
}
