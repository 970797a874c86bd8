//! What the gates show about a candidate.

use garbell_engine::textbook::prime_building::{Fate, Trial};
use garbell_wire::Phrase;

use super::stage::{solve_with, trial};
use crate::building_primes::{about, key};
use crate::study::small::{gcd, is_prime, power};
use crate::study::{Ask, Dice, Flow, Tutor};

const OPTIONS: [&str; 3] = ["verdict.prime", "verdict.composite", "verdict.open"];

pub fn ask_verdict(tutor: &mut Tutor, prompt: &str, trial: &Trial) -> Flow<()> {
    let (right, fate) = match &trial.fate {
        Fate::Proved => (0, Fate::Proved),
        open @ (Fate::UnluckyBase | Fate::Unproved) => (2, open.clone()),
        composite => (1, composite.clone()),
    };
    let slip = move |given| match (given, &fate) {
        (0, Fate::Unproved) => "verdict.slip.stride",
        (0, Fate::UnluckyBase) => "verdict.slip.fermat_only",
        (0, _) => "verdict.slip.form",
        (1, _) => "verdict.slip.no_witness",
        (_, Fate::Proved) => "verdict.slip.likely",
        _ => "verdict.slip.witness",
    };
    let ask = Ask::choice(about(prompt, trial), OPTIONS.map(Phrase::new).into(), right)
        .slips(move |given| Some(Phrase::new(slip(given))));
    tutor.ask(ask.hint(about("verdict.hint", trial)))?;
    tutor.explain(about(&format!("verdict.why.{}", key(&trial.fate)), trial));
    Ok(())
}

/// The powers are given, and the student must see what they are worth.
pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    use Fate::*;
    let fate = dice.pick(&[Proved, Proved, FailsFermat, UnluckyBase, Unproved, Unproved]);
    let (q, k, g) = dice.until(|dice| {
        let q = dice.prime(11..=97);
        // From 2q + 2 on there is room for two primes that are 1 modulo 2q.
        let k = dice.within(if fate == Unproved { 2 * q + 2..=4 * q } else { 2..=q / 2 });
        let n = 2 * k * q + 1;
        (is_prime(n) != (fate == FailsFermat)).then_some(())?;
        let g = dice.within(2..=30);
        // The unlucky bases are the q-th powers.
        let g = if fate == UnluckyBase { power(g, q, n) } else { g };
        (1 < g && g < n - 1 && trial(q, k, g).fate == fate).then_some((q, k, g))
    });
    let (n, trial) = (2 * k * q + 1, trial(q, k, g));
    let part = power(g, 2 * k, n);
    let statement = Phrase::new("claim.statement").int("n", n).int("q", q).int("twice", 2 * k);
    let statement = statement.int("g", g).int("e", n - 1).int("whole", power(g, n - 1, n));
    tutor.state(statement.int("part", part).int("less", part - 1).int("d", gcd(part - 1, n)));
    solve_with(tutor, q, k, g);
    ask_verdict(tutor, "claim.ask", &trial)?;
    tutor.show(1);
    Ok(Phrase::new("claim.end"))
}
