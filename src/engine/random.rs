//! Seeded random choices. A link holds its seed, so what a seed gives must never change.

use num_bigint::BigUint;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

/// A stream of choices: xoshiro256++, seeded through SplitMix64.
#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The stream of this seed.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A uniform choice from `0..bound`, for a bound above 0.
    ///
    /// It takes 64-bit words, lowest first, keeps as many bits as `bound − 1` has, and draws again
    /// until the result is in range.
    pub fn below(&mut self, bound: &BigUint) -> BigUint {
        let bits = (bound - 1u32).bits();
        let mask = (BigUint::from(1u32) << bits) - 1u32;
        loop {
            let words = (0..bits.div_ceil(64)).flat_map(|_| self.0.next_u64().to_le_bytes());
            let choice = BigUint::from_bytes_le(&words.collect::<Vec<u8>>()) & &mask;
            if choice < *bound {
                return choice;
            }
        }
    }
}
