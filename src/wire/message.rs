//! The conversation between the page and a worker.

use serde::{Deserialize, Serialize};

use crate::factoring::{Factoring, Report};
use crate::input::{Readings, Refusal};
use crate::lesson::{Show, Shown};

/// A job, which replaces whatever job the worker had. Replies carry its id, so that the page can
/// drop the stale ones.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Request {
    pub id: u32,
    pub job: Job,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    Factor(Factoring),
    Show(Show),
    /// Ends the job in hand with a last update.
    Stop,
    /// For the benchmark: the calculator's rho with x² + 1 from 2, for so many steps or to a split.
    TimeRho {
        n: String,
        steps: u64,
    },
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
        last: bool,
    },
    /// The worker panicked, and will say no more.
    Crashed(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Update {
    Read(Readings),
    Refused(Refusal),
    Factoring(Report),
    Lesson(Box<Shown>),
    Timed {
        steps: u64,
        ms: f64,
        divisor: Option<String>,
    },
    /// The answer to a Stop that found no job.
    Idle,
}
