//! The characters and words of the input language, for a larger one that embeds a
//! [`Formula`](super::Formula).

pub use super::glyphs::{Glyph, Glyphs, is_blank};
use super::limits::{self, MAX_CHARS};
use super::names::{self, Callee};
pub use super::names::{MODULES, is_command, is_mod};
use super::refusal::{Cause, Fault, Refusal};
use super::{formula, glyphs, latex, superscript, wrapping};

/// The text with look-alike characters folded and LaTeX's layout removed.
///
/// # Errors
///
/// Refuses a text that is too long.
pub fn glyphs(text: &str) -> Result<Vec<Glyph>, Refusal> {
    let length = text.chars().count();
    if length > MAX_CHARS {
        return Err(formula::refusal(Fault::new(Cause::TooLong, MAX_CHARS..length)));
    }
    Ok(latex::simplify(&glyphs::fold(text)))
}

/// Whether a name may go on with this character.
pub fn is_name_part(ch: char) -> bool {
    names::is_name_part(ch) && !superscript::is_superscript(ch)
}

/// Whether a formula knows this function.
pub fn is_function(name: &str) -> bool {
    names::callee(name).is_some_and(|callee| callee != Callee::Command)
}

/// Whether `name` asks for the next prime in a spelling that programs disagree about for a prime.
pub fn is_ambiguous_next_prime(name: &str) -> bool {
    names::callee(name) == Some(Callee::Function(super::functions::Function::NextPrimeOfNonPrime))
}

/// How many glyphs a prompt such as `sage:` takes at the start.
pub fn prompt_length(glyphs: &[Glyph]) -> Option<usize> {
    wrapping::prompt(glyphs).map(|rest| glyphs.len() - rest.len())
}

/// The number of decimal digits of `n`, by which every limit is measured.
pub fn digit_count(n: &num_bigint::BigUint) -> usize {
    limits::digit_count(n)
}
