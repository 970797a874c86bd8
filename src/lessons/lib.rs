//! Turns the engine's machines into what a lesson shows.
//!
//! Each lesson's folder has its texts, its figure and a [script](script::Script), which names the
//! caption of each step and gathers the facts for the figure. Moving about in a run is common to all.

pub mod bases;
pub mod fields;
pub mod figures;
mod notes;
pub mod predictions;
mod script;
pub mod secret_primes;
pub mod split;
mod stage;
pub mod study;
mod trials;
pub mod watch;
mod wording;

#[path = "building-primes/mod.rs"]
pub mod building_primes;
pub mod certificates;
pub mod ecm;
pub mod factoriser;
#[path = "fermat-factoring/mod.rs"]
pub mod fermat_factoring;
#[path = "fermat-test/mod.rs"]
pub mod fermat_test;
#[path = "miller-rabin/mod.rs"]
pub mod miller_rabin;
#[path = "p-minus-1/mod.rs"]
pub mod p_minus_1;
#[path = "quadratic-sieve/mod.rs"]
pub mod quadratic_sieve;
pub mod rho;
pub mod rsa;
pub mod sieve;
#[path = "solovay-strassen/mod.rs"]
pub mod solovay_strassen;
#[path = "tests-compared/mod.rs"]
pub mod tests_compared;
#[path = "trial-division/mod.rs"]
pub mod trial_division;

use fields::Fields;
use garbell_wire::input::Refusal;
pub use stage::{Clock, Stage};

/// Reads a lesson's inputs and sets it at step 0.
type Open = fn(&mut Fields) -> Result<Box<dyn Stage>, Refusal>;

/// The lessons of one worker module, by slug. A visitor downloads only the module in use.
pub type Module = &'static [(&'static str, Open)];

pub const DIVIDING: Module =
    &[("sieve", sieve::open), ("trial-division", trial_division::open), ("rho", rho::open)];
pub const PRIMALITY: Module = &[
    ("fermat-test", fermat_test::open),
    ("solovay-strassen", solovay_strassen::open),
    ("miller-rabin", miller_rabin::open),
    ("tests-compared", tests_compared::open),
];
pub const PROOFS: Module = &[("certificates", certificates::open)];
pub const BUILDING: Module = &[("building-primes", building_primes::open)];
pub const SPLITTING: Module =
    &[("fermat-factoring", fermat_factoring::open), ("p-minus-1", p_minus_1::open)];
pub const FACTORISER: Module =
    &[("factoriser", factoriser::open), ("quadratic-sieve", quadratic_sieve::open)];
pub const CURVES: Module = &[("ecm", ecm::open)];
pub const RSA: Module = &[("rsa", rsa::open)];

/// Each module under the name that `lesson.toml` gives it.
const MODULES: [(&str, Module); 8] = [
    ("dividing", DIVIDING),
    ("primality", PRIMALITY),
    ("proofs", PROOFS),
    ("building", BUILDING),
    ("splitting", SPLITTING),
    ("factoriser", FACTORISER),
    ("curves", CURVES),
    ("rsa", RSA),
];

pub fn module(name: &str) -> Module {
    MODULES.iter().find(|(other, _)| *other == name).map_or(&[], |(_, module)| module)
}

/// The module that has a lesson.
fn module_with(slug: &str) -> Module {
    let mut modules = MODULES.iter().map(|(_, module)| *module);
    modules.find(|module| module.iter().any(|(name, _)| *name == slug)).unwrap_or_default()
}

pub fn open(module: Module, slug: &str, fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    match module.iter().find(|(name, _)| *name == slug) {
        Some((_, open)) => open(fields),
        None => Err(fields::refuse("lesson", garbell_wire::Phrase::new("unknown_choice"), &[])),
    }
}
