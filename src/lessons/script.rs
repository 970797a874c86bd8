//! What a lesson must supply.

use garbell_engine::Machine;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Phrase, Value};

use crate::fields::Fields;
use crate::figures::Figure;

/// A step, seen from both sides. At step 0 they are the same.
pub struct Moment<'a, M> {
    pub before: &'a M,
    pub after: &'a M,
    /// The sub-step on show, from 1, or `None` for the step as a whole.
    pub sub: Option<u64>,
}

pub struct Picture {
    /// Its key names both a caption and an equation.
    pub beat: Phrase,
    /// The cost so far.
    pub tally: Phrase,
    pub scene: Box<dyn Figure>,
}

/// The narration of one run of a machine.
pub trait Script: 'static {
    type Machine: Machine;

    /// Takes the options that change the picture but not the run.
    fn set_view(&mut self, _view: &mut Fields) -> Result<(), Refusal> {
        Ok(())
    }

    /// Does a little of any work that the picture needs besides the run. True when none is left.
    fn prepare(&mut self, _frontier: &Self::Machine) -> bool {
        true
    }

    /// The step from which Next and Back go from event to event.
    fn skips_from(&self, _frontier: &Self::Machine) -> u64 {
        u64::MAX
    }

    /// How many sub-steps lead to `after`, which has taken at least one step.
    fn substeps(&self, after: &Self::Machine) -> u64;

    fn picture(&self, moment: &Moment<Self::Machine>) -> Picture;

    /// The trace row of a step, as the values of a phrase named after their columns.
    fn row(&self, after: &Self::Machine) -> Option<Phrase>;

    fn conclusion(&self, end: &Self::Machine) -> Conclusion;
}

/// A conclusion that makes no claim about primality and offers nothing further.
pub fn conclude(result: Value, reason: Phrase) -> Conclusion {
    Conclusion { result, standing: None, reason, retry: None, exports: Vec::new() }
}
