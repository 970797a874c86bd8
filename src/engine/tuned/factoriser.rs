//! The bookkeeping that turns splitting methods into a factoriser.
//!
//! Every part passes through the same stages: trial division, a perfect-power check, Baillie-PSW
//! and, if that finds a witness, the [schedule](super::schedule) of splitting methods. At every
//! moment the parts are coprime and their product is n, so stopping loses nothing.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::splitter::round_length;
use super::{BailliePsw, Effort, Origin, Part, schedule::Schedule};
use crate::arith::{Primes, perfect_power, refine, remainder, remove_factor};
use crate::{Proof, Random, Verdict};

/// Trial division stops here. Rho finds a larger prime in a few hundred steps.
const TRIAL_BOUND: u32 = 1 << 16;
/// Words divided in one round of trial division.
const WORDS_PER_ROUND: u64 = 1 << 16;
/// Rounds that an open part keeps before a part that has had fewer takes over.
const ROUNDS_PER_TURN: u64 = 2048;

/// A factorisation in progress.
///
/// ```
/// # use {garbell_engine::tuned::Factoriser, num_bigint::BigUint};
/// let mut factoriser = Factoriser::new(&((BigUint::from(1u32) << 67) - 1u32), 0);
/// while factoriser.round() {}
/// let bases: Vec<String> = factoriser.parts().iter().map(|part| part.base.to_string()).collect();
/// assert_eq!(bases, ["193707721", "761838257287"]);
/// ```
pub struct Factoriser {
    settled: Vec<Part>,
    open: Vec<Open>,
    random: Random,
    revision: usize,
}

/// What the next round will do.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Activity {
    /// Trial division, after this many primes.
    Dividing(u32),
    /// Looking for a perfect power.
    TakingRoots,
    /// Baillie-PSW, with this share of it done.
    Testing(f64),
    /// A splitting method.
    Splitting(Effort),
}

struct Open {
    part: Part,
    stage: Stage,
    rounds: u64,
}

enum Stage {
    Dividing(Primes, u32),
    TakingRoots,
    Testing(BailliePsw),
    Splitting(Schedule),
}

impl Factoriser {
    /// Starts on n ≥ 1. The seed fixes every random choice.
    pub fn new(n: &BigUint, seed: u64) -> Self {
        Self::of_product(vec![(n.clone(), 1)], seed)
    }

    /// Starts on a product of powers of positive bases, such as what an earlier run left open.
    pub fn of_product(powers: Vec<(BigUint, u32)>, seed: u64) -> Self {
        let mut this =
            Self { settled: vec![], open: vec![], random: Random::new(seed), revision: 0 };
        for (base, exponent) in refine(powers) {
            let part = this.part(base, exponent, Origin::Given);
            this.enqueue(part, Stage::Dividing(Primes::new(), 0));
        }
        this
    }

    /// Does a fraction of a millisecond of work, and says whether any is left.
    pub fn round(&mut self) -> bool {
        if let Some(index) = self.next_open() {
            let Open { part, stage, rounds } = self.open.swap_remove(index);
            match stage {
                Stage::Dividing(primes, divisions) => self.divide(part, primes, divisions),
                Stage::TakingRoots => self.take_roots(part),
                Stage::Testing(test) => self.test(part, test, rounds + 1),
                Stage::Splitting(schedule) => self.split(part, schedule, rounds + 1),
            }
        }
        !self.open.is_empty()
    }

    /// The parts so far, bases ascending.
    pub fn parts(&self) -> Vec<Part> {
        let open = self.open.iter().map(|open| match &open.stage {
            Stage::Splitting(schedule) => Part { resisted: schedule.tried(), ..open.part.clone() },
            _ => open.part.clone(),
        });
        let mut parts: Vec<Part> = self.settled.iter().cloned().chain(open).collect();
        parts.sort_unstable_by(|a, b| a.base.cmp(&b.base));
        parts
    }

