//! Fermat's factoring by hand, its exercises and its experiment.

mod course;
mod exercises;
mod experiment;
mod search;
mod tiles;
mod walk;

use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("search", exercises::search),
        Exercise::new("steps", exercises::steps),
        Exercise::new("residues", exercises::residues),
        Exercise::new("close", exercises::close).unnamed(),
        Exercise::new("bound", course::bound).from(Source::Course(3)),
    ],
    experiments: &[experiment::GAP],
};
