//! Pollard's rho method, with a gcd at every step.
//!
//! The sequence x ↦ x² + a modulo n repeats modulo a prime p of n after about √p terms, long
//! before it repeats modulo n. Two terms that agree modulo p have p in gcd(difference, n).

use num_bigint::BigUint;

use super::walk::{Walk, walk};
use crate::Machine;

/// Which pairs of terms are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CycleFinder {
    /// Step k compares x_k with x_2k, for three evaluations.
    Floyd,
    /// Step k compares x_k with a flag that moves to x₀, x₁, x₃, x₇, …, for one evaluation.
    Brent,
}

impl CycleFinder {
    /// The indices of the two terms compared at a step, the earlier first.
    pub fn indices(self, step: u64) -> (u64, u64) {
        match self {
            Self::Floyd => (step, 2 * step),
            Self::Brent => (step.checked_ilog2().map_or(0, |block| (1 << block) - 1), step),
        }
    }

    /// Evaluations of the map in so many steps.
    pub fn evaluations(self, steps: u64) -> u64 {
        match self {
            Self::Floyd => 3 * steps,
            Self::Brent => steps,
        }
    }
}

/// How a sequence ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// A divisor other than 1 and n. It need not be prime.
    Split(BigUint),
    /// The terms agree modulo n itself, so this sequence can show nothing.
    AllPrimesAtOnce,
}

/// The two terms last compared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The tortoise, or Brent's flag.
    pub behind: BigUint,
    /// The hare, or Brent's runner.
    pub ahead: BigUint,
    /// `None` while the gcd is 1.
    pub outcome: Option<Outcome>,
}

/// One sequence of rho.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::rho::{CycleFinder, Outcome, Rho};
///
/// let run = |n: u32| Rho::new(&n.into(), &1u32.into(), &2u32.into(), CycleFinder::Floyd).finished();
/// assert_eq!(run(7387).frame().outcome, Some(Outcome::Split(83u32.into())));
/// assert_eq!(run(703).frame().outcome, Some(Outcome::AllPrimesAtOnce));
/// ```
#[derive(Clone)]
pub struct Rho {
    walk: Box<dyn Walk>,
    finder: CycleFinder,
    steps: u64,
    outcome: Option<Outcome>,
}

impl Rho {
    /// Starts on n ≥ 2 with the map x² + `a`, from `x0`.
    pub fn new(n: &BigUint, a: &BigUint, x0: &BigUint, finder: CycleFinder) -> Self {
        Self { walk: walk(n, a, x0), finder, steps: 0, outcome: None }
    }

    /// Takes up to `steps` steps, as [`Machine::step`] would.
    ///
    /// Floyd's go faster: if a product of many differences is coprime to n, so is each of them. A
    /// stretch whose product is not is taken again, one step at a time.
    pub fn leap(&mut self, steps: u64) {
        const STRETCH: u64 = 256;
        let goal = self.steps.saturating_add(steps);
        while self.finder == CycleFinder::Floyd && goal - self.steps > 1 && !self.is_finished() {
            let (mut trial, stretch) = (self.walk.clone(), STRETCH.min(goal - self.steps));
            if !trial.race(stretch) {
                break;
            }
            (self.walk, self.steps) = (trial, self.steps + stretch);
        }
        while self.steps < goal && !self.is_finished() {
            self.step();
        }
    }
}

impl Machine for Rho {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        match self.finder {
            CycleFinder::Floyd => {
                self.walk.advance_behind();
                self.walk.advance_ahead();
            }
            CycleFinder::Brent if self.steps.is_power_of_two() => self.walk.catch_up(),
            CycleFinder::Brent => {}
        }
        self.walk.advance_ahead();
        self.outcome = self.walk.shared_factor().map(|divisor| match self.walk.have_met() {
            true => Outcome::AllPrimesAtOnce,
            false => Outcome::Split(divisor),
        });
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.outcome.is_some()
    }

    fn frame(&self) -> Frame {
        let (behind, ahead) = self.walk.values();
        Frame { behind, ahead, outcome: self.outcome.clone() }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.walk.bytes()
    }

    fn is_event(&self) -> bool {
        self.finder == CycleFinder::Brent && self.steps > 1 && self.steps.is_power_of_two()
    }
}

/// The terms x₀, x₁, … of the sequence modulo n.
pub fn terms(n: &BigUint, a: &BigUint, x0: &BigUint) -> impl Iterator<Item = BigUint> + use<> {
    let mut walk = walk(n, a, x0);
    std::iter::repeat_with(move || {
        let (_, term) = walk.values();
        walk.advance_ahead();
        term
    })
}
