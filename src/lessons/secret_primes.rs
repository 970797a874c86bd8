//! Finds the primes of n behind the scenes, a little at a time, for an X-ray.

use garbell_engine::tuned::{Activity, Factoriser};
use num_bigint::BigUint;

/// Rounds of splitting: a fraction of a second, and enough for primes of 12 or 13 digits.
const ROUNDS: u64 = 1500;
/// Past this length a round is dearer, by the square of the length, and so there are fewer.
const CHEAP_BITS: u64 = 128;
const FEWEST_ROUNDS: u64 = 100;
/// On a longer number those rounds would hold up the lesson, so it waits for the run to split it.
const MAX_BITS: u64 = 2048;

pub struct SecretPrimes {
    n: BigUint,
    search: Option<(Factoriser, u64)>,
    /// The search ran out of rounds, so a split found by the lesson's own run would help.
    wants_split: bool,
    found: Vec<(BigUint, u32)>,
}

/// A factoriser for those of the numbers that are short enough, and the rounds it may spend.
fn search(numbers: impl IntoIterator<Item = BigUint>) -> Option<(Factoriser, u64)> {
    let short = numbers.into_iter().filter(|number| number.bits() <= MAX_BITS);
    let powers: Vec<_> = short.map(|number| (number, 1)).collect();
    let bits = powers.iter().map(|(number, _)| number.bits()).max()?.max(CHEAP_BITS);
    let rounds = (ROUNDS * CHEAP_BITS.pow(2) / bits.pow(2)).max(FEWEST_ROUNDS);
    Some((Factoriser::of_product(powers, 0), rounds))
}

impl SecretPrimes {
    /// Starts on n ≥ 1.
    pub fn new(n: &BigUint) -> Self {
        Self { n: n.clone(), search: search([n.clone()]), wants_split: true, found: Vec::new() }
    }

    /// Does one round of work, and says whether there was none left to do. `split` gives a proper
    /// divisor of n, if the lesson's own run has found one.
    pub fn prepare(&mut self, split: impl FnOnce() -> Option<BigUint>) -> bool {
        if let Some((mut factoriser, rounds)) = self.search.take() {
            let cost = u64::from(matches!(factoriser.activity(), Some(Activity::Splitting(_))));
            if cost <= rounds && factoriser.round() {
                self.search = Some((factoriser, rounds - cost));
            } else {
                self.wants_split &= factoriser.activity().is_some();
                let parts = factoriser.parts().into_iter();
                self.found = parts
                    .filter(|part| part.has_passed())
                    .map(|part| (part.base, part.exponent))
                    .collect();
            }
        } else if let Some(divisor) = self.wants_split.then(split).flatten() {
            (self.search, self.wants_split) = (search([&self.n / &divisor, divisor]), false);
        } else {
            return true;
        }
        false
    }

    /// The primes found, ascending, with their exponents. They need not be all of n's.
    pub fn found(&self) -> &[(BigUint, u32)] {
        &self.found
    }
}
