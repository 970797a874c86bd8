//! The sieve's stored relations. However they are damaged, they give only the true factors.

use garbell_siqs::{Collector, Finish};
use num_bigint::BigUint;

use crate::samples;

/// The primes of 2⁶⁷ − 1, the number of the stored sample.
const COLE: [u64; 2] = [193_707_721, 761_838_257_287];

pub fn check(input: &[u8]) {
    let primes = COLE.map(BigUint::from);
    let mut collector = Collector::new(&primes.iter().product());
    samples::entries(input).into_iter().for_each(|batch| collector.add_stored(batch));
    let ending = std::iter::repeat_with(|| collector.round()).find(|end| *end != Finish::Ongoing);
    if let Some(Finish::Found(mut found)) = ending {
        found.sort();
        assert_eq!(found, primes);
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    vec![samples::stored("tests/stored/relations-v1.hex")]
}
