//! Four methods on one number, with their work in one unit: an operation on a number of 40 digits.

use garbell_ecm::{Curves, LEVELS, Outcome, curve_products};
use garbell_engine::textbook::TrialDivision;
use garbell_engine::textbook::factoriser::{PollardRho, Sequences};
use garbell_engine::{Machine, Random};
use garbell_siqs::{Collector, Finish, Siever};
use num_bigint::BigUint;

use crate::study::experiment::Lab;

pub const BUDGET: u64 = 3_000_000;
/// Floyd's step squares three times, and multiplies once towards a gcd that many steps share.
pub const PER_RHO_STEP: u64 = 4;
/// A product modulo a number of five 32-bit words takes 2·5² products of words.
const SIEVE_PLACES_PER_OPERATION: f64 = 50.0;
const STEPS_PER_BREATH: u64 = 8192;

/// Each of these gives its work, or `None` if it ran out of budget.
pub async fn divide(lab: &Lab, n: &BigUint) -> Option<f64> {
    let mut run = TrialDivision::new(n.clone(), u32::MAX);
    while run.steps() < BUDGET {
        let before = run.clone();
        (0..STEPS_PER_BREATH).for_each(|_| run.step());
        if !run.frame().found.is_empty() {
            // It has gone past the prime, so the stretch is taken again, a step at a time.
            run = before;
            while run.frame().found.is_empty() {
                run.step();
            }
            return Some(run.steps() as f64);
        }
        lab.breathe().await;
    }
    None
}

pub async fn rho(lab: &Lab, n: &BigUint, random: Random) -> Option<f64> {
    let steps = BUDGET / PER_RHO_STEP;
    let mut run = PollardRho::new(n.clone(), steps, 1, Sequences::Drawn, random);
    while !run.is_finished() {
        run.advance(STEPS_PER_BREATH);
        lab.breathe().await;
    }
    run.divisor().map(|_| (run.steps() * PER_RHO_STEP) as f64)
}

/// The bounds rise level by level, since the size of the prime is not known.
pub async fn curves(lab: &Lab, n: &BigUint) -> Option<f64> {
    let (mut work, mut first) = (0.0, 0);
    for level in LEVELS {
        let each = curve_products(level.bounds);
        let count = level.curves.min(((BUDGET as f64 - work) / each) as u32);
        let mut run = Curves::new(n, level.bounds);
        run.start(first, count);
        loop {
            match run.round() {
                Outcome::Ongoing => lab.breathe().await,
                Outcome::Nothing => break,
                Outcome::Found { curve, .. } => {
                    return Some(work + each * (curve + 1 - first) as f64);
                }
            }
        }
        if count < level.curves {
            break;
        }
        (work, first) = (work + each * f64::from(count), first + u64::from(count));
    }
    None
}

/// n must have no prime below 2¹⁶. The matrix is small beside the sieving, and is not counted.
pub async fn sieve(lab: &Lab, n: &BigUint) -> Option<f64> {
    let (mut siever, mut collector, mut batch) = (Siever::new(n), Collector::new(n), 0);
    loop {
        let work = siever.work() as f64 / SIEVE_PLACES_PER_OPERATION;
        match collector.round() {
            _ if work > BUDGET as f64 => return None,
            Finish::Found(_) => return Some(work),
            Finish::Ongoing => {}
            Finish::NeedsMore => {
                if let Some(relations) = siever.round() {
                    collector.add(&relations);
                    batch += 1;
                    siever.start(batch);
                }
            }
        }
        lab.breathe().await;
    }
}
