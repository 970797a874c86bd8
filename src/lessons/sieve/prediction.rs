use garbell_wire::Phrase;

use super::scene::{Scene, State};
use crate::prediction::{Question, Reply, Sight};

pub const QUESTION: Question = Question::new([3, 4], Reply::Cells, first_struck);

fn first_struck(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let (cells, p) = (&shown.scene::<Scene>()?.cells, shown.number("p")?);
    let new = cells.iter().filter(|cell| cell.state == State::StruckNow);
    let new = new.map(|cell| i64::from(cell.number));
    let facts = shown.facts().int("before", asked.number("p")?);
    Some(facts.list("cofactors", new.clone().map(|number| number / p)).list("answer", new))
}
