//! Trial division by hand: each remainder, each quotient, and when to stop.

use garbell_engine::Machine;
use garbell_engine::arith::Primes;
use garbell_engine::textbook::trial_division::{
    Division, Frame, MAX_BOUND, Outcome, TrialDivision,
};
use garbell_wire::drawing::{Area, Drawing};
use garbell_wire::{Params, Phrase, Value};

use super::{divisions, prime_after};
use crate::fields::Fields;
use crate::figures::twin::withhold;
use crate::script::Script;
use crate::study::small::{big, factors, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, pick};
use crate::trial_division::scene::Scene;
use crate::trial_division::{TICKS, TrialScript, tables};

/// The places of the options after a division.
const AGAIN: usize = 0;
const ONWARD: usize = 1;
const STOP: usize = 2;
/// The marks that would tell whether to stop.
const WALL: [&str; 4] = ["wall", "wall-label", "ground", "near-wall"];

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 4..=999_999_999)?;
    let bound = fields.within("bound", 2..=MAX_BOUND.into())? as u32;
    let ticks = Primes::new().take(TICKS).collect();
    let script = TrialScript::new(big(n), false, bound, ticks);
    let key = if i64::from(bound) < n.isqrt() { "walk.bounded" } else { "walk.statement" };
    tutor.state(Phrase::new(key).int("n", n).int("bound", bound));
    tutor.columns(&["m", "p", "remainder"]);
    let mut machine = TrialDivision::new(big(n), bound);
    while !machine.is_finished() {
        let before = machine.frame();
        machine.step();
        let after = machine.frame();
        divide(tutor, &script, &before, after.division.expect("a step is a division"))?;
        ask_what_next(tutor, &script, &after)?;
    }
    let end = machine.frame();
    tutor.draw(Scene { standing: None, ..script.scene(&end, end.division, true) });
    ask_verdict(tutor, small(&end.cofactor), end.next_prime.into(), end.outcome)?;
    tutor.show(machine.steps());
    Ok(ending(n, &machine))
}

pub fn another(dice: &mut Dice) -> Params {
    let is_short =
        |&n: &i64| (3..=4).contains(&factors(n).len()) && (5..=8).contains(&divisions(n));
    let n = dice.until(|dice| Some(dice.within(200..=9999)).filter(is_short));
    Params::default().with("n", &n.to_string()).with("bound", "10^5")
}

pub fn ending(n: i64, end: &TrialDivision) -> Phrase {
    let Frame { found, cofactor, outcome, .. } = end.frame();
    let script = TrialScript::new(big(n), false, MAX_BOUND, Vec::new());
    let key = match outcome {
        Some(Outcome::BoundReached) => "end.gave_up",
        _ if found.is_empty() => "end.prime",
        _ => "end.complete",
    };
    let product = script.conclusion(end).result;
    let phrase = Phrase::new(key).int("n", n).int("m", cofactor).with("product", product);
    phrase.count("divisions", end.steps())
}

fn divide(tutor: &mut Tutor, script: &TrialScript, before: &Frame, division: Division) -> Flow<()> {
    let (n, m, p) = (small(&script.n), small(&before.cofactor), i64::from(division.prime));
    let (quotient, remainder) = (m / p, i64::from(division.remainder));
    let say = |key: &str| {
        let phrase = Phrase::new(key).int("m", m).int("p", p).int("multiple", m - remainder);
        phrase.int("quotient", quotient).int("remainder", remainder)
    };
    tutor.give(Value::Int(m.to_string()));
    tutor.give(Value::Int(p.to_string()));
    tutor.draw(script.scene(before, Some(division), false));
    let ask = Ask::number(say("walk.remainder"), remainder)
        .calculating_modulo(p)
        .slip(quotient, say("slip.quotient"))
        .slip(n % p, say("slip.original"))
        .slip(0, say("slip.divides"));
    let (unreduced, above) = (say("slip.unreduced"), say("slip.above"));
    let ask = ask.slips(move |given| match given {
        _ if (given - remainder) % p == 0 => Some(unreduced.clone()),
        _ => (given == p - remainder).then(|| above.clone()),
    });
    tutor.ask(ask.hint(say("walk.hint.remainder")).hint(say("walk.hint.multiple")).in_table())?;
    if remainder > 0 {
        tutor.explain(say("worked.miss"));
        return Ok(());
    }
    tutor.explain(say("walk.why.hit"));

    tutor.draw(script.scene(before, Some(division), true));
    let without_p = factors(m).into_iter().filter(|&q| q != p).product();
    let ask = Ask::number(say("walk.quotient"), quotient)
        .slip(m - p, say("slip.subtracted"))
        .slip(n / p, say("slip.original"))
        .slip(without_p, say("slip.twice"));
    tutor.ask(ask.hint(say("walk.hint.quotient")))?;
    tutor.explain(say("worked.hit"));
    Ok(())
}

