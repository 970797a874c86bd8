//! The tokens that the scanner hands to the parser.

use num_bigint::BigUint;

use super::formula::Slot;
use super::names::Callee;
use super::refusal::Span;

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Whether blank space comes before it.
    pub spaced: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Literal),
    /// A gap in a [`Formula`](super::Formula).
    Operand(Slot),
    Name(Callee),
    Plus,
    Minus,
    Times,
    Divide,
    FloorDivide,
    /// `%`, which binds like a division, as in programming languages.
    Percent,
    /// `mod`, which applies to everything on its left, as in mathematics.
    Mod,
    Caret,
    Factorial,
    DoubleFactorial,
    Primorial,
    Open(Bracket),
    Close(Bracket),
    Comma(Comma),
    End,
}

impl Kind {
    pub fn starts_operand(&self) -> bool {
        match self {
            Kind::Open(bracket) => *bracket != Bracket::Raised,
            other => matches!(other, Kind::Number(_) | Kind::Operand(_) | Kind::Name(_)),
        }
    }

    pub fn ends_operand(&self) -> bool {
        use Kind::{Close, DoubleFactorial, Factorial, Number, Operand, Primorial};
        matches!(self, Number(_) | Operand(_) | Close(_) | Factorial | DoubleFactorial | Primorial)
    }
}

/// A number as written: `digits` times ten to the `scale`, which is left for later to compute.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Literal {
    pub digits: BigUint,
    pub scale: usize,
    /// Whether it is grouped with the space bar, and so could also be several numbers.
    pub has_typed_spaces: bool,
    /// Whether JavaScript's `n` follows it.
    pub has_bigint_suffix: bool,
}

impl From<BigUint> for Literal {
    fn from(digits: BigUint) -> Self {
        Self { digits, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// The unwritten brackets around a run of superscripts.
    Raised,
}

impl Bracket {
    pub fn closer(self) -> &'static str {
        match self {
            Bracket::Round => ")",
            Bracket::Square => "]",
            Bracket::Curly => "}",
            Bracket::Raised => "",
        }
    }
}

/// How much a comma between arguments looks like a thousands separator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Comma {
    Plain,
    /// `12,345`.
    BeforeGroup,
    /// `12,045`.
    BeforeZeroLedGroup,
}
