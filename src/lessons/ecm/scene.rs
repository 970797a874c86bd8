//! The facts behind the figures of the elliptic curve method.

use garbell_engine::arith::gcd;
use garbell_engine::textbook::ecm::{Failure, Frame, Operation, Plan};
use garbell_engine::textbook::euclid::Division;
use num_bigint::BigUint;
use num_traits::Zero;

use crate::figures::bricks::Brick;

/// A larger multiple of P is named after Q, the point that its multiplier started from.
const MAX_NAMED: u64 = 99_999;

/// How much of a step is on show.
#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    Fraction,
    Euclid(Division),
    Inverse,
    ThirdPoint,
    Whole,
}

pub struct Scene {
    pub plan: Plan,
    pub frame: Frame,
    pub phase: Phase,
    /// The curves taken up, and how they have failed.
    pub tried: u32,
    pub failures: Vec<Failure>,
    pub divisor: Option<BigUint>,
    pub xray: Option<Vec<Shadow>>,
    /// Which shadow to show where only one fits.
    pub chosen: usize,
}

impl Scene {
    /// How the curve in hand has failed, if it has.
    pub fn failure(&self) -> Option<Failure> {
        self.failures.get(self.tried as usize - 1).copied()
    }

    /// The gcd at the gate, once it is known.
    pub fn gcd(&self) -> Option<BigUint> {
        let is_pending = matches!(self.phase, Phase::Fraction | Phase::Euclid(_));
        (!is_pending).then(|| gcd(&at_gate(&self.frame), &self.frame.curve.n))
    }

    /// The multiplier that the run has come to, or 1 before the first.
    pub fn reach(&self) -> u64 {
        self.frame.operation.as_ref().map_or(1, |operation| operation.reach.into())
    }
}

/// The number whose gcd with n a step takes.
pub fn at_gate(frame: &Frame) -> BigUint {
    match &frame.operation {
        Some(operation) => operation.line.denominator.clone(),
        None => frame.curve.discriminant(),
    }
}

/// Whether a chord that has no slope modulo `divisor` lacks it because its two points are one.
pub fn coincide(operation: &Operation, divisor: &BigUint) -> bool {
    operation.is_sum() && (&operation.line.numerator % divisor).is_zero()
}

/// The name of a multiple of an operation's base point.
pub fn name(operation: &Operation, times: u32) -> String {
    let is_small = |multiple: &u64| *multiple <= MAX_NAMED / u64::from(operation.r);
    let (unit, letter) = operation.base_multiple.filter(is_small).map_or((1, '𝑄'), |k| (k, '𝑃'));
    match unit * u64::from(times) {
        1 => letter.into(),
        multiple => format!("{multiple}{letter}"),
    }
}

/// The names of the two points that are joined, which for a tangent are one, and of their sum.
pub fn names(operation: &Operation) -> [String; 3] {
    let times = operation.times;
    let other = if operation.is_sum() { 1 } else { times / 2 };
    [times - other, other, times].map(|times| name(operation, times))
}

/// What is known of one curve modulo one prime.
#[derive(Clone)]
pub struct Census {
    /// With the point at infinity.
    pub points: u64,
    /// The order of P, and its primes.
    pub order: u64,
    pub bricks: Vec<Brick>,
}

/// A curve in the Hasse interval.
pub struct Pin {
    pub points: u64,
    /// The r at which the multipliers cover the order of P.
    pub needs: u64,
}

/// The run modulo one prime of n.
pub struct Shadow {
    pub prime: u64,
    /// `None` if the curve in hand is singular.
    pub census: Option<Census>,
    /// The curves tried, without the singular ones.
    pub pins: Vec<Pin>,
    pub grid: Option<Grid>,
}

/// A point's x and y modulo a small prime.
pub type Cell = (u64, u64);

/// A whole curve modulo a small prime.
pub struct Grid {
    pub prime: u64,
    pub points: Vec<Cell>,
    /// The two points in hand, which may be one.
    pub ends: [Cell; 2],
    pub join: Option<Join>,
}

/// The line through the points in hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Join {
    Sloped {
        slope: u64,
        sum: Cell,
    },
    Vertical,
    /// A chord was wanted, but its ends are the same point.
    Coincident,
}

/// A line on the real curve of the warm-up, through points with integer coordinates.
#[derive(Clone, Copy)]
pub struct Construction {
    pub ends: [(i32, i32); 2],
    /// The slope and the third point, unless it is vertical.
    pub meets: Option<(i32, (i32, i32))>,
}

/// How far a construction has got.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Drawn {
    Ends,
    Line,
    ThirdPoint,
    Sum,
}

pub struct WarmUpScene {
    pub construction: Construction,
    pub drawn: Drawn,
    pub names: [String; 3],
    pub grid: Option<Grid>,
}
