//! Reads integers and expressions as people type and paste them.
//!
//! The text goes through `glyphs` (look-alike characters), `wrapping` (prompts and quotes), `scan`
//! (tokens), `parse` (a tree), `forecast` (sizes) and `evaluate`. Whatever could mean two things is
//! refused with suggestions, because a silent misreading is worse than any refusal.

mod atoms;
mod bounds;
mod calls;
mod combinatorics;
mod echo;
mod evaluate;
mod float;
mod forecast;
mod formula;
mod functions;
mod glyphs;
mod grouping;
mod latex;
pub mod lexicon;
mod limits;
mod lines;
mod literal;
mod modular;
mod names;
mod parse;
mod refusal;
mod scan;
mod suggest;
mod superscript;
mod token;
mod tree;
mod weigh;
mod work;
mod wrapping;

use num_bigint::BigInt;

pub use formula::Formula;
pub use limits::{
    MAX_CHARS, MAX_DEPTH, MAX_DIGITS, MAX_INVERSE_DIGITS, MAX_MODULAR_POWER_DIGITS,
    MAX_NEXT_PRIME_DIGITS,
};
pub use refusal::{Cause, Refusal};

use refusal::{Fault, Outcome};
use tree::Expr;

/// An accepted input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The exact value.
    pub value: BigInt,
    /// The expression as understood, in plain text that reads back to the same value, with brackets
    /// wherever precedence could surprise. For a lone integer, its decimal digits.
    pub echo: String,
}

/// Reads an integer or an expression with an integer value.
///
/// # Errors
///
/// Refuses text that is malformed, ambiguous, not an integer or over a limit.
pub fn read(text: &str) -> Result<Reading, Refusal> {
    read_by(text, compute)
}

/// The same, but no value along the way may have more than so many digits.
///
/// # Errors
///
/// As [`read`], and [`Cause::TooLarge`] for the first part that is over this limit.
pub fn read_within(text: &str, digits: usize) -> Result<Reading, Refusal> {
    read_by(text, |tree| weigh::weigh(tree, digits).and_then(|()| compute(tree)))
}

fn read_by(text: &str, compute: impl Fn(&Expr) -> Outcome<BigInt>) -> Result<Reading, Refusal> {
    // Suggestions are tried only as far as the stage that failed, so a typo costs no computing.
    let tree = understand(text)
        .map_err(|fault| suggest::refusal(text, fault, |text| understand(text).err()))?;
    let value = compute(&tree).map_err(|fault| {
        suggest::refusal(text, fault, |text| understand(text).and_then(|tree| compute(&tree)).err())
    })?;
    let echo = echo::echo(&tree, &value);
    Ok(Reading { value, echo })
}

/// Checks a text's syntax without computing anything.
///
/// # Errors
///
/// The cause for which [`read`] would refuse it before computing.
pub fn check(text: &str) -> Result<(), Cause> {
    understand(text).map(drop).map_err(|fault| fault.cause)
}

fn understand(text: &str) -> Outcome<Expr> {
    let glyphs = lexicon::glyphs(text).map_err(|long| Fault::new(long.cause, long.span))?;
    let content = wrapping::unwrap(&glyphs);
    if content.is_empty() {
        return Err(Fault::new(Cause::Empty, 0..text.chars().count()));
    }
    parse::parse(&scan::scan(content)?)
}

fn compute(tree: &Expr) -> Outcome<BigInt> {
    forecast::forecast(tree, &mut work::Work::default())?;
    evaluate::evaluate(tree)
}
