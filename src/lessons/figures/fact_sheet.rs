//! Table twins that are lists of named facts. Their texts are the lesson's `figure.table.<key>`.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::Labels;

/// A longer list loses its middle.
const MAX_LISTED: usize = 30;

pub struct FactSheet<'a> {
    pub labels: Labels<'a>,
    rows: Vec<Vec<String>>,
}

/// The lesson's text `figure.table.<key>`.
pub fn text(labels: Labels, key: &str) -> String {
    labels.word(&format!("table.{key}"))
}

/// A number, short enough for a cell.
pub fn cell(digits: &str) -> String {
    shorten(digits, 17)
}

/// What the bar of n tells, from its [parts](super::bar::parts).
pub fn product(parts: &[(String, f64)]) -> String {
    Vec::from_iter(parts.iter().map(|(part, _)| cell(part))).join(" · ")
}

/// The items between commas, or the ends of a long list with its length.
pub fn list(labels: Labels, items: &[String]) -> String {
    match items.len() {
        0 => text(labels, "none"),
        1..=MAX_LISTED => items.join(", "),
        count => {
            let all = labels.say(&Phrase::new("table.in_all").count("count", count as u64));
            format!("{}, …, {} ({all})", items[..5].join(", "), items[count - 3..].join(", "))
        }
    }
}

impl<'a> FactSheet<'a> {
    pub fn new(labels: Labels<'a>) -> Self {
        Self { labels, rows: Vec::new() }
    }

    pub fn named(&mut self, name: String, value: &str) {
        self.rows.push(vec![name, value.to_owned()]);
    }

    pub fn add(&mut self, key: &str, value: &str) {
        self.named(text(self.labels, key), value);
    }

    /// A fact whose value is a text too.
    pub fn word(&mut self, key: &str, value: &str) {
        self.add(key, &text(self.labels, value));
    }

    pub fn list(&mut self, key: &str, items: &[String]) {
        self.add(key, &list(self.labels, items));
    }

    pub fn table(self, caption: &str) -> Table {
        self.captioned(&Phrase::new(&format!("table.{caption}")))
    }

    pub fn captioned(self, caption: &Phrase) -> Table {
        self.labels.table(caption, self.rows)
    }
}

/// The X-ray, with a column for each prime, or a line to say that none is known.
pub fn by_prime(labels: Labels, primes: Vec<(String, FactSheet)>) -> Table {
    let mut table = labels.table(&Phrase::new("table.xray"), Vec::new());
    let width = primes.len() + 1;
    if primes.is_empty() {
        table.columns.clear();
        table.rows.push(vec![labels.word("unknown")]);
    }
    for (place, (prime, sheet)) in primes.into_iter().enumerate() {
        table.columns.push(format!("mod {}", cell(&prime)));
        for fact in sheet.rows {
            let row = table.rows.iter().position(|row| row[0] == fact[0]).unwrap_or_else(|| {
                table.rows.push(vec!["–".to_owned(); width]);
                table.rows.len() - 1
            });
            table.rows[row][0].clone_from(&fact[0]);
            table.rows[row][place + 1].clone_from(&fact[1]);
        }
    }
    table
}
