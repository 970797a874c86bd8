//! Building primes that come with their proofs.
//!
//! If q is prime and 2k < q, then n = 2kq + 1 has q² > n, so Pocklington's criterion can prove n
//! prime with q alone. Each prime so built is the q of the next stage, nearly twice as long.

use std::sync::Arc;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::certification::{self, Bases, Criterion, Outcome, Rounds};
use crate::arith::{Primes, remainder};
use crate::certificate::Certificate;
use crate::{Machine, Random};

/// A candidate is left after this many unlucky bases. Some composites have no other kind in reach.
pub const MAX_BASES: usize = 20;

/// The least and the greatest k with 2k < q for which 2kq + 1 has exactly so many bits.
///
/// ```
/// use garbell_engine::textbook::prime_building::multipliers;
///
/// assert_eq!(multipliers(&67u32.into(), 12), Some((16u32.into(), 30u32.into())));
/// assert_eq!(multipliers(&67u32.into(), 14), None);
/// ```
pub fn multipliers(q: &BigUint, bits: u64) -> Option<(BigUint, BigUint)> {
    let floor = BigUint::one() << bits.checked_sub(2)?;
    let least = floor.div_ceil(q);
    let greatest = ((floor * 2u32 - 1u32) / q).min((q - 1u32) / 2u32);
    (least <= greatest).then_some((least, greatest))
}

/// Sizes that lead from a prime of `from` bits up to one of `to` bits.
///
/// Each is two short of double the one before, which leaves k a wide range. The last two stages
/// share what remains, since a stage that adds few bits has few candidates.
///
/// ```
/// assert_eq!(garbell_engine::textbook::prime_building::sizes(4, 64), [7, 12, 22, 42, 64]);
/// ```
pub fn sizes(mut from: u64, to: u64) -> Vec<u64> {
    let reach = |bits: u64| 2 * bits.max(2) - if bits <= 4 { 1 } else { 2 };
    let mut sizes = vec![];
    while reach(from) < to {
        from = reach(from).min((to / 2 + 2).max(from.midpoint(to)));
        sizes.push(from);
    }
    sizes.push(to);
    sizes
}

/// What to build.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The bits of each prime in turn.
    pub sizes: Vec<u64>,
    /// The first base tried on each candidate.
    pub base: BigUint,
    /// Draws the first k of each stage. Without it, a stage starts at its least k.
    pub random: Option<Random>,
}

/// What became of a candidate, at the first gate that had something to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fate {
    /// This small prime divides it.
    Divisible(u32),
    /// g^(n − 1) is not 1.
    FailsFermat,
    /// gcd(g^2k − 1, n) is a proper divisor.
    SharesFactor,
    /// g^2k is 1, which decides nothing. The next step tries another base.
    UnluckyBase,
    /// It passes every gate, but 2k > q, so that proves nothing.
    Unproved,
    /// It is prime.
    Proved,
}

/// A candidate n = 2kq + 1, taken through the gates with one base.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    /// The multiplier.
    pub k: BigUint,
    /// The candidate.
    pub n: BigUint,
    /// The last power taken, unless a small prime settled it.
    pub last_power: Option<certification::Frame>,
    /// What came of it.
    pub fate: Fate,
}

/// The primes below this are tried as divisors of a candidate. A longer candidate repays more
/// divisions, because its powers cost more.
pub fn small_prime_bound(n: &BigUint) -> u32 {
    n.bits().max(10) as u32
}

impl Trial {
    /// Tries k ≥ 1 on an odd prime q, with the base g. Multiples of n, and 1, give way to 2.
    pub fn new(q: &BigUint, k: &BigUint, g: &BigUint) -> Self {
        let (k, n) = (k.clone(), k * q * 2u32 + 1u32);
        let mut small = Primes::new().take_while(|&p| p < small_prime_bound(&n));
        if let Some(p) = small.find(|&p| remainder(&n, p) == 0 && n != p.into()) {
            return Self { k, n, last_power: None, fate: Fate::Divisible(p) };
        }
        let bases = Bases::From(g.clone());
        let rounds = Rounds::new(&n, std::slice::from_ref(q), Criterion::Pocklington, bases, 1);
        let last_power = rounds.finished().frame();
        let fate = match last_power.as_ref().map(|last| (&last.outcome, &last.gcd)) {
            Some((Outcome::GoodBase, _)) if &k * 2u32 < *q => Fate::Proved,
            Some((Outcome::GoodBase, _)) => Fate::Unproved,
            Some((Outcome::BadBase, _)) => Fate::UnluckyBase,
            Some((_, Some(_))) => Fate::SharesFactor,
            _ => Fate::FailsFermat,
        };
        Self { k, n, last_power, fate }
    }

