//! Foretelling a run from the orders of its base.

use garbell_wire::Phrase;
use garbell_wire::drawing::{Area, Drawing};

use super::factorial::{about, ask_needs, needs, waits_for_a_repeat};
use super::run::{Exposed, Run};
use super::table::{ask_what_follows, ending};
use crate::study::small::order;
use crate::study::{Ask, Dice, Flow, Tutor, pick};

/// Two primes, ascending, and a base whose orders fit on dials. In a quarter of cases they tie.
fn case(dice: &mut Dice) -> ([i64; 2], i64) {
    let is_tie = dice.within(1..=4) == 1;
    dice.until(|dice| {
        let g = dice.pick(&[2, 3, 5, 6, 7, 10]);
        let mut draw = || {
            dice.until(|dice| {
                let p = dice.prime(13..=499);
                let m = order(g, p);
                (m <= 120 && needs(m) < m.min(20)).then_some((p, m))
            })
        };
        let [(p, one), (q, other)] = [draw(), draw()];
        let is_telling = one != other && (waits_for_a_repeat(one) || waits_for_a_repeat(other));
        (is_telling && (needs(one) == needs(other)) == is_tie).then_some(([p.min(q), p.max(q)], g))
    })
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (primes @ [p, q], g) = case(dice);
    let (run, orders) = (Run::new(p * q, g), primes.map(|prime| order(g, prime)));
    let say = |key: &str| run.phrase(&format!("orders.{key}")).int("p", p).int("q", q);
    tutor.state(say("statement").int("one", orders[0]).int("other", orders[1]));
    tutor.solution(&run.under_xray());
    tutor.draw(Exposed(run, 1));
    for (prime, m) in primes.into_iter().zip(orders) {
        tutor.ask(ask_needs(say("needs").int("prime", prime), m))?;
        tutor.explain(about(Phrase::new("needs.why"), m));
    }

    let last = run.rows().last().expect("a run has a step");
    let later = needs(orders[0]).max(needs(orders[1]));
    let stop = Ask::number(say("stop"), last.r).slip(later, say("slip.later"));
    tutor.ask(stop.hint(say("hint.stop")))?;
    tutor.explain(say("why.stop").int("r", last.r));

    let gcds = [p, q, run.n];
    let right = gcds.iter().position(|&d| d == last.gcd).unwrap_or_default();
    let options = gcds.map(|d| Phrase::new("worked.number").int("value", d));
    let slips = ["slip.tie", "slip.both", "slip.smaller", "slip.waiting"].map(say);
    let outcome = Ask::choice(say("gcd"), options.into(), right).slips(move |given| {
        let [tie, both, smaller, waiting] = slips.clone();
        Some(match (right, given) {
            (2, _) => tie,
            (_, 2) => both,
            (_, 0) => smaller,
            _ => waiting,
        })
    });
    tutor.adorn(move |drawing, _| offer_dials(drawing, primes));
    tutor.ask(outcome.hint(say("hint.gcd")))?;
    tutor.explain(say(if right == 2 { "why.tie" } else { "why.gcd" }).int("d", last.gcd));
    tutor.draw(Exposed(run, last.r));
    if last.gcd == run.n {
        ask_what_follows(tutor, run, last)?;
    }
    Ok(ending(run, last))
}

/// Lets a tap on a dial choose its prime.
fn offer_dials(drawing: &mut Drawing, primes: [i64; 2]) {
    let level = |key: &str| drawing.marks.iter().find(|mark| mark.key == key).map(|mark| mark.at.y);
    let Some((top, bottom)) = level("modulus-p-0").zip(level("brick-p-0")) else { return };
    let half = drawing.size.width / 2.0;
    for (place, prime) in primes.into_iter().enumerate() {
        let area =
            Area::new(half * place as f64 + 4.0, top - 12.0, half - 8.0, bottom - top + 28.0);
        drawing.buttons.push(pick(area, prime, place as i64));
    }
}
