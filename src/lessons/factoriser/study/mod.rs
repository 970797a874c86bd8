//! The factoriser by hand, its exercises and its experiment.

mod board;
mod log;
mod matching;
mod race;
mod refining;
mod runners;
mod view;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("refine", refining::exercise),
        Exercise::new("match", matching::exercise),
        Exercise::new("log", log::exercise),
        Exercise::new("twice", refining::twice).unnamed(),
    ],
    experiments: &[race::RACE],
};
