//! What a student has done, as it is stored and exported. Its counts only ever grow.

use serde::{Deserialize, Serialize};

pub const FORMAT: &str = "garbell.progress";
pub const VERSION: u32 = 1;
/// The most items that an import may leave: many times what this release can record.
pub const MAX_ITEMS: usize = 5000;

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

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    /// An [`Item::key`]. One that this release does not know is kept.
    pub item: String,
    pub done: u32,
    pub missed: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub format: String,
    pub version: u32,
    pub items: Vec<Tally>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { format: FORMAT.to_owned(), version: VERSION, items: Vec::new() }
    }
}

impl Progress {
    pub fn tally(&self, lesson: &str, item: Item) -> Tally {
        let key = item.key(lesson);
        self.items.iter().find(|tally| tally.item == key).cloned().unwrap_or_default()
    }

    pub fn is_done(&self, key: &str) -> bool {
        self.items.iter().any(|tally| tally.item == key && tally.done > 0)
    }

    fn entry(&mut self, key: &str) -> &mut Tally {
        let place = self.items.iter().position(|tally| tally.item == key).unwrap_or_else(|| {
            self.items.push(Tally { item: key.to_owned(), done: 0, missed: 0 });
            self.items.len() - 1
        });
        &mut self.items[place]
    }

    pub fn record(&mut self, lesson: &str, item: Item, outcome: Outcome) {
        let tally = self.entry(&item.key(lesson));
        let count = if outcome == Outcome::Done { &mut tally.done } else { &mut tally.missed };
        *count = count.saturating_add(1);
    }

    /// Whether merging an import would stay within [`MAX_ITEMS`].
    pub fn has_room_for(&self, other: &Self) -> bool {
        let is_new = |theirs: &&Tally| self.items.iter().all(|ours| ours.item != theirs.item);
        other.items.len() <= MAX_ITEMS
            && self.items.len() + other.items.iter().filter(is_new).count()
                <= MAX_ITEMS.max(self.items.len())
    }

    /// Keeps the larger of each count, so that merging twice is merging once.
    pub fn merge(&mut self, other: &Self) {
        for theirs in &other.items {
            let ours = self.entry(&theirs.item);
            (ours.done, ours.missed) = (ours.done.max(theirs.done), ours.missed.max(theirs.missed));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(outcomes: &[Outcome]) -> Progress {
        let mut progress = Progress::default();
        outcomes
            .iter()
            .for_each(|&outcome| progress.record("rho", Item::Exercise("table"), outcome));
        progress
    }

    #[test]
    fn a_miss_takes_no_credit_back() {
        assert!(!after(&[Outcome::Missed]).is_done("rho/practise/table"));
        assert!(
            after(&[Outcome::Done, Outcome::Missed, Outcome::Missed]).is_done("rho/practise/table")
        );
    }

    #[test]
    fn merging_loses_nothing_and_counts_nothing_twice() {
        let (mut ours, mut theirs) =
            (after(&[Outcome::Done; 2]), after(&[Outcome::Done, Outcome::Missed]));
        theirs.record("sieve", Item::Walk, Outcome::Done);
        ours.merge(&theirs);
        ours.merge(&theirs);
        let counts: Vec<_> =
            ours.items.iter().map(|tally| (&*tally.item, tally.done, tally.missed)).collect();
        assert_eq!(counts, [("rho/practise/table", 2, 1), ("sieve/do", 1, 0)]);
    }
}
