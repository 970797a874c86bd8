//! The Fermat test by hand, its exercises and its experiment. The public modules serve the next
//! three lessons too.

pub mod case;
mod cost;
pub mod korselt;
pub mod liar;
pub mod power;
mod walk;

use crate::study::{Exercise, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("ladder", walk::ladder),
        Exercise::new("liar", liar::exercise),
        Exercise::new("korselt", korselt::exercise),
        Exercise::new("suspects", walk::suspects).unnamed(),
    ],
    experiments: &[cost::EXPERIMENT],
};
