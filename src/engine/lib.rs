//! Primality and factoring algorithms that can be run one step at a time.
//!
//! - [`textbook`] has the methods as they are taught, each a [`Machine`] that a [`Timeline`] can
//!   run forwards and backwards.
//! - [`tuned`] has the fast methods and the factoriser that combines them.
//! - [`certificate`] reads, writes and checks proofs of primality.
//! - [`expr`] reads integers and expressions as people type them.
//! - [`arith`] has the rings, gcds and primes beneath them all.
//!
//! Nothing here reads a clock or blocks for long: callers hand out work in slices.
//!
//! ```
//! use garbell_engine::{expr, tuned::Factoriser};
//!
//! let n = expr::read("2³² + 1").unwrap().value;
//! let mut factoriser = Factoriser::new(n.magnitude(), 0);
//! while factoriser.round() {}
//! let primes = Vec::from_iter(factoriser.parts().iter().map(|part| part.base.to_string()));
//! assert_eq!(primes, ["641", "6700417"]);
//! assert!(expr::read("7/2").is_err());
//! ```

#![warn(missing_docs)]

pub mod arith;
pub mod certificate;
pub mod expr;
mod machine;
mod random;
pub mod textbook;
mod timeline;
pub mod tuned;
mod verdict;

pub use machine::Machine;
pub use num_bigint;
pub use random::Random;
pub use timeline::{MAX_CHECKPOINTS, Timeline};
pub use verdict::{Proof, Verdict, Witness};
