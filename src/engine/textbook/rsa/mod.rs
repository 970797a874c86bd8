//! Textbook RSA, and five attacks on keys that were chosen badly.
//!
//! There is no padding and nothing runs in constant time, so none of this may guard a real secret.
//!
//! - [`PrivateKey`] and [`PublicKey`] do the arithmetic at once.
//! - [`Exchange`] makes a key and sends a message, one line to a step.
//! - [`Race`] sets the attacks on a public key, in turns.

mod draw;
mod exchange;
mod key;
mod lanes;
mod race;
mod wiener;

pub use exchange::{Exchange, Line, Sheet};
pub use key::{Fault, PrivateKey, PublicKey, decode, encode, primes_from_phi};
pub use lanes::{Attack, Ending, Lanes, Pair};
pub use race::{Event, Race};
pub use wiener::{Convergent, Guess, Wiener, convergents};

use std::ops::RangeInclusive;

/// The longest modulus, and the longest exponent.
pub const MAX_BITS: u64 = 4096;
/// The sizes of a prime that can be drawn.
pub const PRIME_BITS: RangeInclusive<u64> = 16..=MAX_BITS / 2;
/// The longest exponent for which primes are drawn. A longer one could rule them all out.
pub const MAX_DRAWN_EXPONENT_BITS: u64 = 32;
/// The most keys in a race, the one under attack included.
pub const MAX_KEYS: usize = 16;
/// The moves that each attack may make, unless it is told otherwise.
pub const DEFAULT_BUDGET: u64 = 10_000;
/// The most moves that an attack may be given.
pub const MAX_BUDGET: u64 = 100_000_000;
