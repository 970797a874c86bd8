//! Numbers as HTML, and the filling of a lesson's templates.
//!
//! Only templates from the build and values from the worker pass through here. The notebook sends
//! names as if they were integers, so those are escaped.

use std::collections::BTreeMap;

use garbell_wire::{Phrase, Product, Standing, Value, template};
pub use garbell_wire::{shorten, template::plain};

use crate::{language, text};

/// The most digits shown whole in a sentence or an equation.
const IN_PROSE: usize = 16;
/// The most factors written out. Copy gives them all.
const MAX_FACTORS: usize = 60;

pub fn digit_count(digits: &str) -> u64 {
    digits.trim_start_matches('-').len() as u64
}

/// An integer. If it has more than `room` digits, a button with its ends and its length.
pub fn integer(digits: &str, room: usize) -> String {
    let (count, digits) = (digit_count(digits), &template::escape(digits));
    if count <= room as u64 {
        return digits.replace('-', "−");
    }
    let (short, title) = (shorten(digits, room * 2 / 3), text::shell_digits(count));
    format!(
        "<button type=\"button\" class=\"long\" data-whole=\"{digits}\" title=\"{title}. {}\">{short}<sub>{count}</sub></button>",
        text::shell_show_whole()
    )
}

/// A column's heading. One that is only a formula gets words too, for readers that skip MathML.
pub fn heading(html: &str) -> String {
    let is_formula = html.starts_with('<') && html.contains("<math");
    let words = if is_formula { text::shell_value_of() } else { String::new() };
    format!("<span class=\"unseen\">{words}</span>{html}")
}

pub fn power(base: &str, exponent: u32) -> String {
    if exponent > 1 { format!("{base}<sup>{exponent}</sup>") } else { base.to_owned() }
}

pub fn product(product: &Product, room: usize) -> String {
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

/// A verdict, in its own word and shape.
pub fn standing(standing: Standing) -> String {
    let (class, words) = match standing {
        Standing::Proved => ("proved", text::standing_proved()),
        Standing::Composite => ("composite", text::standing_composite()),
        Standing::NoWitness => ("no-witness", text::standing_no_witness()),
        Standing::GaveUp => ("gave-up", text::standing_gave_up()),
        Standing::Untested => ("untested", text::standing_untested()),
    };
    format!("<span class=\"standing {class}\">{words}</span>")
}

/// Published templates, by key.
pub type Texts = BTreeMap<String, String>;

pub fn value(value: &Value, room: usize, texts: &Texts) -> String {
    match value {
        Value::Int(digits) => integer(digits, room),
        Value::Count(count) => language::count(*count, None),
        Value::List(numbers) => {
            Vec::from_iter(numbers.iter().map(|digits| integer(digits, room))).join(",\u{2005}")
        }
        Value::Decimal(digits) => language::decimal(digits),
        Value::Product(factors) => product(factors, room),
        Value::Standing(verdict) => standing(*verdict),
        Value::Word(key) => texts.get(&format!("word.{key}")).cloned().unwrap_or_default(),
    }
}

/// The template under `prefix` and a phrase's key, with the phrase's values in it.
pub fn say(texts: &Texts, prefix: &str, phrase: &Phrase) -> String {
    say_within(texts, prefix, phrase, IN_PROSE)
}

/// The same, with numbers shown whole up to so many digits.
pub fn say_within(texts: &Texts, prefix: &str, phrase: &Phrase, room: usize) -> String {
    let html = texts.get(&format!("{prefix}{}", phrase.key)).map_or("", String::as_str);
    template::fill(html, |placeholder| {
        let filled = match phrase.value(placeholder.name) {
            Some(Value::Count(count)) => language::count(*count, placeholder.plural),
            Some(other) => value(other, room, texts),
            None => placeholder.source.to_owned(),
        };
        match placeholder.role {
            Some(role) => format!("<span class=\"{role}\">{filled}</span>"),
            None => filled,
        }
    })
}
