//! Finds where a number starts and ends, and reads it in its base.

use num_bigint::BigUint;

use super::float::{self, Exponent};
use super::glyphs::{Glyph, Glyphs, PROTECTED_COMMA, is_digit, is_space};
use super::grouping::{self, Group};
use super::limits::{MAX_DIGITS, within_limit};
use super::names::is_name_part;
use super::refusal::{Cause, Fault, Outcome, Span};
use super::token::Literal;

/// Reads the number whose first digit is at `start`, and returns the index after it.
pub(super) fn scan(
    glyphs: &[Glyph],
    start: usize,
    commas_separate: bool,
) -> Outcome<(Literal, usize)> {
    let (mut literal, end) = match radix_prefix(glyphs, start) {
        Some(radix) => in_radix(glyphs, start, radix)?,
        None => in_decimal(glyphs, start, commas_separate)?,
    };
    let suffix = glyphs.at(end);
    let has_suffix = matches!(suffix, 'L' | 'n') && !is_name_part(glyphs.at(end + 1));
    literal.has_bigint_suffix = has_suffix && suffix == 'n';
    Ok((literal, end + usize::from(has_suffix)))
}

/// The value of a string of decimal digits.
pub(super) fn decimal(digits: &str, span: &Span) -> Outcome<BigUint> {
    let significant = digits.trim_start_matches('0');
    if significant.len() > MAX_DIGITS {
        return Err(Fault::new(Cause::TooLarge, span.clone()));
    }
    Ok(significant.parse().unwrap_or_default())
}

fn radix_prefix(glyphs: &[Glyph], start: usize) -> Option<u32> {
    let radix = match glyphs.at(start + 1) {
        'x' | 'X' => 16,
        // A capital O after a zero is more likely a mistyped digit.
        'o' => 8,
        'b' | 'B' => 2,
        _ => return None,
    };
    // `0x 61` is a broken prefix, not zero times 61.
    let next = glyphs.at(start + 2);
    (glyphs.at(start) == '0' && (next.is_ascii_alphanumeric() || is_space(next))).then_some(radix)
}

fn in_radix(glyphs: &[Glyph], start: usize, radix: u32) -> Outcome<(Literal, usize)> {
    let first = start + 2;
    let end = glyphs.skip(first, |ch| ch.is_digit(radix) || ch == '_');
    let next = glyphs.at(end);
    let may_follow = !next.is_ascii_alphanumeric() || "LnxXmM".contains(next);
    if end == first || !may_follow {
        return Err(Fault::new(Cause::DigitOutsideBase, glyphs[end..=end].span()));
    }
    let digits = glyphs[first..end].text().replace('_', "");
    let value = BigUint::parse_bytes(digits.as_bytes(), radix).unwrap_or_default();
    match within_limit(value.into()) {
        Ok(value) => Ok((value.into_parts().1.into(), end)),
        Err(cause) => Err(Fault::new(cause, glyphs[start..end].span())),
    }
}

fn in_decimal(glyphs: &[Glyph], start: usize, commas_separate: bool) -> Outcome<(Literal, usize)> {
    let joins = |ch| match ch {
        ',' => !commas_separate,
        '.' | '\'' | '_' | PROTECTED_COMMA => true,
        _ => is_space(ch),
    };
    let mut end = glyphs.skip(start, is_digit);
    let mut groups = vec![Group::new(None, &glyphs[start..end])];
    while joins(glyphs.at(end)) && is_digit(glyphs.at(end + 1)) {
        let separator = end;
        end = glyphs.skip(separator + 1, is_digit);
        groups.push(Group::new(Some(glyphs[separator]), &glyphs[separator + 1..end]));
    }
    let exponent = exponent(glyphs, end);
    let end = exponent.as_ref().map_or(end, |&(_, end)| end);
    let span = glyphs[start..end].span();
    let numeral = grouping::join(&groups)?;
    let mut literal = match exponent {
        Some((exponent, _)) => float::scientific(&numeral, &exponent, span)?,
        None => float::fixed(&numeral, span, start == 0 && end == glyphs.len())?,
    };
    literal.has_typed_spaces = glyphs[start..end].iter().any(|glyph| glyph.ch == ' ');
    Ok((literal, end))
}

/// The `e9` or `E+17` at `start`, and the index after it.
fn exponent(glyphs: &[Glyph], start: usize) -> Option<(Exponent, usize)> {
    let sign = glyphs.at(start + 1);
    let first = start + 1 + usize::from(matches!(sign, '+' | '-'));
    if !matches!(glyphs.at(start), 'e' | 'E') || !is_digit(glyphs.at(first)) {
        return None;
    }
    let end = glyphs.skip(first, is_digit);
    // Any exponent past this cap is refused just as the cap is.
    let size = i64::from(glyphs[first..end].text().parse().unwrap_or(i32::MAX));
    let exponent =
        Exponent { value: if sign == '-' { -size } else { size }, has_plus: sign == '+' };
    Some((exponent, end))
}
