//! The elliptic curve method and two-stage p − 1, built for speed.
//!
//! | Module | Job |
//! |---|---|
//! | `edwards`, `family` | The group law, and the curve that goes with each number |
//! | `stage_one`, `stage_two` | The two stages, written once over `arithmetic` |
//! | `plan`, `chain` | What depends only on the bounds |
//! | `machine` | Arithmetic on long numbers, four curves at a time, in rounds |
//! | `word` | Arithmetic on one word, and what is built on it |
//! | `levels`, `chance`, `cost` | Which bounds to use, and what to expect of them |

#![warn(missing_docs)]

mod arithmetic;
mod chain;
mod chance;
mod cost;
mod curves;
mod edwards;
mod family;
mod levels;
mod machine;
mod p_minus_1;
mod plan;
mod stage_one;
mod stage_two;
mod word;

pub use chance::{chance, dickman};
pub use cost::{curve_ms, curve_products, p_minus_1_ms};
pub use curves::{Curves, LANES, Outcome};
pub use levels::{Bounds, LEVELS, Level};
pub use p_minus_1::p_minus_1;
pub use word::{is_prime_word, split_word};
