//! What the figures of the comparison show.

use garbell_engine::textbook::comparison::Sample;
use garbell_engine::textbook::primality::Test;

use crate::figures::mosaic::Mosaic;

/// The key of each test's name, in the order of `Test::ALL`.
pub const TESTS: [&str; 3] = ["fermat", "euler", "strong"];
pub const SAMPLES: [(&str, Sample); 2] =
    [("integers", Sample::Integers), ("primes", Sample::Primes)];
/// What is timed: a test, and its rounds. The last two have the same bound on their error.
pub const ENTRANTS: [(&str, Test, u64); 3] = [
    ("euler", Test::SolovayStrassen, 2),
    ("euler", Test::SolovayStrassen, 4),
    ("strong", Test::MillerRabin, 2),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Liars {
    /// One for each test.
    pub mosaics: [Mosaic; 3],
    /// The tiles that have passed exactly one, two and three tests, in the order tried.
    pub boxes: [Vec<usize>; 3],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Timings {
    /// The size of each sample.
    pub count: u64,
    /// One for each of [`SAMPLES`].
    pub panels: [Panel; 2],
    /// The sample and the entrant of the last run, if the step on show was one.
    pub latest: Option<(usize, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Panel {
    pub drawn: u64,
    pub compared: u64,
    pub disagreements: u64,
    /// The milliseconds of each run, for each of [`ENTRANTS`].
    pub times: [Vec<f64>; 3],
    /// The entrant that is running, and its time so far.
    pub running: Option<(usize, f64)>,
}

/// The least, the median and the greatest of some times.
pub fn spread(times: &[f64]) -> Option<[f64; 3]> {
    let mut sorted = Vec::new();
    for &time in times {
        sorted.insert(sorted.partition_point(|&other| other < time), time);
    }
    let last = sorted.len().checked_sub(1)?;
    Some([sorted[0], (sorted[last / 2] + sorted[last.div_ceil(2)]) / 2.0, sorted[last]])
}
