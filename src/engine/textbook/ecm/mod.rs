//! Lenstra's elliptic curve method, one doubling or addition to a step and with no second stage.
//!
//! The point P = (0, 1) of y² = x³ + ax + 1 is multiplied by one number after another, modulo n.
//! Once a multiple is the point at infinity modulo a prime p of n, the slope of a line has a
//! denominator with no inverse, and p shows in its gcd with n. If that never happens, the next a
//! gives another group. Taking up each curve after the first is a step too.
//!
//! Every frame, and every failure, comes from the affine formulas and a real inversion. Between
//! frames the machine scouts a block of steps ahead with a single gcd.

mod curve;
mod schedule;
mod scout;

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use crate::Machine;
use crate::arith::gcd;
pub use curve::{Curve, Line, Point, Sum};
pub use schedule::By;
use schedule::{Place, Schedule};
use scout::{Post, affine};

/// The most digits of an n whose frames are still quick.
pub const MAX_DIGITS: u32 = 500;
/// The highest bound. The lowest is 2.
pub const MAX_BOUND: u32 = 1_000_000;
/// The most curves in one run.
pub const MAX_CURVES: u32 = 2000;

/// The steps in a block times the bits of n, so that no block takes long.
const BLOCK_BITS: u64 = 1 << 17;
const MAX_BLOCK: u64 = 256;
/// Up to here every curve is marked on the timeline.
const MARKED_CURVES: u32 = 50;

/// How far to go. The bound and the curves are brought within their limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// What the point is multiplied by.
    pub by: By,
    /// The bound B on the multipliers.
    pub bound: u32,
    /// How many curves to try.
    pub curves: u32,
}

/// Why a curve was dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// n divides 4a³ + 27.
    Singular,
    /// A denominator was 0 modulo n itself.
    AllPrimesAtOnce,
    /// Every denominator up to the bound had an inverse.
    BoundReached,
}

/// One doubling or addition, on the way from a point Q to rQ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operation {
    /// The multiplier.
    pub r: u32,
    /// r itself, or under [`By::Primes`] the prime that it is a power of.
    pub reach: u32,
    /// The multiple of Q that it makes: an even one by doubling, and an odd one by adding Q.
    pub times: u32,
    /// The point Q.
    pub base: Point,
    /// Which multiple of P that is, while the number fits.
    pub base_multiple: Option<u64>,
    /// The point that is doubled, or to which Q is added.
    pub from: Point,
    /// The tangent or the chord, and what came of it.
    pub line: Line,
}

impl Operation {
    /// Whether it adds Q, rather than doubles.
    pub fn is_sum(&self) -> bool {
        self.times % 2 == 1
    }
}

/// Where the run stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The curve in hand.
    pub curve: Curve,
    /// `None` if it has just been taken up.
    pub operation: Option<Operation>,
}

/// The method on the curves a, a + 1, ….
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::ecm::{By, Ecm, Failure, Plan};
///
/// let plan = Plan { by: By::Factorial, bound: 5, curves: 1 };
/// let run = |a: u32| Ecm::new(&2773u32.into(), &a.into(), plan).finished();
/// assert_eq!(run(1).divisor(), Some(&47u32.into()));
/// assert_eq!(run(4).divisor(), None);
/// assert_eq!(run(4).failures(), [Failure::BoundReached]);
/// ```
#[derive(Clone)]
pub struct Ecm {
    curve: Rc<Curve>,
    schedule: Rc<Schedule>,
    curves: u32,
    tried: u32,
    failures: Rc<Vec<Failure>>,
    divisor: Option<BigUint>,
    steps: u64,
    place: Place,
    /// The two ends of the block that holds the place, and the steps taken inside it.
    behind: Rc<Post>,
    ahead: Rc<Post>,
    inside: u32,
    /// An inversion is known to fail soon, so the steps go singly.
    is_near: bool,
}

impl Ecm {
    /// Starts on n ≥ 2, with the first curve's discriminant already checked.
    pub fn new(n: &BigUint, a: &BigUint, plan: Plan) -> Self {
        let start = Rc::new(Post::start());
        let mut machine = Self {
            curve: Rc::new(Curve { n: n.clone(), a: a % n }),
            schedule: Rc::new(Schedule::new(plan.by, plan.bound.clamp(2, MAX_BOUND))),
            curves: plan.curves.clamp(1, MAX_CURVES),
            tried: 1,
            failures: Rc::default(),
            divisor: None,
            steps: 0,
            place: Place::START,
            behind: start.clone(),
            ahead: start,
            inside: 0,
            is_near: false,
        };
        machine.check_discriminant();
        machine
    }

