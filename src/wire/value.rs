//! Numbers on their way to the screen.

use std::fmt;

use serde::{Deserialize, Serialize};

/// An integer in decimal.
pub type Int = String;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// A number under study. Its digits are never grouped.
    Int(Int),
    /// How many of something: written in the reader's own style.
    Count(u64),
    /// Several numbers under study.
    List(Vec<Int>),
    /// A measurement, written with a point, which becomes the reader's own decimal mark.
    Decimal(String),
    Product(Product),
    /// A verdict, as a result.
    Standing(Standing),
    /// The lesson's text `word.<key>`. As plain text it is the key, with spaces for underscores.
    Word(String),
}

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

/// A message in no language yet: the key of a text, and values for its placeholders.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    pub key: String,
    pub values: Vec<(String, Value)>,
}

impl Phrase {
    pub fn new(key: &str) -> Self {
        Self { key: key.to_owned(), values: Vec::new() }
    }

    #[must_use]
    pub fn with(mut self, name: &str, value: Value) -> Self {
        self.values.push((name.to_owned(), value));
        self
    }

    #[must_use]
    pub fn int(self, name: &str, value: impl ToString) -> Self {
        self.with(name, Value::Int(value.to_string()))
    }

    #[must_use]
    pub fn count(self, name: &str, count: impl Into<u64>) -> Self {
        self.with(name, Value::Count(count.into()))
    }

    #[must_use]
    pub fn list(self, name: &str, values: impl IntoIterator<Item = impl ToString>) -> Self {
        self.with(name, Value::List(values.into_iter().map(|value| value.to_string()).collect()))
    }

    #[must_use]
    pub fn decimal(self, name: &str, value: f64, places: usize) -> Self {
        self.with(name, Value::Decimal(format!("{value:.places$}")))
    }

    #[must_use]
    pub fn word(self, name: &str, key: &str) -> Self {
        self.with(name, Value::Word(key.to_owned()))
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(key, _)| key == name).map(|(_, value)| value)
    }
}

/// What can honestly be said of a number. Each has its own word and shape on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    Proved,
    Composite,
    NoWitness,
    GaveUp,
    Untested,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Factor {
    pub base: Int,
    pub exponent: u32,
    /// It is composite, or nothing is known of it.
    pub unfinished: bool,
}

/// A factorisation, bases ascending. It displays as text that Sage and PARI/GP can read.
///
/// ```
/// # use garbell_wire::{Factor, Product};
/// let factor = |base: &str, exponent, unfinished| Factor { base: base.into(), exponent, unfinished };
/// let factors = vec![factor("2", 3, false), factor("8051", 1, true)];
/// assert_eq!(Product { negative: true, factors }.to_string(), "-1 * 2^3 * (8051)");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Product {
    pub negative: bool,
    pub factors: Vec<Factor>,
}

impl fmt::Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (open, close) = if self.unfinished { ("(", ")") } else { ("", "") };
        write!(f, "{open}{}{close}", self.base)?;
        if self.exponent > 1 { write!(f, "^{}", self.exponent) } else { Ok(()) }
    }
}

impl fmt::Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = self.negative.then(|| "-1".to_owned());
        let terms: Vec<String> =
            sign.into_iter().chain(self.factors.iter().map(Factor::to_string)).collect();
        if terms.is_empty() { f.write_str("1") } else { f.write_str(&terms.join(" * ")) }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Int(digits) | Self::Decimal(digits) => digits.fmt(f),
            Self::List(numbers) => f.write_str(&numbers.join(", ")),
            Self::Count(count) => count.fmt(f),
            Self::Product(product) => product.fmt(f),
            Self::Standing(standing) => f.write_str(match standing {
                Standing::Proved => "prime",
                Standing::Composite => "composite",
                Standing::NoWitness => "no witness",
                Standing::GaveUp => "gave up",
                Standing::Untested => "untested",
            }),
            Self::Word(key) => f.write_str(&key.replace('_', " ")),
        }
    }
}
