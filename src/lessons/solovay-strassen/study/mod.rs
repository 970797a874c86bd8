//! Solovay-Strassen by hand, its exercises and its experiment.

mod error;
mod survival;
pub mod symbol;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("jacobi", symbol::exercise),
        Exercise::new("classify", walk::classify),
        Exercise::new("rounds", error::exercise),
        Exercise::new("squares", symbol::squares).unnamed(),
    ],
    experiments: &[survival::EXPERIMENT],
};
