//! The course's general factoring algorithm.
//!
//! A method only splits a number in two. The rest is bookkeeping: n is held as a product of powers
//! with coprime bases, each marked with what is known of it, and the methods work on one piece at a
//! time until none is left that they can improve.

mod extended;
mod plan;
mod pollard;
mod record;
mod tasks;

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

pub use extended::{Assault, Extended, Reserve};
pub use plan::{COURSE_BOUND, Plan, SETTLED_BELOW, Version, rounds_for, sieve_bound};
pub use pollard::{Attempt, PollardRho, Sequences};
pub use record::{Deed, Finding, Method, Piece, Progress, Status};
use tasks::Task;

use super::TrialDivision;
pub use crate::arith::{Overlap, Power, Refinement};
use crate::{Machine, Random};

/// The course's *Factoritza*, and its parts *Reparteix* and *Refina*.
///
/// A step is one [`Deed`], and is an event. A deed too long for one step takes several, of which
/// all but the last only report [`Progress`].
///
/// ```
/// use garbell_engine::textbook::factoriser::{Factoriser, Plan, Status, Version};
/// use garbell_engine::{Machine, Random};
///
/// let n = 12 * 100_003 * 10_000_000_019u64;
/// let run = Factoriser::new(n.into(), Plan::course(Version::Split), Random::new(1)).finished();
/// let bases: Vec<String> = run.result().iter().map(|piece| piece.base.to_string()).collect();
/// assert_eq!(bases, ["2", "3", "100003", "10000000019"]);
/// assert_eq!(run.result()[3].status, Status::NoWitness);
/// ```
#[derive(Clone)]
pub struct Factoriser {
    plan: Plan,
    random: Random,
    pieces: Vec<Piece>,
    /// The piece being worked on. None before it awaits a test.
    current: usize,
    task: Option<Task>,
    /// Whether the run ends with its first refinement.
    refines_only: bool,
    /// No smaller prime divides a piece that is still open.
    least_factor: u32,
    /// The bits of the longest number given.
    longest: u64,
    gcds_reported: u64,
    // Shared between checkpoints, since most steps of a long run add nothing to it.
    deeds: Rc<Vec<Deed>>,
    progress: Option<Progress>,
    steps: u64,
}

impl Piece {
    fn untested((base, exponent): Power) -> Self {
        Self { base, exponent, status: Status::Untested }
    }
}

impl Factoriser {
    /// Starts to factor n ≥ 1.
    pub fn new(n: BigUint, plan: Plan, random: Random) -> Self {
        let powers = if n.is_one() { Vec::new() } else { vec![(n.clone(), 1)] };
        let mut run = Self::holding(powers, plan, random);
        run.task = match plan.version == Version::Test || n.is_one() {
            true => run.choose(),
            false => Some(Task::Divide(TrialDivision::new(n, plan.bound.unwrap_or(COURSE_BOUND)))),
        };
        run
    }

    /// Starts to test each base of a list, which keeps its order. 0 and 1 stay untested.
    pub fn sorting_out(powers: Vec<Power>, random: Random) -> Self {
        let mut run = Self::holding(powers, Plan::course(Version::Test), random);
        run.task = run.choose();
        run
    }

    /// Starts a [`Refinement`] of a list, in which a deed is one overlap. Nothing is tested.
    pub fn refining(powers: Vec<Power>) -> Self {
        let mut run = Self::holding(powers.clone(), Plan::course(Version::Test), Random::new(0));
        let refinement = Refinement::new(powers);
        run.refines_only = true;
        run.pieces.clear();
        match refinement.is_finished() {
            true => run.pieces.extend(refinement.powers().into_iter().map(Piece::untested)),
            false => run.task = Some(Task::Refine(refinement)),
        }
        run
    }

    fn holding(powers: Vec<Power>, plan: Plan, random: Random) -> Self {
        Self {
            plan,
            random,
            longest: powers.iter().map(|(base, _)| base.bits()).max().unwrap_or(0),
            pieces: powers.into_iter().map(Piece::untested).collect(),
            current: 0,
            task: None,
            refines_only: false,
            least_factor: 2,
            gcds_reported: 0,
            deeds: Rc::default(),
            progress: None,
            steps: 0,
        }
    }

    /// The pieces, oldest first. At every step they multiply to the number given.
    pub fn pieces(&self) -> Vec<Piece> {
        let mut pieces = self.pieces.clone();
        if let Some(Task::Refine(refinement)) = &self.task {
            pieces.extend(refinement.powers().into_iter().map(Piece::untested));
        }
        pieces
    }

    /// The pieces in the course's order: those that are proved or have no witness, increasing, and
    /// then the rest, oldest first.
    pub fn result(&self) -> Vec<Piece> {
        let (mut done, mut open) = (Vec::<Piece>::new(), Vec::new());
        for piece in self.pieces() {
            if matches!(piece.status, Status::Proved | Status::NoWitness) {
                done.insert(done.partition_point(|other| other.base < piece.base), piece);
            } else {
                open.push(piece);
            }
        }
        done.append(&mut open);
        done
    }

    /// Everything done so far, in order.
    pub fn deeds(&self) -> &[Deed] {
        &self.deeds
    }
}

impl Machine for Factoriser {
    /// `None` unless the last step left a deed unfinished.
    type Frame = Option<Progress>;

    fn step(&mut self) {
        let Some(task) = self.task.take() else { return };
        self.steps += 1;
        let method = match task {
            Task::Divide(_) => Method::Division,
            Task::Glance | Task::Test(_) | Task::Root => Method::Test,
            Task::Split(_) => Method::Rho,
            Task::Refine(_) => Method::Refinement,
        };
        let subject = match method {
            Method::Refinement => BigUint::one(),
            _ => self.pieces[self.current].base.clone(),
        };
        self.progress = None;
        match self.perform(task, &subject) {
            (cost, None) => self.progress = Some(Progress { method, subject, cost }),
            (cost, Some(finding)) => {
                Rc::make_mut(&mut self.deeds).push(Deed { subject, cost, finding });
            }
        }
        if self.task.is_none() && !self.refines_only {
            self.task = self.choose();
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.task.is_none()
    }

    fn frame(&self) -> Option<Progress> {
        self.progress.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.pieces.len() * size_of::<Piece>() + 2 * self.longest as usize
    }

    fn is_event(&self) -> bool {
        self.progress.is_none()
    }
}
