//! Miller-Rabin by hand, its exercises and its experiment.

mod exposure;
pub mod root;
mod sorting;
pub mod squares;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("chain", sorting::chain),
        Exercise::new("sort", sorting::sort),
        Exercise::new("root", root::exercise).unnamed(),
    ],
    experiments: &[exposure::EXPERIMENT],
};
