//! A run by hand: each curve's check, and each denominator, gcd, slope and point.

use garbell_engine::textbook::ecm::{By, Failure};
use garbell_engine::{Machine, Random};
use garbell_wire::{Params, Phrase, Value};

use super::addition::{Addition, ask_gcd};
use super::run::{Exposed, Run, Step};
use super::warm_up;
use crate::ecm::scene::Phase;
use crate::fields::Fields;
use crate::study::small::{big, gcd, is_prime, small};
use crate::study::stock::ask_which;
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

/// The cells of a row after the name of its point.
const CELLS: [&str; 5] = ["v", "gcd", "slope", "x", "y"];

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    if crate::ecm::is_warm_up(fields)? {
        return warm_up::walk(tutor);
    }
    let n = by_hand(fields, "n", 4..=99_999)?;
    let mut random = Random::new(fields.seed()?);
    let a = small(&fields.residue("a", &big(n), &mut random)?);
    let run = Run { n, a, plan: crate::ecm::plan(fields)? };
    if is_prime(n) {
        return not_by_hand("n", run.phrase("walk.prime"));
    }
    tutor.state(run.phrase(if run.plan.by == By::Primes {
        "walk.primes"
    } else {
        "walk.factorial"
    }));
    tutor.columns(&[&["point"], &CELLS[..]].concat());
    for step in run.steps() {
        match step.addition() {
            Some(addition) => fill_row(tutor, &step, &addition)?,
            None => check_curve(tutor, &step)?,
        }
    }
    conclude(tutor, &run.end())
}

/// A product of two primes that the first curve splits in three or four operations.
pub fn another(dice: &mut Dice) -> Params {
    let run = dice.until(|dice| {
        let (p, q) = (dice.prime(17..=97), dice.prime(17..=97));
        let end = Run::new(p * q, dice.within(1..=20), 4).end();
        (p != q && end.divisor().is_some() && (3..=4).contains(&end.number())).then_some(end.run)
    });
    Run::new(run.n, run.a, 20).inputs().into_iter().collect()
}

fn blanks(tutor: &mut Tutor, count: usize) {
    (0..count).for_each(|_| tutor.give(Value::Word("blank".into())));
}

fn check_curve(tutor: &mut Tutor, step: &Step) -> Flow<()> {
    let (curve, n) = (step.machine.frame().curve, step.run.n);
    let value = small(&curve.discriminant());
    let say = |key: &str| Phrase::new(key).int("a", &curve.a).int("n", n).int("value", value);
    tutor.draw(step.masked(Phase::Fraction, &[]));
    tutor.ask(ask_gcd(say("walk.check"), value, n))?;
    let key = match gcd(value, n) {
        1 => "walk.why.sound",
        d if d == n => "walk.why.singular",
        _ => "walk.why.partly",
    };
    tutor.explain(say(key).int("d", gcd(value, n)));
    tutor.give(Value::Int("𝑃".into()));
    blanks(tutor, 3);
    ["0", "1"].into_iter().for_each(|coordinate| tutor.give(Value::Int(coordinate.into())));
    Ok(())
}

fn fill_row(tutor: &mut Tutor, step: &Step, addition: &Addition) -> Flow<()> {
    tutor.give(Value::Int(addition.names[2].clone()));
    operate(tutor, step, addition, Ask::in_table, Ask::in_table)?;
    blanks(tutor, if addition.sum.is_none() { 3 } else { 0 });
    Ok(())
}

/// Where a question is to stand.
type Placing = fn(Ask<i64>) -> Ask<i64>;

/// Takes one operation through the gate, and on to its sum if there is one.
pub fn operate(
    tutor: &mut Tutor,
    step: &Step,
    addition: &Addition,
    place_gcd: Placing,
    place: Placing,
) -> Flow<()> {
    tutor.draw(step.masked(Phase::Fraction, &[("entrant-number", "?")]));
    tutor.ask(place(addition.ask_denominator()))?;
    tutor.explain(addition.say_of_line("worked"));
    tutor.draw(step.masked(Phase::Fraction, &[]));
    tutor.ask(place_gcd(ask_gcd(addition.say("sum.gcd"), addition.fraction.1, step.run.n)))?;
    let Some(sum) = addition.sum else {
        let is_whole = addition.fraction.1 == 0;
        tutor.explain(addition.say(if is_whole { "sum.why.whole" } else { "sum.why.shut" }));
        return Ok(());
    };
    tutor.explain(addition.say("sum.why.open"));

    tutor.draw(step.masked(Phase::Inverse, &[("exit-number", "?"), ("last-line", "𝜆 ≡ ?")]));
    tutor.ask(place(addition.ask_slope(sum)))?;
    tutor.explain(addition.worked("slope"));
    tutor.draw(step.masked(Phase::ThirdPoint, &[("last-line", "𝑥₃ ≡ ?")]));
    tutor.ask(place(addition.ask_x(sum)))?;
    tutor.explain(addition.worked("x"));
    let point = format!("{} = ({}, ?)", addition.names[2], sum.x);
    tutor.draw(step.masked(Phase::Whole, &[("last-line", &point)]));
    tutor.ask(place(addition.ask_y(sum)))?;
    tutor.explain(addition.worked("y"));
    Ok(())
}

/// Asks what the end of a run means, and shows it.
pub fn conclude(tutor: &mut Tutor, end: &Step) -> Flow {
    let (n, last) = (end.run.n, end.addition());
    let Some(d) = end.divisor() else { return give_up(tutor, end) };
    let Some(addition) = last else {
        tutor.show(end.number());
        return Ok(Phrase::new("end.singular").int("n", n).int("d", d).int("rest", n / d));
    };
    tutor.draw(end.masked(Phase::Inverse, &[]));
    let ask = ask_which(|key| addition.say(key), "shut", ["error", "infinity", "factor"], "factor");
    tutor.ask(ask.screen_only())?;
    tutor.explain(addition.say("shut.why"));
    Ok(show_factor(tutor, end, &addition, d))
}

/// Shows the line that failed, and says why it did.
fn show_factor(tutor: &mut Tutor, end: &Step, addition: &Addition, d: i64) -> Phrase {
    match d > 2 && is_prime(d) {
        true => tutor.draw(Exposed(end.clone())),
        false => tutor.show(end.number()),
    }
    let key = match addition.is_tangent() {
        _ if d % 2 == 0 => "end.even",
        true => "end.tangent",
        false if addition.fraction.0 % d == 0 => "end.coincide",
        false if (addition.ends[0].1 + addition.ends[1].1) % d == 0 => "end.chord",
        // The points are one modulo a part of d, and opposite modulo the rest.
        false => "end.mixed",
    };
    addition.say(key).int("rest", end.run.n / d)
}

fn give_up(tutor: &mut Tutor, end: &Step) -> Flow {
    let say = |key: &str| end.run.phrase(key).count("curves", end.machine.curves_tried());
    tutor.show(end.number());
    if end.machine.failures().last() == Some(&Failure::BoundReached) {
        tutor.ask(ask_which(say, "spent", ["same", "fresh", "count"], "fresh"))?;
        tutor.explain(say("spent.why"));
    }
    Ok(say("end.gave_up"))
}
