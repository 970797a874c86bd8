//! The lesson's run by hand: the range of each stage, and each candidate through the gates.

use garbell_engine::Machine;
use garbell_engine::textbook::prime_building::{Fate, Plan, PrimeBuilding, Trial};
use garbell_wire::drawing::{Area, Drawing};
use garbell_wire::{Params, Phrase};

use super::stage::{ask_candidate, ask_range, bits_of};
use super::verdict::ask_verdict;
use crate::building_primes::scene::{Scene, gate_reached};
use crate::building_primes::{BuildingScript, about, inputs};
use crate::fields::Fields;
use crate::figures::Labels;
use crate::study::small::{big, gcd, power, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand, pick};

const MOST_BITS: u64 = 24;
/// The names of the gates in the figure.
const GATES: [&str; 3] = ["small_primes", "fermat", "gcd"];

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let start = by_hand(fields, "n", 3..=99_999)?;
    let (BuildingScript { sizes, single, .. }, mut building) = inputs::read(fields)?;
    let last = sizes[sizes.len() - 1];
    if last > MOST_BITS {
        let field = if single.is_some() { "k" } else { "bits" };
        return not_by_hand(field, Phrase::new("walk.long").count("limit", MOST_BITS));
    }
    let statement = Phrase::new(if single.is_some() { "walk.single" } else { "walk.chain" });
    tutor.state(statement.int("q", start).list("sizes", &sizes));
    let scene = |settled: &PrimeBuilding, trials: &[_], sub| {
        Scene::new(&big(start), &sizes, settled, trials, sub)
    };
    while !building.is_finished() {
        let before = building.clone();
        building.step();
        let trial = building.frame().expect("a step has been taken");
        let (q, k) = (small(before.top()), small(&trial.k));
        if building.trials().len() == 1 {
            tutor.draw(scene(&before, &[], None));
            match single {
                Some(_) => ask_stride(tutor, q)?,
                None => ask_range(tutor, q, sizes[before.built().len()])?,
            }
            ask_candidate(tutor, "candidate.ask", q, k)?;
        }
        tutor.draw(scene(&before, building.trials(), Some(1)));
        tutor.adorn(offer_gates);
        ask_gate(tutor, &trial, fields.within("g", 2..=u64::MAX)?)?;
        if gate_reached(&trial.fate) >= 2 {
            tutor.draw(scene(&before, building.trials(), Some(3)));
            ask_last_gate(tutor, &trial, q)?;
            if trial.fate != Fate::Proved || before.built().is_empty() {
                ask_verdict(tutor, "verdict.ask", &trial)?;
            }
        }
    }
    tutor.show(building.steps());
    let end = match building.frame().map(|trial| trial.fate) {
        _ if building.built().len() == sizes.len() => "walk.end.proved",
        _ if single.is_none() => "walk.end.stuck",
        Some(Fate::Unproved | Fate::UnluckyBase) => "walk.end.open",
        _ => "walk.end.composite",
    };
    Ok(Phrase::new(end).int("top", building.top()).count("candidates", building.candidates()))
}

/// One stage from a small prime, in which a few candidates fall.
pub fn another(dice: &mut Dice) -> Params {
    let (q, bits) = dice.until(|dice| {
        let q = dice.prime(17..=499);
        let bits = 2 * bits_of(q) - dice.within(2..=4) as u64;
        let plan = Plan { sizes: vec![bits], base: big(2), random: None };
        let end = PrimeBuilding::new(&big(q), plan).finished();
        (end.built().len() == 1 && (2..=6).contains(&end.steps())).then_some((q, bits))
    });
    let params = Params::default().with("mode", "counted").with("n", &q.to_string());
    params.with("bits", &bits.to_string()).with("g", "2")
}

fn ask_stride(tutor: &mut Tutor, q: i64) -> Flow<()> {
    let say = |key: &str| Phrase::new(key).int("q", q).int("k", q / 2);
    let ask = Ask::number(say("stride.ask"), q / 2)
        .slip(q - 1, say("stride.slip"))
        .slip(q / 2 + 1, say("stride.slip"));
    tutor.ask(ask.hint(say("stride.hint")))?;
    tutor.explain(say("stride.why"));
    Ok(())
}

fn offer_gates(drawing: &mut Drawing, labels: Labels) {
    for (gate, name) in GATES.into_iter().enumerate() {
        if let Some(mark) = drawing.marks.iter().find(|mark| mark.key == format!("gate-{gate}")) {
            let area = Area::new(mark.at.x - 40.0, 0.0, 80.0, mark.at.y);
            drawing.buttons.push(pick(area, labels.word(name), gate as i64));
        }
    }
}

fn ask_gate(tutor: &mut Tutor, trial: &Trial, first_base: u64) -> Flow<()> {
    let right = gate_reached(&trial.fate).min(2);
    // A candidate that falls at the first gate has met no base, yet the question must name one.
    let g = trial.base().cloned().unwrap_or_else(|| first_base.into());
    let say = |key: &str| about(&format!("gate.{key}"), trial).int("base", &g);
    let slips = ["slip.divisible", "slip.no_divisor", "slip.witness", "slip.no_witness"].map(say);
    let options = GATES.map(|name| Phrase::new(&format!("gate.{name}")));
    let ask = Ask::choice(say("ask"), options.into(), right)
        .calculating_modulo(small(&trial.n))
        .slips(move |given| {
            let place = if right == 0 {
                0
            } else if given == 0 {
                1
            } else {
                right + 1
            };
            Some(slips[place].clone())
        });
    tutor.ask(ask.hint(say("hint.divide")).hint(say("hint.raise")))?;
    tutor.explain(say(["why.divisible", "why.witness", "why.through"][right]));
    Ok(())
}

fn ask_last_gate(tutor: &mut Tutor, trial: &Trial, q: i64) -> Flow<()> {
    let Some(last) = &trial.last_power else { return Ok(()) };
    let [n, k, g, x] = [&trial.n, &trial.k, &last.base, &last.power].map(small);
    let say = |key: &str| about(key, trial).int("less", x - 1);
    let ask = Ask::number(say("last.power"), x)
        .modulo(n)
        .slip(power(g, k, n), say("last.slip.half"))
        .slip(power(g, q, n), say("last.slip.by_q"))
        .slip(1, say("last.slip.whole"))
        .slip(2 * k * g, say("last.slip.product"));
    tutor.ask(ask.hint(say("last.hint.power")))?;
    tutor.explain(say("worked.power"));

    let ask = Ask::number(say("last.gcd"), gcd(x - 1, n))
        .slips(move |given| (x == 1 && given < 2).then(|| Phrase::new("last.slip.zero")))
        .slip(x - 1, say("last.slip.difference"))
        .slip(1, say("last.slip.assumed"));
    tutor.ask(ask.hint(say("last.hint.gcd")))?;
    tutor.explain(say("last.why").int("common", gcd(x - 1, n)));
    Ok(())
}
