//! Which job is in hand, and when it reports.

use garbell_lessons::figures::{Figure, Labels, twinned};
use garbell_wire::drawing::{Canvas, Packed};
use garbell_wire::input::Readings;
use garbell_wire::{Job, Reply, Request, Update};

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

/// What a module does. It outlives its jobs, so that one can go on from another.
pub trait Task {
    /// Takes up a job, unless it can be answered at once, as a refusal is.
    fn start(&mut self, job: Job, echo: &dyn Fn(Readings)) -> Option<Update>;
    fn work(&mut self, deadline: f64) -> Slice;
    /// Hears of Stop, before the last report.
    fn stop(&mut self) {}
    fn report(&self) -> (Update, Option<Box<dyn Figure>>);
}

pub struct Desk<T> {
    task: T,
    id: u32,
    has_job: bool,
    canvas: Option<Canvas>,
    /// The figure last reported.
    figure: Option<Box<dyn Figure>>,
    news: bool,
    reported_at: f64,
    report_ms: f64,
    ask_to_wake: Box<dyn Fn()>,
    wake_pending: bool,
}

impl<T: Task> Desk<T> {
    pub fn new(task: T, ask_to_wake: Box<dyn Fn()>) -> Self {
        Self {
            task,
            id: 0,
            has_job: false,
            canvas: None,
            figure: None,
            news: false,
            reported_at: 0.0,
            report_ms: 0.0,
            ask_to_wake,
            wake_pending: false,
        }
    }

    pub fn take(&mut self, Request { id, job, canvas }: Request) {
        self.canvas = canvas;
        if let Job::Redraw = job {
            return self
                .draw()
                .map_or((), |drawing| post(&Reply::Redrawn { id: self.id, drawing }));
        }
        post(&Reply::Heard { id, stop: matches!(job, Job::Stop) });
        self.id = id;
        let send = |update, last| post(&Reply::Update { id, update, drawing: None, last });
        match job {
            Job::Stop if self.has_job => {
                self.task.stop();
                self.report(true);
            }
            Job::Stop => send(Update::Idle, true),
            job => {
                self.figure = None;
                let answer = self.task.start(job, &|readings| send(Update::Read(readings), false));
                (self.reported_at, self.report_ms, self.news) = (now(), 0.0, false);
                self.has_job = answer.map(|answer| send(answer, true)).is_none();
                self.slice();
            }
        }
    }

    pub fn wake(&mut self) {
        self.wake_pending = false;
        self.slice();
    }

    fn slice(&mut self) {
        if !self.has_job {
            return;
        }
        match self.task.work(now() + SLICE_MS) {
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

    fn draw(&self) -> Option<Packed> {
        let canvas = self.canvas.as_ref()?;
        Some(twinned(self.figure.as_deref()?, Labels(canvas), canvas.size).pack(canvas.size))
    }

    fn report(&mut self, last: bool) {
        let start = now();
        let (update, figure) = self.task.report();
        self.figure = figure;
        post(&Reply::Update { id: self.id, update, drawing: self.draw(), last });
        self.reported_at = now();
        (self.report_ms, self.news, self.has_job) = (self.reported_at - start, false, !last);
    }
}
