//! Lesson 12: the combined factoriser, and coprime refinement on its own. Next goes from one use of
//! a method to the next, past the steps in which a long one only makes progress.

mod figure;
mod history;
mod narration;
pub(crate) mod prediction;
mod reserves;
pub mod scene;
pub(crate) mod study;

use garbell_engine::Random;
use garbell_engine::textbook::ecm::{self, By};
use garbell_engine::textbook::factoriser::{Extended, Factoriser, Plan, Sequences, Version};
use garbell_wire::input::Refusal;
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::stage::{Stage, stage};
use narration::Narration;

/// One round of a test on a longer number would outlast a step.
const MAX_DIGITS: u32 = 1000;
const MAX_BOUND: u64 = 10_000_000;
const MAX_COMPARISONS: u64 = 1_000_000_000;
const MAX_SEQUENCES: u64 = 100;
/// With n, as many numbers as the figure has room to name.
const MAX_OTHERS: usize = 7;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let (negative, n) = number(fields, "n")?;
    if fields.choice("mode", &[("factor", false), ("refine", true)])? {
        let mut script = Narration { negative, given: vec![n], plan: None, curves: None };
        for (negative, other) in others(fields)? {
            script.negative ^= negative;
            script.given.push(other);
        }
        let powers = script.given.iter().map(|number| (number.clone(), 1)).collect();
        return Ok(stage(script, Extended::new(Factoriser::refining(powers), None)));
    }
    let plan = plan(fields)?;
    let is_modern = fields.choice("methods", &[("course", false), ("modern", true)])?;
    let curves = is_modern.then(|| curves(fields)).transpose()?;
    let course = Factoriser::new(n.clone(), plan, Random::new(fields.seed()?));
    fields.readings.notes = Traits::of(&n).notes(&n, negative);
    let script = Narration { negative, given: vec![n], plan: Some(plan), curves };
    Ok(stage(script, Extended::new(course, curves)))
}

fn plan(fields: &mut Fields) -> Result<Plan, Refusal> {
    Ok(Plan {
        version: Version::Split,
        bound: Some(fields.within("bound", 2..=MAX_BOUND)? as u32),
        roots: fields.choice("roots", &[("on", true), ("off", false)])?,
        comparisons: fields.within("limit", 1..=MAX_COMPARISONS)?,
        sequences: fields.within("tries", 1..=MAX_SEQUENCES)?,
        source: fields
            .choice("rho", &[("fixed", Sequences::Fixed), ("random", Sequences::Drawn)])?,
    })
}

fn curves(fields: &mut Fields) -> Result<ecm::Plan, Refusal> {
    Ok(ecm::Plan {
        by: By::Primes,
        bound: fields.within("b1", 2..=ecm::MAX_BOUND.into())? as u32,
        curves: fields.within("curves", 1..=ecm::MAX_CURVES.into())? as u32,
    })
}

fn number(fields: &mut Fields, field: &str) -> Result<(bool, BigUint), Refusal> {
    let (negative, size) = fields.factorable(field)?;
    if size >= BigUint::from(10u32).pow(MAX_DIGITS) {
        return Err(refuse(field, Phrase::new("too_many_digits").count("limit", MAX_DIGITS), &[]));
    }
    Ok((negative, size))
}

/// The expressions in the field `others`, between commas that no bracket encloses.
fn others(fields: &Fields) -> Result<Vec<(bool, BigUint)>, Refusal> {
    let mut depth = 0;
    let is_separator = |character: char| {
        depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
        character == ',' && depth == 0
    };
    let (mut numbers, mut offset) = (Vec::new(), 0);
    for text in fields.text("others").split(is_separator) {
        if numbers.len() == MAX_OTHERS {
            let cause = Phrase::new("too_many_numbers").count("limit", MAX_OTHERS as u64);
            return Err(refuse("others", cause, &[]));
        }
        let alone = Params::default().with("others", text);
        numbers.push(number(&mut Fields::new(&alone), "others").map_err(|refusal| Refusal {
            span: refusal.span.map(|(start, end)| (start + offset, end + offset)),
            // A suggestion would replace the whole list.
            suggestions: Vec::new(),
            ..refusal
        })?);
        offset += text.chars().count() as u32 + 1;
    }
    Ok(numbers)
}
