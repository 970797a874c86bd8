//! The Fermat, Solovay-Strassen and Miller-Rabin tests.
//!
//! Each asks of a base g a question that every prime n answers in the same way. A base that gets
//! another answer is a *witness*: it proves n composite. A base that passes although n is composite
//! is a *liar*.
//!
//! - [`Candidate::witness`] is one round on one base, and [`Rounds`] repeats it on random bases.
//! - [`Balance`] and [`Chain`] take the rounds of the last two tests in smaller steps.
//! - [`rungs`] and [`reduction`] spell out a power and a Jacobi symbol.

mod balance;
mod candidate;
mod chain;
mod ladder;
mod reduction;
mod rounds;

pub use balance::{Balance, Weighing};
pub use candidate::{Candidate, Evidence, Test};
pub use chain::{Chain, Link};
pub use ladder::{Rung, multiplications, rungs};
pub use reduction::{Rule, Symbol, reduction};
pub use rounds::{Round, Rounds};
