//! The methods as they are taught, each a [`Machine`](crate::Machine).

pub mod certification;
pub mod comparison;
pub mod ecm;
pub mod euclid;
pub mod factoriser;
pub mod fermat_factoring;
pub mod orbit;
pub mod p_minus_1;
pub mod primality;
pub mod prime_building;
pub mod quadratic_sieve;
pub mod rho;
pub mod rsa;
pub mod sieve;
pub mod trial_division;
mod walk;

pub use rho::Rho;
pub use sieve::Sieve;
pub use trial_division::TrialDivision;
