use garbell_wire::Phrase;

use super::scene::Scene;
use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([6, 7], Reply::Choice(&["73", "77", "79"]), completing_row);

fn completing_row(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let [first, second, ..] = &shown.scene::<Scene>()?.relations[..] else {
        return None;
    };
    let facts = shown.facts().int("first", first.x).int("second", second.x);
    shown.says("blank").then_some(facts.int("answer", shown.number("x")?))
}
