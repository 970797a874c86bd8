use garbell_wire::Phrase;

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([4, 5], Reply::Choice(&["divided", "overlap", "witness"]), next_method);

fn next_method(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let facts = shown.facts().int("small", asked.number("d")?).int("rest", asked.number("rest")?);
    Some(facts.word("answer", &shown.shown.beat.key))
}
