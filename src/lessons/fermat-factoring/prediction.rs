use garbell_wire::Phrase;

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question = Question::new([2, 3], Reply::Number, next_corner);

fn next_corner(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let (before, after) = (asked.number("excess")?, shown.number("excess")?);
    let facts = shown.facts().int("side", asked.number("x")?).int("before", before);
    Some(facts.int("strip", after - before).int("answer", after))
}
