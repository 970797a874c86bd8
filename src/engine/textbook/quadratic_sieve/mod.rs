//! The quadratic sieve, with the one polynomial x² − n and x running up from ⌈√n⌉.
//!
//! The first block of values is sieved one prime to a step, and each later block in a single step.
//! Then each relation in turn is reduced modulo 2 against those before it, and one that vanishes is
//! tried at once as a congruence of squares. If all are useless, the sieve takes up where it left off.

mod base;
mod bound;
mod frame;
mod matrix;

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::Machine;
use crate::arith::root;
pub use base::{Base, BasePrime, Relation};
pub use bound::bound_for;
pub use frame::{Action, Frame, Outcome};
use matrix::Pivots;
pub use matrix::{Congruence, Sum};

/// The most digits that n may have.
pub const MAX_DIGITS: u32 = 30;
/// The greatest bound on the primes of the base.
pub const MAX_BOUND: u32 = 50_000;
/// The most values of x that a run sieves.
pub const MAX_VALUES: u64 = 100_000_000;
/// A run gives up after so many useless dependencies.
pub const MAX_USELESS: usize = 20;

/// Unless told how many values to sieve, a run gives up after this many times the bound squared.
const PATIENCE: u64 = 16;
const MAX_FIRST_BLOCK: u64 = 1024;
const MAX_BLOCK: u64 = 16_384;

/// The method with one factor base.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::quadratic_sieve::{Outcome, QuadraticSieve};
///
/// let end = QuadraticSieve::new(&4681u32.into(), 13, None).finished();
/// let found: Vec<u64> = end.relations().iter().map(|relation| relation.x).collect();
/// assert_eq!(found, [69, 71, 73, 77, 79]);
/// assert_eq!(end.frame().outcome, Some(Outcome::Split(31u32.into())));
/// ```
#[derive(Clone)]
pub struct QuadraticSieve {
    n: Rc<BigUint>,
    base: Rc<Base>,
    budget: u64,
    /// What is left of the first block's values, while it is being sieved.
    rests: Rc<Vec<u128>>,
    relations: Rc<Vec<Rc<Relation>>>,
    pivots: Rc<Pivots>,
    now: Frame,
    steps: u64,
}

/// How many more relations than primes to gather. Each spare one is one more dependency.
fn spare(base: &Base) -> usize {
    if base.primes.len() <= 24 { 1 } else { 10 }
}

impl QuadraticSieve {
    /// Starts on n ≥ 2 of at most [`MAX_DIGITS`] digits, with the primes up to `bound`.
    ///
    /// It sieves so many `values`, or else until it has more relations than primes. Both numbers
    /// are held to their limits.
    pub fn new(n: &BigUint, bound: u32, values: Option<u64>) -> Self {
        let bound = bound.clamp(2, MAX_BOUND);
        let base = Base::new(n, bound);
        let first = root(&(n - 1u32), 2).to_u64().expect("n is within the limit") + 1;
        let outcome = match base.divisor {
            _ if base.value(first) == 0 => Some(Outcome::Square(first)),
            Some(prime) => Some(Outcome::SmallFactor(prime)),
            None => base.primes.is_empty().then_some(Outcome::TooFewRelations),
        };
        let budget = values.unwrap_or(PATIENCE * u64::from(bound).pow(2)).clamp(1, MAX_VALUES);
        let length = budget.min(match base.primes.len() {
            ..=5 if values.is_none() => 12,
            ..=24 if values.is_none() => 60,
            _ => MAX_FIRST_BLOCK,
        });
        let block = first..first + length;
        Self {
            n: Rc::new(n.clone()),
            budget,
            rests: Rc::new(base.sieve(block.clone(), 0)),
            relations: Rc::default(),
            pivots: Rc::new(Pivots(vec![None; base.primes.len()])),
            now: Frame {
                action: Action::Start,
                block,
                values: length,
                wanted: base.primes.len() + values.map_or(spare(&base), |_| MAX_USELESS),
                reduced: 0,
                sum: Rc::default(),
                tried: 0,
                outcome,
            },
            base: Rc::new(base),
            steps: 0,
        }
    }

    /// The factor base.
    pub fn base(&self) -> &Rc<Base> {
        &self.base
    }

    /// The relations of the blocks sieved to the end, in order of x.
    pub fn relations(&self) -> &[Rc<Relation>] {
        &self.relations
    }

