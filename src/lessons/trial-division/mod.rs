//! Lesson 8: trial division. A step is one division; its sub-steps are the test on p² and the
//! division itself.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod tables;

use garbell_engine::Machine;
use garbell_engine::arith::{Primes, log2, root};
use garbell_engine::textbook::trial_division::{
    Division, Frame, MAX_BOUND, Outcome, TrialDivision,
};
use garbell_engine::tuned::baillie_psw;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Factor, Params, Phrase, Product, Standing, Value};
use num_bigint::BigUint;
use num_traits::One;

use crate::fields::Fields;
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::stage::{Stage, stage};
use scene::{Brick, Scene};

/// After this many primes, misses are counted and no longer shown one by one.
const TICKS: usize = 50;
const NEARBY: usize = 7;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let (negative, n) = fields.factorable("n")?;
    let bound = fields.within("bound", 2..=MAX_BOUND.into())? as u32;
    fields.readings.notes = Traits::of(&n).notes(&n, negative);
    let machine = TrialDivision::new(n.clone(), bound);
    Ok(stage(TrialScript::new(n, negative, bound, Primes::new().take(TICKS).collect()), machine))
}

struct TrialScript {
    n: BigUint,
    /// The integer part of its square root.
    root: String,
    negative: bool,
    bound: u32,
    ticks: Vec<u32>,
}

/// The number that the last step divided.
fn dividend(frame: &Frame, division: Division) -> BigUint {
    if division.remainder == 0 { &frame.cofactor * division.prime } else { frame.cofactor.clone() }
}

fn standing(frame: &Frame) -> Option<Standing> {
    frame.outcome.filter(|_| !frame.cofactor.is_one()).map(|outcome| match outcome {
        Outcome::Complete => Standing::Proved,
        Outcome::BoundReached => Standing::GaveUp,
    })
}

fn primes_around(prime: u32) -> Vec<u32> {
    let is_prime = |candidate: &u32| !baillie_psw(&(*candidate).into()).is_composite();
    let first = (2..=prime).rev().filter(is_prime).take(NEARBY / 2 + 1).last().unwrap_or(prime);
    (first..).filter(is_prime).take(NEARBY).collect()
}

impl TrialScript {
    fn new(n: BigUint, negative: bool, bound: u32, ticks: Vec<u32>) -> Self {
        Self { root: root(&n, 2).to_string(), n, negative, bound, ticks }
    }

    fn last_tick(&self) -> u32 {
        self.ticks[TICKS - 1]
    }

    fn scene(&self, frame: &Frame, cursor: Option<Division>, divided: bool) -> Scene {
        let prime = cursor.map_or(frame.next_prime, |division| division.prime);
        let tried = cursor.map_or(0, |division| division.rank - u32::from(!divided));
        let band_hits = frame
            .found
            .iter()
            .filter(|&&(hit, _)| hit > self.last_tick() && (divided || hit < prime));
        Scene {
            n_bits: log2(&self.n),
            bricks: frame
                .found
                .iter()
                .map(|&(prime, exponent)| Brick { prime, exponent })
                .collect(),
            cofactor: frame.cofactor.to_string(),
            cofactor_bits: log2(&frame.cofactor),
            standing: standing(frame),
            wall: root(&frame.cofactor, 2).to_string(),
            first_wall: self.root.clone(),
            bound: self.bound,
            cursor: prime,
            remainder: cursor.filter(|_| divided).map(|division| division.remainder),
            ticks: self.ticks.clone(),
            band_misses: tried.saturating_sub((TICKS + band_hits.count()) as u32),
            nearby: primes_around(prime),
        }
    }
}

impl Script for TrialScript {
    type Machine = TrialDivision;

    fn skips_from(&self, frontier: &TrialDivision) -> u64 {
        let found = frontier.frame().found;
        let hits = found
            .iter()
            .filter(|(prime, _)| *prime <= self.last_tick())
            .map(|(_, exponent)| u64::from(*exponent));
        TICKS as u64 + hits.sum::<u64>()
    }

    fn substeps(&self, _: &TrialDivision) -> u64 {
        2
    }

    fn picture(&self, moment: &Moment<TrialDivision>) -> Picture {
        let after = moment.after.frame();
        let beat = match after.division {
            None => Phrase::new(if after.outcome.is_some() { "start_and_stop" } else { "start" })
                .int("m", &self.n),
            Some(division @ Division { prime, remainder, .. }) => {
                let key = match moment.sub {
                    Some(1) => "check",
                    Some(_) => "divide",
                    None if remainder == 0 => "hit",
                    None if after.outcome.is_some() => "last_miss",
                    None => "miss",
                };
                let m = dividend(&after, division);
                let beat = Phrase::new(key).int("p", prime).int("square", u64::from(prime).pow(2));
                beat.int("quotient", &m / prime)
                    .int("remainder", remainder)
                    .int("m", m)
                    .int("next", after.next_prime)
            }
        };
        let cursor = after.division;
        // The brick breaks off only with the step as a whole.
        let shown = if moment.sub.is_some() { moment.before.frame() } else { after };
        let divided = moment.sub != Some(1);
        let scene = self.scene(&shown, cursor, divided);
        Picture {
            beat: beat.int("wall", &scene.wall),
            tally: Phrase::new("tally")
                .count("divisions", moment.after.steps() - u64::from(!divided)),
            scene: Box::new(scene),
        }
    }

    fn row(&self, after: &TrialDivision) -> Option<Phrase> {
        let frame = after.frame();
        let division = frame.division?;
        let row =
            Phrase::new("row").count("step", after.steps()).int("m", dividend(&frame, division));
        Some(row.int("p", division.prime).int("remainder", division.remainder))
    }

    fn conclusion(&self, end: &TrialDivision) -> Conclusion {
        let frame = end.frame();
        let standing = standing(&frame);
        let gave_up = standing == Some(Standing::GaveUp);
        let factor = |&(prime, exponent): &(u32, u32)| Factor {
            base: prime.to_string(),
            exponent,
            unfinished: false,
        };
        let mut factors: Vec<Factor> = frame.found.iter().map(factor).collect();
        let rest = frame.cofactor.to_string();
        match factors.last_mut() {
            _ if frame.cofactor.is_one() => {}
            Some(last) if last.base == rest => last.exponent += 1,
            _ => factors.push(Factor { base: rest.clone(), exponent: 1, unfinished: gave_up }),
        }
        let key = match standing {
            None => "result.unit",
            Some(_) if gave_up => "result.bound",
            Some(_) => "result.complete",
        };
        let higher = self.bound.checked_mul(100).filter(|&bound| gave_up && bound <= MAX_BOUND);
        Conclusion {
            result: Value::Product(Product { negative: self.negative, factors }),
            // Beside a product, "proved prime" would seem to be said of n.
            standing: standing.filter(|_| gave_up || frame.found.is_empty() && !self.negative),
            reason: Phrase::new(key)
                .int("m", rest)
                .int("next", frame.next_prime)
                .int("bound", self.bound),
            retry: higher.map(|bound| Params::default().with("bound", &bound.to_string())),
            exports: Vec::new(),
        }
    }
}
