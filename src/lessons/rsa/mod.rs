//! Lesson 15: RSA. The owner of a key makes it and reads a message, one line to a step; anyone else
//! must race five attacks, one turn to a step.

mod exchange;
mod figure;
mod inputs;
mod lanes;
mod lines;
mod message;
pub(crate) mod prediction;
mod race;
mod refusals;
pub mod scene;
pub(crate) mod study;
mod turns;

pub use inputs::open;
