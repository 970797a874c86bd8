//! The three tests side by side: on many bases of one number, and on many random numbers.

mod sample;
mod survey;

pub use sample::{Sample, disagree, random_prime, survives};
pub use survey::{Fate, Survey};
