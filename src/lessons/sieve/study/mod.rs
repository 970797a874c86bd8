//! The sieve by hand, its exercises and its experiments.

mod board;
mod byte;
mod exercises;
mod experiments;
mod machine;
mod walk;

use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("last", exercises::last),
        Exercise::new("fresh", exercises::fresh),
        Exercise::new("slot", exercises::slot),
        Exercise::new("stretch", exercises::stretch).unnamed(),
        Exercise::new("bits", machine::bits).from(Source::Open(0)),
        Exercise::new("looking", machine::looking).from(Source::Open(0)),
    ],
    experiments: &[experiments::STRIKES, experiments::REPEATS],
};
