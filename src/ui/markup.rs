//! Numbers as HTML, and the filling of a lesson's templates.
//!
//! Only templates from the build and integers from the worker pass through here. What the reader
//! types never does.

use garbell_wire::{Phrase, Product, Value, template};

use crate::{language, text};

/// The most digits shown whole in a sentence or an equation.
const IN_PROSE: usize = 16;
/// The most factors written out. Copy gives them all.
const MAX_FACTORS: usize = 60;

/// An integer as text, as head…tail if it has more than `room` digits.
pub fn shorten(digits: &str, room: usize) -> String {
    let digits = digits.replace('-', "−");
    let characters: Vec<char> = digits.chars().collect();
    if characters.len() <= room {
        return digits;
    }
    let end = ((room - 1) / 2).min(12);
    characters[..end].iter().chain(&['…']).chain(&characters[characters.len() - end..]).collect()
}

pub fn digit_count(digits: &str) -> u64 {
    digits.trim_start_matches('-').len() as u64
}

/// An integer. If it has more than `room` digits, a button with its ends and its length.
pub fn integer(digits: &str, room: usize) -> String {
    let count = digit_count(digits);
    if count <= room as u64 {
        return digits.replace('-', "−");
    }
    let (short, title) = (shorten(digits, room * 2 / 3), text::shell_digits(count));
    format!(
        "<button type=\"button\" class=\"long\" data-whole=\"{digits}\" title=\"{title}. {}\">{short}<sub>{count}</sub></button>",
        text::shell_show_whole()
    )
}

pub fn power(base: &str, exponent: u32) -> String {
    if exponent > 1 { format!("{base}<sup>{exponent}</sup>") } else { base.to_owned() }
}

fn product(product: &Product, room: usize) -> String {
    let mut terms: Vec<String> = product.negative.then(|| "−1".to_owned()).into_iter().collect();
    for (index, factor) in product.factors.iter().enumerate() {
        if index < MAX_FACTORS - 2 || index + 2 >= product.factors.len() {
            let base = integer(&factor.base, room);
            let (class, base) =
                if factor.unfinished { ("rest", format!("({base})")) } else { ("factor", base) };
            terms.push(format!(
                "<span class=\"term {class}\">{}</span>",
                power(&base, factor.exponent)
            ));
        } else if index == MAX_FACTORS - 2 {
            terms.push("⋯".to_owned());
        }
    }
    if terms.is_empty() { "1".to_owned() } else { terms.join("\u{a0}· ") }
}

pub fn value(value: &Value, room: usize) -> String {
    match value {
        Value::Int(digits) => integer(digits, room),
        Value::Count(count) => language::count(*count, None),
        Value::Product(factors) => product(factors, room),
    }
}

/// A template with a phrase's values in it.
pub fn fill(html: &str, phrase: &Phrase) -> String {
    template::fill(html, |placeholder| {
        let filled = match phrase.value(placeholder.name) {
            Some(Value::Count(count)) => language::count(*count, placeholder.plural),
            Some(other) => value(other, IN_PROSE),
            None => String::new(),
        };
        match placeholder.role {
            Some(role) => format!("<span class=\"{role}\">{filled}</span>"),
            None => filled,
        }
    })
}

/// The text of a template, for a label or a figure.
pub fn plain(html: &str) -> String {
    let untagged: String = html
        .split('<')
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
        .collect();
    untagged.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}
