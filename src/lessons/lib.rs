//! Turns the engine's machines into what a lesson shows.
//!
//! Each lesson's folder has its texts, its figure and a [script](script::Script), which names the
//! caption of each step and gathers the facts for the figure. Moving about in a run is common to all.

pub mod bases;
mod course;
pub mod fields;
pub mod figures;
mod notes;
pub mod prediction;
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

pub use course::{Module, module, module_of, open, open_any};
pub use stage::{Clock, Stage};

// The lessons in order: each one's slug, its code, and the worker module that it is built into.
course::list! {
    "sieve": sieve in "dividing",
    "fermat-test": fermat_test in "primality",
    "solovay-strassen": solovay_strassen in "primality",
    "miller-rabin": miller_rabin in "primality",
    "tests-compared": tests_compared in "primality",
    "certificates": certificates in "proofs",
    "building-primes": building_primes in "building",
    "trial-division": trial_division in "dividing",
    "fermat-factoring": fermat_factoring in "splitting",
    "p-minus-1": p_minus_1 in "splitting",
    "rho": rho in "dividing",
    "factoriser": factoriser in "factoriser",
    "ecm": ecm in "curves",
    "quadratic-sieve": quadratic_sieve in "factoriser",
    "rsa": rsa in "rsa",
}
