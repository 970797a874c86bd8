//! Each method, as a task that is done in slices and then changes the pieces.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::{
    Factoriser, Finding, Piece, PollardRho, Refinement, SETTLED_BELOW, Status, Version, rounds_for,
};
use crate::Machine;
use crate::arith::perfect_power;
use crate::textbook::TrialDivision;
use crate::textbook::primality::{Rounds, Test};

/// What is to be done next to the current piece.
#[derive(Clone)]
pub(super) enum Task {
    Divide(TrialDivision),
    /// Its size or its parity decides it.
    Glance,
    Test(Rounds),
    Root,
    Split(PollardRho),
    /// The pieces being refined are held here, and not with the rest.
    Refine(Refinement),
}

/// A cost, and the finding if the task is over.
type Report = (u64, Option<Finding>);

/// How many operations on numbers of this size make a slice, if one costs bits^`degree`.
/// Step numbers in links depend on it.
pub(super) fn slice(budget: u64, bits: u64, degree: u32) -> u64 {
    (budget / bits.max(128).saturating_pow(degree)).max(1)
}

pub(super) fn advance(machine: &mut impl Machine, steps: u64) {
    let goal = machine.steps() + steps;
    while machine.steps() < goal && !machine.is_finished() {
        machine.step();
    }
}

impl Factoriser {
    /// Does one slice of a task. It leaves in `self.task` what must follow, if anything must.
    pub(super) fn perform(&mut self, task: Task, m: &BigUint) -> Report {
        match task {
            Task::Divide(division) => self.divide(division, m),
            Task::Glance if m.bit(0) || m.bits() == 2 => {
                (0, self.mark(Status::Proved, Finding::BelowSquare(self.least_factor)))
            }
            Task::Glance => (0, self.mark(Status::Pending, Finding::Divisible(2))),
            Task::Test(rounds) => self.test(rounds, m),
            Task::Root => (0, Some(self.take_root(m))),
            Task::Split(rho) => self.split(rho, m),
            Task::Refine(refinement) => self.refine(refinement),
        }
    }

    /// Tests come first, in order. Then the oldest composite is split.
    pub(super) fn choose(&mut self) -> Option<Task> {
        let is_due = |piece: &Piece| piece.status == Status::Untested && piece.base.bits() > 1;
        if let Some(offset) = self.pieces[self.current..].iter().position(is_due) {
            self.current += offset;
            let m = &self.pieces[self.current].base;
            return Some(match m.bit(0) && !self.is_too_small_to_split(m) {
                true => {
                    let (rounds, random) = (rounds_for(m), self.random.clone());
                    Task::Test(Rounds::new(Test::SolovayStrassen, m.clone(), rounds, random))
                }
                false => Task::Glance,
            });
        }
        let pending = self.pieces.iter().position(|piece| piece.status == Status::Pending);
        self.current = pending.filter(|_| self.plan.version == Version::Split)?;
        Some(if self.plan.roots { Task::Root } else { self.rho() })
    }

    fn is_too_small_to_split(&self, m: &BigUint) -> bool {
        let square = u64::from(self.least_factor).pow(2);
        let limit = if self.plan.bound.is_some() { square } else { square.min(SETTLED_BELOW) };
        m.to_u64().is_some_and(|m| m < limit)
    }

    fn rho(&self) -> Task {
        let (plan, m) = (&self.plan, &self.pieces[self.current].base);
        let (limit, random) = (plan.comparisons_on(m), self.random.clone());
        Task::Split(PollardRho::new(m.clone(), limit, plan.sequences, plan.source, random))
    }

    fn mark(&mut self, status: Status, finding: Finding) -> Option<Finding> {
        self.pieces[self.current].status = status;
        Some(finding)
    }

