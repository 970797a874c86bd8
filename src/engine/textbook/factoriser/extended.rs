//! Past the course: the quadratic sieve and elliptic curves, on the pieces that resisted rho.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use super::tasks::{advance, slice};
use super::{Factoriser, Status};
use crate::Machine;
use crate::textbook::ecm::{self, Ecm};
use crate::textbook::quadratic_sieve::{self, Outcome, QuadraticSieve, bound_for};

/// The sieve's work in one step. Step numbers in links depend on it.
const SIEVE_SLICE: u64 = 64;

/// A method that the course does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reserve {
    /// The quadratic sieve, whose cost is the values of x sieved.
    Sieve,
    /// The curves a = 1, 2, …, whose cost is their number.
    Curves,
}

/// One use of such a method, which may still be going on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assault {
    /// The method.
    pub method: Reserve,
    /// The piece that had resisted.
    pub subject: BigUint,
    /// How many of the course's deeds came before it.
    pub after: usize,
    /// The cost so far.
    pub cost: u64,
    /// Whether it has found a divisor or given up.
    pub is_over: bool,
    /// The proper divisor found.
    pub divisor: Option<BigUint>,
}

#[derive(Clone)]
enum Task {
    Sieve(QuadraticSieve),
    Curves(Ecm),
}

/// A [`Factoriser`] with two methods in reserve.
///
/// Whenever it has nothing left to try, a piece that resisted goes to the sieve if it is short
/// enough, and otherwise, or failing that, to the curves. The parts of a split go back to it.
///
/// ```
/// use garbell_engine::textbook::ecm::{self, By};
/// use garbell_engine::textbook::factoriser::{Extended, Factoriser, Plan, Version};
/// use garbell_engine::{Machine, Random};
///
/// let plan = Plan { comparisons: 10, ..Plan::course(Version::Split) };
/// let course = Factoriser::new((1_000_003 * 2_000_003u64).into(), plan, Random::new(1));
/// assert_eq!(course.clone().finished().result().len(), 1);
/// let curves = ecm::Plan { by: By::Primes, bound: 100, curves: 10 };
/// assert_eq!(Extended::new(course, Some(curves)).finished().course().result().len(), 2);
/// ```
#[derive(Clone)]
pub struct Extended {
    course: Factoriser,
    curves: Option<ecm::Plan>,
    /// With the place of its piece.
    task: Option<(usize, Task)>,
    assaults: Rc<Vec<Assault>>,
    latest: Option<Assault>,
    steps: u64,
}

impl Extended {
    /// Starts with this budget of curves for each piece. With `None` neither method is used, and
    /// the steps are exactly those of `course`.
    pub fn new(course: Factoriser, curves: Option<ecm::Plan>) -> Self {
        let (task, latest) = (None, None);
        let mut run = Self { course, curves, task, assaults: Rc::default(), latest, steps: 0 };
        run.task = run.choose();
        run
    }

    /// The factoriser, which holds the pieces and its own deeds.
    pub fn course(&self) -> &Factoriser {
        &self.course
    }

    /// The assaults that are over, in order.
    pub fn assaults(&self) -> &[Assault] {
        &self.assaults
    }

    fn choose(&self) -> Option<(usize, Task)> {
        let plan = self.curves.filter(|_| self.course.is_finished())?;
        let pieces = self.course.pieces.iter().enumerate();
        pieces.filter(|(_, piece)| piece.status == Status::Resisted).find_map(|(place, piece)| {
            let m = &piece.base;
            let is_new =
                |method| !self.assaults.iter().any(|old| old.method == method && old.subject == *m);
            if *m < BigUint::from(10u32).pow(quadratic_sieve::MAX_DIGITS) && is_new(Reserve::Sieve)
            {
                return Some((place, Task::Sieve(QuadraticSieve::new(m, bound_for(m), None))));
            }
            is_new(Reserve::Curves)
                .then(|| (place, Task::Curves(Ecm::new(m, &BigUint::one(), plan))))
        })
    }

    /// Does one slice of a task.
    fn assail(&mut self, place: usize, mut task: Task) -> Assault {
        let subject = self.course.pieces[place].base.clone();
        let (method, cost, is_over, divisor) = match &mut task {
            Task::Sieve(sieve) => {
                let goal = sieve.work() + SIEVE_SLICE;
                while sieve.work() < goal && !sieve.is_finished() {
                    sieve.step();
                }
                let frame = sieve.frame();
                let divisor = frame.outcome.as_ref().and_then(Outcome::divisor);
                (Reserve::Sieve, frame.values, sieve.is_finished(), divisor)
            }
            Task::Curves(curves) => {
                advance(curves, slice(1 << 27, subject.bits(), 2));
                let tried = curves.curves_tried().into();
                (Reserve::Curves, tried, curves.is_finished(), curves.divisor().cloned())
            }
        };
        let after = self.course.deeds.len();
        let assault = Assault { method, subject, after, cost, is_over, divisor };
        match is_over {
            true => Rc::make_mut(&mut self.assaults).push(assault.clone()),
            false => self.task = Some((place, task)),
        }
        if let Some(divisor) = &assault.divisor {
            self.course.current = place;
            self.course.part(divisor);
        }
        assault
    }
}

impl Machine for Extended {
    /// `None` unless the last step was a slice of an assault.
    type Frame = Option<Assault>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        self.latest = self.task.take().map(|(place, task)| self.assail(place, task));
        if self.latest.is_none() {
            self.course.step();
        }
        if self.task.is_none() {
            self.task = self.choose();
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.task.is_none() && self.course.is_finished()
    }

    fn frame(&self) -> Option<Assault> {
        self.latest.clone()
    }

    fn bytes(&self) -> usize {
        let task = self.task.as_ref().map_or(0, |(_, task)| match task {
            Task::Sieve(sieve) => sieve.bytes(),
            Task::Curves(curves) => curves.bytes(),
        });
        size_of::<Self>() + self.course.bytes() + task
    }

    fn is_event(&self) -> bool {
        self.latest.as_ref().map_or(self.course.is_event(), |assault| assault.is_over)
    }
}
