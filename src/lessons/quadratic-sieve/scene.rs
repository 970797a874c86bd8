//! The facts behind the figure of the quadratic sieve.

use std::rc::Rc;

use garbell_engine::textbook::quadratic_sieve::{Base, Congruence, Relation, Sum};
use num_bigint::BigUint;

pub use super::view::{ACTS, Act, View};

pub struct Scene {
    pub n: BigUint,
    pub base: Rc<Base>,
    /// The reader's choices, with only the rows that are relations by now, ascending.
    pub view: View,
    /// The link also picks something that is no relation.
    pub has_stranger: bool,
    /// The act that the run is in, and the one on show.
    pub running: Act,
    pub showing: Showing,
    /// The relations that are rows of the matrix by now.
    pub relations: Vec<Rc<Relation>>,
    /// The reader's rows if there are any, and otherwise the run's.
    pub sum: Sum,
    /// What those rows give, if their total is blank.
    pub congruence: Option<Congruence>,
}

pub enum Showing {
    /// This factor turned up before any sieving.
    Shortcut(BigUint),
    Sieve(Sieving),
    /// The matrix, of which the run has taken up so many rows.
    Matrix(usize),
    Square(Progress),
}

impl Showing {
    pub fn act(&self) -> Act {
        match self {
            Self::Shortcut(_) | Self::Sieve(_) => Act::Sieve,
            Self::Matrix(_) => Act::Matrix,
            Self::Square(_) => Act::Square,
        }
    }
}

/// How much of a congruence has been worked out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    X,
    Y,
    Gcd,
}

pub struct Sieving {
    pub bound: u32,
    /// How many primes of the base have had their turn, with the one at work.
    pub used: usize,
    pub at_work: Option<u32>,
    /// A few values in a row.
    pub bars: Vec<Bar>,
    /// The whole block, if it has more values than that.
    pub strip: Option<Strip>,
    pub found: usize,
    pub wanted: usize,
    pub values: u64,
}

/// One value of x² − n.
pub struct Bar {
    pub x: u64,
    /// The primes cut off it, ascending, each as often as it divides.
    pub bricks: Vec<u32>,
    pub rest: u128,
}

/// A block of values, so many to a cell.
pub struct Strip {
    /// The greatest share of a value's length that has been cut off. It is 1 for a relation.
    pub cells: Vec<f64>,
    /// The cells of the first and last bars.
    pub window: (usize, usize),
}

/// Each prime as often as it divides.
pub fn bricks(base: &Base, factors: &[(usize, u32)]) -> Vec<u32> {
    let copies = |&(place, exponent): &(usize, u32)| {
        std::iter::repeat_n(base.primes[place].prime, exponent as usize)
    };
    factors.iter().flat_map(copies).collect()
}

pub fn bits(value: u128) -> f64 {
    (value as f64).log2()
}

/// An x by its last digits, which are all that tell it from its neighbours.
pub fn tail(x: u64, room: usize) -> String {
    let digits = x.to_string();
    match digits.len() > room {
        true => format!("…{}", &digits[digits.len() + 2 - room..]),
        false => digits,
    }
}
