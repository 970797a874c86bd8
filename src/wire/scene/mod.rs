//! What each lesson's figure draws: facts about the run, with no geometry.

pub mod rho;
pub mod sieve;
pub mod trial_division;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Scene {
    Sieve(sieve::Scene),
    TrialDivision(trial_division::Scene),
    Rho(rho::Scene),
}
