//! Which job is in hand, and when it reports.

use garbell_wire::{Job, Reply, Request, Update};

use crate::calculator::Calculator;
use crate::lesson::Lesson;
use crate::scope::{now, post};

/// Long enough that yielding costs a few percent, short enough that Stop is heard within a frame.
const SLICE_MS: f64 = 10.0;
/// The pause between reports of mere progress.
const PROGRESS_MS: f64 = 80.0;
/// However costly reports get, the work between two takes this many times as long as one of them.
const WORK_PER_REPORT: f64 = 4.0;

/// How a slice of work ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slice {
    Finished,
    /// Something was found, which the page should have before any long operation.
    Found,
    Ongoing,
}

pub trait Task {
    fn work(&mut self, deadline: f64) -> Slice;
    fn report(&self) -> Update;
}

#[derive(Clone, Copy)]
enum Kind {
    Calculator,
    Lesson,
}

pub struct Desk {
    id: u32,
    in_hand: Option<Kind>,
    calculator: Option<Calculator>,
    lesson: Option<Lesson>,
    news: bool,
    reported_at: f64,
    report_ms: f64,
    ask_to_wake: Box<dyn Fn()>,
    wake_pending: bool,
}

impl Desk {
    pub fn new(ask_to_wake: Box<dyn Fn()>) -> Self {
        Self {
            id: 0,
            in_hand: None,
            calculator: None,
            lesson: None,
            news: false,
            reported_at: 0.0,
            report_ms: 0.0,
            ask_to_wake,
            wake_pending: false,
        }
    }

    pub fn take(&mut self, Request { id, job }: Request) {
        post(&Reply::Heard { id, stop: matches!(job, Job::Stop) });
        self.id = id;
        let send = |update: Update, last: bool| post(&Reply::Update { id, update, last });
        let echo = &|readings| send(Update::Read(readings), false);
        let started = match job {
            Job::Stop => return self.report(true),
            Job::TimeRho { n, steps } => {
                self.in_hand = None;
                return send(crate::bench::time_rho(&n, steps), true);
            }
            Job::Factor(job) => {
                self.lesson = None;
                Calculator::start(&mut self.calculator, job, echo).map(|()| Kind::Calculator)
            }
            Job::Show(show) => {
                self.calculator = None;
                Lesson::start(&mut self.lesson, show, echo).map(|()| Kind::Lesson)
            }
        };
        (self.reported_at, self.report_ms, self.news) = (now(), 0.0, false);
        self.in_hand = started.map_err(|refusal| send(Update::Refused(refusal), true)).ok();
        self.slice();
    }

    pub fn wake(&mut self) {
        self.wake_pending = false;
        self.slice();
    }

    fn task(&mut self) -> Option<&mut dyn Task> {
        Some(match self.in_hand? {
            Kind::Calculator => self.calculator.as_mut()?,
            Kind::Lesson => self.lesson.as_mut()?,
        })
    }

    fn slice(&mut self) {
        let Some(task) = self.task() else { return };
        match task.work(now() + SLICE_MS) {
            Slice::Finished => return self.report(true),
            slice => self.news |= slice == Slice::Found,
        }
        let pause = if self.news { 0.0 } else { PROGRESS_MS };
        if now() - self.reported_at >= pause.max(WORK_PER_REPORT * self.report_ms) {
            self.report(false);
        }
        if !std::mem::replace(&mut self.wake_pending, true) {
            (self.ask_to_wake)();
        }
    }

    fn report(&mut self, last: bool) {
        let start = now();
        let update = self.task().map_or(Update::Idle, |task| task.report());
        post(&Reply::Update { id: self.id, update, last });
        self.reported_at = now();
        (self.report_ms, self.news) = (self.reported_at - start, false);
        if last {
            self.in_hand = None;
        }
    }
}
