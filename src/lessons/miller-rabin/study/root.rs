//! A factor from a square root of 1 other than ±1.

use garbell_wire::Phrase;

use crate::fermat_test::study::case::Case;
use crate::study::small::{gcd, inverse};
use crate::study::{Ask, Dice, Flow, Tutor, stock};

/// Asks for any proper factor, under the prompt `key`. The base of `root` is the square root.
pub fn ask_factor(tutor: &mut Tutor, root: Case, key: &str, leads: Vec<Phrase>) -> Flow<i64> {
    let Case { n, g: x } = root;
    let say = move |key: &str| {
        let phrase =
            Phrase::new(key).int("n", n).int("x", x).int("below", x - 1).int("above", x + 1);
        phrase.int("d", gcd(x - 1, n)).int("other", gcd(x + 1, n))
    };
    let ask = stock::ask_factor(say(key), n, gcd(x - 1, n)).slip(x, say("factor.slip.root"));
    let hints = leads.into_iter().chain([say("factor.hint.product"), say("factor.hint.gcd")]);
    let factor = tutor.ask(hints.fold(ask, Ask::hint))?;
    tutor.explain(say("factor.why"));
    Ok(factor)
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let mut primes = [dice.prime(101..=399), dice.prime(401..=997)];
    dice.shuffle(&mut primes);
    let [p, q] = primes;
    // It is 1 modulo p, and −1 modulo q.
    let x = 1 + p * (-2 * inverse(p, q).expect("the primes differ")).rem_euclid(q);
    let root = Case { n: p * q, g: x };
    let say = |key: &str| root.phrase(&format!("root.{key}")).int("p", p).int("q", q);
    tutor.state(say("statement"));
    tutor.solution(&[("n", root.n), ("g", x), ("xray", 1)]);
    ask_factor(tutor, root, "root.factor", Vec::new())?;

    let ask = Ask::number(say("minus"), q).slip(p, say("slip"));
    tutor.ask(ask.hint(say("hint")))?;
    tutor.explain(say("why"));
    tutor.show(u64::MAX);
    Ok(say("end"))
}
