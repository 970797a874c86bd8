//! Which primes a bound reaches, and which resist it.

use garbell_wire::Phrase;

use super::candidates::{Candidate, Candidates};
use super::factorial::{about, ask_needs, largest_prime, needs};
use super::run::{Exposed, Run};
use super::table::ending;
use crate::study::small::{is_prime, order};
use crate::study::stock::ask_factor;
use crate::study::{Ask, Dice, Flow, Tutor};

/// A prime p in the range, with p − 1 a product of some of these primes.
fn smooth_prime(dice: &mut Dice, range: std::ops::Range<i64>, primes: &[i64]) -> i64 {
    dice.until(|dice| {
        let (mut less, least) = (2, dice.within(range.start..=range.end / 3));
        while less < least {
            less *= dice.pick(primes);
        }
        Some(less + 1).filter(|&p| range.contains(&p) && is_prime(p))
    })
}

/// Three primes with p − 1 dividing B!, and after them one that base 2 does not find.
fn four_primes(dice: &mut Dice, bound: i64) -> Vec<i64> {
    let draw = |dice: &mut Dice| smooth_prime(dice, 100..5000, &[2, 2, 2, 3, 3, 5, 7, 11, 13]);
    let mut primes = Vec::new();
    while primes.len() < 3 {
        let p = draw(dice);
        primes.extend((needs(p - 1) <= bound && !primes.contains(&p)).then_some(p));
    }
    // Half of them resist by a repeated prime alone.
    let has_small_primes = dice.coin();
    primes.push(dice.until(|dice| {
        let p = if has_small_primes { draw(dice) } else { dice.prime(101..=2999) };
        let is_of_kind = (largest_prime(p - 1) <= bound) == has_small_primes;
        let r = needs(p - 1);
        (is_of_kind && (bound + 1..50).contains(&r) && needs(order(2, p)) == r).then_some(p)
    }));
    primes
}

pub fn resists(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let bound = dice.within(7..=12);
    let mut primes = four_primes(dice, bound);
    let (found, p) = (primes[0], primes[3]);
    primes.sort_unstable();
    let run = Run { n: found * p, g: 2, bound };
    let say = |key: &str| run.phrase(&format!("resists.{key}")).int("p", p).int("found", found);
    tutor.state(say("statement").list("all", &primes));
    tutor.solution(&run.under_xray());
    let row =
        |&p: &i64| Candidate { name: format!("𝑝 = {p}"), caption: "𝑝 − 1 = ", size: p - 1 };
    let figure = Candidates { bound, rows: primes.iter().map(row).collect(), are_broken: false };
    tutor.draw(figure.clone());

    let number = |&p: &i64| Phrase::new("worked.number").int("value", p);
    let slips = Vec::from_iter(primes.iter().map(|&wrong| {
        let slip = say(if wrong == primes[3] { "slip.largest" } else { "slip.divides" });
        about(slip, wrong - 1)
    }));
    let right = primes.partition_point(|&other| other < p);
    let ask = Ask::choice(say("which"), primes.iter().map(number).collect(), right)
        .slips(move |given| slips.get(given).cloned())
        .hint(say("hint.less"))
        .hint(say("hint.count"));
    tutor.ask(ask)?;
    let is_repeat = largest_prime(p - 1) <= bound;
    tutor.explain(about(say(if is_repeat { "why.repeat" } else { "why.large" }), p - 1));

    tutor.draw(Candidates { are_broken: true, ..figure });
    tutor.ask(ask_needs(say("needs"), p - 1))?;
    tutor.explain(about(Phrase::new("needs.why"), p - 1));
    Ok(say("end"))
}

/// A product of two primes that are large and far apart, with a clue about one of them.
pub fn clue(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let p = dice.until(|dice| {
        Some(smooth_prime(dice, 500..10_000, &[2, 2, 2, 3, 3, 5, 7])).filter(|p| needs(p - 1) <= 9)
    });
    let run = dice.until(|dice| {
        let q = dice.prime(501..=19_999);
        let is_far = p.max(q) > 2 * p.min(q);
        (is_far && needs(order(2, q)) > 20).then_some(Run::new(p * q, 2))
    });
    let last = run.rows().last().expect("a run has a step");
    let say = |key: &str| {
        let phrase = run.phrase(&format!("clue.{key}")).int("k", needs(p - 1));
        phrase.int("r", last.r).int("x", last.x).int("less", last.x - 1).int("d", p)
    };
    tutor.state(say("statement"));
    tutor.solution(&run.inputs());
    let hints = ["hint.fermat", "hint.method", "hint.last"].map(say);
    tutor.ask(hints.into_iter().fold(ask_factor(say("ask"), run.n, p), Ask::hint))?;
    tutor.explain(say("why"));
    tutor.draw(Exposed(run, last.r));
    Ok(ending(run, last))
}
