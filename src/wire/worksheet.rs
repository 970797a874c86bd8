//! Sheets of exercises for a class.

use serde::{Deserialize, Serialize};

use crate::study::Work;

pub const MAX_EXERCISES: u64 = 20;
pub const MAX_VARIANTS: u64 = 500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub lesson: String,
    pub exercise: String,
    pub seed: u64,
    /// With every answer of its solution.
    pub work: Work,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    /// From 1.
    pub number: u64,
    pub problems: Vec<Problem>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub seed: u64,
    /// Those made since the last report.
    pub sheets: Vec<Sheet>,
    pub made: u64,
    pub wanted: u64,
    /// No further sheet can be found that differs from all before it.
    pub is_exhausted: bool,
}