    fn divide(&mut self, mut division: TrialDivision, m: &BigUint) -> Report {
        advance(&mut division, slice(1 << 23, m.bits(), 1));
        let cost = division.steps();
        if !division.is_finished() {
            self.task = Some(Task::Divide(division));
            return (cost, None);
        }
        let end = division.frame();
        self.least_factor = end.next_prime;
        self.pieces.clear();
        for &(prime, exponent) in &end.found {
            self.pieces.push(Piece { base: prime.into(), exponent, status: Status::Proved });
        }
        // Division stops at the root, so the cofactor may be one more copy of the last prime.
        match self.pieces.last_mut() {
            Some(last) if last.base == end.cofactor => last.exponent += 1,
            _ if end.cofactor.is_one() => {}
            _ => {
                self.pieces.push(Piece::untested((end.cofactor.clone(), 1)));
                return (cost, Some(Finding::Divided { found: end.found, cofactor: end.cofactor }));
            }
        }
        let small = |piece: &Piece| Some((piece.base.to_u32()?, piece.exponent));
        let found = self.pieces.iter().filter_map(small).collect();
        (cost, Some(Finding::Divided { found, cofactor: BigUint::one() }))
    }

    fn test(&mut self, mut rounds: Rounds, m: &BigUint) -> Report {
        advance(&mut rounds, slice(1 << 31, m.bits(), 3));
        self.random = rounds.random().clone();
        let cost = rounds.steps();
        if !rounds.is_finished() {
            self.task = Some(Task::Test(rounds));
            return (cost, None);
        }
        if let Some(witness) = rounds.witness() {
            return (cost, self.mark(Status::Pending, Finding::Witness(witness.clone())));
        }
        if m.to_u64().is_none_or(|m| m >= SETTLED_BELOW) {
            return (cost, self.mark(Status::NoWitness, Finding::NoWitness));
        }
        let division = TrialDivision::new(m.clone(), u32::MAX).finished();
        let finding = match division.frame().found.first() {
            Some(&(prime, _)) => self.mark(Status::Pending, Finding::Divisible(prime)),
            None => self.mark(Status::Proved, Finding::Settled),
        };
        (division.steps(), finding)
    }

    fn take_root(&mut self, m: &BigUint) -> Finding {
        let Some((root, degree)) = perfect_power(m, self.least_factor) else {
            self.task = Some(self.rho());
            return Finding::NoPower;
        };
        let power = self.pieces.remove(self.current);
        self.pieces.push(Piece::untested((root.clone(), power.exponent * degree)));
        Finding::Power(root, degree)
    }

    fn split(&mut self, mut rho: PollardRho, m: &BigUint) -> Report {
        rho.advance(slice(1 << 30, m.bits(), 2));
        self.random = rho.random().clone();
        let cost = rho.steps();
        if !rho.is_finished() {
            self.task = Some(Task::Split(rho));
            return (cost, None);
        }
        let Some(divisor) = rho.divisor() else {
            return (cost, self.mark(Status::Resisted, Finding::Resisted(rho.frame())));
        };
        self.part(divisor);
        (cost, Some(Finding::Split(divisor.clone(), rho.frame())))
    }

    /// Splits the current piece. The others are coprime to it, so only its parts need refining.
    pub(super) fn part(&mut self, divisor: &BigUint) {
        let Piece { base, exponent, .. } = self.pieces.remove(self.current);
        let parts = vec![(divisor.clone(), exponent), (base / divisor, exponent)];
        self.task = Some(Task::Refine(Refinement::new(parts)));
    }

    fn refine(&mut self, mut refinement: Refinement) -> Report {
        let mut finding = None;
        for _ in 0..slice(1 << 28, self.longest, 2) {
            refinement.step();
            finding = refinement.frame().map(Finding::Overlap);
            if finding.is_some() || refinement.is_finished() {
                break;
            }
        }
        let cost = refinement.steps() - self.gcds_reported;
        if refinement.is_finished() {
            self.pieces.extend(refinement.powers().into_iter().map(Piece::untested));
            self.gcds_reported = 0;
            return (cost, finding.or(Some(Finding::Coprime)));
        }
        if finding.is_some() {
            self.gcds_reported = refinement.steps();
        }
        self.task = Some(Task::Refine(refinement));
        (cost, finding)
    }
}
