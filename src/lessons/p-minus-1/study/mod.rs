//! p − 1 by hand, its exercises and its experiment.

pub mod candidates;
mod course;
mod experiment;
pub mod factorial;
mod orders;
mod primes;
mod run;
mod table;

use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: table::walk,
    another: table::another,
    exercises: &[
        Exercise::new("table", table::exercise),
        Exercise::new("orders", orders::exercise),
        Exercise::new("resists", primes::resists),
        Exercise::new("clue", primes::clue).unnamed(),
        Exercise::new("reach", course::exercise).from(Source::Course(4)),
    ],
    experiments: &[experiment::SHARE],
};
