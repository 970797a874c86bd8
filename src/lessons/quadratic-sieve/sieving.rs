//! A block of values partway through the sieve, worked out afresh for a picture.

use std::ops::Range;

use garbell_engine::textbook::quadratic_sieve::Base;

use super::scene::{Bar, Strip, bits, bricks};

/// A block up to this long is drawn whole, and of a longer one so many values.
const WHOLE: u64 = 18;
const WINDOW: u64 = 12;
const MAX_CELLS: usize = 768;

pub struct Pass<'a> {
    base: &'a Base,
    block: Range<u64>,
    /// How many primes have had their turn, with the last, which may be in mid-stride.
    pub used: usize,
    /// The x that the last has yet to reach.
    ahead: Vec<u64>,
    /// The x that it has just cut, if it goes one at a time.
    pub cut: Option<u64>,
    rests: Vec<u128>,
}

impl<'a> Pass<'a> {
    /// After `used` primes, the last of which has made only so many `cuts` if they are given.
    pub fn new(base: &'a Base, block: Range<u64>, used: usize, cuts: Option<u64>) -> Self {
        let mut rests = base.sieve(block.clone(), used - usize::from(cuts.is_some()));
        let (mut ahead, mut cut) = (Vec::new(), None);
        if let Some(cuts) = cuts {
            let prime = &base.primes[used - 1];
            let mut hits = prime.hits(block.clone());
            for x in hits.by_ref().take(cuts as usize) {
                prime.remove(&mut rests[(x - block.start) as usize]);
                cut = Some(x);
            }
            ahead.extend(hits);
        }
        Self { base, block, used, ahead, cut, rests }
    }

    /// How many values of the block are down to 1.
    pub fn found(&self) -> usize {
        self.rests.iter().filter(|&&rest| rest == 1).count()
    }

    /// An x before the block was sieved to the end with an earlier one.
    pub fn bar(&self, x: u64) -> Bar {
        let mut factors = self.base.factors(x);
        let used = self.used - usize::from(self.ahead.contains(&x));
        factors.retain(|&(place, _)| place < used || x < self.block.start);
        let bricks = bricks(self.base, &factors);
        let cut: u128 = bricks.iter().map(|&prime| u128::from(prime)).product();
        Bar { x, bricks, rest: self.base.value(x) / cut }
    }

    /// The x to draw as bars: about the last cut, or else where most relations will be.
    pub fn window(&self, first: u64) -> Range<u64> {
        let Range { start, end } = self.block;
        if end - start <= WHOLE {
            return start.min(end.saturating_sub(WINDOW)).max(first)..end;
        }
        let left = match self.cut {
            Some(x) => x - (x - start) % WINDOW,
            None => {
                let rests = self.base.sieve(start..end, self.base.primes.len());
                let mut best = (0, 0);
                for (place, _) in rests.iter().enumerate().filter(|(_, rest)| **rest == 1) {
                    let from = place.saturating_sub(WINDOW as usize / 4);
                    let shown = rests[from..].iter().take(WINDOW as usize);
                    let count = shown.filter(|&&rest| rest == 1).count();
                    best = if count > best.0 { (count, from) } else { best };
                }
                start + best.1 as u64
            }
        };
        let left = left.min(end - WINDOW);
        left..left + WINDOW
    }

    pub fn strip(&self, window: &Range<u64>) -> Option<Strip> {
        let (start, each) = (self.block.start, self.rests.len().div_ceil(MAX_CELLS));
        let share = |(x, rests): (u64, &[u128])| {
            let least = rests.iter().copied().min().unwrap_or(1);
            1.0 - bits(least) / bits(self.base.value(x + rests.len() as u64 - 1)).max(1.0)
        };
        let cell = |x: u64| (x - start) as usize / each;
        (self.block.end - start > WHOLE).then(|| Strip {
            cells: (start..).step_by(each).zip(self.rests.chunks(each)).map(share).collect(),
            window: (cell(window.start), cell(window.end - 1)),
        })
    }
}
