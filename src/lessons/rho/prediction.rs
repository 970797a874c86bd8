use garbell_wire::Phrase;

use super::scene::Scene;
use crate::prediction::{END, Question, Reply, Sight, XRAY};

pub const QUESTION: Question =
    Question::new([2, END], Reply::Number, meeting).of(XRAY).showing(XRAY);

fn meeting(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let (tail, period) = asked.scene::<Scene>()?.xray.as_ref()?.first()?.orbit?;
    Some(shown.facts().int("K", tail).int("T", period).int("answer", shown.shown.position.step))
}
