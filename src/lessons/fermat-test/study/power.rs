//! Questions on a modular power: rung by rung or at one go, and then what it shows.

use garbell_engine::textbook::primality::{Rung, rungs};
use garbell_wire::Phrase;
use garbell_wire::lesson::Position;

use super::case::Case;
use crate::study::small::{big, power, small};
use crate::study::{Ask, Flow, Tutor};

pub fn ladder(case: Case, exponent: i64) -> Vec<Rung> {
    rungs(&big(case.g), &big(exponent), &big(case.n)).collect()
}

/// Shows the lesson's figure with so many sub-steps of a step done.
pub fn show_inside(tutor: &mut Tutor, step: u64, sub: u64) {
    tutor.show_at(Position { step, sub: Some(sub) }, &[]);
}

/// Asks for each rung after the first. `present` is told how many are climbed, and may add to the question.
pub fn climb(
    tutor: &mut Tutor,
    case: Case,
    exponent: i64,
    present: impl Fn(&mut Tutor, u64, Ask<i64>) -> Ask<i64>,
) -> Flow<()> {
    let (Case { n, g }, rungs) = (case, ladder(case, exponent));
    for (climbed, (above, rung)) in (1..).zip(rungs.iter().zip(&rungs[1..])) {
        let (from, to) = (small(&above.power), small(&rung.power));
        let say = |key: &str| {
            let phrase = case.phrase(key).int("e", &rung.exponent).int("half", &above.exponent);
            phrase.int("from", from).int("to", to)
        };
        let ask = Ask::number(say("rung.ask"), to).modulo(n).hint(say("rung.hint.rule"));
        let (ask, worked) = if rung.bit {
            let ask = (ask.slip(from * from, say("rung.slip.no_base")))
                .slip((from * g).pow(2), say("rung.slip.base_first"))
                .slip(from * g, say("rung.slip.no_square"))
                .slip(2 * from * g, say("rung.slip.doubled"));
            (ask.hint(say("rung.hint.multiply")), "worked.multiply")
        } else {
            let ask = (ask.slip(from * from * g, say("rung.slip.extra_base")))
                .slip(2 * from, say("rung.slip.doubled"))
                .slip(from * g, say("rung.slip.no_square"));
            (ask.hint(say("rung.hint.square")), "worked.square")
        };
        let ask = present(tutor, climbed, ask);
        tutor.ask(ask)?;
        tutor.explain(say(worked));
    }
    Ok(())
}

/// Asks for a whole power. The prompt is the text `key`, and `@e` its exponent.
pub fn ask_power(tutor: &mut Tutor, case: Case, key: &str, exponent: i64) -> Flow<()> {
    let (Case { n, g }, rungs) = (case, ladder(case, exponent));
    let right = power(g, exponent, n);
    let say = |key: &str| case.phrase(key).int("e", exponent).int("x", case.signed(right));
    let exponents = rungs.iter().map(|rung| &rung.exponent);
    let ask = Ask::number(say(key), right)
        .modulo(n)
        .slip(1, say("power.slip.assumed"))
        .slip(g * exponent, say("power.slip.product"))
        .slip(right * g, say("power.slip.extra"))
        .hint(say("power.hint.ladder").list("exponents", exponents));
    tutor.ask(ask)?;
    tutor.explain(say("power.why").list("powers", rungs.iter().map(|rung| &rung.power)));
    Ok(())
}

/// A choice among the texts `<key>.<option>`, whose prompt is `<key>.ask` and hint `<key>.hint`.
pub fn choose(
    say: impl Fn(&str) -> Phrase,
    key: &str,
    options: &[&str],
    right: usize,
) -> Ask<usize> {
    let say = |name: &str| say(&format!("{key}.{name}"));
    Ask::choice(say("ask"), options.iter().copied().map(say).collect(), right).hint(say("hint"))
}

/// Names the mistake in each option of a choice. An empty key names none.
pub fn mistakes(
    say: impl Fn(&str) -> Phrase,
    keys: &[&str],
) -> impl Fn(usize) -> Option<Phrase> + 'static {
    let names = Vec::from_iter(keys.iter().map(|key| (!key.is_empty()).then(|| say(key))));
    move |place| names.get(place).cloned().flatten()
}
