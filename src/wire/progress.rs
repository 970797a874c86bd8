//! What a student has done, as it is stored and exported. Its counts only ever grow.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub const FORMAT: &str = "garbell.progress";
pub const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item<'a> {
    Prediction,
    Walk,
    Exercise(&'a str),
    Experiment(&'a str),
}

impl Item<'_> {
    pub fn key(self, lesson: &str) -> String {
        match self {
            Self::Prediction => format!("{lesson}/predict"),
            Self::Walk => format!("{lesson}/do"),
            Self::Exercise(name) => format!("{lesson}/practise/{name}"),
            Self::Experiment(name) => format!("{lesson}/experiment/{name}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It was brought to its end. An exercise was, if no answer had to be shown.
    Done,
    /// It had a wrong answer, or one was shown. It counts once in a sitting, beside any `Done`.
    Missed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tally {
    pub done: u32,
    pub missed: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub format: String,
    pub version: u32,
    /// By [`Item::key`]. Keys that this release does not know are kept.
    pub items: BTreeMap<String, Tally>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { format: FORMAT.to_owned(), version: VERSION, items: BTreeMap::new() }
    }
}

impl Progress {
    pub fn tally(&self, lesson: &str, item: Item) -> Tally {
        self.items.get(&item.key(lesson)).copied().unwrap_or_default()
    }

    pub fn record(&mut self, lesson: &str, item: Item, outcome: Outcome) {
        let tally = self.items.entry(item.key(lesson)).or_default();
        let count = if outcome == Outcome::Done { &mut tally.done } else { &mut tally.missed };
        *count = count.saturating_add(1);
    }

    /// Keeps the larger of each count, so that merging twice is merging once.
    pub fn merge(&mut self, other: &Self) {
        for (key, theirs) in &other.items {
            let ours = self.items.entry(key.clone()).or_default();
            *ours =
                Tally { done: ours.done.max(theirs.done), missed: ours.missed.max(theirs.missed) };
        }
    }
}
