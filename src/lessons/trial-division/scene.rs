//! The facts that the figure draws.

use garbell_wire::{Int, Standing};

/// Sizes are in bits, as real numbers: the figure's scales are logarithmic.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub n_bits: f64,
    pub bricks: Vec<Brick>,
    pub cofactor: Int,
    pub cofactor_bits: f64,
    /// What is known of the cofactor, once the run has ended.
    pub standing: Option<Standing>,
    /// The integer part of the cofactor's square root.
    pub wall: Int,
    /// The same for n.
    pub first_wall: Int,
    pub bound: u32,
    /// The prime being tried, or about to be.
    pub cursor: u32,
    /// Its remainder, once it has been tried.
    pub remainder: Option<u32>,
    /// The primes that get a tick each.
    pub ticks: Vec<u32>,
    /// How many primes after those have missed.
    pub band_misses: u32,
    /// The cursor with its neighbours.
    pub nearby: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Brick {
    pub prime: u32,
    pub exponent: u32,
}
