//! Marks tasks, runs experiments and deals worksheets.

use std::cell::RefCell;

use garbell_lessons::figures::Figure;
use garbell_lessons::study::worksheet::Dealer;
use garbell_lessons::study::{self, Dice, Picture};
use garbell_wire::batch::Packed;
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::study::{Order, Report};
use garbell_wire::{Job, Update};

use crate::desk::{Slice, Task};
use crate::experiment::Experiments;
use crate::scope::now;

type Answer = (Report, Option<Box<dyn Figure>>);

#[derive(Default)]
pub struct Studies {
    /// A report takes from it what has not yet been sent.
    in_hand: RefCell<InHand>,
    experiments: Experiments,
}

enum InHand {
    Answer(Option<Answer>),
    Experiment,
    Worksheet(Box<Dealer>),
}

impl Default for InHand {
    fn default() -> Self {
        Self::Answer(None)
    }
}

fn mark(task: &garbell_wire::study::Task) -> Result<Answer, Refusal> {
    let session = study::work(task)?;
    Ok((Report::Work(Box::new(session.work)), session.picture.map(Picture::figure).transpose()?))
}

impl Task for Studies {
    fn start(&mut self, job: Job, _: &dyn Fn(Readings)) -> Option<Update> {
        let Job::Study(order) = job else { return Some(Update::Idle) };
        let in_hand = match order.open() {
            Some(Order::Task(task)) => mark(&task).map(|answer| InHand::Answer(Some(answer))),
            Some(Order::Another { lesson, seed }) => {
                let run = study::of(&lesson).map(|study| (study.another)(&mut Dice::new(seed)));
                Ok(InHand::Answer(run.map(|run| (Report::Another(run), None))))
            }
            Some(Order::Calculate(calculation)) => study::calculate(&calculation)
                .map(|calculated| InHand::Answer(Some((Report::Calculated(calculated), None)))),
            Some(Order::Experiment(order)) => Ok(self
                .experiments
                .start(order)
                .map_or_else(InHand::default, |_| InHand::Experiment)),
            Some(Order::Worksheet(inputs)) => {
                Dealer::new(&inputs).map(Box::new).map(InHand::Worksheet)
            }
            None => Ok(InHand::default()),
        };
        in_hand.map(|in_hand| self.in_hand.replace(in_hand)).err().map(Update::Refused)
    }

    fn work(&mut self, deadline: f64) -> Slice {
        match self.in_hand.get_mut() {
            InHand::Answer(_) => Slice::Finished,
            InHand::Experiment => self.experiments.work(deadline),
            InHand::Worksheet(dealer) => {
                while !dealer.is_finished() && now() < deadline {
                    dealer.deal();
                }
                if dealer.is_finished() { Slice::Finished } else { Slice::Ongoing }
            }
        }
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        let answer = match &mut *self.in_hand.borrow_mut() {
            InHand::Answer(answer) => answer.take(),
            InHand::Experiment => self
                .experiments
                .report()
                .map(|(report, chart)| (Report::Experiment(report), Some(chart))),
            InHand::Worksheet(dealer) => Some((Report::Worksheet(dealer.report()), None)),
        };
        match answer {
            Some((report, figure)) => (Update::Study(Packed::new(&report)), figure),
            None => (Update::Idle, None),
        }
    }
}
