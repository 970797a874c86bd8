use garbell_wire::{Phrase, Standing, Value};

use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([4, 5], Reply::Choice(&["passes", "fails"]), drop_to_one)
        .of(&[("n", "561"), ("g", "2")]);

fn drop_to_one(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let is_exposed =
        shown.shown.conclusion.as_ref()?.result == Value::Standing(Standing::Composite);
    Some(shown.facts().word("answer", if is_exposed { "fails" } else { "passes" }))
}
