//! Reads an answer as it was typed: a number, a list or a factorisation.

mod members;

use garbell_engine::expr::lexicon::{self, Glyph, Glyphs};
use garbell_engine::expr::{self, Cause, Reading};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use garbell_wire::study::Form;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::fields::refuse;

const FIELD: &str = "answer";
/// Every answer is read again at each act, so these keep the reading quick.
const MAX_CHARACTERS: usize = 600;
const MAX_DIGITS: usize = 120;
const MAX_NUMBERS: usize = 200;
/// How a list with nothing in it is written.
const NOTHING: [&str; 7] = ["∅", "ø", "none", "cap", "ninguno", "ninguna", "ningún"];

pub fn read(form: &Form, typed: &str) -> Result<Vec<BigInt>, Refusal> {
    match form {
        Form::Open => Ok(Vec::new()),
        Form::Number => Ok(vec![expression(FIELD, typed)?.value]),
        Form::List | Form::Set => list(typed, false),
        Form::Factors => list(typed, true),
        Form::Choice(options) | Form::Choices(options) => {
            let place =
                |text: &str| text.trim().parse().ok().filter(|&at: &usize| at < options.len());
            let places = typed.split(',').filter(|text| !text.trim().is_empty());
            let places: Option<Vec<_>> = places.map(|text| place(text).map(BigInt::from)).collect();
            places
                .filter(|places| matches!(form, Form::Choices(_)) || places.len() == 1)
                .ok_or_else(|| refuse(FIELD, Phrase::new("unknown_choice"), &[]))
        }
    }
}

/// One expression, of a size that suits work by hand.
pub fn expression(field: &str, typed: &str) -> Result<Reading, Refusal> {
    check_length(field, typed)?;
    expr::read_within(typed, MAX_DIGITS).map_err(|refusal| Refusal {
        field: field.to_owned(),
        cause: match refusal.cause {
            Cause::TooLarge => Phrase::new("typed.large").count("limit", MAX_DIGITS as u64),
            cause => Phrase::new(cause.code()),
        },
        span: Some((refusal.span.start as u32, refusal.span.end as u32)),
        suggestions: refusal.suggestions,
    })
}

fn check_length(field: &str, typed: &str) -> Result<(), Refusal> {
    if typed.chars().count() <= MAX_CHARACTERS {
        return Ok(());
    }
    Err(refuse(field, Phrase::new("typed.long").count("limit", MAX_CHARACTERS as u64), &[]))
}

fn list(typed: &str, is_product: bool) -> Result<Vec<BigInt>, Refusal> {
    check_length(FIELD, typed)?;
    let (text, glyphs) =
        (Typed(typed.chars().collect()), lexicon::glyphs(typed).unwrap_or_default());
    let inner = members::unwrapped(&glyphs);
    let is_bracketed = !typed.trim().is_empty() && inner.is_empty();
    if is_bracketed || NOTHING.contains(&inner.text().to_lowercase().as_str()) {
        return Ok(Vec::new());
    }
    let members = members::of(inner).map_err(|doubt| Refusal {
        field: FIELD.to_owned(),
        cause: Phrase::new(doubt.cause),
        span: Some((doubt.span.start as u32, doubt.span.end as u32)),
        suggestions: Vec::from(doubt.readings.map(|gap| text.replacing(doubt.gap.clone(), gap))),
    })?;
    if members.is_empty() {
        return Err(refuse(FIELD, Phrase::new(Cause::Empty.code()), &[]));
    }
    let mut numbers = Vec::new();
    for member in members {
        if is_product {
            numbers.extend(text.factors(member)?);
        } else {
            numbers.push(text.number(member)?);
        }
    }
    few(numbers)
}

fn few(numbers: Vec<BigInt>) -> Result<Vec<BigInt>, Refusal> {
    if numbers.len() <= MAX_NUMBERS {
        return Ok(numbers);
    }
    Err(refuse(FIELD, Phrase::new("typed.many").count("limit", MAX_NUMBERS as u64), &[]))
}

/// The whole text, so that a fault in a part of it is shown in its place.
struct Typed(Vec<char>);

impl Typed {
    fn replacing(&self, span: std::ops::Range<usize>, by: &str) -> String {
        let (before, after) = (&self.0[..span.start], &self.0[span.end..]);
        before.iter().copied().chain(by.chars()).chain(after.iter().copied()).collect()
    }

    fn number(&self, part: &[Glyph]) -> Result<BigInt, Refusal> {
        let span = part.span();
        let read = expression(FIELD, &String::from_iter(&self.0[span.clone()]));
        read.map(|reading| reading.value).map_err(|mut refusal| {
            let shift = span.start as u32;
            refusal.span = refusal.span.map(|(start, end)| (start + shift, end + shift));
            refusal
                .suggestions
                .iter_mut()
                .for_each(|text| *text = self.replacing(span.clone(), text));
            refusal
        })
    }

    /// The factors as they are written, with powers spelt out and a minus sign as −1.
    fn factors(&self, part: &[Glyph]) -> Result<Vec<BigInt>, Refusal> {
        let (value, part) = (self.number(part)?, members::unwrapped(part));
        if members::has_sum_or_quotient(part) {
            return Ok(vec![value]);
        }
        let (pieces, mut factors) = (members::multiplied(part), Vec::new());
        if pieces.len() > 1 {
            for piece in pieces {
                factors.extend(self.factors(piece)?);
            }
        } else if part.at(0) == '-' && !value.magnitude().is_one() {
            factors.push(-BigInt::one());
            factors.extend(self.factors(&part[1..])?);
        } else if let Some(base) = members::base(part)
            && let Some(exponent) = logarithm(&value, &self.number(base)?)
        {
            let once = self.factors(base)?;
            factors.extend(once.iter().cycle().take(once.len() * exponent).cloned());
        } else {
            factors.push(value);
        }
        few(factors)
    }
}

/// The exponent that takes the base to this power, if there is just one.
fn logarithm(power: &BigInt, base: &BigInt) -> Option<usize> {
    if base.abs() <= BigInt::one() {
        return None;
    }
    let powers = std::iter::successors(Some(BigInt::one()), |last| Some(last * base));
    powers.take_while(|reached| reached.abs() <= power.abs()).position(|reached| reached == *power)
}
