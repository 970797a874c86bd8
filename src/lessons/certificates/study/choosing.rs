//! Proofs that the student designs: a base, and a part of n − 1.

use garbell_wire::lesson::Position;

use super::questions::{about, ask_part, ask_primes};
use super::trees::{flat, good_base, offer, part, solve_by_checking, unchecked};
use crate::certificates::scene::Scene;
use crate::study::small::{is_prime, order, power, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

/// The first of these primes for which the base reaches 1 too soon.
fn failing(n: i64, g: i64, primes: &[i64]) -> Option<i64> {
    primes.iter().copied().find(|q| power(g, (n - 1) / q, n) == 1)
}

/// Asks for any base that vouches for these primes of a prime n.
fn ask_base(tutor: &mut Tutor, exercise: &str, n: i64, primes: &[i64]) -> Flow<i64> {
    let say = |key: &str| about(&format!("{exercise}.{key}"), n);
    let exponents = Vec::from_iter(primes.iter().map(|q| (n - 1) / q));
    let least = good_base(n, primes, 2);
    let (accepted, named) = (primes.to_vec(), primes.to_vec());
    let ask = Ask::number(say("good"), least)
        .modulo(n)
        .accepting(move |g| g != 0 && failing(n, g, &accepted).is_none())
        .slip(0, about("base.slip.zero", n))
        .slips(move |g| {
            let q = failing(n, g, &named)?;
            Some(about("base.slip.fails", n).int("g", g).int("q", q).int("e", (n - 1) / q))
        })
        .hint(say("hint.exponents").list("exponents", &exponents))
        .hint(about("base.hint.small", n).int("most", least.max(4) + 1));
    let g = tutor.ask(ask)?;
    let powers = exponents.iter().map(|&e| power(g, e, n));
    let why = say("why.good").int("g", g).list("exponents", &exponents);
    tutor.explain(why.list("powers", powers));
    Ok(g)
}

pub fn base(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let n = dice.prime(13..=199);
    let primes = primes_of(n - 1);
    let (bad, q) = dice.until(|dice| {
        let g = dice.within(2..=(n - 2).min(30));
        Some((g, failing(n, g, &primes)?))
    });
    let say = |key: &str| about(key, n).int("g", bad);
    tutor.state(say("base.statement"));
    tutor.solution(&[("n", n), ("g", 2)]);
    tutor.draw(unchecked(&flat(n, None, &[])));
    ask_primes(tutor, n)?;

    offer(tutor, Scene { bar: None, ..unchecked(&flat(n, Some(bad), &primes)) }, |q| {
        (q < n).then_some(q)
    });
    let is_listed = move |q: i64| is_prime(q) && (n - 1) % q == 0;
    let ask = Ask::number(say("base.bad"), q)
        .calculating_modulo(n)
        .accepting(move |q| is_listed(q) && failing(n, bad, &[q]).is_some())
        .slips(move |q| {
            if !is_listed(q) {
                return Some(about("base.slip.unlisted", n));
            }
            let e = (n - 1) / q;
            Some(
                about("base.slip.passes", n)
                    .int("g", bad)
                    .int("e", e)
                    .int("power", power(bad, e, n)),
            )
        });
    let q = tutor.ask(ask.hint(say("base.hint.each")))?;
    tutor.explain(say("base.why.bad").int("e", (n - 1) / q).int("order", order(bad, n)));

    tutor.draw(unchecked(&flat(n, Some(bad), &primes)));
    let g = ask_base(tutor, "base", n, &primes)?;
    tutor.solution(&[("n", n), ("g", g)]);
    tutor.show(Position::END);
    let count = primes.iter().fold(n - 1, |count, q| count / q * (q - 1));
    Ok(about("base.end", n).int("g", g).int("count", count))
}

pub fn half(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (n, primes) = dice.until(|dice| {
        let mut odd = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        dice.shuffle(&mut odd);
        let small_power = dice.pick(&[1, 1, 3, 9, 5]);
        let n = odd[..3].iter().product::<i64>() * small_power * (1 << dice.within(1..=6)) + 1;
        let primes = (n < 200_000 && is_prime(n)).then(|| primes_of(n - 1))?;
        primes.iter().all(|&q| part(n, &[q]).pow(2) < n).then_some((n, primes))
    });
    // The largest prime powers are the fewest that can do.
    let mut model = primes.clone();
    model.sort_by_key(|&q| -part(n, &[q]));
    let fewest = (1..model.len()).find(|&count| part(n, &model[..count]).pow(2) > n);
    let fewest = fewest.unwrap_or(model.len());
    model.truncate(fewest);
    model.sort_unstable();
    let say = |key: &str| about(key, n).int("root", n.isqrt()).int("fewest", fewest);
    tutor.state(say("half.statement"));
    solve_by_checking(tutor, &flat(n, Some(good_base(n, &model, 2)), &model));

    offer(tutor, unchecked(&flat(n, None, &primes)), |q| (q < n).then_some(q));
    let fault = move |chosen: Vec<i64>| match part(n, &chosen) {
        _ if !chosen.iter().all(|q| primes.contains(q)) => Some(about("half.slip.stray", n)),
        part if part * part <= n => Some(about("half.slip.short", n).int("F", part)),
        _ => (chosen.len() > fewest).then(|| about("half.slip.many", n)),
    };
    let ask = Ask::set(say("half.choose"), model).slips(fault.clone());
    let ask = ask.accepting(move |chosen| fault(chosen).is_none());
    let chosen = tutor.ask(ask.hint(say("half.hint.root")).hint(say("half.hint.fewest")))?;
    tutor.explain(say("half.why.primes"));

    tutor.draw(Scene { bar: None, ..unchecked(&flat(n, None, &chosen)) });
    let rest = (n - 1) / part(n, &chosen);
    ask_part(tutor, "half.part", n, &chosen, rest)?;

    tutor.draw(unchecked(&flat(n, None, &chosen)));
    let g = ask_base(tutor, "half", n, &chosen)?;
    let last = solve_by_checking(tutor, &flat(n, Some(g), &chosen));
    tutor.show(last);
    Ok(say("half.end").int("F", (n - 1) / rest).int("U", rest))
}
