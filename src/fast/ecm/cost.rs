//! What the methods cost in WebAssembly: counts of products, times a fit to measured ones.

use crate::Bounds;
use crate::machine::{LANES, words_for};
use crate::p_minus_1::ENGINE_BITS;
use crate::plan::{STEP, overhead, stride};

/// Products for each unit of B1: 1.44 bits, of seven each and a little for the additions.
const CURVE_STAGE_ONE: f64 = 11.6;
const POWER_STAGE_ONE: f64 = 2.16;

/// One modular product in one lane, with its share of the sums around it.
pub(crate) fn product_ns(bits: u64) -> f64 {
    let length = bits as f64 / 1000.0;
    match words_for(bits).map(|words| words as f64) {
        Some(words @ ..15.0) => 5.0 + words + 0.29 * words * words,
        Some(words) => 2.2 * words + 0.3 * words * words,
        // The browser's `BigInt`, whose growth slows once it multiplies by Fourier transforms.
        None => (2800.0 * length.powf(1.45)).min(13_500.0 * length),
    }
}

/// The differences that a second stage multiplies, and its other products on a curve.
fn second_stage(bounds: Bounds) -> (f64, f64) {
    if bounds.b2 == bounds.b1 {
        return (0.0, 0.0);
    }
    let (stride, babies) = stride(bounds, usize::MAX);
    let giants = (bounds.b2 - bounds.b1) as f64 / stride as f64;
    let density = stride as f64 / (2 * babies) as f64 / ((bounds.b2 as f64).ln() - 1.0);
    let needed = 1.0 - (1.0 - density.min(1.0)).powi(2);
    (giants * babies as f64 * needed, (overhead(bounds, (stride, babies)) + 15 * STEP) as f64)
}

/// About how many modular products one curve takes, over both stages.
pub fn curve_products(bounds: Bounds) -> f64 {
    let bounds = bounds.within_limits();
    let (differences, others) = second_stage(bounds);
    500.0 + CURVE_STAGE_ONE * bounds.b1 as f64 + differences + others
}

/// The time of one curve on a number of so many bits, when all lanes are in use.
pub fn curve_ms(bits: u64, bounds: Bounds) -> f64 {
    0.003 + curve_products(bounds) * product_ns(bits) / 1e6
}

/// The time of both stages of p − 1 on a number of so many bits.
pub fn p_minus_1_ms(bits: u64, bounds: Bounds) -> f64 {
    let bounds = bounds.within_limits();
    let (differences, others) = second_stage(bounds);
    // One value takes as long as a lane of curves, or as all of them, by what works on it.
    let lanes = if words_for(bits).is_some() { LANES as f64 } else { 0.7 };
    let first_lanes = if bits <= ENGINE_BITS { 2.0 } else { lanes };
    // The smallest primes go in to high powers.
    let first = 6000.0 + POWER_STAGE_ONE * bounds.b1 as f64;
    let products = first_lanes * first + 1.3 * differences + 0.6 * lanes * others;
    0.1 + products * product_ns(bits) / 1e6
}
