//! Building primes by hand, its exercises and its experiment.

mod candidates;
mod design;
mod stage;
mod verdict;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("build", design::build),
        Exercise::new("range", stage::exercise),
        Exercise::new("sizes", design::plan),
        Exercise::new("claim", verdict::exercise).unnamed(),
    ],
    experiments: &[candidates::EXPERIMENT],
};
