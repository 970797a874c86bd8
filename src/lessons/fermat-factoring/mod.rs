//! Lesson 9: Fermat's factoring. A step is one x. Its sub-steps grow the square, test the corner
//! and, if that is a square, swing the arm.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;

use garbell_engine::Machine;
use garbell_engine::arith::{gcd, remainder};
use garbell_engine::textbook::fermat_factoring::{FermatFactoring, Frame, Outcome};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Value};
use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::split::{Subject, may_split};
use crate::stage::{Stage, stage};
use scene::{Phase, Scene};

const MAX_DIGITS: u32 = 1000;
const MAX_MULTIPLIER: u64 = 1_000_000_000;
const MAX_BOUND: u64 = 10_000_000_000;
/// It suits the simplest ratio of factors after 1 : 1, which is 1 : 2.
const FIRST_MULTIPLIER: &str = "8";

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let subject = Subject::read(fields, MAX_DIGITS)?;
    let n = &subject.n;
    if !n.bit(0) {
        let odd_part = (n >> n.trailing_zeros().unwrap_or(0)).to_string();
        let offers: &[&str] = if odd_part == "1" { &[] } else { &[&odd_part] };
        return Err(refuse("n", Phrase::new("hopeless.even").int("n", n), offers));
    }
    let multiplier = fields.within("multiplier", 1..=MAX_MULTIPLIER)? as u32;
    let Some(machine) = FermatFactoring::with_multiplier(n, multiplier) else {
        let offer = (u64::from(multiplier) * 4).min(MAX_MULTIPLIER).to_string();
        return Err(refuse("multiplier", Phrase::new("hopeless.multiplier"), &[&offer]));
    };
    let bound = fields.within("bound", 1..=MAX_BOUND)?;
    let traits = Traits::of(n);
    fields.readings.notes = traits.notes(n, subject.negative);
    let may_split = may_split(&traits);
    let script = FermatScript { multiple: n * multiplier, subject, multiplier, may_split };
    Ok(stage(script, machine.up_to_steps(bound)))
}

struct FermatScript {
    subject: Subject,
    multiplier: u32,
    multiple: BigUint,
    may_split: bool,
}

impl FermatScript {
    /// The key of what a step or sub-step says, and how far the figure has come.
    fn beat(&self, steps: u64, frame: &Frame, sub: Option<u64>) -> (&'static str, Phase) {
        match sub {
            _ if steps == 0 => ("start", Phase::Start),
            Some(1) => (if steps == 1 { "first" } else { "grow" }, Phase::Grown),
            Some(2) if frame.is_square => ("square", Phase::Square),
            Some(2) if frame.ruled_out_by.is_some() => ("residue", Phase::Measured),
            Some(2) => ("root", Phase::Measured),
            Some(_) => ("swing", Phase::Swung),
            None if !frame.is_square => ("miss", Phase::Measured),
            None => match frame.outcome {
                Some(Outcome::Split(..)) if self.multiplier > 1 => ("shared", Phase::Swung),
                Some(Outcome::Split(..)) if frame.y.is_zero() => ("no_corner", Phase::Split),
                Some(Outcome::Split(..)) => ("split", Phase::Split),
                Some(Outcome::Prime) => ("last", Phase::Swung),
                _ => ("useless", Phase::Swung),
            },
        }
    }

    /// The side of the rectangle that yields a divisor of n, if one does, with that divisor.
    fn telling_side(&self, Frame { x, y, .. }: &Frame) -> (BigUint, BigUint) {
        let with_gcd = |side: BigUint| (gcd(&side, &self.subject.n), side);
        let (divisor, side) = Some(with_gcd(x - y))
            .filter(|(divisor, _)| !divisor.is_one() && *divisor != self.subject.n)
            .unwrap_or_else(|| with_gcd(x + y));
        (side, divisor)
    }

    fn phrase(&self, key: &str, frame: &Frame) -> Phrase {
        let Frame { x, y, excess, .. } = frame;
        let phrase = Phrase::new(key).int("m", &self.multiple).int("x", x).int("y", y);
        let phrase = phrase.int("excess", excess).int("short", x - y).int("long", x + y);
        match (key, frame.ruled_out_by) {
            ("grow", _) => {
                let strip = x + x - 1u32;
                phrase.int("before", excess - &strip).int("strip", strip)
            }
            ("residue", Some(m)) => phrase.int("modulus", m).int("residue", remainder(excess, m)),
            ("shared", _) => {
                let (side, divisor) = self.telling_side(frame);
                phrase.int("side", side).int("d", divisor)
            }
            _ => phrase.int("next", y + 1u32),
        }
    }

    /// Multiplier 8, and after any multiplier the plain method with a higher bound.
    fn next_attempt(&self, bound: u64) -> (&'static str, Option<Params>) {
        let attempt = |multiplier: &str| Params::default().with("multiplier", multiplier);
        match self.multiplier {
            1 if self.may_split => ("result.try_multiplier", Some(attempt(FIRST_MULTIPLIER))),
            _ if self.may_split && bound < MAX_BOUND => {
                let higher = (100 * bound).min(MAX_BOUND).to_string();
                ("result.try_bound", Some(attempt("1").with("bound", &higher)))
            }
            _ => ("result.exhausted", None),
        }
    }
}

impl Script for FermatScript {
    type Machine = FermatFactoring;

    fn substeps(&self, after: &FermatFactoring) -> u64 {
        2 + u64::from(after.is_event() && !after.frame().y.is_zero())
    }

    fn picture(&self, moment: &Moment<FermatFactoring>) -> Picture {
        let (steps, frame) = (moment.after.steps(), moment.after.frame());
        let (key, phase) = self.beat(steps, &frame, moment.sub);
        let rise = steps.saturating_sub(1);
        Picture {
            beat: self.phrase(key, &frame),
            tally: Phrase::new("tally").count("steps", steps - u64::from(moment.sub.is_some())),
            scene: Box::new(Scene::new(&self.multiple, self.multiplier > 1, &frame, rise, phase)),
        }
    }

    fn row(&self, after: &FermatFactoring) -> Option<Phrase> {
        let (rise, frame) = (after.steps().checked_sub(1)?, after.frame());
        let row = match scene::is_long(&frame.x) {
            true => Phrase::new("row").count("rise", rise),
            false => Phrase::new("row").int("x", &frame.x),
        };
        let excess = if self.multiplier > 1 { "excess_of_multiple" } else { "excess" };
        let answer = if frame.is_square { "yes" } else { "no" };
        Some(row.int(excess, &frame.excess).with("is_square", Value::Word(answer.into())))
    }

    fn conclusion(&self, end: &FermatFactoring) -> Conclusion {
        let (frame, subject) = (end.frame(), &self.subject);
        match frame.outcome {
            Some(Outcome::Split(..)) => subject.split(&self.telling_side(&frame).1, end.steps()),
            Some(Outcome::Prime) => {
                subject.proved_prime(Phrase::new("result.prime").int("n", &subject.n))
            }
            _ => {
                let (key, retry) = self.next_attempt(end.steps());
                subject.gave_up(Phrase::new(key).count("steps", end.steps()), retry)
            }
        }
    }
}
