//! The elliptic curve method by hand, its exercises and its experiments.

mod addition;
mod experiment;
mod field;
mod gate;
mod run;
mod sizes;
mod walk;
mod warm_up;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("add", field::add),
        Exercise::new("double", field::double),
        Exercise::new("gate", gate::exercise),
        Exercise::new("sizes", sizes::exercise),
        Exercise::new("mirror", gate::mirror).unnamed(),
    ],
    experiments: &[experiment::BOUND, experiment::SIZE],
};
