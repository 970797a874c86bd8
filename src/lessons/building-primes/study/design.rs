//! What the student chooses: a new prime with its base, and the sizes of a chain.

use std::iter::successors;

use garbell_engine::textbook::prime_building::{Fate, sizes};
use garbell_wire::Phrase;

use super::stage::{ask_candidate, bits_of, planned, solve_with, trial};
use crate::building_primes::about;
use crate::study::small::{factors, is_prime};
use crate::study::{Ask, Dice, Flow, Tutor};

const START_BITS: i64 = 8;

pub fn build(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (q, floor, least) = dice.until(|dice| {
        let q = dice.prime(11..=97);
        let floor = 10 * dice.within(q / 5..=q * q / 12);
        let suits = |n: i64| n > floor && is_prime(n);
        Some((q, floor, (1..=q / 2).find(|k| suits(2 * k * q + 1))?))
    });
    let say = move |key: &str| Phrase::new(&format!("build.{key}")).int("q", q).int("floor", floor);
    let first_base = |k| (2..).find(|&g| trial(q, k, g).fate == Fate::Proved).unwrap_or(2);
    tutor.state(say("statement"));
    solve_with(tutor, q, least, first_base(least));
    tutor.draw(planned(q, &[bits_of(2 * least * q)]));

    let fault = move |k: i64| match k {
        ..=0 => Some(say("slip.positive")),
        _ if 2 * k > q => Some(say("slip.stride")),
        _ => match 2 * k * q + 1 {
            n if n <= floor => Some(say("slip.small").int("n", n)),
            n => (!is_prime(n)).then(|| say("slip.composite").int("n", n).int("d", factors(n)[0])),
        },
    };
    let range = say("hint.range").int("least", (floor - 1) / (2 * q) + 1).int("most", q / 2);
    let ask = Ask::number(say("k"), least).accepting(move |k| fault(k).is_none()).slips(fault);
    let k = tutor.ask(ask.hint(range).hint(say("hint.sift")))?;
    tutor.explain(say("why.k").int("twice", 2 * k));
    tutor.draw(planned(q, &[bits_of(2 * k * q)]));
    let n = ask_candidate(tutor, "build.n", q, k)?;

    let ask = Ask::number(say("g"), first_base(k))
        .modulo(n)
        .accepting(move |g| g > 1 && trial(q, k, g).fate == Fate::Proved)
        .slip(0, say("slip.zero"))
        .slips(move |_| Some(say("slip.unlucky").int("twice", 2 * k)));
    let g = tutor.ask(ask.hint(say("hint.base").int("twice", 2 * k).int("n", n)))?;
    tutor.explain(about("build.why.g", &trial(q, k, g)));
    let last = solve_with(tutor, q, k, g);
    tutor.show(last);
    Ok(say("end").int("n", n))
}

/// The most bits that a stage may reach from so many.
fn reach(bits: i64) -> i64 {
    2 * bits - 2
}

/// What is first wrong with a plan, which may begin with the starting size or after it.
fn fault(given: &[i64], goal: i64) -> Option<Phrase> {
    let stages = given.strip_prefix(&[START_BITS]).unwrap_or(given);
    for (&from, &to) in [START_BITS].iter().chain(stages).zip(stages) {
        let key = match to {
            _ if to <= from => "sizes.slip.shrinks",
            _ if to > reach(from) => "sizes.slip.leap",
            _ => continue,
        };
        return Some(Phrase::new(key).int("from", from).int("to", to).int("reach", reach(from)));
    }
    (stages.last() != Some(&goal)).then(|| Phrase::new("sizes.slip.goal").int("bits", goal))
}

pub fn plan(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (goal, q) = (dice.within(30..=512), dice.prime(131..=251));
    let model = sizes(START_BITS as u64, goal as u64);
    let say = |key: &str| Phrase::new(key).int("bits", goal).int("start", START_BITS).int("q", q);
    tutor.state(say("sizes.statement"));
    tutor.solution(&[("n", q), ("bits", goal)]);
    tutor.draw(planned(q, &[goal as u64]));

    let ask = Ask::list(say("sizes.ask"), model.iter().map(|&bits| bits as i64).collect())
        .accepting(move |given| fault(&given, goal).is_none())
        .slips(move |given| fault(&given, goal));
    let given = tutor.ask(ask.hint(say("sizes.hint.first")))?;
    tutor.explain(say("sizes.why.plan"));
    let stages = given.iter().filter(|&&bits| bits > START_BITS).map(|&bits| bits as u64);
    tutor.draw(planned(q, &Vec::from_iter(stages)));

    let longest = successors(Some(START_BITS), |&bits| (bits < goal).then(|| reach(bits)));
    let longest = Vec::from_iter(longest.skip(1));
    let fewest = longest.len() as i64;
    let ask = Ask::number(say("sizes.fewest"), fewest)
        .slip(fewest + 1, say("sizes.slip.more"))
        .slip(fewest - 1, say("sizes.slip.fewer").int("reach", longest[longest.len() - 2]));
    tutor.ask(ask.hint(say("sizes.hint.greedy")))?;
    tutor.explain(say("sizes.why.fewest").list("sizes", &longest));
    Ok(say("sizes.end").list("sizes", &model))
}
