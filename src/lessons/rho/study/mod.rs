//! Rho by hand, its exercises and its experiment.

mod course;
mod experiment;
mod orbit;
mod rescue;
mod run;
mod table;

use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: table::walk,
    another: table::another,
    exercises: &[
        Exercise::new("table", table::exercise),
        Exercise::new("orbit", orbit::exercise),
        Exercise::new("rescue", rescue::exercise),
        Exercise::new("apart", rescue::apart).unnamed(),
        Exercise::new("effort", course::effort).from(Source::Course(5)),
        Exercise::new("bounds", course::bounds).from(Source::Open(7)),
        Exercise::new("polynomial", course::polynomial).from(Source::Open(7)),
    ],
    experiments: &[experiment::EVALUATIONS, experiment::SHAPE, experiment::GCDS],
};
