//! The sieve of Eratosthenes, one prime to a step.
//!
//! Each prime p still standing strikes p², p² + p, … up to N. A composite has a prime factor no
//! larger than its root, so once p² > N everything left standing is prime. That test is the last
//! step.

use std::ops::Range;

use crate::Machine;

/// The variations that the course discusses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// Keep one bit for each odd number only. Slot 0 stands for 2, and slot i for 2i + 1.
    pub odd_only: bool,
    /// Stop at p² ≥ N instead of p² > N: a classic slip, which lets a prime's square survive.
    pub stop_early: bool,
}

/// The strikes of one prime: `strikes` numbers from its square, `stride` apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    /// The prime.
    pub prime: u32,
    /// The prime, or twice it when only odd numbers are kept.
    pub stride: u32,
    /// Cells struck, whether or not they were still standing.
    pub strikes: u32,
    /// Cells that it was the first to strike.
    pub new: u32,
}

impl Pass {
    /// The number hit by the strike with this index, from 0.
    pub fn target(&self, strike: u32) -> u32 {
        self.prime * self.prime + strike * self.stride
    }
}

/// Where the sieve stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The passes so far, in order.
    pub passes: Vec<Pass>,
    /// All their strikes.
    pub strikes: u64,
    /// The numbers from 2 to N that have not been struck.
    pub standing: u32,
    /// The prime that failed the test on its square, once the sieve has ended.
    pub stopped_at: Option<u32>,
}

/// What has happened to one number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    /// The first prime to strike it, or 0.
    pub struck_by: u32,
    /// How many have.
    pub hits: u8,
}

/// The sieve of the numbers up to an inclusive bound N.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::sieve::{Rules, Sieve};
///
/// let sieve = Sieve::new(30, Rules::default()).finished();
/// assert_eq!(sieve.survivors().collect::<Vec<_>>(), [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
/// let faulty = Sieve::new(25, Rules { stop_early: true, ..Rules::default() }).finished();
/// assert!(faulty.is_standing(25));
/// ```
#[derive(Clone)]
pub struct Sieve {
    limit: u32,
    rules: Rules,
    struck: Vec<u64>,
    frame: Frame,
}

impl Sieve {
    /// Starts with every number from 2 to `limit` standing.
    pub fn new(limit: u32, rules: Rules) -> Self {
        let standing = match limit {
            0 | 1 => 0,
            _ if rules.odd_only => limit.div_ceil(2),
            _ => limit - 1,
        };
        let struck = vec![0; (limit >> u32::from(rules.odd_only)) as usize / 64 + 1];
        Self {
            limit,
            rules,
            struck,
            frame: Frame { passes: vec![], strikes: 0, standing, stopped_at: None },
        }
    }

    /// The position of a number's bit.
    pub fn slot(&self, number: u32) -> u32 {
        if self.rules.odd_only { (number - 1) / 2 } else { number }
    }

    /// Whether the number is in the table and has not been struck.
    pub fn is_standing(&self, number: u32) -> bool {
        let has_slot = !self.rules.odd_only || number == 2 || number % 2 == 1;
        (2..=self.limit).contains(&number) && has_slot && {
            let slot = self.slot(number);
            self.struck[slot as usize / 64] >> (slot % 64) & 1 == 0
        }
    }

    /// The numbers still standing: at the end, the primes.
    pub fn survivors(&self) -> impl DoubleEndedIterator<Item = u32> {
        (2..=self.limit).filter(|&number| self.is_standing(number))
    }

    /// The same as a list, read from the table a word at a time.
    pub fn primes(&self) -> Vec<u32> {
        let mut primes = Vec::with_capacity(self.frame.standing as usize);
        for (index, struck) in self.struck.iter().enumerate() {
            let mut standing = !struck;
            while standing != 0 {
                let slot = 64 * index as u64 + u64::from(standing.trailing_zeros());
                let number = if self.rules.odd_only { (2 * slot + 1).max(2) } else { slot };
                if (2..=self.limit.into()).contains(&number) {
                    primes.push(number as u32);
                }
                standing &= standing - 1;
            }
        }
        primes
    }

