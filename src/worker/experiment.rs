//! Runs a lesson's experiments, and keeps the data of each while another is on show.

use std::cell::{Cell, RefCell};

use garbell_lessons::figures::Figure;
use garbell_lessons::study::experiment::{Chart, Guesses, Reading, Running};
use garbell_lessons::study::{self, Experiment};
use garbell_wire::experiment::{Aim, Order, Report, Wording};

use crate::desk::Slice;
use crate::scope::now;

struct Trial {
    order: Order,
    experiment: &'static Experiment,
    running: Running,
    /// Until the file has been sent.
    export: RefCell<Option<Wording>>,
    /// A finding, once shown, does not go away again.
    has_concluded: Cell<bool>,
}

/// The last is the one in hand.
#[derive(Default)]
pub struct Experiments(Vec<Trial>);

impl Experiments {
    /// Takes up an order, if there is such an experiment.
    pub fn start(&mut self, mut order: Order) -> Option<()> {
        let mut all = study::of(&order.lesson)?.experiments.iter();
        let experiment = all.find(|experiment| experiment.name == order.name)?;
        self.0.retain(|trial| trial.order.lesson == order.lesson);
        let place = self.0.iter().position(|trial| trial.order.name == order.name);
        let kept =
            place.map(|place| self.0.remove(place)).filter(|old| old.order.seed == order.seed);
        let fresh = || (Running::new(experiment, order.seed), Cell::new(false));
        let (running, has_concluded) =
            kept.map_or_else(fresh, |old| (old.running, old.has_concluded));
        let export = order.export.take().into();
        self.0.push(Trial { order, experiment, running, export, has_concluded });
        Some(())
    }

    pub fn work(&mut self, deadline: f64) -> Slice {
        let Some(Trial { order, running, .. }) = self.0.last_mut() else { return Slice::Finished };
        let goal = match order.aim {
            Aim::Ask => 0,
            Aim::Keep => order.held,
            Aim::Run => usize::MAX,
        };
        if running.work_to(goal, &now, deadline) { Slice::Finished } else { Slice::Ongoing }
    }

    pub fn report(&self) -> Option<(Report, Box<dyn Figure>)> {
        let Trial { order, experiment, running, export, has_concluded } = self.0.last()?;
        if order.aim == Aim::Ask {
            return Some((Report::default(), Box::new(Guesses(experiment))));
        }
        let data = running.data();
        let mut reading = Reading::new(experiment, &data);
        if reading.nearest.is_some() {
            has_concluded.set(true);
        } else if has_concluded.get() {
            reading.conclude(&data);
        }
        let wording = export.borrow_mut().take_if(|_| data.samples.len() >= order.held);
        let report =
            Report { file: wording.map(|wording| data.to_csv(&wording)), ..reading.report(&data) };
        Some((report, Box::new(Chart { reading, guess: order.guess })))
    }
}
