//! A figure's words and numbers, in the language on show.

use garbell_wire::drawing::{Canvas, Table};
use garbell_wire::{Phrase, Value, shorten, template};

/// The most digits shown whole in a label.
const ROOM: usize = 16;

#[derive(Clone, Copy)]
pub struct Labels<'a>(pub &'a Canvas);

impl<'a> Labels<'a> {
    fn text(self, prefix: &str, key: &str) -> &'a str {
        self.0.labels.get(&format!("{prefix}{key}")).unwrap_or_default()
    }

    /// The lesson's text `figure.<key>`, with the phrase's values in it.
    pub fn say(self, phrase: &Phrase) -> String {
        template::fill(self.text("figure.", &phrase.key), |placeholder| {
            match (phrase.value(placeholder.name), placeholder.plural) {
                (Some(&Value::Count(count)), Some((one, other))) => {
                    format!("{}\u{a0}{}", self.count(count), if count == 1 { one } else { other })
                }
                (Some(&Value::Count(count)), None) => self.count(count),
                (Some(Value::Int(digits)), _) => shorten(digits, ROOM),
                (Some(Value::Decimal(digits)), _) => self.marked(digits),
                (Some(Value::Word(key)), _) => self.text("word.", key).to_owned(),
                (other, _) => other.map(Value::to_string).unwrap_or_default(),
            }
        })
    }

    /// Whether the figure is on a projector, where no label should be smaller than ordinary text.
    pub fn is_projected(self) -> bool {
        self.0.is_projected
    }

    /// This size of type, or on a projector at least that of ordinary text.
    pub fn legible(self, size: f64) -> f64 {
        if self.is_projected() { size.max(16.0) } else { size }
    }

    pub fn word(self, key: &str) -> String {
        self.say(&Phrase::new(key))
    }

    /// The phrase's text has the caption and then each column's heading, with `|` between them.
    pub fn table(self, phrase: &Phrase, rows: Vec<Vec<String>>) -> Table {
        let text = self.say(phrase);
        let mut parts = text.split('|').map(|part| part.trim().to_owned());
        Table { caption: parts.next().unwrap_or_default(), columns: parts.collect(), rows }
    }

    /// Groups digits as `Intl` does on the page. Posters are drawn by the build, which lacks it.
    pub fn count(self, count: u64) -> String {
        let mut digits = count.to_string();
        let (separator, least) = match self.0.language.as_str() {
            "en" => (',', 1000),
            "es" => ('.', 10_000),
            _ => ('.', 1000),
        };
        if count >= least {
            (1..digits.len()).rev().skip(2).step_by(3).for_each(|at| digits.insert(at, separator));
        }
        digits
    }

    /// A real number to so many places, with the language's decimal mark.
    pub fn decimal(self, number: f64, places: usize) -> String {
        self.marked(&format!("{number:.places$}"))
    }

    fn marked(self, digits: &str) -> String {
        digits.replace('.', if self.0.language == "en" { "." } else { "," })
    }
}
