use garbell_engine::textbook::prime_building::multipliers;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::prediction::{END, Question, Reply, Sight};

pub const QUESTION: Question = Question::new([1, END], Reply::Number, largest_multiplier)
    .showing(&[("mode", "single"), ("n", "67"), ("k", "33")]);

fn largest_multiplier(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let q = BigUint::try_from(asked.number("n")?).ok()?;
    let largest = (2..=2 * q.bits()).filter_map(|bits| Some(multipliers(&q, bits)?.1)).max()?;
    let is_shown = shown.says("proved") && shown.number("k")?.try_into() == Ok(largest.clone());
    is_shown.then(|| shown.facts().int("answer", largest))
}
