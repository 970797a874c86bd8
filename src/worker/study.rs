//! Marks tasks and runs experiments.

use std::cell::RefCell;

use garbell_lessons::figures::Figure;
use garbell_lessons::study::{self, Picture};
use garbell_wire::batch::Packed;
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::study::{Order, Report};
use garbell_wire::{Job, Update};

use crate::desk::{Slice, Task};

type Answer = (Report, Option<Box<dyn Figure>>);

#[derive(Default)]
pub struct Studies {
    answer: RefCell<Option<Answer>>,
}

fn mark(task: &garbell_wire::study::Task) -> Result<Answer, Refusal> {
    let session = study::work(task)?;
    Ok((Report::Work(Box::new(session.work)), session.picture.map(Picture::figure).transpose()?))
}

impl Task for Studies {
    fn start(&mut self, job: Job, _: &dyn Fn(Readings)) -> Option<Update> {
        let Job::Study(order) = job else { return Some(Update::Idle) };
        let answer = match order.open() {
            Some(Order::Task(task)) => mark(&task),
            _ => return Some(Update::Idle),
        };
        answer.map(|answer| self.answer.replace(Some(answer))).err().map(Update::Refused)
    }

    fn work(&mut self, _: f64) -> Slice {
        Slice::Finished
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        match self.answer.take() {
            Some((report, figure)) => (Update::Study(Packed::new(&report)), figure),
            None => (Update::Idle, None),
        }
    }
}