    /// The method now at work, or `None` when the factorisation is complete.
    pub fn activity(&self) -> Option<Activity> {
        Some(match &self.open[self.next_open()?].stage {
            Stage::Dividing(_, divisions) => Activity::Dividing(*divisions),
            Stage::TakingRoots => Activity::TakingRoots,
            Stage::Testing(test) => Activity::Testing(test.progress()),
            Stage::Splitting(schedule) => Activity::Splitting(schedule.at_work()),
        })
    }

    /// A count that rises whenever a part is found or gets its verdict.
    pub fn revision(&self) -> usize {
        self.revision
    }

    fn next_open(&self) -> Option<usize> {
        (0..self.open.len())
            .min_by_key(|&i| (self.open[i].rounds / ROUNDS_PER_TURN, &self.open[i].part.base))
    }

    fn part(&mut self, base: BigUint, exponent: u32, origin: Origin) -> Part {
        self.revision += 1;
        Part { base, exponent, verdict: None, origin, revision: self.revision, resisted: vec![] }
    }

    fn enqueue(&mut self, part: Part, stage: Stage) {
        self.open.push(Open { part, stage, rounds: 0 });
    }

    fn settle(&mut self, part: Part, verdict: Verdict) {
        self.revision += 1;
        self.settled.push(Part { verdict: Some(verdict), ..part });
    }

    fn divide(&mut self, mut part: Part, mut primes: Primes, mut divisions: u32) {
        for _ in 0..WORDS_PER_ROUND.div_ceil(part.base.bits().div_ceil(32)) {
            let prime = primes.next().unwrap_or(TRIAL_BOUND);
            if part.base.to_u64().is_some_and(|base| u64::from(prime).pow(2) > base) {
                return self.settle(part, Verdict::Prime(Proof::TrialDivision));
            }
            if prime >= TRIAL_BOUND {
                return self.enqueue(part, Stage::TakingRoots);
            }
            divisions += 1;
            if remainder(&part.base, prime) == 0 {
                let exponent = part.exponent * remove_factor(&mut part.base, &prime.into());
                let found = self.part(prime.into(), exponent, Origin::TrialDivision { divisions });
                self.settle(found, Verdict::Prime(Proof::TrialDivision));
                if part.base.is_one() {
                    return;
                }
                part = self.part(part.base, part.exponent, Origin::Cofactor);
                break;
            }
        }
        self.enqueue(part, Stage::Dividing(primes, divisions));
    }

    fn take_roots(&mut self, mut part: Part) {
        if let Some((root, degree)) = perfect_power(&part.base, TRIAL_BOUND) {
            part = self.part(root, part.exponent * degree, Origin::Root { degree });
        }
        if part.base.bits() <= (2 * TRIAL_BOUND.ilog2()).into() {
            return self.settle(part, Verdict::Prime(Proof::TrialDivision));
        }
        let test = BailliePsw::new(&part.base);
        self.enqueue(part, Stage::Testing(test));
    }

    fn test(&mut self, mut part: Part, mut test: BailliePsw, rounds: u64) {
        let stage = match test.advance(round_length(&part.base).div_ceil(4)) {
            None => Stage::Testing(test),
            Some(verdict) if verdict.is_composite() => {
                self.revision += 1;
                part.verdict = Some(verdict);
                Stage::Splitting(Schedule::new(&part.base, &mut self.random))
            }
            Some(verdict) => return self.settle(part, verdict),
        };
        self.open.push(Open { part, stage, rounds });
    }

    fn split(&mut self, part: Part, mut schedule: Schedule, rounds: u64) {
        let Some((divisor, effort)) = schedule.round() else {
            return self.open.push(Open { part, stage: Stage::Splitting(schedule), rounds });
        };
        let cofactor = &part.base / &divisor;
        let sides = vec![(divisor.clone(), part.exponent), (cofactor.clone(), part.exponent)];
        for (base, exponent) in refine(sides) {
            let origin = match &base {
                base if *base == divisor => Origin::Split(effort),
                base if *base == cofactor => Origin::Cofactor,
                _ => Origin::Refinement,
            };
            let piece = self.part(base, exponent, origin);
            self.enqueue(piece, Stage::TakingRoots);
        }
    }
}
