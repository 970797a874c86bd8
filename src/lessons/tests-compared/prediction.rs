use garbell_wire::{Phrase, Value};

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([6, 7], Reply::Choice(&["yes", "maybe", "no"]), strong_liar);

fn strong_liar(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let row = shown.shown.trace.last()?;
    let passes = |test: &str| row.contains(&(test.to_owned(), Value::Word("passes".to_owned())));
    let answer = if passes("euler") { "no" } else { "yes" };
    passes("strong").then(|| shown.facts().word("answer", answer))
}
