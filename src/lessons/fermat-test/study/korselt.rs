//! Korselt's criterion, on numbers that miss it by one condition at most.

use garbell_engine::textbook::primality::Test;
use garbell_wire::Phrase;

use super::case::Case;
use super::power::mistakes;
use crate::study::small::{factorisation, is_prime, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

const SMALL_PRIMES: [i64; 18] =
    [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 61, 67, 71, 73, 97];
const LARGEST_PRIME: i64 = 1000;

/// The conditions that fail, as places among the options: 1 for a repeated prime, then one for each prime.
fn faults(n: i64) -> Vec<usize> {
    let primes = primes_of(n);
    let is_repeated = primes.iter().product::<i64>() != n;
    let failing = (2..).zip(primes).filter(|(_, p)| (n - 1) % (p - 1) != 0);
    is_repeated.then_some(1).into_iter().chain(failing.map(|(place, _)| place)).collect()
}

pub fn is_carmichael(composite: i64) -> bool {
    faults(composite).is_empty()
}

/// A product of three or four primes, and the place of its verdict.
fn draw(dice: &mut Dice) -> (i64, usize) {
    let wanted = dice.pick(&[0, 0, 1, 2, 2]);
    dice.until(|dice| {
        let head: i64 = (0..dice.within(2..=3)).map(|_| dice.pick(&SMALL_PRIMES)).product();
        // A last prime r meets its own condition just when r − 1 divides the product of the rest, less 1.
        let lasts = (3..LARGEST_PRIME).filter(|r| (head - 1) % (r - 1) == 0);
        let mut lasts = lasts.filter(|&r| is_prime(r) && primes_of(head * r).len() > 2).rev();
        lasts.find_map(|r| match faults(head * r)[..] {
            [] if wanted == 0 => Some((head * r, 0)),
            [fault] if fault.min(2) == wanted => Some((head * r, fault)),
            _ => None,
        })
    })
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (n, verdict) = draw(dice);
    let primes = primes_of(n);
    let witness = Case::all(n).find(|case| !case.passes(Test::Fermat)).expect("n is composite");
    let say = move |key: &str| witness.phrase(&format!("korselt.{key}"));
    tutor.state(say("statement").with("factors", factorisation(n)));
    tutor.solution(&witness.inputs());

    let remainders =
        |number: i64, less: i64| Vec::from_iter(primes.iter().map(|p| number % (p - less)));
    let (by_primes, of_n) = (remainders(n - 1, 0), remainders(n, 1));
    let ask = Ask::list(say("remainders").list("primes", &primes), remainders(n - 1, 1))
        .slips(move |given| (given == by_primes).then(|| say("slip.by_p")))
        .slips(move |given| (given == of_n).then(|| say("slip.of_n")));
    tutor.ask(ask.hint(say("hint.divide").list("divisors", primes.iter().map(|p| p - 1))))?;
    tutor.explain(say("why.remainders"));

    let fails = primes.iter().map(|p| say("fails").int("p", p));
    let options = Vec::from_iter([say("yes"), say("repeated")].into_iter().chain(fails));
    let mut slips = vec!["slip.divides"; options.len()];
    slips[..2]
        .copy_from_slice(&[if verdict == 1 { "slip.square" } else { "slip.all" }, "slip.distinct"]);
    let ask = Ask::choice(say("ask"), options, verdict).slips(mistakes(say, &slips));
    tutor.ask(ask.hint(say("hint.criterion")))?;
    tutor.explain(say(["why.yes", "why.repeated", "why.fails"][verdict.min(2)]));

    let ask = Ask::number(say("witness"), witness.g)
        .modulo(n)
        .accepting(move |g| g != 0 && !witness.with(g).passes(Test::Fermat))
        .slip(0, Phrase::new("walk.zero"))
        .slips(move |_| Some(say(if verdict == 0 { "slip.coprime" } else { "slip.liar" })));
    let found = witness.with(tutor.ask(ask.hint(say("hint.witness")))?);
    tutor.explain(found.phrase("worked.witness").int("x", found.power(Test::Fermat)));
    tutor.show(u64::MAX);
    Ok(say(if verdict == 0 { "end.yes" } else { "end.no" }))
}
