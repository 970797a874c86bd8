//! The lesson that is open, kept between requests for the sake of its checkpoints.

use std::cell::Cell;

use garbell_lessons::figures::Figure;
use garbell_lessons::{Module, Stage, fields::Fields};
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Move, Position, Row, Setup, Show};
use garbell_wire::{Job, Params, Update};

use crate::desk::{Slice, Task};
use crate::scope::now;

pub struct Lessons {
    module: Module,
    open: Option<Lesson>,
    tracing: Option<Tracing>,
}

/// A walk through a range of steps, for their rows.
struct Tracing {
    view: Params,
    next: u64,
    last: u64,
    /// Not yet reported.
    found: Cell<(Vec<u64>, Vec<Row>)>,
}

impl Tracing {
    fn work(&mut self, stage: &mut dyn Stage, deadline: f64) -> bool {
        loop {
            let goal = Position { step: self.next, sub: None };
            let aimed = stage.aim(goal, Move::To(goal), &mut Fields::new(&self.view));
            if !stage.work(&now, deadline) {
                return false;
            }
            let (reached, row) = stage.newest_row();
            if let Some(row) = row.filter(|_| reached == self.next) {
                let (steps, rows) = self.found.get_mut();
                steps.push(reached);
                rows.push(row);
            }
            if aimed.is_err() || reached < self.next || reached >= self.last {
                return true;
            }
            self.next += 1;
        }
    }
}

struct Lesson {
    setup: Setup,
    readings: Readings,
    stage: Box<dyn Stage>,
}

impl Lessons {
    pub fn new(module: Module) -> Self {
        Self { module, open: None, tracing: None }
    }

    /// Aims the open lesson at the request, opening it first if it is another run.
    fn aim(&mut self, show: Show, echo: &dyn Fn(Readings)) -> Result<(), Refusal> {
        let lesson = match self.open.take().filter(|lesson| lesson.setup == show.setup) {
            Some(lesson) => lesson,
            None => {
                let mut fields = Fields::new(&show.setup.inputs);
                let opened = garbell_lessons::open(self.module, &show.setup.lesson, &mut fields);
                let readings = fields.readings;
                let stage = opened.inspect_err(|_| echo(readings.clone()))?;
                Lesson { stage, readings, setup: show.setup }
            }
        };
        echo(lesson.readings.clone());
        self.open.insert(lesson).stage.aim(show.from, show.go, &mut Fields::new(&show.view))
    }
}

impl Task for Lessons {
    fn start(&mut self, job: Job, echo: &dyn Fn(Readings)) -> Option<Update> {
        let is_trace = matches!(job, Job::Trace(_));
        let (Job::Show(show) | Job::Trace(show)) = job else { return Some(Update::Idle) };
        self.tracing = None;
        if let (true, Move::To(Position { step: last, .. })) = (is_trace, show.go) {
            let (view, next) = (show.view.clone(), show.from.step);
            self.tracing = Some(Tracing { view, next, last, found: Cell::default() });
            self.open = None;
        }
        self.aim(show, echo).err().map(Update::Refused)
    }

    fn work(&mut self, deadline: f64) -> Slice {
        let is_done = self.open.as_mut().is_none_or(|lesson| match &mut self.tracing {
            Some(tracing) => tracing.work(&mut *lesson.stage, deadline),
            None => lesson.stage.work(&now, deadline),
        });
        if is_done { Slice::Finished } else { Slice::Ongoing }
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        let Some(lesson) = &self.open else { return (Update::Idle, None) };
        if let Some(tracing) = &self.tracing {
            let ((reached, _), (steps, rows)) = (lesson.stage.newest_row(), tracing.found.take());
            return (Update::Trace { reached, steps, rows }, None);
        }
        let (shown, figure) = lesson.stage.show();
        (Update::Lesson(Box::new(shown)), Some(figure))
    }
}
