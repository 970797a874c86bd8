//! The course's first two exercises: to test, and then to certify, the cofactor that is left.

use garbell_engine::Machine;
use garbell_engine::arith::jacobi;
use garbell_engine::textbook::primality::{Candidate, Test};
use garbell_wire::Phrase;

use super::{divided, prime_after};
use crate::study::small::{big, factors, gcd, is_prime, order, power, primes_of, small};
use crate::study::{Ask, Dice, Flow, Tutor};

/// Hides m in a multiple, has the student divide it out again, and shows where that ends.
fn ask_cofactor(tutor: &mut Tutor, dice: &mut Dice, key: &str, m: i64, bound: i64) -> Flow<()> {
    let smooth = dice.pick(&[6, 10, 12, 14, 15, 18, 20, 21, 28, 45]);
    let (n, next) = (smooth * m, prime_after(bound));
    let say = move |key: &str| Phrase::new(key).int("n", n).int("bound", bound);
    tutor.state(say(key));
    tutor.solution(&[("n", n), ("bound", bound)]);
    let end = divided(n, bound);
    let ask = Ask::number(say("cofactor.ask"), small(&end.frame().cofactor)).slips(move |given| {
        let is_partial = given > m && n % given == 0 && given % m == 0;
        is_partial.then(|| say("cofactor.slip").int("p", factors(given)[0]))
    });
    let last_hint = say("cofactor.hint.primes").list("primes", factors(smooth));
    tutor.ask(ask.hint(say("cofactor.hint.all")).hint(last_hint))?;
    tutor.explain(say("cofactor.why").int("smooth", smooth).int("m", m).int("next", next));
    tutor.show(end.steps());
    Ok(())
}

pub fn test(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (bound, kind) = (dice.pick(&[7, 10]), dice.within(0..=3));
    let passes = |m: i64, g: i64| Candidate::new(big(m)).passes(Test::SolovayStrassen, &big(g));
    // Half of the cases have a witness, a quarter a prime, and a quarter a liar.
    let (m, g) = dice.until(|dice| {
        let m = match kind {
            0 => dice.prime(127..=997),
            _ => dice.prime(11..=23) * dice.prime(13..=61),
        };
        let g = dice.within(2..=60);
        (gcd(g, m) == 1 && passes(m, g) == (kind < 2)).then_some((m, g))
    });
    let (half, symbol) = ((m - 1) / 2, i64::from(jacobi(g, &big(m))));
    let value = power(g, half, m);
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("test.{key}")).int("m", m).int("g", g).int("half", half);
        phrase.int("symbol", symbol).int("value", if value == m - 1 { -1 } else { value })
    };
    ask_cofactor(tutor, dice, "test.statement", m, bound)?;

    let ask =
        Ask::number(say("power"), value).modulo(m).slip(power(g, m - 1, m), say("slip.whole"));
    tutor.ask(ask.hint(say("hint.power")))?;
    tutor.explain(say("worked"));

    let has_witness = !passes(m, g);
    let options = ["composite", "no_witness", "prime"].map(say);
    let ask = Ask::choice(say("report"), options.into(), usize::from(!has_witness));
    let ask = ask.slips(move |given| match given {
        _ if has_witness => Some(say("slip.witness")),
        0 => Some(say("slip.agree")),
        _ => Some(say("slip.proof")),
    });
    tutor.ask(ask.hint(say("hint.euler")))?;
    tutor.explain(say(if has_witness { "why.witness" } else { "why.none" }));

    tutor.ask(Ask::open(say("design")).hint(say("hint.design")))?;
    tutor.explain(Phrase::new("section.test"));
    Ok(match factors(m)[..] {
        [p, q] => say(if has_witness { "end.witness" } else { "end.liar" }).int("p", p).int("q", q),
        _ => say("end.prime"),
    })
}

pub fn certify(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let bound = dice.pick(&[7, 10]);
    let (m, root) = dice.until(|dice| {
        let m = dice.prime(127..=997);
        (2..=6).find(|&g| order(g, m) == m - 1).map(|root| (m, root))
    });
    let primes = primes_of(m - 1);
    let say =
        move |key: &str| Phrase::new(&format!("certify.{key}")).int("m", m).int("less", m - 1);
    ask_cofactor(tutor, dice, "certify.statement", m, bound)?;

    let ask = Ask::set(say("primes"), primes.clone()).slips(move |given| {
        let is_sound = |&q: &i64| is_prime(q) && (m - 1) % q == 0;
        Some(match given.into_iter().find(|q| !is_sound(q)) {
            Some(q) => say("slip.member").int("q", q),
            None => say("slip.missing"),
        })
    });
    tutor.ask(ask.hint(say("hint.primes")))?;
    tutor.explain(say("why.primes").list("primes", factors(m - 1)));

    let exponents = Vec::from_iter(primes.iter().map(|q| (m - 1) / q));
    let failing =
        move |g: i64| primes_of(m - 1).into_iter().find(|q| power(g, (m - 1) / q, m) == 1);
    let ask = Ask::number(say("base"), root)
        .modulo(m)
        .accepting(move |g| g != 0 && failing(g).is_none())
        .slip(0, say("slip.zero"))
        .slips(move |g| failing(g).map(|q| say("slip.order").int("g", g).int("e", (m - 1) / q)))
        .hint(say("hint.exponents").list("exponents", &exponents))
        .hint(say("hint.small"));
    let g = tutor.ask(ask)?;
    let powers = exponents.iter().map(|&exponent| power(g, exponent, m));
    tutor.explain(say("why.base").int("g", g).list("powers", powers).list("exponents", &exponents));

    tutor.ask(Ask::open(say("design")).hint(say("hint.design")))?;
    tutor.explain(Phrase::new("section.certify"));
    Ok(say("end").int("g", g))
}
