//! A lecture: a list of views, which Next walks through. It travels as a [`link`] or a [`file`].

pub mod file;
pub mod link;
mod rules;
mod spelling;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use rules::{Fault, MAX_NOTE, MAX_STOPS, MAX_TITLE, MAX_VIEW, note, title, until, view};

/// The version of both formats.
pub const VERSION: u32 = 1;
/// The page that shows a lecture.
pub const PAGE: &str = "lecture";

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

/// What could be read of a link or a file, and what could not.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Opened {
    pub lecture: Lecture,
    pub losses: Vec<Loss>,
}

/// Stops and lines count from 1, in the original.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Loss {
    NotALecture,
    Newer { version: u32 },
    LinkCutOff,
    LinkDamaged,
    FileCutOff,
    Title,
    Stops { missing: Vec<usize>, total: usize },
    Lines(Vec<usize>),
    LeftOut { stop: usize, fault: Fault },
    Refused(Fault),
}

impl Opened {
    fn nothing(loss: Loss) -> Self {
        Self { lecture: Lecture::default(), losses: vec![loss] }
    }

    /// Whether there is only bad news to show.
    pub fn is_void(&self) -> bool {
        self.lecture.stops.is_empty() && !self.losses.is_empty()
    }

    fn take_title(&mut self, text: &str) {
        match title(text) {
            Ok(title) => self.lecture.title = title,
            Err(fault) => self.losses.push(Loss::Refused(fault)),
        }
    }

    fn take_stop(&mut self, number: usize, stop: &Stop) {
        match stop.checked() {
            Ok(stop) => self.lecture.stops.push(stop),
            Err(fault) => self.losses.push(Loss::LeftOut { stop: number, fault }),
        }
    }
}
