//! The questions about one number m of a tree.

use garbell_wire::{Phrase, Value};

use super::trees::{flat, part};
use crate::certificates::beats::Factored;
use crate::study::small::{factors, gcd, is_prime, power, primes_of};
use crate::study::{Ask, Flow, Tutor};

/// A phrase about m, with the whole factorisation of m − 1.
pub fn about(key: &str, m: i64) -> Phrase {
    let product = Factored::of(&flat(m, None, &primes_of(m - 1))).product();
    Phrase::new(key).int("m", m).int("top", m - 1).with("product", product)
}

pub fn ask_primes(tutor: &mut Tutor, m: i64) -> Flow<()> {
    let ask = Ask::set(about("primes.ask", m), primes_of(m - 1)).slips(move |given| {
        let stray = given.iter().find(|&&q| q < 1 || (m - 1) % q != 0);
        Some(match (stray, given.iter().find(|&&q| !is_prime(q))) {
            _ if given == primes_of(m) => about("primes.slip.own", m),
            (Some(q), _) => about("primes.slip.stray", m).int("q", q),
            (_, Some(q)) => about("primes.slip.composite", m).int("q", q),
            _ => about("primes.slip.missing", m).int("U", (m - 1) / part(m, &given)),
        })
    });
    tutor.ask(ask.hint(about("primes.hint", m)))?;
    tutor.explain(about("worked.primes", m));
    Ok(())
}

/// Asks for F, the part of m − 1 that is not `rest`.
pub fn ask_part(tutor: &mut Tutor, key: &str, m: i64, primes: &[i64], rest: i64) -> Flow<()> {
    let part = (m - 1) / rest;
    let say = |key: &str| about(key, m).list("primes", primes).int("F", part).int("U", rest);
    let ask = Ask::number(say(key), part)
        .slip(primes.iter().product(), say("part.slip.once"))
        .slip(rest, say("part.slip.rest"))
        .slip(m - 1, say("part.slip.whole"));
    tutor.ask(ask.hint(say("part.hint")))?;
    let why = if part * part > m { "part.why.enough" } else { "part.why.short" };
    tutor.explain(say(why).int("square", part * part));
    Ok(())
}

/// Asks for a row of the table: g to the (m − 1)/q, where q may be 1.
pub fn ask_power(tutor: &mut Tutor, m: i64, g: i64, q: i64, right: i64) -> Flow<()> {
    let e = (m - 1) / q;
    let say = |key: &str| about(key, m).int("g", g).int("q", q).int("e", e).int("power", right);
    tutor.columns(&["m", "g", "q", "power"]);
    [m, g, q].iter().for_each(|cell| tutor.give(Value::Int(cell.to_string())));
    let mut ask =
        Ask::number(say(if q == 1 { "power.whole" } else { "power.ask" }), right).modulo(m);
    if q > 1 {
        ask = ask.slip(power(g, q, m), say("power.slip.by_q"));
        ask = ask.slip(power(g, m - 1, m), say("power.slip.whole"));
    }
    let ask = ask
        .slip(g * e, say("power.slip.product"))
        .slip(right * g, say("power.slip.extra"))
        .slip(power(e, g, m), say("power.slip.swapped"));
    tutor.ask(ask.hint(say("power.hint")).in_table())?;
    tutor.explain(say("worked.power"));
    Ok(())
}

pub fn ask_gcd(tutor: &mut Tutor, m: i64, x: i64, right: i64) -> Flow<()> {
    let say = |key: &str| about(key, m).int("power", x).int("less", x - 1).int("d", right);
    let ask = Ask::number(say("gcd.ask"), right)
        .slip(1, say("gcd.slip.one"))
        .slip(gcd(x, m), say("gcd.slip.no_less"))
        .slip(x - 1, say("gcd.slip.difference"));
    tutor.ask(ask.hint(say("gcd.hint")).screen_only())?;
    tutor.explain(say(if right == 1 { "gcd.why.coprime" } else { "gcd.why.factor" }));
    Ok(())
}

/// Tests a number that comes with no proof.
pub fn ask_least_factor(tutor: &mut Tutor, m: i64) -> Flow<()> {
    let least = factors(m)[0];
    let say = |key: &str| about(key, m).int("d", least).int("root", m.isqrt());
    let ask = Ask::number(say("bare.ask"), least).slip(m, say("bare.slip.trusted"));
    tutor.ask(ask.slip(1, say("bare.slip.unit")).hint(say("bare.hint")))?;
    tutor.explain(say(if least == m { "bare.why.prime" } else { "bare.why.composite" }));
    Ok(())
}
