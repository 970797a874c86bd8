//! Drawing the primes of a key, each with its proof.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use crate::arith::{Primes, gcd};
use crate::textbook::prime_building::{Plan, PrimeBuilding, sizes};
use crate::{Machine, Random};

/// A chain starts from one of the 23 primes of this many bits.
const START_BITS: u64 = 8;
/// The candidates in one advance times their bits, so that no advance takes long.
const ADVANCE_BITS: u64 = 1 << 15;

/// A chain of primes on its way to a size.
#[derive(Clone)]
pub(super) struct Draw {
    bits: u64,
    random: Random,
    chain: PrimeBuilding,
    /// Those of the chains before this one.
    earlier_candidates: u64,
}

fn below(random: &mut Random, bound: u64) -> u64 {
    random.below(&bound.into()).to_u64().unwrap_or_default()
}

fn chain(bits: u64, random: &mut Random) -> PrimeBuilding {
    let starts = Primes::new().skip_while(|p| p >> (START_BITS - 1) == 0);
    let starts: Vec<u32> = starts.take_while(|p| p >> START_BITS == 0).collect();
    let start = starts[below(random, starts.len() as u64) as usize];
    let random = Some(Random::new(below(random, u64::MAX)));
    PrimeBuilding::new(
        &start.into(),
        Plan { sizes: sizes(START_BITS, bits), base: 2u32.into(), random },
    )
}

impl Draw {
    pub fn new(bits: u64, seed: u64) -> Self {
        let mut random = Random::new(seed);
        Self { bits, chain: chain(bits, &mut random), random, earlier_candidates: 0 }
    }

    /// Works towards the next prime of the chain. Gives the last one, if it suits e and is not
    /// `taken`. A chain that ends in any other way is dropped for a new one.
    pub fn advance(&mut self, e: &BigUint, taken: Option<&BigUint>) -> Option<BigUint> {
        if self.chain.is_finished() {
            self.earlier_candidates = self.candidates();
            self.chain = chain(self.bits, &mut self.random);
        }
        for _ in 0..ADVANCE_BITS / (2 * self.top().bits()) {
            self.chain.step();
            if self.chain.is_event() || self.chain.is_finished() {
                break;
            }
        }
        let top = self.top();
        let suits = top.bits() == self.bits && gcd(&(top - 1u32), e).is_one();
        (suits && Some(top) != taken).then(|| top.clone())
    }

    pub fn top(&self) -> &BigUint {
        self.chain.top()
    }

    pub fn candidates(&self) -> u64 {
        self.earlier_candidates + self.chain.candidates()
    }

    pub fn bytes(&self) -> usize {
        self.chain.bytes()
    }
}
