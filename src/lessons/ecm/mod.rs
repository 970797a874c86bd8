//! Lesson 13: the elliptic curve method. A step is one doubling or addition; its sub-steps are the
//! slope as a fraction, each division of Euclid's algorithm, the inverse and the third point.

mod beats;
mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod warm_up;
mod xray;

use garbell_engine::Machine;
use garbell_engine::Random;
use garbell_engine::textbook::ecm::{By, Ecm, Failure, MAX_BOUND, MAX_CURVES, MAX_DIGITS, Plan};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase};
use num_traits::Zero;

use crate::fields::Fields;
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::split::{Subject, may_split};
use crate::stage::{Stage, stage};
use scene::{Phase, Scene};
use xray::XRay;

/// A run that fails on fewer curves is offered this many, before it is offered a higher bound.
const ENOUGH_CURVES: u32 = 50;
/// Above this bound a factorial costs so much more than prime powers that it is not offered.
const MAX_OFFERED_FACTORIAL: u32 = 100;

fn is_warm_up(fields: &Fields) -> Result<bool, Refusal> {
    fields.choice("mode", &[("factor", false), ("warmup", true)])
}

fn plan(fields: &mut Fields) -> Result<Plan, Refusal> {
    Ok(Plan {
        by: fields.choice("by", &[("factorial", By::Factorial), ("primes", By::Primes)])?,
        bound: fields.within("bound", 2..=MAX_BOUND.into())? as u32,
        curves: fields.within("curves", 1..=MAX_CURVES.into())? as u32,
    })
}

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    if is_warm_up(fields)? {
        return Ok(warm_up::open());
    }
    let subject = Subject::read(fields, MAX_DIGITS)?;
    let n = &subject.n;
    let mut random = Random::new(fields.seed()?);
    let a = fields.residue("a", n, &mut random)?;
    let plan = plan(fields)?;
    let traits = Traits::of(n);
    fields.readings.notes = traits.notes(n, subject.negative);
    fields.readings.notes.extend(a.is_zero().then(|| Phrase::new("note.flex")));
    let (machine, xray) = (Ecm::new(n, &a, plan), XRay::new(n, &a, plan));
    let may_split = may_split(&traits);
    Ok(stage(EcmScript { subject, plan, may_split, xray, xray_on: false, chosen: 0 }, machine))
}

struct EcmScript {
    subject: Subject,
    plan: Plan,
    may_split: bool,
    xray: XRay,
    xray_on: bool,
    chosen: usize,
}

impl EcmScript {
    /// What to try after every curve has failed.
    fn cure(&self, end: &Ecm) -> Option<Params> {
        let Plan { by, bound, curves } = self.plan;
        let with =
            |input: &str, value: &dyn ToString| Params::default().with(input, &value.to_string());
        if curves < ENOUGH_CURVES {
            return Some(with("curves", &ENOUGH_CURVES));
        }
        if !end.failures().contains(&Failure::BoundReached) {
            return None;
        }
        if bound == MAX_BOUND {
            return Some(with("a", &(end.frame().curve.a + 1u32)));
        }
        let higher = with("bound", &(10 * bound).min(MAX_BOUND));
        let is_dear = by == By::Factorial && 10 * bound > MAX_OFFERED_FACTORIAL;
        Some(if is_dear { higher.with("by", "primes") } else { higher })
    }
}

impl Script for EcmScript {
    type Machine = Ecm;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.xray_on = view.xray()?;
        self.chosen = view.choice("prime", &[("p", 0), ("q", 1)])?;
        Ok(())
    }

    fn prepare(&mut self, frontier: &Ecm) -> bool {
        !self.xray_on || self.xray.prepare(frontier)
    }

    fn substeps(&self, after: &Ecm) -> u64 {
        beats::phases(&after.frame()).len() as u64
    }

    fn picture(&self, moment: &Moment<Ecm>) -> Picture {
        let frame = moment.after.frame();
        let inside =
            moment.sub.and_then(|sub| beats::phases(&frame).into_iter().nth(sub as usize - 1));
        let phase = inside.unwrap_or(Phase::Whole);
        let settled = if phase == Phase::Whole { moment.after } else { moment.before };
        let mut scene = Scene {
            plan: self.plan,
            tried: moment.after.curves_tried(),
            failures: settled.failures().to_vec(),
            divisor: settled.divisor().cloned(),
            frame,
            phase,
            xray: None,
            chosen: self.chosen,
        };
        scene.xray = self.xray_on.then(|| self.xray.shadows(&scene));
        Picture {
            beat: beats::beat(&scene),
            tally: Phrase::new("tally")
                .count("curves", scene.tried)
                .count("operations", settled.operations()),
            scene: Box::new(scene),
        }
    }

    fn row(&self, after: &Ecm) -> Option<Phrase> {
        beats::row(&after.frame())
    }

    fn conclusion(&self, end: &Ecm) -> Conclusion {
        if let Some(divisor) = end.divisor() {
            let mut conclusion = self.subject.split(divisor, end.steps());
            conclusion.reason = conclusion.reason.int("a", end.frame().curve.a);
            return conclusion;
        }
        let key = match end.failures() {
            _ if !self.may_split => "result.no_factor",
            [Failure::Singular] => "result.singular",
            failures if failures.contains(&Failure::BoundReached) => "result.bound",
            _ => "result.all_at_once",
        };
        let reason =
            Phrase::new(key).count("curves", end.curves_tried()).int("bound", self.plan.bound);
        self.subject.gave_up(reason, self.may_split.then(|| self.cure(end)).flatten())
    }
}
