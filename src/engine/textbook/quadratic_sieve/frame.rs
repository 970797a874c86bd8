//! What a run tells of itself.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;

use super::Sum;

/// What a step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Nothing yet but choose the base.
    Start,
    /// The prime at this place in the base sieved the first block.
    Prime(usize),
    /// All the primes sieved a later block.
    Block,
    /// The relation at this place was reduced.
    Row(usize),
    /// The dependency that the last row closed was tried.
    Try,
}

/// How the run ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// A dependency gave this divisor, other than 1 and n. It need not be prime.
    Split(BigUint),
    /// This prime turned out to divide n while the base was being chosen.
    SmallFactor(u32),
    /// n is the square of this, so its first value is 0.
    Square(u64),
    /// The values ran out with no dependency among their relations.
    TooFewRelations,
    /// Every dependency gave X ≡ ±Y, as it must if n is a prime or a power of one.
    Useless,
}

impl Outcome {
    /// The proper factor found, in whichever way.
    pub fn divisor(&self) -> Option<BigUint> {
        match self {
            Self::Split(divisor) => Some(divisor.clone()),
            Self::SmallFactor(prime) => Some((*prime).into()),
            Self::Square(root) => Some((*root).into()),
            Self::TooFewRelations | Self::Useless => None,
        }
    }
}

/// Where the run stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// What the last step did.
    pub action: Action,
    /// The x of the block last sieved. A later block stops at the last relation wanted.
    pub block: Range<u64>,
    /// How many values have been sieved, with all those of that block.
    pub values: u64,
    /// How many relations the sieve is to gather, if its values last.
    pub wanted: usize,
    /// How many rows have been reduced.
    pub reduced: usize,
    /// What the last of them was reduced to.
    pub sum: Rc<Sum>,
    /// How many dependencies have been tried.
    pub tried: usize,
    /// `None` until the end.
    pub outcome: Option<Outcome>,
}
