//! A run on small numbers, and the figures of it that keep an answer hidden.

use garbell_engine::Machine;
use garbell_engine::textbook::ecm::{By, Ecm, Plan};
use garbell_wire::Phrase;
use garbell_wire::drawing::{Body, Table};

use super::addition::Addition;
use crate::ecm::figure::twin;
use crate::ecm::scene::{Phase, Scene};
use crate::ecm::xray::XRay;
use crate::figures::drawing::{Drawing, Size};
use crate::figures::{Figure, Labels};
use crate::study::Tutor;
use crate::study::small::{big, small};

#[derive(Clone, Copy)]
pub struct Run {
    pub n: i64,
    pub a: i64,
    pub plan: Plan,
}

/// A run just after one of its steps.
#[derive(Clone)]
pub struct Step {
    pub run: Run,
    pub machine: Ecm,
}

impl Run {
    /// On one curve, multiplying by every number up to the bound.
    pub fn new(n: i64, a: i64, bound: u32) -> Self {
        Self { n, a, plan: Plan { by: By::Factorial, bound, curves: 1 } }
    }

    fn machine(self) -> Ecm {
        Ecm::new(&big(self.n), &big(self.a), self.plan)
    }

    /// From step 0, which checks the first curve.
    pub fn steps(self) -> impl Iterator<Item = Step> {
        let next = |before: &Ecm| {
            let mut machine = Some(before).filter(|before| !before.is_finished())?.clone();
            machine.step();
            Some(machine)
        };
        std::iter::successors(Some(self.machine()), next)
            .map(move |machine| Step { run: self, machine })
    }

    pub fn end(self) -> Step {
        Step { run: self, machine: self.machine().finished() }
    }

    pub fn inputs(self) -> Vec<(&'static str, String)> {
        let Plan { by, bound, curves } = self.plan;
        let by = if by == By::Primes { "primes" } else { "factorial" };
        let numbers =
            [("n", self.n), ("a", self.a), ("bound", bound.into()), ("curves", curves.into())];
        let numbers = numbers.into_iter().map(|(name, value)| (name, value.to_string()));
        numbers.chain([("mode", "factor".into()), ("by", by.into())]).collect()
    }

    /// Makes it the solution, to open under the X-ray at a step.
    pub fn solves(self, tutor: &mut Tutor, step: u64) {
        let view = vec![("xray", "1".into()), ("step", step.to_string())];
        tutor.solution(&[self.inputs(), view].concat());
    }

    pub fn phrase(self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("a", self.a).int("bound", self.plan.bound)
    }
}

impl Step {
    pub fn number(&self) -> u64 {
        self.machine.steps()
    }

    pub fn divisor(&self) -> Option<i64> {
        self.machine.divisor().map(small)
    }

    /// `None` if the step takes up a curve.
    pub fn addition(&self) -> Option<Addition> {
        let frame = self.machine.frame();
        Some(Addition::of(&frame.curve, &frame.operation?))
    }

    /// The step in progress, with no sign of how it ends.
    fn scene(&self, phase: Phase) -> Scene {
        let tried = self.machine.curves_tried();
        Scene {
            plan: self.run.plan,
            frame: self.machine.frame(),
            phase,
            tried,
            failures: self.machine.failures()[..tried as usize - 1].to_vec(),
            divisor: None,
            xray: None,
            chosen: 0,
        }
    }

    /// The same as a figure, with other words for the texts that have these keys.
    pub fn masked(&self, phase: Phase, masks: &[(&'static str, &str)]) -> impl Figure + use<> {
        let masks = masks.iter().map(|&(key, words)| (key, words.to_owned())).collect();
        Masked { step: self.clone(), phase, masks }
    }
}

struct Masked {
    step: Step,
    phase: Phase,
    masks: Vec<(&'static str, String)>,
}

impl Figure for Masked {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = self.step.scene(self.phase.clone()).draw(labels, size);
        for mark in &mut drawing.marks {
            let mask = self.masks.iter().find(|(key, _)| *key == mark.key);
            if let (Some((_, words)), Body::Text(text, _)) = (mask, &mut mark.body) {
                text.clone_from(words);
            }
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin::tables(&self.step.scene(self.phase.clone()), labels, &self.masks)
    }
}

/// The step that found an odd prime, under the X-ray.
pub struct Exposed(pub Step);

impl Exposed {
    fn scene(&self) -> Scene {
        let Step { run, machine } = &self.0;
        let mut xray = XRay::new(&big(run.n), &big(run.a), run.plan);
        while !xray.prepare(machine) {}
        let scene = Scene { divisor: machine.divisor().cloned(), ..self.0.scene(Phase::Whole) };
        let shadows = xray.shadows(&scene);
        let found = shadows.iter().position(|shadow| Some(shadow.prime as i64) == self.0.divisor());
        Scene { xray: Some(shadows), chosen: found.unwrap_or(0), ..scene }
    }
}

impl Figure for Exposed {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        self.scene().draw(labels, size)
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        self.scene().tables(labels)
    }
}
