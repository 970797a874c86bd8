use garbell_wire::Phrase;

use crate::prediction::{END, Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([7, END], Reply::Choice(&["0", "1", "2"]), divisions_left);

/// After the division that comes next.
fn divisions_left(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let left = shown.shown.position.step - (asked.shown.position.step + 1);
    Some(shown.facts().int("missed", asked.number("p")?).int("answer", left))
}
