//! A chain of squares, as far as it has come.

use crate::figures::ladder::Ladder;
use crate::figures::record::Record;

/// Where a residue lies, from the top of the figure down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Other,
    MinusOne,
    One,
}

/// The power g^(m·2^place).
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub place: u64,
    pub lane: Lane,
    pub value: String,
}

/// A chain modulo n, or modulo one of its primes.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub modulus: String,
    /// The first term and the last few.
    pub terms: Vec<Term>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    Passed,
    /// It dropped to 1 from elsewhere. This is gcd(x − 1, n), once that is known.
    Dropped(Option<String>),
    MissedOne,
}

pub struct Scene {
    /// The v of n − 1 = 2^v·m.
    pub twos: u64,
    /// Its m, if n is short enough for exponents to be written out.
    pub odd: Option<u64>,
    /// How many of the v halvings are done.
    pub halvings: u64,
    pub path: Path,
    pub ending: Option<Ending>,
    /// The computation of g^m, while it is under way.
    pub ladder: Option<Ladder>,
    pub record: Record,
    /// With the X-ray on: the chain modulo p and q, or as many of them as are known.
    pub xray: Option<Vec<Path>>,
}
