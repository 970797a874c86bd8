use garbell_wire::Phrase;

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([1, 3], Reply::Choice(&["plus", "minus", "neither"]), telling_symbol);

fn telling_symbol(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let answer = match (shown.says("opposite"), shown.number("s")?) {
        (false, _) => "neither",
        (true, 1) => "plus",
        (true, _) => "minus",
    };
    Some(shown.facts().word("answer", answer))
}
