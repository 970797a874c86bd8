//! Rho with restarts: the course's *PollardRho*.

use num_bigint::BigUint;

use crate::textbook::rho::{CycleFinder, Outcome, Rho};
use crate::{Machine, Random};

/// Where the sequences x ↦ x² + a come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequences {
    /// a = 1, 2, 3, …, each from x₀ = 2.
    Fixed,
    /// a and then x₀, drawn from 0, …, n − 1.
    Drawn,
}

/// The sequence being followed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    /// Its place among the sequences, from 1.
    pub number: u64,
    /// The constant of the map.
    pub a: BigUint,
    /// The first term.
    pub x0: BigUint,
    /// The comparisons made on it.
    pub comparisons: u64,
}

/// Floyd's rho on one sequence after another, one comparison to a step.
///
/// A sequence is dropped when its comparisons run out, and also when the gcd is n itself: it may
/// have reached a fixed point, from which every later gcd would be n too.
///
/// ```
/// use garbell_engine::textbook::factoriser::{PollardRho, Sequences};
/// use garbell_engine::{Machine, Random};
///
/// // With a = 1, both primes of 703 show at once.
/// let run = PollardRho::new(703u32.into(), 100, 8, Sequences::Fixed, Random::new(1)).finished();
/// assert_eq!(run.frame().number, 2);
/// assert!([19u32, 37].map(Into::into).contains(run.divisor().unwrap()));
/// ```
#[derive(Clone)]
pub struct PollardRho {
    n: BigUint,
    comparisons: u64,
    sequences: u64,
    source: Sequences,
    random: Random,
    attempt: Attempt,
    /// `None` once the run has ended.
    rho: Option<Rho>,
    divisor: Option<BigUint>,
    steps: u64,
}

impl PollardRho {
    /// Starts on n, for at most so many comparisons on each of so many sequences. Below 2 there is
    /// nothing to split, and the run is over at once.
    pub fn new(
        n: BigUint,
        comparisons: u64,
        sequences: u64,
        source: Sequences,
        random: Random,
    ) -> Self {
        let sequences = if n.bits() > 1 && comparisons > 0 { sequences } else { 0 };
        let attempt = Attempt { number: 0, a: BigUint::ZERO, x0: BigUint::ZERO, comparisons: 0 };
        let (rho, divisor) = (None, None);
        let mut run =
            Self { n, comparisons, sequences, source, random, attempt, rho, divisor, steps: 0 };
        run.restart();
        run
    }

    /// The gcd that split n, if one has. It need not be prime, nor the smaller part.
    pub fn divisor(&self) -> Option<&BigUint> {
        self.divisor.as_ref()
    }

    /// The stream of choices as it now stands, for the caller to go on with.
    pub fn random(&self) -> &Random {
        &self.random
    }

    /// Takes up to `steps` steps, several times faster than one by one.
    pub fn advance(&mut self, steps: u64) {
        let goal = self.steps.saturating_add(steps);
        while let Some(rho) = self.rho.as_mut().filter(|_| self.steps < goal) {
            rho.leap((goal - self.steps).min(self.comparisons - rho.steps()));
            self.steps += rho.steps() - self.attempt.comparisons;
            self.attempt.comparisons = rho.steps();
            if !rho.is_finished() && rho.steps() < self.comparisons {
                return;
            }
            match rho.frame().outcome {
                Some(Outcome::Split(divisor)) => (self.rho, self.divisor) = (None, Some(divisor)),
                _ => self.restart(),
            }
        }
    }

    fn restart(&mut self) {
        self.rho = None;
        if self.attempt.number == self.sequences {
            return;
        }
        let number = self.attempt.number + 1;
        let (a, x0) = match self.source {
            Sequences::Fixed => (number % &self.n, 2u32 % &self.n),
            Sequences::Drawn => (self.random.below(&self.n), self.random.below(&self.n)),
        };
        self.rho = Some(Rho::new(&self.n, &a, &x0, CycleFinder::Floyd));
        self.attempt = Attempt { number, a, x0, comparisons: 0 };
    }
}

impl Machine for PollardRho {
    type Frame = Attempt;

    fn step(&mut self) {
        self.advance(1);
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.rho.is_none()
    }

    fn frame(&self) -> Attempt {
        self.attempt.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.n.bits() as usize
    }
}
