//! Finds relations, a batch at a time.

use num_bigint::BigUint;

use crate::advance::advance;
use crate::base::{Base, Search};
use crate::block::{self, SEGMENT, Survivor};
use crate::bucket::Bucket;
use crate::family::{Family, Flip};
use crate::leading::Leading;
use crate::multiplier::multiplier;
use crate::roots::Roots;
use crate::survivor::{Sieved, Target};
use crate::tuning::Tuning;
use crate::word::{PARTS_OF_A_BIT, rough_log};
use crate::wrapping::Wrapping;
use crate::{packed, residues};

/// A round does this much work, in units of about a third of a nanosecond.
const WORK_PER_ROUND: usize = 2_000_000;
/// The work for each prime, in moving its roots and in setting up a family. A place costs one unit.
const WORK_TO_MOVE: usize = 2;
const WORK_TO_START: usize = 100;
/// The work of examining a survivor, or at most that of splitting its cofactor.
const WORK_TO_EXAMINE: usize = 5000;

/// The sieve of one worker. A batch's number alone fixes its polynomials, and no two batches share
/// one.
pub struct Siever {
    multiplier: u32,
    kn: BigUint,
    tuning: Tuning,
    stage: Stage,
    batch: u64,
    families_started: u64,
    packed: Vec<u8>,
    work: u64,
}

enum Stage {
    Searching(Search),
    Sieving(Box<Sieve>),
}

impl Siever {
    /// Gets ready for batch 0. The factor base is found in the first rounds.
    pub fn new(n: &BigUint) -> Self {
        let (multiplier, tuning) = (multiplier(n), Tuning::of(n.bits()));
        assert!(tuning.bound <= residues::LIMIT);
        Self {
            multiplier,
            kn: n * multiplier,
            tuning,
            stage: Stage::Searching(Search::new()),
            batch: 0,
            families_started: 0,
            packed: packed::header(multiplier).to_vec(),
            work: 0,
        }
    }

    /// The places sieved so far, with an allowance in the same unit for all else that sieving takes.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Turns to a batch, and drops what is left of the last one.
    pub fn start(&mut self, batch: u64) {
        (self.batch, self.families_started) = (batch, 0);
        self.packed = packed::header(self.multiplier).to_vec();
        if let Stage::Sieving(sieve) = &mut self.stage {
            sieve.family = Family::default();
        }
    }

    /// Works for about a millisecond. The last round of a batch returns its relations, packed.
    pub fn round(&mut self) -> Option<Vec<u8>> {
        let sieve = match &mut self.stage {
            Stage::Sieving(sieve) => sieve,
            Stage::Searching(search) => {
                let base = search.round(&self.kn, &self.tuning)?;
                self.stage = Stage::Sieving(Box::new(Sieve::new(&self.kn, base, self.tuning)));
                return None;
            }
        };
        let families = u64::from(self.tuning.batch).div_ceil(1 << (sieve.leading.count() - 1));
        let goal = self.work + WORK_PER_ROUND as u64;
        while self.work < goal {
            if let Some(flip) = sieve.family.advance() {
                self.work += sieve.polynomial(flip, &mut self.packed) as u64;
            } else if self.families_started < families {
                let first = self.batch.wrapping_mul(families);
                self.work += sieve.start_family(first.wrapping_add(self.families_started)) as u64;
                self.families_started += 1;
            } else {
                let empty = packed::header(self.multiplier).to_vec();
                return Some(std::mem::replace(&mut self.packed, empty));
            }
        }
        None
    }
}

struct Sieve {
    kn: Target,
    tuning: Tuning,
    base: Base,
    leading: Leading,
    family: Family,
    roots: Roots,
    bucket: Bucket,
    thresholds: Vec<u8>,
    survivors: Vec<Survivor>,
    primes: Vec<u32>,
}

impl Sieve {
    fn new(kn: &BigUint, base: Base, tuning: Tuning) -> Self {
        let size =
            kn.iter_u32_digits().rev().fold(0.0, |high, low| high * 4294967296.0 + f64::from(low));
        let leading = Leading::new(size, &base, &tuning);
        Self {
            kn: Target { low: Wrapping::of(kn), size },
            tuning,
            family: Family::default(),
            roots: Roots::new(&base, leading.count()),
            bucket: Bucket::new(tuning.block),
            thresholds: vec![0; tuning.block / SEGMENT],
            base,
            leading,
            survivors: Vec::new(),
            primes: Vec::new(),
        }
    }

    /// Returns the work done.
    fn start_family(&mut self, number: u64) -> usize {
        let (places, lap) = self.leading.choose(number, &self.base);
        self.family = Family::new(places, lap, &self.base, self.tuning.block);
        self.roots.start(&self.base, &self.family, self.tuning.block);

        // The polynomials of a family differ too little in size to need thresholds of their own.
        let (first_y, step) = (self.family.first_y.to_f64(), self.family.twice_a.to_f64());
        let size = |x: usize| ((first_y + step * x as f64).powi(2) - self.kn.size).abs();
        let excused =
            2.0 * step * self.tuning.cofactor_bound as f64 * self.tuning.unsieved_bits.exp2();
        for (i, threshold) in self.thresholds.iter_mut().enumerate() {
            let size = (size(i * SEGMENT) + size((i + 1) * SEGMENT)) / 2.0;
            *threshold = (rough_log(size / excused) / PARTS_OF_A_BIT).clamp(1, 128) as u8;
        }
        self.base.primes.len() * WORK_TO_START
    }

    /// Returns the work done.
    fn polynomial(&mut self, flip: Flip, batch: &mut Vec<u8>) -> usize {
        let Self { kn, tuning, base, family, roots, bucket, thresholds, survivors, primes, .. } =
            self;
        advance(roots, base, flip, bucket);
        block::sieve(base, roots, bucket, thresholds, survivors);
        let sieved = Sieved { kn: *kn, tuning, base, family, roots, bucket };
        sieved.sift(survivors);
        for survivor in survivors.iter() {
            sieved.examine(survivor.x, primes, batch);
        }
        tuning.block + base.primes.len() * WORK_TO_MOVE + survivors.len() * WORK_TO_EXAMINE
    }
}
