//! The conversation between the page and a worker.

use serde::{Deserialize, Serialize};

use crate::bench::{Trial, Tried};
use crate::drawing::{Canvas, Packed};
use crate::factoring::{Factoring, Report};
use crate::input::{Readings, Refusal};
use crate::lesson::{Row, Show, Shown};
use crate::notebook::{Evaluation, Outcome};

/// A job, which replaces whatever job the worker had. Replies carry its id, so that the page can
/// drop the stale ones.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Request {
    pub id: u32,
    pub job: Job,
    /// Without one, nothing is drawn.
    pub canvas: Option<Canvas>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    Factor(Factoring),
    Batch(crate::batch::Packed),
    Show(Show),
    /// A [`crate::study::Order`], packed so that only its own worker has the code to read it.
    Study(crate::batch::Packed),
    Evaluate(Evaluation),
    /// Asks for the last figure again on a new canvas, and leaves the job in hand alone.
    Redraw,
    /// Ends the job in hand with a last update.
    Stop,
    /// For the benchmark: the calculator's rho with x² + 1 from 2, for so many steps or to a split.
    TimeRho {
        n: String,
        steps: u64,
    },
    Try(Trial),
    /// The rows of every step that a [`crate::lesson::Move::To`] passes, both ends included.
    Trace(Show),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The worker has loaded and is listening.
    Ready {
        build: String,
    },
    /// Sent before any work, so that silence means a worker that is stuck in one long operation.
    Heard {
        id: u32,
        stop: bool,
    },
    Update {
        id: u32,
        update: Update,
        drawing: Option<Packed>,
        last: bool,
    },
    Redrawn {
        id: u32,
        drawing: Packed,
    },
    /// The worker panicked, and will say no more.
    Crashed(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Update {
    Read(Readings),
    Refused(Refusal),
    Factoring(Box<Report>),
    Batch(crate::batch::Packed),
    Lesson(Box<Shown>),
    /// A [`crate::study::Report`].
    Study(crate::batch::Packed),
    Cell(Box<Outcome>),
    Timed {
        steps: u64,
        ms: f64,
        divisor: Option<String>,
    },
    Tried(Tried),
    /// The rows since the last update, and the step of each.
    Trace {
        reached: u64,
        steps: Vec<u64>,
        rows: Vec<Row>,
    },
    /// The answer to a Stop that found no job.
    Idle,
}
