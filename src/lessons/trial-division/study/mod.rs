//! Trial division by hand, its exercises and its experiment.

mod course;
mod exercises;
mod experiment;
mod walk;

use garbell_engine::Machine;
use garbell_engine::textbook::trial_division::{MAX_BOUND, TrialDivision};

use crate::study::small::{big, is_prime};
use crate::study::{Exercise, Source, Study};

pub const STUDY: Study = Study {
    walk: walk::walk,
    another: walk::another,
    exercises: &[
        Exercise::new("count", exercises::count),
        Exercise::new("verdict", exercises::verdict).unnamed(),
        Exercise::new("build", exercises::build),
        Exercise::new("test", course::test).from(Source::Course(1)),
        Exercise::new("certify", course::certify).from(Source::Course(2)),
    ],
    experiments: &[experiment::DIVISIONS],
};

fn divided(n: i64, bound: i64) -> TrialDivision {
    TrialDivision::new(big(n), bound as u32).finished()
}

/// How many divisions it takes to factor n.
fn divisions(n: i64) -> i64 {
    divided(n, MAX_BOUND.into()).steps() as i64
}

fn prime_after(n: i64) -> i64 {
    (n + 1..).find(|&next| is_prime(next)).expect("the primes never end")
}
