//! The test by hand: a ladder, and what its last rung shows.

use garbell_engine::textbook::primality::{Test, multiplications};
use garbell_wire::drawing::Body;
use garbell_wire::{Params, Phrase, Value};

use super::case::{Case, odd, odd_composite, read};
use super::liar::{ask_liar, easiest, offer_tiles};
use super::power::{self, ask_power, choose, climb, mistakes, show_inside};
use crate::fields::Fields;
use crate::study::small::{big, small};
use crate::study::{Ask, Dice, Flow, Tutor};

const TEST: Test = Test::Fermat;
const MAX_BASES: usize = 3;
/// Below this n, a liar is soon found by hand.
const SEARCHABLE: i64 = 100;

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let (first, bases) = read(fields, &[TEST], 9999)?;
    let (exponent, rounds) = (first.n - 1, bases.order.len().min(MAX_BASES));
    tutor.state(first.phrase("walk.statement").count("most", rounds as u64));
    ask_exponents(tutor, first)?;
    for (step, base) in (1..).zip(&bases.order[..rounds]) {
        let case = first.with(small(base));
        if step == 1 {
            climb(tutor, case, exponent, |tutor, climbed, ask| {
                show_inside(tutor, step, climbed);
                ask
            })?;
        } else {
            show_inside(tutor, step, 1);
            ask_power(tutor, case, "walk.next", exponent)?;
        }
        show_inside(tutor, step, u64::from(exponent.ilog2()) + 1);
        ask_verdict(tutor, case)?;
        tutor.show(step);
        if case.passes(TEST) {
            continue;
        }
        if step == 1 && case.n < SEARCHABLE && bases.are_all() {
            let liars = Case::all(case.n).filter(|other| other.passes(TEST));
            if let Some(liar) = easiest(liars) {
                tutor.adorn(|drawing, _| offer_tiles(drawing));
                ask_liar(tutor, liar, "walk.liar")?;
                tutor.show(exponent as u64);
            }
        }
        return Ok(ending(case));
    }
    Ok(first.phrase("walk.no_witness").count("rounds", rounds as u64))
}

/// A composite whose first base lies one time in three.
pub fn another(dice: &mut Dice) -> Params {
    let lies = dice.within(1..=3) == 1;
    let case = dice.until(|dice| {
        let n = odd_composite(dice, 21..=99);
        Some(Case::draw(dice, n)).filter(|case| case.is_unit() && case.passes(TEST) == lies)
    });
    case.params()
}

pub fn ladder(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let n = odd(dice, 19..=99);
    let case = Case::draw(dice, n);
    let rungs = power::ladder(case, n - 1);
    tutor.state(case.phrase("ladder.statement"));
    tutor.solution(&case.inputs());
    tutor.columns(&["bit", "exponent", "value"]);
    [1, 1, case.g].into_iter().for_each(|given| tutor.give(Value::Int(given.to_string())));
    climb(tutor, case, n - 1, |tutor, climbed, ask| {
        let rung = &rungs[climbed as usize];
        tutor.give(Value::Count(rung.bit.into()));
        tutor.give(Value::Int(rung.exponent.to_string()));
        ask.in_table()
    })?;
    ask_verdict(tutor, case)?;
    Ok(ending(case))
}

/// A composite with no small factor, among two primes of its size.
pub fn suspects(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let case = dice.until(|dice| {
        let n = dice.prime(317..=599) * dice.prime(601..=997);
        Some(Case { n, g: 2 }).filter(|case| !case.passes(TEST))
    });
    let mut numbers = [case.n, dice.prime(200_000..=399_999), dice.prime(400_000..=599_999)];
    dice.shuffle(&mut numbers);
    let place = numbers.iter().position(|&n| n == case.n).unwrap_or_default();
    tutor.state(Phrase::new("suspects.statement").list("numbers", numbers));
    tutor.solution(&[("n", case.n), ("rounds", 1)]);

    let options = numbers.map(|n| Phrase::new("worked.number").int("n", n));
    let which = Ask::choice(Phrase::new("suspects.which"), options.into(), place)
        .calculating_modulo(numbers[0])
        .slips(move |place| Some(Case { n: *numbers.get(place)?, g: 2 }.phrase("suspects.slip")))
        .hint(Phrase::new("suspects.hint.idea"))
        .hint(Phrase::new("suspects.hint.base"));
    tutor.ask(which)?;
    tutor.explain(case.phrase("suspects.why").int("x", case.power(TEST)));

    let others = choose(Phrase::new, "suspects.others", &["prime", "open"], 1);
    tutor.ask(others.slips(mistakes(Phrase::new, &["verdict.slip.converse"])).screen_only())?;
    tutor.explain(Phrase::new("suspects.others.why"));
    tutor.show(1);
    Ok(ending(case))
}

fn ask_exponents(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let rungs = power::ladder(case, case.n - 1);
    let exponents = Vec::from_iter(rungs.iter().map(|rung| small(&rung.exponent)));
    let say = move |key: &str| case.phrase(&format!("exponents.{key}"));
    tutor.show(0);
    tutor.adorn(|drawing, _| {
        for mark in drawing.marks.iter_mut().filter(|mark| mark.key.ends_with("-exponent")) {
            if let Body::Text(text, _) = &mut mark.body {
                *text = "?".into();
            }
        }
        for rung in drawing.tables[0].rows.iter_mut().filter(|row| row[0] != "…") {
            rung[0] = "?".into();
        }
    });
    let right = exponents.clone();
    let ask = Ask::list(say("ask"), exponents).slips(move |given| {
        let key = match given[..] {
            _ if given.iter().eq(right.iter().rev()) => "slip.backwards",
            _ if given == right[1..] => "slip.first",
            [1, 2, 4, ..] if given.iter().all(|e| e.count_ones() == 1) => "slip.doublings",
            [.., end] if end == case.n => "slip.n",
            _ => return None,
        };
        Some(say(key))
    });
    tutor.ask(ask.hint(say("hint.rule")).hint(say("hint.halve")))?;
    tutor.explain(say("why").count("products", multiplications(&big(case.n - 1))));
    Ok(())
}

fn ask_verdict(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let (x, passes) = (case.power(TEST), case.passes(TEST));
    let say = |key: &str| case.phrase(key).int("x", x);
    // The last option is left out where it would be true.
    let options = ["composite", "prime", "open", "factor"];
    let options = &options[..if case.n % case.g == 0 { 3 } else { 4 }];
    let slips = match passes {
        true => ["verdict.slip.passed", "verdict.slip.converse", "", "verdict.slip.passed"],
        false => ["", "verdict.slip.failed", "verdict.slip.failed", "verdict.slip.factor"],
    };
    let ask = choose(say, "verdict", options, if passes { 2 } else { 0 });
    tutor.ask(ask.slips(mistakes(say, &slips)))?;
    tutor.explain(say(if passes { "verdict.why.passes" } else { "verdict.why.witness" }));
    Ok(())
}

fn ending(case: Case) -> Phrase {
    let key = match (case.passes(TEST), case.is_unit()) {
        (true, _) => "walk.no_witness",
        (_, true) => "walk.composite",
        _ => "walk.shared",
    };
    case.phrase(key).count("rounds", 1u64)
}
