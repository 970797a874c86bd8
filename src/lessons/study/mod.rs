//! Doing, practising and experimenting. A lesson supplies a [`Study`]; the rest is common to all.
//!
//! A task is a plain function that puts questions to a [`Tutor`], which answers them from what the
//! student has done so far and ends the function at the first that is still open.

mod answer;
mod ask;
mod calculator;
mod dice;
pub mod experiment;
mod picture;
pub mod small;
pub mod stock;
mod tutor;
pub mod worksheet;

use garbell_wire::Params;
pub use garbell_wire::study::Source;

pub use ask::{Ask, Mark, Marker};
pub use calculator::calculate;
pub use dice::Dice;
pub use experiment::Experiment;
pub use picture::{Picture, pick};
pub use tutor::{Flow, Session, Tutor, by_hand, not_by_hand, solve, work};

pub use crate::STUDIES;
use crate::fields::Fields;

pub struct Study {
    /// Has the student do the run of these inputs.
    pub walk: fn(&mut Tutor, &mut Fields) -> Flow,
    /// The inputs of another run that is short enough to do by hand.
    pub another: fn(&mut Dice) -> Params,
    pub exercises: &'static [Exercise],
    pub experiments: &'static [Experiment],
}

/// A link holds an exercise's name and seed, so what a seed gives must never change.
pub struct Exercise {
    pub name: &'static str,
    pub source: Source,
    /// Its title aside, its words name no method until a hint does.
    pub unnamed: bool,
    pub pose: fn(&mut Tutor, &mut Dice) -> Flow,
}

impl Exercise {
    pub const fn new(name: &'static str, pose: fn(&mut Tutor, &mut Dice) -> Flow) -> Self {
        Self { name, source: Source::Lesson, unnamed: false, pose }
    }

    #[must_use]
    pub const fn unnamed(self) -> Self {
        Self { unnamed: true, ..self }
    }

    #[must_use]
    pub const fn from(self, source: Source) -> Self {
        Self { source, ..self }
    }
}

pub fn of(slug: &str) -> Option<&'static Study> {
    STUDIES.iter().find(|(name, _)| *name == slug).map(|(_, study)| study)
}
