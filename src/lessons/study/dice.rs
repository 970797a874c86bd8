//! Seeded choices.

use std::ops::RangeInclusive;

use garbell_engine::Random;
use num_bigint::BigUint;

use super::small::{big, is_prime, small};

pub struct Dice(pub Random);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Random::new(seed))
    }

    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        range.start() + small(&self.0.below(&big(range.end() - range.start() + 1)))
    }

    pub fn coin(&mut self) -> bool {
        self.within(0..=1) == 1
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.within(0..=items.len() as i64 - 1) as usize].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.within(0..=last as i64) as usize);
        }
    }

    /// Draws until something is found, which must be likely enough.
    pub fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(found) = draw(self) {
                return found;
            }
        }
    }

    pub fn prime(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.until(|dice| Some(dice.within(range.clone())).filter(|&n| is_prime(n)))
    }

    /// An integer of exactly so many bits.
    pub fn of_bits(&mut self, bits: u64) -> BigUint {
        let least = BigUint::from(1u32) << (bits - 1);
        self.0.below(&least) + least
    }

    /// A number of exactly so many bits that passes Baillie-PSW, and so is prime if it has up to 64.
    pub fn prime_of_bits(&mut self, bits: u64) -> BigUint {
        self.until(|dice| Some(dice.of_bits(bits) | big(1)).filter(super::small::passes))
    }
}
