//! The quadratic sieve by hand, its exercises and its experiments.

mod cost;
mod run;
mod sieving;
mod squares;
mod view;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("base", sieving::exercise),
        Exercise::new("dependency", squares::dependency),
        Exercise::new("congruence", squares::congruence),
        Exercise::new("residues", squares::residues).unnamed(),
    ],
    experiments: &[cost::BOUND, cost::GROWTH],
};