/// Asked after every hit, and after the misses that come near the end.
fn ask_what_next(tutor: &mut Tutor, script: &TrialScript, after: &Frame) -> Flow<()> {
    let Division { prime, remainder, .. } = after.division.expect("a step is a division");
    let (m, p, turn) = (small(&after.cofactor), i64::from(prime), i64::from(after.next_prime));
    let (next, bound) = (prime_after(p), i64::from(script.bound));
    if remainder > 0 && prime_after(next) <= m.isqrt().min(bound) {
        return Ok(());
    }
    let say = move |key: &str| {
        let phrase = Phrase::new(key).int("m", m).int("p", p).int("next", next);
        phrase.int("turn", turn).int("square", turn * turn).int("bound", bound)
    };
    let (right, why) = match after.outcome {
        Some(Outcome::Complete) => (STOP, "walk.why.wall"),
        Some(Outcome::BoundReached) => (STOP, "walk.why.bound"),
        None => (if remainder == 0 { AGAIN } else { ONWARD }, "walk.why.on"),
    };
    let past = match after.outcome {
        Some(Outcome::BoundReached) => "slip.bound",
        _ if after.found.is_empty() => "slip.past",
        _ => "slip.old_wall",
    };
    tutor.draw(Scene { standing: None, ..script.scene(after, after.division, true) });
    tutor.adorn(move |drawing, labels| {
        drawing.marks.retain(|mark| !WALL.contains(&&*mark.key));
        withhold(drawing, labels, tables::WALL);
        offer_primes(drawing, [p, next]);
    });
    let prompt = say(if remainder == 0 { "walk.after_hit" } else { "walk.after_miss" });
    let options = ["walk.again", "walk.onward", "walk.stop"].map(say);
    let ask = Ask::choice(prompt, options.into(), right).slips(move |given| {
        Some(say(match given {
            AGAIN if remainder > 0 => "slip.missed",
            _ if right == STOP => past,
            STOP => "slip.soon",
            _ => "slip.once",
        }))
    });
    tutor.ask(ask.hint(say("walk.hint.next")).hint(say("walk.hint.square")))?;
    tutor.explain(say(why));
    Ok(())
}

/// Lets a tap on either of two neighbouring primes choose the option in its place.
fn offer_primes(drawing: &mut Drawing, primes: [i64; 2]) {
    let place_of = |row: &str, prime: i64| {
        let key = format!("{row}-{prime}");
        drawing.marks.iter().find(|mark| mark.key == key).map(|mark| mark.at)
    };
    let both = |row: &str| Some([place_of(row, primes[0])?, place_of(row, primes[1])?]);
    let Some(places) = both("near").or_else(|| both("tick")) else { return };
    let width = (places[1].x - places[0].x).min(56.0);
    for (option, (prime, place)) in (0..).zip(primes.into_iter().zip(places)) {
        drawing.buttons.push(pick(Area::around(place, width, 60.0), prime, option));
    }
}

/// Asks what is known of a cofactor with no prime below `next`.
pub fn ask_verdict(tutor: &mut Tutor, m: i64, next: i64, outcome: Option<Outcome>) -> Flow<()> {
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("known.{key}")).int("m", m);
        phrase.int("next", next).int("square", next * next)
    };
    let is_proved = outcome == Some(Outcome::Complete);
    let options = ["prime", "composite", "nothing"].map(say);
    let ask = Ask::choice(say("ask"), options.into(), if is_proved { 0 } else { 2 });
    let ask =
        ask.slips(move |given| Some(say(["slip.prime", "slip.composite", "slip.nothing"][given])));
    tutor.ask(ask.hint(say("hint.least")).hint(say("hint.square")))?;
    tutor.explain(say(if is_proved { "why.prime" } else { "why.nothing" }));
    Ok(())
}
