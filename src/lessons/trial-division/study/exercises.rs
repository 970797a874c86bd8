//! Counting divisions, forwards and backwards, and what a bound proves.

use garbell_engine::Machine;
use garbell_engine::arith::Primes;
use garbell_engine::textbook::trial_division::{MAX_BOUND, TrialDivision};
use garbell_wire::Phrase;

use super::walk::{ask_verdict, ending};
use super::{divided, divisions, prime_after};
use crate::study::small::{big, factors, is_prime, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

fn primes_up_to(limit: i64) -> Vec<i64> {
    Primes::new().map(i64::from).take_while(|&prime| prime <= limit).collect()
}

/// The divisor of each division, in order.
fn divisors_tried(n: i64) -> Vec<u32> {
    let mut machine = TrialDivision::new(big(n), MAX_BOUND);
    let next = || {
        (!machine.is_finished()).then(|| machine.step())?;
        machine.frame().division.map(|division| division.prime)
    };
    std::iter::from_fn(next).collect()
}

fn finish(tutor: &mut Tutor, n: i64) -> Flow {
    let end = divided(n, MAX_BOUND.into());
    tutor.solution(&[("n", n)]);
    tutor.show(end.steps());
    Ok(ending(n, &end))
}

pub fn count(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let is_fair = |&n: &i64| factors(n).len() >= 3 && (6..=12).contains(&divisions(n));
    let n = dice.until(|dice| Some(dice.within(500..=9999)).filter(is_fair));
    let (primes, tried) = (factors(n), divisors_tried(n));
    let (total, hits) = (tried.len() as i64, primes.len() as i64 - 1);
    let say = move |key: &str| {
        Phrase::new(&format!("count.{key}")).int("n", n).count("hits", hits as u64)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);

    let ask = Ask::factors(say("factors"), primes.clone()).slips(move |given| {
        let product = given.iter().try_fold(1i64, |product, &part| product.checked_mul(part));
        Some(match given.iter().find(|&&part| !is_prime(part)) {
            Some(part) => say("slip.composite").int("part", part),
            None if given == primes_of(n) => say("slip.repeats"),
            None => say("slip.product").int("product", product?),
        })
    });
    tutor.ask(
        ask.hint(say("hint.order"))
            .hint(say("hint.first").int("p", primes[0]).int("rest", n / primes[0])),
    )?;
    tutor.explain(say("why.factors").int("last", primes[primes.len() - 1]));

    let mut different = tried.clone();
    different.dedup();
    let ask = Ask::number(say("divisions"), total)
        .slip(different.len() as i64, say("slip.once"))
        .slip(total - hits, say("slip.misses"))
        .slip(hits, say("slip.hits"))
        .slip(total + 1, say("slip.extra"))
        .slip(hits + primes_up_to(n.isqrt()).len() as i64, say("slip.old_wall"))
        .slip(primes_up_to(n.isqrt()).len() as i64, say("slip.old_wall"));
    let last = say("hint.last").int("p", tried[tried.len() - 1]);
    tutor.ask(ask.hint(say("hint.rule")).hint(last))?;
    tutor.explain(say("why.divisions").list("tried", tried));
    finish(tutor, n)
}

pub fn verdict(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let bound = dice.within(10..=100);
    let next = prime_after(bound);
    // Just under the threshold, the rule of thumb m < B² gives the wrong answer.
    let m = match dice.within(0..=3) {
        0 => dice.prime(bound * bound / 2..=next * next),
        1 => dice.prime(bound * bound..=next * next),
        2 => dice.prime(next * next..=2 * next * next),
        _ => dice.prime(next..=2 * next) * dice.prime(next + 1..=2 * next),
    };
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("verdict.{key}")).int("m", m).int("bound", bound);
        phrase.int("next", next).int("square", next * next)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", m), ("bound", bound)]);

    let least = Ask::number(say("least"), next * next)
        .slip(bound * bound, say("slip.bound"))
        .slip((bound + 1).pow(2), say("slip.next_number"))
        .slip(next * prime_after(next), say("slip.different"))
        .slip(next, say("slip.prime"));
    tutor.ask(least.hint(say("hint.two")).hint(say("hint.next")))?;
    tutor.explain(say("why"));
    let end = divided(m, bound);
    ask_verdict(tutor, m, next, end.frame().outcome)?;
    tutor.show(end.steps());
    Ok(match factors(m)[..] {
        [p, q] => say("end.composite").int("p", p).int("q", q),
        _ if m < next * next => say("end.proved"),
        _ => say("end.prime"),
    })
}

pub fn build(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let twos = dice.within(0..=5);
    let q = dice.prime((1000 >> twos) + 1..=9999 >> twos);
    let model = q << twos;
    let least = (model / 100 - dice.within(0..=9)).clamp(10, 90) * 100;
    let (most, k) = (least + 999, divisions(model));
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("build.{key}")).int("least", least).int("most", most);
        phrase.int("k", k).int("twos", twos)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", model)]);

    let (last, beyond) = (primes_up_to(q.isqrt()).pop().unwrap_or(2), prime_after(q.isqrt()));
    let from = (last * last).max(((least - 1) >> twos) + 1);
    let to = (beyond * beyond - 1).min(most >> twos);
    let ask = Ask::number(say("ask"), model)
        .accepting(move |n| (least..=most).contains(&n) && divisions(n) == k)
        .slips(move |n| {
            Some(match (least..=most).contains(&n) {
                true => say("slip.count").int("n", n).count("divisions", divisions(n) as u64),
                false => say("slip.range"),
            })
        });
    let recipe = say("hint.range").int("from", from).int("to", to);
    let n = tutor.ask(ask.hint(say("hint.prime")).hint(say("hint.twos")).hint(recipe))?;
    tutor.explain(say("why").list("tried", divisors_tried(n)));
    finish(tutor, n)
}
