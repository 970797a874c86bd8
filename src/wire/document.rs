//! A notebook as it is stored, exported and put in a link. Results are no part of it.

use serde::{Deserialize, Serialize};

use crate::Params;
use crate::manual::Ready;

pub const VERSION: u32 = 1;
pub const MAX_CELLS: usize = 2000;
/// In a link a line is a cell, so Unicode's line separator breaks the lines inside one.
const INNER_BREAK: &str = "\u{2028}";

fn default_seed() -> String {
    "0".to_owned()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Document {
    version: u32,
    #[serde(default)]
    pub title: String,
    #[serde(default = "default_seed")]
    pub seed: String,
    /// The ready notebook that it began as.
    pub ready: Option<String>,
    /// When it was stored, in milliseconds since 1970.
    pub modified: Option<f64>,
    pub cells: Vec<Entry>,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub source: String,
    /// The id of a commentary in the ready notebook.
    pub commentary: Option<String>,
}

#[derive(Clone, Copy, Debug)]
pub enum Unreadable {
    Damaged,
    Later,
    Empty,
    TooManyCells,
    PrivateKey,
}

impl Unreadable {
    pub fn key(self) -> &'static str {
        match self {
            Self::Damaged => "unreadable.damaged",
            Self::Later => "unreadable.later",
            Self::Empty => "unreadable.empty",
            Self::TooManyCells => "unreadable.too_many_cells",
            Self::PrivateKey => "unreadable.private_key",
        }
    }
}

impl Default for Document {
    fn default() -> Self {
        Self {
            version: VERSION,
            title: String::new(),
            seed: default_seed(),
            ready: None,
            modified: None,
            cells: Vec::new(),
        }
    }
}

impl Document {
    /// An exported notebook, or plain text with one cell to a line. The page lends its reader of JSON.
    pub fn from_text(
        text: &str,
        from_json: fn(&str) -> Result<Self, Unreadable>,
    ) -> Result<Self, Unreadable> {
        // A list in Mathematica's braces is no JSON object. A chat may wrap one in lines of its own.
        let object = &text[text.find('{').unwrap_or(text.len())..];
        let has_key = object.get(1..).is_some_and(|inside| inside.trim_start().starts_with('"'));
        if has_key && (object == text.trim_start() || object.contains("\"cells\"")) {
            return from_json(object.rfind('}').map_or(object, |end| &object[..=end]));
        }
        Self::from_lines(text)
            .and_then(|read| if read.cells.is_empty() { Err(Unreadable::Empty) } else { Ok(read) })
    }

    pub fn from_lines(text: &str) -> Result<Self, Unreadable> {
        let lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
        let entry =
            |line: &str| Entry { source: line.replace(INNER_BREAK, "\n"), commentary: None };
        Self { cells: lines.take(MAX_CELLS + 1).map(entry).collect(), ..Self::default() }
            .within_limits()
    }

    pub fn within_limits(self) -> Result<Self, Unreadable> {
        if self.cells.len() > MAX_CELLS { Err(Unreadable::TooManyCells) } else { Ok(self) }
    }

    pub fn from_ready(ready: &Ready) -> Self {
        let cells = ready
            .cells
            .iter()
            .map(|cell| Entry { source: cell.source.clone(), commentary: Some(cell.id.clone()) });
        Self { ready: Some(ready.name.clone()), cells: cells.collect(), ..Self::default() }
    }

    /// Takes the title and the seed that a link names.
    pub fn dressed(mut self, link: &Params) -> Self {
        self.title = link.get("title").unwrap_or_default().to_owned();
        self.seed = link.get("seed").map_or_else(default_seed, str::to_owned);
        self
    }

    /// `ready` is the notebook that this one began as, which a link can name if no cell differs.
    pub fn to_link(&self, ready: Option<&Ready>) -> Params {
        let mut link = match ready.filter(|ready| Self::from_ready(ready).cells == self.cells) {
            Some(ready) => Params::default().with("ready", &ready.name),
            None => {
                let lines = self.cells.iter().map(|cell| cell.source.replace('\n', INNER_BREAK));
                Params::default().with("run", &lines.collect::<Vec<_>>().join("\n"))
            }
        };
        if !self.title.is_empty() {
            link.set("title", &self.title);
        }
        link.with("seed", &self.seed)
    }
}
