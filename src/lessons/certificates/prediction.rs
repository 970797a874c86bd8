use garbell_wire::{Phrase, Standing, Value};

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([1, 2], Reply::Choice(&["composite", "prime", "nothing"]), early_one);

fn early_one(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let answer = match asked.shown.conclusion.as_ref().map(|conclusion| &conclusion.result) {
        None => "nothing",
        Some(Value::Standing(Standing::Proved)) => "prime",
        Some(_) => "composite",
    };
    let facts = asked.facts().int("next", shown.number("g")?);
    asked.says("another_base").then(|| facts.word("answer", answer))
}
