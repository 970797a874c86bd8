//! The methods as they are taught, each a [`Machine`](crate::Machine).

pub mod euclid;
pub mod orbit;
pub mod rho;
pub mod sieve;
pub mod trial_division;
mod walk;

pub use rho::Rho;
pub use sieve::Sieve;
pub use trial_division::TrialDivision;
