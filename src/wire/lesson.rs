//! Moving about in a lesson, and what there is to show at each place.

use serde::{Deserialize, Serialize};

use crate::{Params, Phrase, Standing, Value};

/// A request that says everything, so that a fresh worker can serve it too.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Show {
    pub setup: Setup,
    /// Options that change the picture but not the run.
    pub view: Params,
    pub from: Position,
    pub go: Move,
}

/// What determines a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    pub lesson: String,
    pub inputs: Params,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub step: u64,
    /// `None` when sub-steps are off. Otherwise a sub-step from 1, or 0 for the step as a whole.
    pub sub: Option<u64>,
}

impl Position {
    /// A step beyond the end of any run, which therefore means its end.
    pub const END: u64 = u64::MAX;

    /// The sub-step on show, if it is not the whole step.
    pub fn within(self) -> Option<u64> {
        self.sub.filter(|&sub| sub > 0)
    }

    /// The whole of another step, with sub-steps left on or off.
    #[must_use]
    pub fn at(self, step: u64) -> Self {
        Self { step, sub: self.sub.map(|_| 0) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Move {
    To(Position),
    Next,
    Back,
    NextEvent,
    /// One beat of playback: like `Next` at first, then ever longer strides.
    Play,
}

/// A step's values in the trace, under the keys of their headings.
pub type Row = Vec<(String, Value)>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    pub position: Position,
    /// How many sub-steps this step has, when they are on.
    pub substeps: u64,
    /// The furthest step computed.
    pub reached: u64,
    /// Whether that step is the run's last.
    pub complete: bool,
    /// Events reached, thinned to what a scrubber can show.
    pub events: Vec<u64>,
    /// The time the machine took to reach its furthest step.
    pub ms: f64,
    /// Its key names both a caption and an equation.
    pub beat: Phrase,
    /// The cost so far.
    pub tally: Phrase,
    /// The rows of the last few steps.
    pub trace: Vec<Row>,
    /// Present only at the last step.
    pub conclusion: Option<Conclusion>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conclusion {
    pub result: Value,
    pub standing: Option<Standing>,
    pub reason: Phrase,
    /// After a failure, inputs worth trying next.
    pub retry: Option<Params>,
    pub exports: Vec<Export>,
}

/// The longest text that a lesson's field takes, which is the longest certificate that is read.
pub const MAX_TEXT_BYTES: usize = 200_000;

/// A text to copy or save, such as a certificate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    /// The key of the text that names it.
    pub key: String,
    pub file_name: String,
    pub content: String,
}
