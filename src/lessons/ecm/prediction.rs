use garbell_wire::Phrase;

use super::scene::Scene;
use crate::prediction::{Question, Reply, Sight, XRAY};

pub const QUESTION: Question =
    Question::new([2, 3], Reply::Choice(&["sum", "47", "59"]), addition).showing(XRAY);

fn addition(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let [p, q] = &shown.scene::<Scene>()?.xray.as_ref()?[..] else {
        return None;
    };
    let answer = shown.number("d").map_or("sum".to_owned(), |divisor| divisor.to_string());
    Some(shown.facts().int("p", p.prime).int("q", q.prime).word("answer", &answer))
}
