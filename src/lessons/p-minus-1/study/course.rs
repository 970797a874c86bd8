//! The course's exercise on p − 1: what it splits, which bases serve, and a first bound for N.

use garbell_engine::Machine;
use garbell_engine::textbook::p_minus_1::PMinus1;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::factorial::{largest_prime, needs};
use super::run::Run;
use crate::study::small::{big, gcd, is_prime, order};
use crate::study::stock::ask_which;
use crate::study::{Ask, Dice, Flow, Tutor};

/// The course's running example is the product of m! + 1 for these.
const FACTORIALS: [u32; 3] = [27, 37, 80];

/// A small prime, with the order of 2 and the r that finds it.
#[derive(Clone, Copy, PartialEq)]
struct Prime {
    p: i64,
    order: i64,
    r: i64,
}

fn primes() -> Vec<Prime> {
    let prime = |p: i64| Prime { p, order: order(2, p), r: needs(order(2, p)) };
    (5..200).filter(|&p| is_prime(p)).map(prime).filter(|prime| prime.r <= 13).collect()
}

fn pair(dice: &mut Dice, primes: &[Prime], suits: impl Fn(Prime, Prime) -> bool) -> [Prime; 2] {
    dice.until(|dice| {
        let (one, other) = (dice.pick(primes), dice.pick(primes));
        (one.p < other.p && suits(one, other)).then_some([one, other])
    })
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let primes = primes();
    tutor.state(Phrase::new("reach.statement"));
    let example = FACTORIALS.map(|m| format!("({m}!+1)")).join("*");
    tutor.solution(&[("n", example)]);

    let mut rules = ["smooth_p", "smooth_n", "order", "small"];
    dice.shuffle(&mut rules);
    tutor.ask(ask_which(Phrase::new, "rule", rules, "order"))?;
    tutor.explain(Phrase::new("rule.why"));
    let listed = ask_which_split(tutor, dice, &primes)?;
    ask_for_bases(tutor, dice, &primes, &listed)?;
    ask_for_bound(tutor)
}

/// Whether the p − 1 share their largest prime, and whether the run collapses, in all four ways.
fn ask_which_split(tutor: &mut Tutor, dice: &mut Dice, primes: &[Prime]) -> Flow<[[Prime; 2]; 4]> {
    let kinds = [(true, true), (true, false), (false, true), (false, false)];
    let mut pairs = kinds.map(|kind| {
        pair(dice, primes, |one, other| {
            (largest_prime(one.p - 1) == largest_prime(other.p - 1), one.r == other.r) == kind
        })
    });
    dice.shuffle(&mut pairs);
    let about = move |key: &str, place: usize| {
        let [one, other] = pairs[place];
        let phrase = Phrase::new(key).int("p", one.p).int("q", other.p);
        phrase.int("one", one.order).int("other", other.order).int("r", one.r).int("s", other.r)
    };
    let splits = move |place: &usize| pairs[*place][0].r != pairs[*place][1].r;
    let options = (0..4).map(|place| about("reach.pair", place)).collect();
    let right = Vec::from_iter((0..4).filter(splits));
    let ask = Ask::choices(Phrase::new("reach.which"), options, &right).slips(move |given| {
        let place = (0..4).find(|place| given.contains(place) != splits(place))?;
        Some(about(if splits(&place) { "reach.slip.splits" } else { "reach.slip.ties" }, place))
    });
    tutor.ask(ask.hint(Phrase::new("reach.hint.each")).hint(Phrase::new("reach.hint.tie")))?;
    tutor.explain(Phrase::new("reach.why.which"));
    Ok(pairs)
}

fn ask_for_bases(
    tutor: &mut Tutor,
    dice: &mut Dice,
    primes: &[Prime],
    listed: &[[Prime; 2]],
) -> Flow<()> {
    let mut bases = [-1, 0, 1, -dice.within(2..=5), dice.within(3..=12)];
    bases.sort_unstable();
    let options = bases.map(|g| Phrase::new("worked.base").int("g", g));
    let useless = Vec::from_iter((0..bases.len()).filter(|&place| bases[place].abs() <= 1));
    let ask =
        Ask::choices(Phrase::new("reach.useless"), options.into(), &useless).slips(move |given| {
            let is_unjust = given.iter().any(|&place| bases[place].abs() > 1);
            Some(Phrase::new(if is_unjust { "reach.slip.serves" } else { "reach.slip.missed" }))
        });
    tutor.ask(ask.hint(Phrase::new("reach.hint.useless")))?;
    tutor.explain(Phrase::new("reach.why.useless"));

    let (failed, r, model) = dice.until(|dice| {
        let tie @ [one, other] = pair(dice, primes, |one, other| one.r == other.r && one.r <= 7);
        let failed = Run::new(one.p * other.p, 2);
        let serves = |&g: &i64| gcd(g, failed.n) == 1 && split(failed.n, g).is_some();
        Some((failed, one.r, (3..=7).find(serves)?)).filter(|_| !listed.contains(&tie))
    });
    let n = failed.n;
    let ask = Ask::number(failed.phrase("reach.base").int("r", r), model)
        .modulo(n)
        .accepting(move |g| gcd(g, n) == 1 && split(n, g).is_some())
        .slips(move |g| match gcd(g, n) {
            1 => Some(Phrase::new("reach.slip.again").int("r", Run::new(n, g).rows().last()?.r)),
            _ => Some(Phrase::new("reach.slip.shares")),
        });
    let g =
        tutor.ask(ask.hint(Phrase::new("reach.hint.try")).hint(Phrase::new("reach.hint.small")))?;
    let (r, d) = split(n, g).expect("the base was accepted");
    tutor.explain(Run::new(n, g).phrase("reach.why.base").int("r", r).int("d", d));
    Ok(())
}

fn split(n: i64, g: i64) -> Option<(i64, i64)> {
    Run::new(n, g).split_by(n)
}

fn ask_for_bound(tutor: &mut Tutor) -> Flow {
    let plus_one = |m: u32| (1..=m).product::<BigUint>() + 1u32;
    let n: BigUint = FACTORIALS.map(plus_one).iter().product();
    let steps = PMinus1::new(&n, &big(2), u64::MAX).finished().steps();
    let right = steps as i64 + 1;
    let ask = Ask::number(Phrase::new("reach.bound"), right).slips(move |given| {
        let key = match given {
            23 => "reach.slip.largest",
            39 => "reach.slip.thirteen",
            _ if given > right => "reach.slip.late",
            _ => "reach.slip.early",
        };
        Some(Phrase::new(key))
    });
    tutor
        .ask(ask.hint(Phrase::new("reach.hint.divides")).hint(Phrase::new("reach.hint.threes")))?;
    tutor.explain(Phrase::new("reach.why.bound").int("r", right));
    tutor.show(steps);
    Ok(Phrase::new("reach.end").int("r", right))
}