    /// The stages of a row's reduction: the row alone, and then after each prime is cleared.
    pub fn reduction(&self, row: usize) -> impl Iterator<Item = Sum> {
        std::iter::successors(Some(Sum::of(row, &self.relations[row])), |sum| {
            let mut next = self.pivots.clearing(sum)?.clone();
            next.add(sum);
            Some(next)
        })
    }

    /// What some rows give, if there are any and their total is blank.
    pub fn congruence(&self, sum: &Sum) -> Option<Congruence> {
        sum.is_dependency().then(|| Congruence::new(&self.n, &self.base, &self.relations, sum))
    }

    fn keep(&mut self, x: u64) {
        let relation = Relation { x, factors: self.base.factors(x) };
        Rc::make_mut(&mut self.relations).push(Rc::new(relation));
    }

    fn sieve_with(&mut self, place: usize) {
        let block = self.now.block.clone();
        self.base.strike(place, block.start, Rc::make_mut(&mut self.rests).as_mut_slice());
        if place + 1 == self.base.primes.len() {
            let rests = std::mem::take(&mut self.rests);
            block.zip(rests.iter()).filter(|(_, rest)| **rest == 1).for_each(|(x, _)| self.keep(x));
        }
    }

    fn sieve_block(&mut self) {
        let (first, values) = (self.now.block.end, self.now.values);
        let mut block = first..first + values.min(MAX_BLOCK).min(self.budget - values);
        for (x, rest) in block.clone().zip(self.base.sieve(block.clone(), self.base.primes.len())) {
            if rest == 1 {
                self.keep(x);
                if self.relations.len() == self.now.wanted {
                    block.end = x + 1;
                    break;
                }
            }
        }
        self.now.values += block.end - first;
        self.now.block = block;
    }

    fn reduce(&mut self, row: usize) {
        let sum = Rc::new(self.reduction(row).last().unwrap_or_default());
        if let Some(place) = sum.leading() {
            Rc::make_mut(&mut self.pivots).0[place] = Some(sum.clone());
        }
        (self.now.sum, self.now.reduced) = (sum, row + 1);
    }

    fn try_dependency(&mut self) {
        self.now.tried += 1;
        let congruence = self.congruence(&self.now.sum).filter(Congruence::splits);
        self.now.outcome = congruence.map(|congruence| Outcome::Split(congruence.gcd));
    }

    /// What the next step is to do, unless nothing is left to try.
    fn next_action(&self) -> Option<Action> {
        let (now, found) = (&self.now, self.relations.len());
        let can_sieve = now.values < self.budget;
        match now.action {
            Action::Start => Some(Action::Prime(0)),
            Action::Prime(place) if place + 1 < self.base.primes.len() => {
                Some(Action::Prime(place + 1))
            }
            Action::Row(_) if now.sum.leading().is_none() => Some(Action::Try),
            _ if now.tried >= MAX_USELESS => None,
            _ if can_sieve && (found < now.wanted || now.reduced == found) => Some(Action::Block),
            _ => (now.reduced < found).then_some(Action::Row(now.reduced)),
        }
    }
}

impl Machine for QuadraticSieve {
    type Frame = Frame;

    fn step(&mut self) {
        let Some(action) = self.next_action().filter(|_| !self.is_finished()) else { return };
        if action == Action::Block && self.relations.len() >= self.now.wanted {
            self.now.wanted = self.relations.len() + spare(&self.base);
        }
        match action {
            Action::Start => {}
            Action::Prime(place) => self.sieve_with(place),
            Action::Block => self.sieve_block(),
            Action::Row(row) => self.reduce(row),
            Action::Try => self.try_dependency(),
        }
        (self.now.action, self.steps) = (action, self.steps + 1);
        if !self.is_finished() && self.next_action().is_none() {
            let has_tried = self.now.tried > 0;
            self.now.outcome =
                Some(if has_tried { Outcome::Useless } else { Outcome::TooFewRelations });
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.now.outcome.is_some()
    }

    fn frame(&self) -> Frame {
        self.now.clone()
    }

    fn bytes(&self) -> usize {
        let lists = (self.relations.len() + self.pivots.0.len()) * size_of::<usize>();
        size_of::<Self>() + lists + self.rests.len() * size_of::<u128>()
    }

    /// The end of the first block, the end of the sieving, and each dependency tried.
    fn is_event(&self) -> bool {
        match self.now.action {
            Action::Prime(place) => place + 1 == self.base.primes.len(),
            Action::Block => self.next_action() != Some(Action::Block),
            action => action == Action::Try,
        }
    }

    fn work(&self) -> u64 {
        self.steps + self.now.values / MAX_FIRST_BLOCK
    }
}
