//! Solovay-Strassen, with the power and the symbol each on show.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Candidate, Round, Test};
use crate::Machine;
use crate::arith::jacobi;

/// What is known so far about the base on trial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weighing {
    /// Which of the bases g is, from 0.
    pub round: usize,
    /// g^((n−1)/2) modulo n.
    pub power: BigUint,
    /// The Jacobi symbol (g/n), from the second step of the round.
    pub symbol: Option<i8>,
    /// What came of the base, at the third.
    pub outcome: Option<Round>,
}

/// Solovay-Strassen on a list of bases, up to the first witness.
///
/// Each base takes three steps: the power, the symbol and their comparison. Unlike
/// [`Rounds`](super::Rounds), it computes the symbol even when the power has settled the matter.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::primality::{Balance, Candidate};
///
/// let end = Balance::new(Candidate::new(21u32.into()), vec![13u32.into()]).finished();
/// let weighing = end.frame().unwrap();
/// assert_eq!((weighing.power, weighing.symbol), (1u32.into(), Some(-1)));
/// assert!(weighing.outcome.unwrap().evidence.is_some());
/// ```
#[derive(Clone, Debug)]
pub struct Balance {
    given: Arc<(Candidate, Vec<BigUint>)>,
    steps: u64,
    weighing: Option<Weighing>,
}

impl Balance {
    /// Starts on an odd n ≥ 3, with bases in `1..n`.
    pub fn new(candidate: Candidate, bases: Vec<BigUint>) -> Self {
        Self { given: Arc::new((candidate, bases)), steps: 0, weighing: None }
    }
}

impl Machine for Balance {
    /// `None` until the first power.
    type Frame = Option<Weighing>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        let (candidate, bases) = &*self.given;
        let round = (self.steps / 3) as usize;
        let base = &bases[round];
        self.steps += 1;
        match &mut self.weighing {
            Some(Weighing { symbol: symbol @ None, .. }) => {
                *symbol = Some(jacobi(base.clone(), candidate.n()));
            }
            Some(Weighing { power, symbol: Some(symbol), outcome: outcome @ None, .. }) => {
                let evidence = candidate.judge_half_power(power.clone(), || *symbol);
                *outcome = Some(Round { base: base.clone(), evidence });
            }
            _ => {
                let power = candidate.power(Test::SolovayStrassen, base);
                self.weighing = Some(Weighing { round, power, symbol: None, outcome: None });
            }
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        let outcome = self.weighing.as_ref().and_then(|weighing| weighing.outcome.as_ref());
        self.steps == 3 * self.given.1.len() as u64
            || outcome.is_some_and(|round| round.evidence.is_some())
    }

    fn frame(&self) -> Option<Weighing> {
        self.weighing.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.given.0.n().bits() as usize / 2
    }

    fn is_event(&self) -> bool {
        self.weighing.as_ref().is_some_and(|weighing| weighing.outcome.is_some())
    }
}
