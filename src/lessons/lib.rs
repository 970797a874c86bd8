//! Turns the engine's machines into what a lesson shows.
//!
//! Each lesson's folder has its texts and a [script](script::Script), which names the caption of
//! each step and gathers the facts for its figure. Moving about in a run is common to all.

pub mod fields;
mod notes;
mod script;
mod stage;

mod rho;
mod sieve;
#[path = "trial-division/mod.rs"]
mod trial_division;

use fields::Fields;
use garbell_wire::input::Refusal;
pub use stage::{Clock, Stage};

/// Reads a lesson's inputs and sets it at step 0.
pub fn open(slug: &str, fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    match slug {
        "sieve" => sieve::open(fields),
        "trial-division" => trial_division::open(fields),
        "rho" => rho::open(fields),
        _ => Err(fields::refuse("lesson", garbell_wire::Phrase::new("unknown_choice"), &[])),
    }
}