    /// The divisor found, which is neither 1 nor n. It need not be prime, nor the smaller part.
    pub fn divisor(&self) -> Option<&BigUint> {
        self.divisor.as_ref()
    }

    /// The curves taken up so far, with the one in hand.
    pub fn curves_tried(&self) -> u32 {
        self.tried
    }

    /// How each curve has failed, in order. The one in hand is listed once it has.
    pub fn failures(&self) -> &[Failure] {
        &self.failures
    }

    /// The doublings and additions so far, on all curves.
    pub fn operations(&self) -> u64 {
        self.steps + 1 - u64::from(self.tried)
    }

    fn has_failed(&self) -> bool {
        self.failures.len() == self.tried as usize
    }

    /// Ends the curve on a gcd other than 1.
    fn settle(&mut self, divisor: BigUint, if_all: Failure) {
        match divisor == self.curve.n {
            true => Rc::make_mut(&mut self.failures).push(if_all),
            false => self.divisor = Some(divisor),
        }
    }

    fn check_discriminant(&mut self) {
        let divisor = gcd(&self.curve.discriminant(), &self.curve.n);
        if !divisor.is_one() {
            self.settle(divisor, Failure::Singular);
        }
    }

    fn next_curve(&mut self) {
        let Curve { n, a } = &*self.curve;
        self.curve = Rc::new(Curve { n: n.clone(), a: (a + 1u32) % n });
        self.ahead = Rc::new(Post::start());
        (self.place, self.is_near) = (Place::START, false);
        self.tried += 1;
        self.check_discriminant();
    }

    /// Opens the next block, and says whether all its inversions exist.
    fn look_ahead(&mut self) -> bool {
        let block = (BLOCK_BITS / self.curve.n.bits()).clamp(1, MAX_BLOCK) as u32;
        let block = if self.is_near { 1 } else { block };
        let end = self.ahead.onward(&self.curve, &self.schedule, block);
        let is_clear = gcd(&end.point[2], &self.curve.n).is_one();
        if !is_clear && !std::mem::replace(&mut self.is_near, true) {
            return self.look_ahead();
        }
        (self.behind, self.inside) = (std::mem::replace(&mut self.ahead, Rc::new(end)), 0);
        is_clear
    }

    /// The last operation, by the affine formulas.
    fn operation(&self) -> Operation {
        let (curve, Place { done, times }) = (&*self.curve, self.place);
        let before = self.behind.onward(curve, &self.schedule, self.inside - 1);
        let from = affine(&before.point, &curve.n);
        let base = if times == 2 { from.clone() } else { affine(&before.base, &curve.n) };
        Operation {
            r: self.schedule.multiplier(done),
            reach: self.schedule.reach(done),
            times,
            base_multiple: self.schedule.product(done),
            line: if self.place.is_sum() {
                curve.chord(&from, &base)
            } else {
                curve.tangent(&from)
            },
            base,
            from,
        }
    }
}

impl Machine for Ecm {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        if self.has_failed() {
            return self.next_curve();
        }
        let is_clear = self.place != self.ahead.place || self.look_ahead();
        self.place = self.schedule.after(self.place);
        self.inside += 1;
        if !is_clear && let Err(divisor) = self.operation().line.sum {
            self.settle(divisor, Failure::AllPrimesAtOnce);
        } else if self.place == self.schedule.end {
            Rc::make_mut(&mut self.failures).push(Failure::BoundReached);
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.divisor.is_some() || self.failures.len() == self.curves as usize
    }

    fn frame(&self) -> Frame {
        let operation = (self.place != Place::START).then(|| self.operation());
        Frame { curve: Curve::clone(&self.curve), operation }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + 2 * (size_of::<Post>() + 6 * self.curve.n.bits() as usize / 8)
    }

    /// The end of a curve is an event, though in a long run only that of every tenth.
    fn is_event(&self) -> bool {
        self.has_failed() && (self.tried <= MARKED_CURVES || self.tried.is_multiple_of(10))
    }
}
