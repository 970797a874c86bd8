//! The lesson that is open, kept between requests for the sake of its checkpoints.

use garbell_lessons::{Stage, fields::Fields};
use garbell_wire::Update;
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Setup, Show};

use crate::desk::{Slice, Task};
use crate::scope::now;

pub struct Lesson {
    setup: Setup,
    readings: Readings,
    stage: Box<dyn Stage>,
}

impl Lesson {
    /// Aims the lesson in `slot` at the request, opening it first if it is another run.
    pub fn start(
        slot: &mut Option<Self>,
        show: Show,
        echo: &dyn Fn(Readings),
    ) -> Result<(), Refusal> {
        let lesson = match slot.take().filter(|lesson| lesson.setup == show.setup) {
            Some(lesson) => lesson,
            None => {
                let mut fields = Fields::new(&show.setup.inputs);
                let opened = garbell_lessons::open(&show.setup.lesson, &mut fields);
                let readings = fields.readings;
                Self {
                    stage: opened.inspect_err(|_| echo(readings.clone()))?,
                    readings,
                    setup: show.setup,
                }
            }
        };
        echo(lesson.readings.clone());
        slot.insert(lesson).stage.aim(show.from, show.go, &mut Fields::new(&show.view))
    }
}

impl Task for Lesson {
    fn work(&mut self, deadline: f64) -> Slice {
        if self.stage.work(&now, deadline) { Slice::Finished } else { Slice::Ongoing }
    }

    fn report(&self) -> Update {
        Update::Lesson(Box::new(self.stage.show()))
    }
}