    /// The share of the table standing in each of at most `bins` equal stretches.
    pub fn density(&self, bins: usize) -> Vec<f32> {
        let whole_words = &self.struck[..self.struck.len() - 1];
        let numbers_per_bit = if self.rules.odd_only { 2.0 } else { 1.0 };
        let bins = bins.min(whole_words.len());
        let share = |bin: usize| {
            let words =
                &whole_words[bin * whole_words.len() / bins..(bin + 1) * whole_words.len() / bins];
            let standing: u32 = words.iter().map(|word| word.count_zeros()).sum();
            standing as f32 / (64.0 * numbers_per_bit * words.len() as f32)
        };
        (0..bins).map(share).collect()
    }
}

/// Who struck each of `numbers` during `passes`. The table keeps one bit to a number, so this
/// plays the passes again over that stretch alone.
pub fn cells(passes: &[Pass], numbers: Range<u32>) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); numbers.len()];
    for pass in passes {
        let skipped = numbers.start.saturating_sub(pass.target(0)).div_ceil(pass.stride);
        let targets = (skipped..pass.strikes).map(|strike| pass.target(strike));
        for number in targets.take_while(|&number| number < numbers.end) {
            let cell = &mut cells[(number - numbers.start) as usize];
            if cell.hits == 0 {
                cell.struck_by = pass.prime;
            }
            cell.hits += 1;
        }
    }
    cells
}

/// A small prime hits each word several times, always in one pattern, shifted. This makes those of
/// the strikes `left` that come before the last word they reach, and counts the new ones.
fn strike_whole_words(struck: &mut [u64], prime: u32, slot: &mut usize, left: &mut u32) -> u32 {
    let pattern = (0..64).step_by(prime as usize).fold(0u64, |pattern, bit| pattern | 1 << bit);
    let last_word = (*slot + ((*left - 1) * prime) as usize) / 64;
    let (mut shift, mut new) = ((*slot % 64) as u32, 0);
    for word in &mut struck[*slot / 64..last_word] {
        let hits = pattern << shift;
        new += (hits & !*word).count_ones();
        *word |= hits;
        *left -= hits.count_ones();
        shift = prime - 1 - hits.leading_zeros();
    }
    *slot = 64 * last_word + shift as usize;
    new
}

impl Machine for Sieve {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        let first = if self.rules.odd_only { 3 } else { 2 };
        let from = self.frame.passes.last().map_or(first, |pass| pass.prime + 1);
        let prime = (from..=self.limit).find(|&number| self.is_standing(number)).unwrap_or(from);
        if u64::from(prime).pow(2) + u64::from(self.rules.stop_early) > self.limit.into() {
            self.frame.stopped_at = Some(prime);
            return;
        }
        let stride = prime << u32::from(self.rules.odd_only);
        let strikes = (self.limit - prime * prime) / stride + 1;
        let (mut slot, mut new) = (self.slot(prime * prime) as usize, 0);
        let mut left = strikes;
        if prime < u64::BITS {
            new = strike_whole_words(&mut self.struck, prime, &mut slot, &mut left);
        }
        for _ in 0..left {
            let word = &mut self.struck[slot / 64];
            new += u32::from(*word >> (slot % 64) & 1 == 0);
            *word |= 1 << (slot % 64);
            slot = slot.wrapping_add(prime as usize);
        }
        self.frame.passes.push(Pass { prime, stride, strikes, new });
        self.frame.strikes += u64::from(strikes);
        self.frame.standing -= new;
    }

    fn steps(&self) -> u64 {
        self.frame.passes.len() as u64 + u64::from(self.is_finished())
    }

    fn is_finished(&self) -> bool {
        self.frame.stopped_at.is_some()
    }

    fn frame(&self) -> Frame {
        self.frame.clone()
    }

    fn bytes(&self) -> usize {
        size_of_val(self.struck.as_slice()) + size_of_val(self.frame.passes.as_slice())
    }

    fn work(&self) -> u64 {
        self.frame.strikes + self.steps()
    }
}
