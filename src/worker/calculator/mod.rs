//! The task of the factoring page and of its batches.

mod known;
mod lessons;
mod report;
mod run;

use garbell_lessons::figures::Figure;
use garbell_wire::input::Readings;
use garbell_wire::{Job, Update};

use crate::batch::Batches;
use crate::desk::{Slice, Task};
use run::Run;

#[derive(Default)]
pub struct Calculator {
    run: Option<Run>,
    batches: Option<Batches>,
}

impl Task for Calculator {
    fn start(&mut self, job: Job, echo: &dyn Fn(Readings)) -> Option<Update> {
        self.batches.take_if(|_| !matches!(job, Job::Batch(_)));
        match job {
            Job::Batch(_) => {
                self.run = None;
                self.batches.get_or_insert_default().start(job, echo)
            }
            Job::Factor(job) => Run::start(&mut self.run, job, echo).err().map(Update::Refused),
            Job::TimeRho { n, steps } => Some(crate::bench::time_rho(&n, steps)),
            Job::Try(trial) => Some(crate::bench::run(trial)),
            _ => Some(Update::Idle),
        }
    }

    fn work(&mut self, deadline: f64) -> Slice {
        if let Some(batches) = &mut self.batches {
            return batches.work(deadline);
        }
        self.run.as_mut().map_or(Slice::Finished, |run| run.work(deadline))
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        if let Some(batches) = &self.batches {
            return batches.report();
        }
        let report = |run: &Run| Update::Factoring(Box::new(run.report()));
        (self.run.as_ref().map_or(Update::Idle, report), None)
    }
}
