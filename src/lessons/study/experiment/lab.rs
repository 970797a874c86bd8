//! Where an experiment runs. It is `async` so that it can pause anywhere, and reads no clock.

use std::cell::{Ref, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use garbell_engine::Machine;

use super::{Data, Experiment, Sample};
use crate::Clock;
use crate::study::Dice;

/// So many units of a machine's work are done between two pauses.
const WORK_PER_BREATH: u64 = 256;

pub type Trials = Pin<Box<dyn Future<Output = ()>>>;

pub struct Lab {
    pub dice: Dice,
    data: Rc<RefCell<Data>>,
}

impl Lab {
    pub fn record(&self, series: usize, x: f64, y: f64) {
        self.data.borrow_mut().samples.push(Sample { series, x, y, capped: false });
    }

    /// Records a run that hit its budget, `y`.
    pub fn record_capped(&self, series: usize, x: f64, y: f64) {
        self.data.borrow_mut().samples.push(Sample { series, x, y, capped: true });
    }

    pub fn progress(&self, done: usize, total: usize) {
        // Only the end of the trials makes it 1.
        self.data.borrow_mut().progress = (done as f64 / total as f64).min(0.999);
    }

    /// Lets the worker report and hear Stop. It is due every few milliseconds.
    pub async fn breathe(&self) {
        let mut has_paused = false;
        poll_fn(|_| {
            if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }

    /// Runs a machine to its end, or for so many steps.
    pub async fn run<M: Machine>(&self, mut machine: M, budget: u64) -> M {
        while !machine.is_finished() && machine.steps() < budget {
            let until = machine.work() + WORK_PER_BREATH;
            while !machine.is_finished() && machine.steps() < budget && machine.work() < until {
                machine.step();
            }
            self.breathe().await;
        }
        machine
    }
}

/// An experiment under way.
pub struct Running {
    trials: Option<Trials>,
    data: Rc<RefCell<Data>>,
}

impl Running {
    pub fn new(experiment: &Experiment, seed: u64) -> Self {
        let data = Rc::default();
        let lab = Lab { dice: Dice::new(seed), data: Rc::clone(&data) };
        Self { trials: Some((experiment.run)(lab)), data }
    }

    /// Works until the end, which it reports, or until the deadline.
    pub fn work(&mut self, clock: Clock, deadline: f64) -> bool {
        self.work_to(usize::MAX, clock, deadline)
    }

    /// The same, but it is enough to have so many samples.
    pub fn work_to(&mut self, samples: usize, clock: Clock, deadline: f64) -> bool {
        while let Some(trials) = &mut self.trials {
            if self.data.borrow().samples.len() >= samples {
                break;
            } else if trials.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready() {
                self.trials = None;
                self.data.borrow_mut().progress = 1.0;
            } else if clock() >= deadline {
                return false;
            }
        }
        true
    }

    pub fn data(&self) -> Ref<'_, Data> {
        self.data.borrow()
    }
}
