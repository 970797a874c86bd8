//! Which curves are sure to succeed, from their numbers of points.

use garbell_engine::textbook::ecm::{By, Plan};
use garbell_wire::Phrase;

use super::run::Run;
use crate::ecm::xray::field::FieldCurve;
use crate::p_minus_1::study::candidates::{Candidate, Candidates};
use crate::p_minus_1::study::factorial::{about, largest_prime, needs};
use crate::study::stock::ask_which;
use crate::study::{Ask, Dice, Flow, Tutor};

const CURVES: usize = 4;

/// A prime, the first of four curves in a row, and their different sizes, of which some divide B!.
fn case(dice: &mut Dice, bound: i64) -> (i64, i64, [i64; CURVES]) {
    // In half the cases a size has only small primes, and still does not divide it.
    let has_trap = dice.coin();
    dice.until(|dice| {
        let (p, first) = (dice.prime(101..=251), dice.within(1..=90));
        let curve = |place: usize| FieldCurve { p: p as u64, a: first as u64 + place as u64, b: 1 };
        (0..CURVES).all(|place| !curve(place).is_singular()).then_some(())?;
        let sizes: [i64; CURVES] = std::array::from_fn(|place| curve(place).count() as i64);
        let sure = sizes.iter().filter(|&&size| needs(size) <= bound).count();
        let is_trap = |&size: &i64| largest_prime(size) <= bound && needs(size) > bound;
        let differ = (1..CURVES).all(|place| !sizes[..place].contains(&sizes[place]));
        let is_mixed = (1..CURVES).contains(&sure) && (!has_trap || sizes.iter().any(is_trap));
        (differ && is_mixed).then_some((p, first, sizes))
    })
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let bound = dice.pick(&[7, 8, 9, 11, 13]);
    let (p, first, sizes) = case(dice, bound);
    let plan = Plan { by: By::Factorial, bound: bound as u32, curves: CURVES as u32 };
    let run = dice.until(|dice| {
        let run = Run { n: p * dice.prime(1009..=9973), a: first, plan };
        (run.end().divisor() == Some(p)).then_some(run)
    });
    let say = move |key: &str| run.phrase(key).int("p", p);
    let of_curve = move |key: &str, place: usize| {
        about(say(key).int("curve", first + place as i64), sizes[place])
    };
    tutor.state(say("sizes.statement"));
    run.solves(tutor, 0);
    let row = |(a, size): (i64, i64)| Candidate { name: format!("𝑎 = {a}"), caption: "", size };
    let figure =
        Candidates { bound, rows: (first..).zip(sizes).map(row).collect(), are_broken: false };
    tutor.draw(figure.clone());

    let is_sure = move |place: &usize| needs(sizes[*place]) <= bound;
    let sure = Vec::from_iter((0..CURVES).filter(is_sure));
    let options = (0..CURVES).map(|place| of_curve("sizes.curve", place)).collect();
    let which = Ask::choices(say("sizes.which"), options, &sure).slips(move |given| {
        let place = (0..CURVES).find(|place| given.contains(place) != is_sure(place))?;
        let key = match largest_prime(sizes[place]) > bound {
            _ if is_sure(&place) => "sizes.slip.missed",
            true => "sizes.slip.large",
            false => "sizes.slip.repeat",
        };
        Some(of_curve(key, place))
    });
    tutor.ask(which.hint(say("sizes.hint.order")).hint(say("sizes.hint.factor")))?;
    tutor.explain(say("sizes.why.which").list("sure", sure.iter().map(|&place| sizes[place])));

    tutor.draw(Candidates { are_broken: true, ..figure });
    let best = (0..CURVES).min_by_key(|&place| needs(sizes[place])).unwrap_or_default();
    let least = needs(sizes[best]);
    let ask = Ask::number(say("sizes.least"), least).slips(move |given| {
        let key = match given {
            _ if given > least => "sizes.slip.late",
            _ if sizes.iter().any(|&size| largest_prime(size) == given) => "sizes.slip.largest",
            _ => return None,
        };
        Some(Phrase::new(key))
    });
    tutor.ask(ask.hint(say("sizes.hint.least")))?;
    tutor.explain(of_curve("sizes.why.least", best));

    let mut costs = ["same", "twice", "square"];
    dice.shuffle(&mut costs);
    tutor.ask(ask_which(say, "cost", costs, "same"))?;
    tutor.explain(say("cost.why"));
    Ok(say("sizes.end").int("q", run.n / p))
}
