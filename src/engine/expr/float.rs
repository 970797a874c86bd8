//! Numerals with a decimal mark or an exponent, read only when they are certainly integers.

use super::grouping::Numeral;
use super::limits::MAX_DIGITS;
use super::literal::decimal;
use super::refusal::{Cause, Fault, Outcome, Span};
use super::token::Literal;

/// A double-precision float holds every integer of this many digits.
const EXACT_FLOAT_DIGITS: usize = 15;
/// People type `2.5e6`. A mantissa longer than this has probably been rounded by a program.
const TYPED_MANTISSA_DIGITS: usize = 3;

/// The part after the `e`.
pub(super) struct Exponent {
    pub value: i64,
    /// Programs print the plus sign and people do not.
    pub has_plus: bool,
}

/// Reads `97` or `97.0`. `is_alone` says that the numeral is the whole input.
pub(super) fn fixed(numeral: &Numeral, span: Span, is_alone: bool) -> Outcome<Literal> {
    let Numeral { whole, fraction, .. } = numeral;
    let is_integer = fraction.bytes().all(|digit| digit == b'0');
    if numeral.mark_is_ambiguous {
        let fault =
            Fault::new(Cause::AmbiguousSeparator, span).offer_instead(format!("{whole}{fraction}"));
        return Err(if is_integer { fault.offer_instead(whole) } else { fault });
    }
    if !is_integer {
        // Within an expression, dropping the fraction is nowhere near what was meant.
        let fault = Fault::new(Cause::NotAnInteger, span);
        return Err(if is_alone { fault.offer_instead(whole) } else { fault });
    }
    if !fraction.is_empty() && whole.trim_start_matches('0').len() > EXACT_FLOAT_DIGITS {
        return Err(Fault::new(Cause::RoundedFloat, span).offer_instead(whole));
    }
    Ok(decimal(whole, &span)?.into())
}

/// Reads `1e9` or `2.5e6`.
pub(super) fn scientific(numeral: &Numeral, exponent: &Exponent, span: Span) -> Outcome<Literal> {
    let mantissa = format!("{}{}", numeral.whole, numeral.fraction);
    let mut digits = mantissa.trim_start_matches('0');
    if digits.is_empty() {
        return Ok(Literal::default());
    }
    let mut scale = exponent.value - numeral.fraction.len() as i64;
    while scale < 0 {
        digits = digits
            .strip_suffix('0')
            .ok_or_else(|| Fault::new(Cause::NotAnInteger, span.clone()))?;
        scale += 1;
    }
    if digits.len() as i64 + scale > MAX_DIGITS as i64 {
        return Err(Fault::new(Cause::TooLarge, span));
    }
    let scale = scale as usize;
    let is_float = exponent.has_plus || numeral.decimal_mark.is_some();
    let looks_typed = !exponent.has_plus && digits.len() <= TYPED_MANTISSA_DIGITS;
    let is_exact = digits.len() + scale <= EXACT_FLOAT_DIGITS && (scale == 0 || looks_typed);
    if is_float && !is_exact {
        return Err(Fault::new(Cause::RoundedFloat, span).offer_instead(exactly(digits, scale)));
    }
    if numeral.mark_is_ambiguous && numeral.decimal_mark != Some('.') {
        return Err(Fault::new(Cause::AmbiguousSeparator, span)
            .offer_instead(exactly(digits, scale))
            .offer_instead(format!("{mantissa}e{}", exponent.value)));
    }
    Ok(Literal { digits: decimal(digits, &span)?, scale, ..Literal::default() })
}

/// A way to write `digits` times ten to the `scale` that is not taken for a float.
fn exactly(digits: &str, scale: usize) -> String {
    match (digits, scale) {
        (_, 0) => digits.to_owned(),
        ("1", _) => format!("10^{scale}"),
        _ if scale > 2 * EXACT_FLOAT_DIGITS => format!("{digits}e{scale}"),
        _ => format!("{digits}{}", "0".repeat(scale)),
    }
}
