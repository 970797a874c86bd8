//! The reduction of a Jacobi symbol, as lines to draw and as captions.

use garbell_engine::textbook::primality::{Rule, Symbol, reduction};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::scene::Line;

/// The lines kept at each end. No plate has room for more.
const ENDS: usize = 8;

/// The symbol (g/n), and the lines that so many rules make of it.
pub fn lines(g: &BigUint, n: &BigUint, rules: usize) -> Vec<Line> {
    let symbol = Symbol { sign: 1, top: g.clone(), bottom: n.clone() };
    let mut lines = vec![Line { place: 0, rule: None, changed_sign: false, symbol }];
    for (place, (rule, symbol)) in (1..=rules).zip(reduction(g.clone(), n.clone())) {
        let changed_sign = lines.last().is_some_and(|line| line.symbol.sign != symbol.sign);
        if lines.len() == 2 * ENDS {
            lines.remove(ENDS);
        }
        lines.push(Line { place, rule: Some(rule), changed_sign, symbol });
    }
    lines
}

/// The caption of the rule that made the last line.
pub fn caption(lines: &[Line]) -> Option<Phrase> {
    let [.., before, after] = lines else { return None };
    let (key, twos) = match (after.rule?, after.changed_sign) {
        (Rule::Reduce, _) => ("reduce", 0),
        (Rule::Flip, false) => ("flip", 0),
        (Rule::Flip, true) => ("flip_sign", 0),
        (Rule::RemoveTwos(twos), true) => ("twos_sign", twos),
        (Rule::RemoveTwos(twos), false) if twos % 2 == 0 => ("twos_paired", twos),
        (Rule::RemoveTwos(twos), false) => ("twos", twos),
    };
    let phrase = Phrase::new(key).int("a", &before.symbol.top).int("b", &before.symbol.bottom);
    let eighth = &before.symbol.bottom % 8u32;
    Some(phrase.int("c", &after.symbol.top).int("eighth", eighth).count("twos", twos))
}
