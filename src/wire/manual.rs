//! The notebook's manual and its ready notebooks, as they are published in one language.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Published as `notebook.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manual {
    /// HTML templates by dotted key: faults, remarks, progress, and the page's own words.
    pub texts: BTreeMap<String, String>,
    pub functions: Vec<Function>,
    pub ready: Vec<Ready>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Function {
    /// The course's name first, if it has one.
    pub names: Vec<String>,
    /// Such as `n, k`.
    pub parameters: String,
    /// Its heading in the help is the text `topic.<topic>`.
    pub topic: String,
    /// HTML.
    pub help: String,
    /// A cell that runs on its own.
    pub example: String,
}

/// A notebook that replays one chapter of the course.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ready {
    /// Its name in a link.
    pub name: String,
    pub title: String,
    pub blurb: String,
    pub cells: Vec<ReadyCell>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadyCell {
    /// Names the commentary in every language.
    pub id: String,
    /// HTML, to go above the cell.
    pub commentary: String,
    pub source: String,
}
