use garbell_wire::Phrase;

use super::scene::Scene;
use crate::prediction::{END, Question, Reply, Sight, XRAY};

pub const QUESTION: Question =
    Question::new([3, END], Reply::Choice(&["61at5", "23at5", "23at11"]), first_split)
        .of(XRAY)
        .showing(XRAY);

fn first_split(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let scene = asked.scene::<Scene>()?;
    let [p, q] = &scene.xray.as_ref()?[..] else { return None };
    let facts = shown.facts().int("now", scene.r).int("p", &p.prime).int("q", &q.prime);
    let facts = facts.int("p_order", p.dial.as_ref()?.order).int("q_order", q.dial.as_ref()?.order);
    Some(facts.word("answer", &format!("{}at{}", shown.number("d")?, shown.number("r")?)))
}
