//! The three tests side by side: by hand, in exercises and in experiments.

mod boxes;
mod cost;
mod course;
mod pseudoprimes;
mod separate;
mod sorting;

use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: sorting::walk,
    another: sorting::another,
    exercises: &[
        Exercise::new("boxes", sorting::exercise),
        Exercise::new("separate", separate::exercise),
        Exercise::new("closer", separate::closer).unnamed(),
        Exercise::new("agree", course::agree).from(Source::Open(1)),
        Exercise::new("slower", course::slower).from(Source::Open(1)),
        Exercise::new("design", course::design).from(Source::Open(1)),
    ],
    experiments: &[cost::EXPERIMENT, pseudoprimes::EXPERIMENT],
};
