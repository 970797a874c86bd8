//! A base on the balance, or all the bases of an exposed n.

use garbell_engine::textbook::primality::{Rule, Symbol};

use crate::figures::ladder::Ladder;
use crate::figures::mosaic::Mosaic;
use crate::figures::record::Record;

/// A line of the reduction of a Jacobi symbol.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// How many rules lead to it.
    pub place: usize,
    /// The last of them.
    pub rule: Option<Rule>,
    pub changed_sign: bool,
    pub symbol: Symbol,
}

pub struct Weighing {
    pub ladder: Ladder,
    /// The first few lines and the last few, as far as the work has come.
    pub lines: Vec<Line>,
    /// What lies on the two pans: the power, with n − 1 written as −1, and the symbol.
    pub power: Option<String>,
    pub symbol: Option<i8>,
    pub record: Record,
}

pub struct Census {
    pub mosaic: Mosaic,
    /// The witness by which the liars are multiplied, once they are.
    pub multiplier: Option<usize>,
}
