//! The shape of rho's sequence modulo a known number: what the algorithm itself cannot see.

use num_bigint::BigUint;

use super::rho::CycleFinder;
use super::walk::{Walk, walk};

/// The least K ≥ 0 and T ≥ 1 with x_(K+T) = x_K.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Orbit {
    /// K, the preperiod.
    pub tail: u64,
    /// T.
    pub period: u64,
}

impl Orbit {
    /// The first step at which `finder` compares two equal terms.
    pub fn meeting_step(self, finder: CycleFinder) -> u64 {
        match finder {
            CycleFinder::Floyd => self.tail.max(1).next_multiple_of(self.period),
            CycleFinder::Brent => {
                (self.tail + 1).max(self.period).next_power_of_two() - 1 + self.period
            }
        }
    }
}

/// A search for an [`Orbit`], in constant memory: Brent's method gives T, and then two markers T
/// apart first agree at K.
///
/// ```
/// use garbell_engine::textbook::orbit::{Orbit, OrbitSearch};
///
/// let mut search = OrbitSearch::new(&83u32.into(), &1u32.into(), &2u32.into());
/// assert_eq!(search.advance(100), Some(Orbit { tail: 4, period: 5 }));
/// ```
pub struct OrbitSearch {
    start: Box<dyn Walk>,
    walk: Box<dyn Walk>,
    phase: Phase,
}

#[derive(Clone, Copy)]
enum Phase {
    Period { block: u64, run: u64 },
    HeadStart { period: u64, left: u64 },
    Tail(Orbit),
}

impl OrbitSearch {
    /// Starts on x² + `a` from `x0`, modulo `modulus` ≥ 1.
    pub fn new(modulus: &BigUint, a: &BigUint, x0: &BigUint) -> Self {
        let start = walk(modulus, a, x0);
        Self { walk: start.clone(), start, phase: Phase::Period { block: 1, run: 0 } }
    }

    /// Takes up to `moves` more moves, and gives the orbit once it is known.
    pub fn advance(&mut self, moves: u64) -> Option<Orbit> {
        for _ in 0..moves {
            self.phase = match self.phase {
                Phase::Period { run, .. } if run > 0 && self.walk.have_met() => {
                    self.walk = self.start.clone();
                    Phase::HeadStart { period: run, left: run }
                }
                Phase::Period { block, run } if run == block => {
                    self.walk.catch_up();
                    Phase::Period { block: 2 * block, run: 0 }
                }
                Phase::Period { block, run } => {
                    self.walk.advance_ahead();
                    Phase::Period { block, run: run + 1 }
                }
                Phase::HeadStart { period, left: 0 } => Phase::Tail(Orbit { tail: 0, period }),
                Phase::HeadStart { period, left } => {
                    self.walk.advance_ahead();
                    Phase::HeadStart { period, left: left - 1 }
                }
                Phase::Tail(orbit) if self.walk.have_met() => return Some(orbit),
                Phase::Tail(orbit) => {
                    self.walk.advance_ahead();
                    self.walk.advance_behind();
                    Phase::Tail(Orbit { tail: orbit.tail + 1, ..orbit })
                }
            };
        }
        None
    }
}
