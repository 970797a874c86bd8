//! A lecture: a list of views, which Next walks through.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lecture {
    pub title: String,
    pub stops: Vec<Stop>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stop {
    /// The view that it opens at: what follows `#/` in a link, without the language.
    pub view: String,
    /// In a lesson, the step up to which Next goes before it leaves the stop: a number, or `end`.
    /// Empty for a still view.
    pub until: String,
    /// Plain text, shown to the room.
    pub note: String,
}

/// A lecture that Garbell ships. `text/<language>/lectures.json` lists them all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ready {
    /// A lesson's slug, or `chapter-0` to `chapter-f`.
    pub name: String,
    pub minutes: u32,
    pub lecture: Lecture,
}