    /// The base that was used.
    pub fn base(&self) -> Option<&BigUint> {
        self.last_power.as_ref().map(|last| &last.base)
    }
}

/// A chain of primes being built. A step is one candidate, or one more base for it.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::prime_building::{Plan, PrimeBuilding};
///
/// let plan = Plan { sizes: vec![7, 12], base: 2u32.into(), random: None };
/// let building = PrimeBuilding::new(&11u32.into(), plan).finished();
/// assert_eq!(*building.top(), 3083u32.into());
/// ```
#[derive(Clone)]
pub struct PrimeBuilding {
    start: BigUint,
    plan: Plan,
    built: Vec<Arc<Trial>>,
    /// The k to try next, or `None` when the run is over.
    next: Option<BigUint>,
    /// The first k of this stage. The count goes round from the greatest to the least, up to it.
    first: Option<BigUint>,
    trials: Vec<Arc<Trial>>,
    candidates: u64,
    steps: u64,
}

impl PrimeBuilding {
    /// Starts from an odd prime q. The run ends early at a stage where no k gives a prime.
    pub fn new(q: &BigUint, plan: Plan) -> Self {
        let mut building = Self::idle(q, plan);
        building.begin_stage();
        building
    }

    /// Tries the one candidate 2kq + 1, for any k ≥ 1, even if it is too large for a proof.
    pub fn of_candidate(q: &BigUint, k: &BigUint, base: BigUint) -> Self {
        let plan = Plan { sizes: vec![], base, random: None };
        Self { next: Some(k.clone()), ..Self::idle(q, plan) }
    }

    fn idle(q: &BigUint, plan: Plan) -> Self {
        let (start, built) = (q.clone(), vec![]);
        Self {
            start,
            plan,
            built,
            next: None,
            first: None,
            trials: vec![],
            candidates: 0,
            steps: 0,
        }
    }

    /// The trials that have proved a prime.
    pub fn built(&self) -> &[Arc<Trial>] {
        &self.built
    }

    /// The trials of the stage that the last step belongs to.
    pub fn trials(&self) -> &[Arc<Trial>] {
        &self.trials
    }

    /// The candidates tried in all stages.
    pub fn candidates(&self) -> u64 {
        self.candidates
    }

    /// The last prime of the chain.
    pub fn top(&self) -> &BigUint {
        self.built.last().map_or(&self.start, |built| &built.n)
    }

    /// The certificate of the last prime, given that of the first.
    pub fn certificate(&self, start: Certificate) -> Certificate {
        self.built.iter().fold(start, |beneath, trial| {
            let base = trial.base().cloned().unwrap_or_default();
            Certificate::new(trial.n.clone(), base, vec![beneath])
        })
    }

    fn range(&self) -> Option<(BigUint, BigUint)> {
        multipliers(self.top(), *self.plan.sizes.get(self.built.len())?)
    }

    fn begin_stage(&mut self) {
        self.first = self.range().map(|(least, greatest)| match &mut self.plan.random {
            Some(random) => random.below(&(greatest - &least + 1u32)) + least,
            None => least,
        });
        self.next = self.first.clone();
    }

    fn after(&self, k: BigUint) -> Option<BigUint> {
        let (least, greatest) = self.range()?;
        Some(if k == greatest { least } else { k + 1u32 })
            .filter(|k| Some(k) != self.first.as_ref())
    }
}

impl Machine for PrimeBuilding {
    /// `None` before the first step.
    type Frame = Option<Trial>;

    fn step(&mut self) {
        let Some(k) = self.next.take() else { return };
        if self.is_event() {
            self.trials.clear();
        }
        let earlier = self.trials.iter().rev().take_while(|trial| trial.k == k).count();
        let base = match self.trials.last().and_then(|last| last.base()) {
            Some(unlucky) if earlier > 0 => unlucky + 1u32,
            _ => self.plan.base.clone(),
        };
        let trial = Arc::new(Trial::new(self.top(), &k, &base));
        match trial.fate {
            Fate::UnluckyBase if earlier + 1 < MAX_BASES => self.next = Some(k),
            Fate::Proved => {
                self.built.push(trial.clone());
                self.begin_stage();
            }
            _ => self.next = self.after(k),
        }
        self.trials.push(trial);
        self.candidates += u64::from(earlier == 0);
        self.steps += 1;
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.next.is_none()
    }

    fn frame(&self) -> Option<Trial> {
        self.trials.last().map(|trial| Trial::clone(trial))
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.trials[..]) + 2 * self.top().bits() as usize
    }

    fn is_event(&self) -> bool {
        self.trials.last().is_some_and(|last| last.fate == Fate::Proved)
    }

    fn work(&self) -> u64 {
        self.steps * self.plan.sizes.last().unwrap_or(&1)
    }
}
