//! Rho by hand, its exercises and its experiment.

mod table;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: table::walk,
    another: table::another,
    exercises: &[Exercise::new("table", table::exercise)],
    experiments: &[],
};
