//! Certificates by hand, their exercises and their experiments.

mod choosing;
mod cost;
mod faulty;
mod questions;
mod size;
mod trees;
mod verdict;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("base", choosing::base),
        Exercise::new("faulty", faulty::exercise).unnamed(),
        Exercise::new("half", choosing::half),
        Exercise::new("evidence", verdict::exercise).unnamed(),
    ],
    experiments: &[cost::EXPERIMENT, size::EXPERIMENT],
};
