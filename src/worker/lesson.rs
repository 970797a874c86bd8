//! The lesson that is open, kept between requests for the sake of its checkpoints.

use garbell_lessons::figures::Figure;
use garbell_lessons::{Module, Stage, fields::Fields};
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Setup, Show};
use garbell_wire::{Job, Update};

use crate::desk::{Slice, Task};
use crate::scope::now;

pub struct Lessons {
    module: Module,
    open: Option<Lesson>,
}

struct Lesson {
    setup: Setup,
    readings: Readings,
    stage: Box<dyn Stage>,
}

impl Lessons {
    pub fn new(module: Module) -> Self {
        Self { module, open: None }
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
        let Job::Show(show) = job else { return Some(Update::Idle) };
        self.aim(show, echo).err().map(Update::Refused)
    }

    fn work(&mut self, deadline: f64) -> Slice {
        let is_done = self.open.as_mut().is_none_or(|lesson| lesson.stage.work(&now, deadline));
        if is_done { Slice::Finished } else { Slice::Ongoing }
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        let Some(lesson) = &self.open else { return (Update::Idle, None) };
        let (shown, figure) = lesson.stage.show();
        (Update::Lesson(Box::new(shown)), Some(figure))
    }
}
