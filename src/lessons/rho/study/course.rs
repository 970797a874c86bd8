//! The course's exercise on rho, and the two proofs that its chapter 7 leaves open.

use garbell_wire::Phrase;

use super::orbit::solve_under_xray;
use super::run::Run;
use crate::study::small::power;
use crate::study::{Ask, Dice, Flow, Tutor};

/// The course's running example, and the digits of its six primes.
const EXAMPLE: &str = "(27!+1)*(37!+1)*(80!+1)";
const EXAMPLE_DIGITS: [i64; 6] = [6, 12, 16, 29, 44, 87];

/// How to share steps among sequences, and what they reach.
pub fn effort(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (e, root_of_n) = (dice.within(5..=9), dice.within(20..=60));
    let say = |key: &str| Phrase::new(&format!("effort.{key}"));
    tutor.state(say("statement").int("size", 2 * root_of_n).int("least", 2 * e));
    tutor.solution(&[("n", EXAMPLE)]);

    let steps = Ask::number(say("steps"), e)
        .slip(root_of_n, say("slip.root_n"))
        .slip(2 * e, say("slip.worst"));
    tutor.ask(steps.hint(say("hint.modulus")).hint(say("hint.birthday")))?;
    tutor.explain(say("why.steps").int("e", e));

    let (mut options, right) = (vec![say("theorem")], usize::from(dice.coin()));
    options.insert(right, say("heuristic"));
    let status =
        Ask::choice(say("status"), options, right).slips(move |_| Some(say("slip.theorem")));
    tutor.ask(status.hint(say("hint.status")))?;
    tutor.explain(say("why.status"));

    let mut lengths = [e, e - 2, e - 4];
    dice.shuffle(&mut lengths);
    let options = lengths.map(|t| Phrase::new("worked.share").int("t", t).int("k", e + 1 - t));
    let right = lengths.iter().position(|&t| t == e).unwrap_or_default();
    let share =
        Ask::choice(say("share"), options.into(), right).slips(move |_| Some(say("slip.short")));
    tutor.ask(share.hint(say("hint.pairs")).hint(say("hint.product")).screen_only())?;
    tutor.explain(say("why.share"));

    // None of these is near the square root of one of the primes.
    let t = dice.pick(&[4, 5, 7, 9, 10]);
    let options = EXAMPLE_DIGITS.map(|digits| say("prime").int("digits", digits));
    let reached = Vec::from_iter((0..options.len()).filter(|&at| EXAMPLE_DIGITS[at] <= 2 * t));
    let reach = Ask::choices(say("reach").int("t", t), options.into(), &reached);
    tutor.ask(reach.hint(say("hint.birthday")).hint(say("hint.reach")))?;
    tutor.explain(say("why.reach").int("digits", 2 * t));

    tutor.ask(Ask::open(say("which")).hint(say("hint.which")))?;
    tutor.explain(Phrase::new("section.effort"));
    Ok(say("end"))
}

/// The tail and the period together fit in the set.
pub fn bounds(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (run, orbit) = dice.until(|dice| {
        let run = Run::floyd(dice.prime(11..=31), dice.within(1..=7), dice.within(2..=9));
        Some((run, run.orbit())).filter(|(_, orbit)| (4..=8).contains(&(orbit.tail + orbit.period)))
    });
    solve_under_xray(tutor, dice, run);
    let (p, length) = (run.n, orbit.tail + orbit.period);
    let entry = run.terms(length)[length as usize];
    let say = |key: &str| run.phrase(key).int("p", p).int("entry", entry);
    tutor.state(say("bounds.statement"));

    let sum = Ask::number(say("bounds.sum"), length as i64)
        .calculating_modulo(p)
        .slip(length as i64 + 1, say("orbit.slip.twice"));
    tutor.ask(sum.hint(say("orbit.hint.terms")).hint(say("bounds.hint.distinct")))?;
    tutor.explain(say("bounds.why.sum").list("values", run.terms(length - 1)));

    tutor.draw(run.letter(0));
    let longest = Ask::number(say("bounds.longest"), p - 1).slip(p, say("bounds.slip.no_loop"));
    tutor.ask(longest.hint(say("bounds.hint.longest")))?;
    tutor.explain(say("bounds.why.longest"));

    let proof = Ask::open(say("bounds.prove"));
    tutor.ask(proof.hint(say("bounds.hint.pigeons")).hint(say("bounds.hint.first")))?;
    tutor.explain(Phrase::new("section.bounds"));
    Ok(say("bounds.end"))
}

/// Every map modulo a prime is a polynomial, starting from x² + a changed at one residue.
pub fn polynomial(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let p = dice.pick(&[5, 7]);
    let [a, c, rise] = [(); 3].map(|()| dice.within(1..=p - 1));
    solve_under_xray(tutor, dice, Run::floyd(p, a, c));
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("polynomial.{key}")).int("p", p).int("degree", p - 1);
        phrase.int("a", a).int("c", c).int("rise", rise).int("value", (c * c + a + rise) % p)
    };
    let list = |key: &str, right: Vec<i64>, wrong: Vec<i64>, slip: &'static str| {
        Ask::list(say(key), right).modulo(p).slips(move |given| match given.len() as i64 {
            length if length != p => Some(say("slip.count")),
            _ => (given == wrong).then(|| say(slip)),
        })
    };
    tutor.state(say("statement"));

    let powers = Vec::from_iter((0..p).map(|x| power(x - c, p - 1, p)));
    let spike = powers.iter().map(|power| 1 - power).collect();
    tutor.ask(list("spike", spike, powers, "slip.power").hint(say("hint.fermat")))?;
    tutor.explain(say("why.spike"));

    // Modulo p, the coefficient of x^(p−1−j) in (x − c)^(p−1) is c^j.
    let expansion = Vec::from_iter((0..p).map(|j| power(c, j, p)));
    let coefficient = |(degree, term): (i64, &i64)| {
        (i64::from(degree == 2) + i64::from(degree == 0) * (a + rise) - rise * term).rem_euclid(p)
    };
    let coefficients = Vec::from_iter((0..p).rev().zip(&expansion).map(coefficient));
    let backwards = coefficients.iter().rev().copied().collect();
    let ask = list("coefficients", coefficients, backwards, "slip.backwards");
    tutor.ask(ask.hint(say("hint.mend")).hint(say("hint.expand").list("powers", expansion)))?;
    tutor.explain(say("worked"));

    tutor.ask(Ask::open(say("prove")).hint(say("hint.fermat")).hint(say("hint.sum")))?;
    tutor.explain(Phrase::new("section.polynomial"));
    Ok(say("end"))
}
