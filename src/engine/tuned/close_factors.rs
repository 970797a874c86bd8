//! A short pass of Fermat's method, which splits at once two factors that share their leading half.

use num_bigint::BigUint;

use super::splitter::{Effort, Search, Splitter};
use crate::Machine;
use crate::textbook::fermat_factoring::{FermatFactoring, Outcome};

/// The gap within reach grows only as the root of this, so a longer pass gains little.
const STEPS: u64 = 1024;

/// Starts the pass on an odd n > 1. It takes one round.
///
/// ```
/// # use {garbell_engine::tuned::{Search, close_factors}, num_bigint::BigUint};
/// assert_eq!(close_factors(&BigUint::from(5959u32)).round(), Search::Found(59u32.into()));
/// ```
pub fn close_factors(n: &BigUint) -> Box<dyn Splitter> {
    Box::new(CloseFactors { n: n.clone(), steps: 0 })
}

struct CloseFactors {
    n: BigUint,
    steps: u64,
}

impl Splitter for CloseFactors {
    fn round(&mut self) -> Search {
        let Some(search) = FermatFactoring::new(&self.n) else { return Search::Exhausted };
        let end = search.up_to_steps(STEPS).finished();
        self.steps = end.steps();
        match end.frame().outcome {
            Some(Outcome::Split(divisor, _)) => Search::Found(divisor),
            _ => Search::Exhausted,
        }
    }

    fn effort(&self) -> Effort {
        Effort::Fermat { steps: self.steps }
    }
}
