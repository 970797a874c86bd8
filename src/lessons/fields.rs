//! Reading typed inputs, with a record of how each was read.

use std::ops::RangeInclusive;

use garbell_engine::{Random, expr};
use garbell_wire::input::{Reading, Readings, Refusal};
use garbell_wire::{Params, Phrase};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

/// What a field holds when its value is to be drawn from the seed.
const DRAW: &str = "?";

pub struct Fields<'a> {
    inputs: &'a Params,
    pub readings: Readings,
}

/// Refuses a field for its value, offering others.
pub fn refuse(field: &str, cause: Phrase, suggestions: &[&str]) -> Refusal {
    let suggestions = suggestions.iter().map(|&text| text.to_owned()).collect();
    Refusal { field: field.to_owned(), cause, span: None, suggestions }
}

impl<'a> Fields<'a> {
    pub fn new(inputs: &'a Params) -> Self {
        Self { inputs, readings: Readings::default() }
    }

    pub fn text(&self, field: &str) -> &'a str {
        self.inputs.get(field).unwrap_or_default()
    }

    /// Holds every input to the limit of an expression, whatever will read it.
    pub fn check_lengths(&self) -> Result<(), Refusal> {
        match self.inputs.iter().find(|(_, text)| text.chars().count() > expr::MAX_CHARS) {
            Some((field, _)) => Err(refuse(field, Phrase::new(expr::Cause::TooLong.code()), &[])),
            None => Ok(()),
        }
    }

    fn record(&mut self, field: &str, value: &impl ToString, echo: Option<String>) {
        let value = value.to_string();
        let echo = echo.unwrap_or_else(|| value.clone());
        self.readings.fields.push(Reading { field: field.to_owned(), value, echo });
    }

    /// Puts a value into the echo, unless one was typed for that field.
    pub fn supply(&mut self, field: &str, value: &impl ToString) {
        if self.readings.of(field).is_none() {
            self.record(field, value, None);
        }
    }

    pub fn integer(&mut self, field: &str) -> Result<BigInt, Refusal> {
        let reading = expr::read(self.text(field)).map_err(|refusal| Refusal {
            field: field.to_owned(),
            cause: Phrase::new(refusal.cause.code()),
            span: Some((refusal.span.start as u32, refusal.span.end as u32)),
            suggestions: refusal.suggestions,
        })?;
        self.record(field, &reading.value, Some(reading.echo));
        Ok(reading.value)
    }

    /// A number to factor, as whether it is negative and its size. Only 0 is refused.
    pub fn factorable(&mut self, field: &str) -> Result<(bool, BigUint), Refusal> {
        match self.integer(field)?.into_parts() {
            (Sign::NoSign, _) => Err(refuse(field, Phrase::new("zero"), &[])),
            (sign, size) => Ok((sign == Sign::Minus, size)),
        }
    }

    pub fn within(&mut self, field: &str, range: RangeInclusive<u64>) -> Result<u64, Refusal> {
        let value = self.integer(field)?;
        let beyond = |key: &str, limit: u64, offer: u64| {
            refuse(field, Phrase::new(key).count("limit", limit), &[&offer.to_string()])
        };
        let (least, most) = (*range.start(), *range.end());
        match value.magnitude().to_u64().filter(|size| range.contains(size)) {
            Some(size) if value.sign() != Sign::Minus => Ok(size),
            size if value < least.into() => {
                Err(beyond("below_minimum", least, size.unwrap_or(least)))
            }
            _ => Err(beyond("above_maximum", most, most)),
        }
    }

    pub fn choice<T: Copy>(&self, field: &str, choices: &[(&str, T)]) -> Result<T, Refusal> {
        let chosen =
            choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(self.text(field).trim()));
        let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
        chosen
            .map(|(_, value)| *value)
            .ok_or_else(|| refuse(field, Phrase::new("unknown_choice"), &names))
    }

    pub fn xray(&self) -> Result<bool, Refusal> {
        self.choice("xray", &[("0", false), ("1", true)])
    }

    pub fn seed(&mut self) -> Result<u64, Refusal> {
        self.within("seed", 0..=u64::MAX)
    }

    /// An integer modulo n. A drawn one is uniform, and `random` moves on only if it is drawn.
    pub fn residue(
        &mut self,
        field: &str,
        n: &BigUint,
        random: &mut Random,
    ) -> Result<BigUint, Refusal> {
        if self.text(field).trim() == DRAW {
            let value = random.below(n);
            self.record(field, &value, None);
            return Ok(value);
        }
        let (sign, size) = self.integer(field)?.into_parts();
        Ok(if sign == Sign::Minus { (n - size % n) % n } else { size % n })
    }
}
