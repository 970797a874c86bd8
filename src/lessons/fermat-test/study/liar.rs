//! Looking for a liar among the bases.

use garbell_engine::textbook::primality::Test;
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use garbell_wire::study::PICK;

use super::case::{Case, odd_composite};
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::mosaic::{Mosaic, Tile};
use crate::figures::{Figure, Labels};
use crate::study::small::{factors, power};
use crate::study::{Ask, Dice, Flow, Tutor};

const TEST: Test = Test::Fermat;

/// Every base of this n, face down. A tap gives one as the answer.
pub struct FaceDown(pub i64);

impl FaceDown {
    fn mosaic(&self) -> Mosaic {
        Mosaic {
            tiles: vec![Tile::Hidden; self.0 as usize - 1],
            is_sample: false,
            current: None,
            highlighted: Vec::new(),
            counters: Vec::new(),
        }
    }
}

impl Figure for FaceDown {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let area = Area::new(1.0, 1.0, size.width - 2.0, size.height - 2.0);
        self.mosaic().draw(&mut drawing, labels, area);
        offer_tiles(&mut drawing);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![self.mosaic().table(labels)]
    }
}

/// Lets a tap on a mosaic give its base as the answer.
pub fn offer_tiles(drawing: &mut Drawing) {
    drawing.targets.iter_mut().for_each(|target| target.input = PICK.into());
}

fn order(unit: Case) -> i64 {
    let powers = std::iter::successors(Some(unit.g), |x| Some(x * unit.g % unit.n));
    1 + powers.take_while(|&x| x != 1).count() as i64
}

/// The unit of least order, which a short search finds.
pub fn easiest(units: impl Iterator<Item = Case>) -> Option<Case> {
    units.min_by_key(|&unit| order(unit))
}

/// Two hints that lead to a unit: its order, and its residue modulo a prime of n.
pub fn clues(ask: Ask<i64>, unit: Case) -> Ask<i64> {
    let prime = factors(unit.n).pop().unwrap_or(unit.n);
    let residue = Phrase::new("clue.residue").int("p", prime).int("r", unit.g % prime);
    ask.hint(unit.phrase("clue.order").int("d", order(unit))).hint(residue)
}

/// Asks for any liar but ±1, under the prompt `key`.
pub fn ask_liar(tutor: &mut Tutor, model: Case, key: &str) -> Flow<Case> {
    let ask = Ask::number(model.phrase(key), model.g)
        .modulo(model.n)
        .accepting(move |g| !model.with(g).is_trivial() && model.with(g).passes(TEST))
        .slips(move |g| {
            let case = model.with(g);
            let key = match case.is_unit() {
                false => "liar.slip.shared",
                true if case.is_trivial() => "liar.slip.trivial",
                true => "liar.slip.witness",
            };
            Some(case.phrase(key).int("x", case.power(TEST)))
        });
    let liar = model.with(tutor.ask(clues(ask, model))?);
    tutor.explain(liar.phrase("liar.why").int("d", order(liar)));
    Ok(liar)
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (model, liars) = dice.until(|dice| {
        let all = Case::all(odd_composite(dice, 15..=199));
        let liars = Vec::from_iter(all.filter(|case| case.passes(TEST)));
        Some((easiest(liars.iter().copied())?, liars.len() as u64 + 2))
    });
    let n = model.n;
    let witness = dice.until(|dice| {
        Some(Case::draw(dice, n)).filter(|case| case.is_unit() && !case.passes(TEST))
    });
    let x = witness.power(TEST);
    let say = |key: &str| witness.phrase(key).int("x", x);
    tutor.state(say("liar.statement"));
    tutor.solution(&model.inputs());
    tutor.draw(FaceDown(n));
    let liar = ask_liar(tutor, model, "liar.ask")?;
    tutor.solution(&liar.inputs());

    let product = witness.g * liar.g % n;
    let ask = Ask::number(say("liar.product"), power(product, n - 1, n))
        .modulo(n)
        .slip(1, say("liar.slip.both"))
        .slip(product, say("liar.slip.base"));
    tutor.adorn(|drawing, _| drawing.targets.clear());
    tutor.ask(ask.hint(say("liar.hint.product")))?;
    tutor.explain(say("liar.why_product").int("product", product));
    tutor.show(n as u64 - 1);
    Ok(say("liar.end").count("liars", liars))
}
