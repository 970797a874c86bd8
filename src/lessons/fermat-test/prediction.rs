use garbell_wire::Phrase;

use super::scene::Scene;
use crate::figures::mosaic::Tile;
use crate::prediction::{END, Question, Reply, Sight};

pub const QUESTION: Question =
    Question::new([6, END], Reply::Choice(&["none", "few", "half"]), coprime_witnesses)
        .of(&[("n", "561")]);

fn coprime_witnesses(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let mosaic = &shown.scene::<Scene>()?.mosaic;
    let liars = mosaic.count(Tile::Liar);
    let answer = match mosaic.count(Tile::Witness) {
        0 => "none",
        witnesses if witnesses < liars => "few",
        _ => "half",
    };
    Some(shown.facts().int("liars", liars).word("answer", answer))
}
