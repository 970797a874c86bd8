//! Why a cell fails, and where.

use std::ops::Range;

use garbell_engine::expr::{Cause, Refusal};
use garbell_wire::Phrase;
pub use garbell_wire::notebook::Fault;

/// A stretch of the cell's source, in `char`s.
pub type Span = Range<usize>;

pub type Fallible<T> = Result<T, Fault>;

/// Turns a cause into a fault of some part of the source.
pub trait At {
    fn at(self, span: &Span) -> Fault;
}

impl At for Phrase {
    fn at(self, span: &Span) -> Fault {
        Fault { cause: self, span: Some((span.start as u32, span.end as u32)) }
    }
}

impl At for &str {
    fn at(self, span: &Span) -> Fault {
        Phrase::new(self).at(span)
    }
}

impl At for Cause {
    fn at(self, span: &Span) -> Fault {
        self.code().at(span)
    }
}

pub fn refused(refusal: Refusal) -> Fault {
    refusal.cause.at(&refusal.span)
}
