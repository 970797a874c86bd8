//! The primes in order, sieved a short segment at a time.

use std::sync::{Arc, LazyLock};

/// Odd numbers per segment: few, because every checkpoint of a lesson may keep one alive.
const SEGMENT: u64 = 8192;

/// The odd primes below 2¹⁶, which suffice to sieve any 32-bit range.
static SIEVING_PRIMES: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let below_256: Vec<u32> = (3..256).filter(|&n| (2..n).all(|d| n % d != 0)).collect();
    odd_primes_from(3, 1 << 15, &below_256).filter(|&p| p < 1 << 16).collect()
});

/// The primes among `count` odd numbers from `start`, given the odd primes up to their root.
fn odd_primes_from(start: u64, count: u64, sieving: &[u32]) -> impl Iterator<Item = u32> + use<> {
    let end = start + 2 * count;
    let mut standing = vec![true; count as usize];
    for p in sieving.iter().map(|&p| u64::from(p)).take_while(|p| p * p < end) {
        let first = p * (start.div_ceil(p) | 1).max(p);
        for slot in standing.iter_mut().skip(((first - start) / 2) as usize).step_by(p as usize) {
            *slot = false;
        }
    }
    (start..)
        .step_by(2)
        .zip(standing)
        .filter_map(|(n, prime)| u32::try_from(n).ok().filter(|_| prime))
}

/// An iterator over the primes below 2³², in constant memory and cheap to clone.
///
/// ```
/// let first: Vec<u32> = garbell_engine::arith::Primes::new().take(5).collect();
/// assert_eq!(first, [2, 3, 5, 7, 11]);
/// ```
#[derive(Clone, Debug)]
pub struct Primes {
    segment: Arc<[u32]>,
    taken: usize,
    next_start: u64,
}

impl Primes {
    /// Starts at 2.
    pub fn new() -> Self {
        static FIRST: LazyLock<Arc<[u32]>> =
            LazyLock::new(|| [2].iter().chain(SIEVING_PRIMES.iter()).copied().collect());
        Self { segment: FIRST.clone(), taken: 0, next_start: (1 << 16) + 1 }
    }
}

impl Default for Primes {
    fn default() -> Self {
        Self::new()
    }
}

impl Iterator for Primes {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        while self.taken == self.segment.len() {
            if self.next_start > u32::MAX.into() {
                return None;
            }
            self.segment = odd_primes_from(self.next_start, SEGMENT, &SIEVING_PRIMES).collect();
            self.taken = 0;
            self.next_start += 2 * SEGMENT;
        }
        self.taken += 1;
        Some(self.segment[self.taken - 1])
    }
}
