//! How likely one curve is to find a prime of a given size.
//!
//! A number near x has no prime above x^(1/u) with probability ρ(u), Dickman's function. A curve
//! succeeds if its order is such a number for B1, or is one but for a single prime q up to B2, which
//! adds the integral of ρ(log(x/q)/log B1)/(q log q) (Bach and Peralta, *Asymptotic semismoothness
//! probabilities*, 1996).

use std::f64::consts::LN_10;
use std::sync::LazyLock;

use crate::Bounds;

/// The logarithm of how much smaller than p a random number must be to be as smooth as an order.
/// Fitted to counts over 55,000 curves, on primes of 6 to 18 digits.
const SMOOTHNESS: f64 = 2.85;

/// Points of the table in each unit of u, and the u beyond which ρ is taken as 0.
const STEPS: usize = 64;
const LAST: usize = 24;

/// log ρ, from u·ρ(u) = ∫ρ over the last unit, by trapezia. No term is negative, so the tail keeps
/// its relative accuracy.
static LOG_RHO: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let mut rho = vec![1.0; STEPS + 1];
    for i in STEPS + 1..=LAST * STEPS {
        let inner: f64 = rho[i + 1 - STEPS..].iter().sum();
        rho.push((inner + rho[i - STEPS] / 2.0) / (i as f64 - 0.5));
    }
    rho.into_iter().map(f64::ln).collect()
});

/// Dickman's ρ: the share of the numbers near x that have no prime above x^(1/u).
pub fn dickman(u: f64) -> f64 {
    let place = u.max(0.0) * STEPS as f64;
    match LOG_RHO.get(place as usize..) {
        Some([below, above, ..]) => (below + (above - below) * place.fract()).exp(),
        _ => 0.0,
    }
}

/// The probability that one curve finds a given prime near 10^`digits`.
pub fn chance(bounds: Bounds, digits: f64) -> f64 {
    const SLICES: u32 = 12;
    let Bounds { b1, b2 } = bounds.within_limits();
    let (size, first) = (digits * LN_10 - SMOOTHNESS, (b1 as f64).ln());
    let width = ((b2 as f64).ln().min(size) - first).max(0.0) / f64::from(SLICES);
    let middles = (0..SLICES).map(|slice| first + (f64::from(slice) + 0.5) * width);
    let second: f64 = middles.map(|prime| dickman((size - prime) / first) * width / prime).sum();
    (dickman(size / first) + second).min(1.0)
}
