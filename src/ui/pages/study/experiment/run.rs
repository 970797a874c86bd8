//! The plot on show, its place in the address, and its run in the worker.

use std::sync::Arc;

use garbell_wire::batch::Packed;
use garbell_wire::drawing::Drawing;
use garbell_wire::experiment::{Aim, GUESS, Listed, Order, Report, Wording};
use garbell_wire::progress::{Item, Outcome};
use garbell_wire::{Job, Params, Update, study};
use leptos::prelude::*;

use crate::pages::State;
use crate::pages::lesson::tabs::Tab;
use crate::router::Router;
use crate::widgets::save_file;
use crate::worker::{self, Event};
use crate::{progress, text};

const DEFAULT_SEED: u64 = 1;
/// The guess of a student who skipped the question.
const SKIPPED: &str = "none";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    Pending,
    Skipped,
    Made(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub plot: usize,
    pub seed: u64,
    pub guess: Guess,
}

/// A parameter of the link that could not be read, with its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unread {
    Plot(String),
    Seed(String),
    Guess(String),
}

#[derive(Clone, Copy)]
pub struct Run {
    pub slug: StoredValue<String>,
    pub plots: StoredValue<Vec<Listed>>,
    pub choice: RwSignal<Choice>,
    pub unread: RwSignal<Option<Unread>>,
    pub state: RwSignal<State>,
    pub report: RwSignal<Arc<Report>>,
    pub drawing: RwSignal<Arc<Drawing>>,
    /// Where each plot was left, so that a return to it does not ask again.
    left: StoredValue<Vec<Choice>>,
    export: StoredValue<Option<Wording>>,
    is_recorded: StoredValue<bool>,
    router: Router,
}

impl Guess {
    pub fn place(self) -> Option<usize> {
        if let Self::Made(place) = self { Some(place) } else { None }
    }
}

impl Unread {
    pub fn words(&self) -> String {
        let short = |typed: &str| crate::markup::shorten(typed, 30);
        match self {
            Self::Plot(typed) => text::experiment_unknown_plot(short(typed)),
            Self::Seed(typed) => text::experiment_bad_seed(short(typed)),
            Self::Guess(typed) => text::experiment_unknown_guess(short(typed)),
        }
    }
}

/// Fills in a choice from a link, as far as that can be read.
fn read(params: &Params, plots: &[Listed], choice: &mut Choice) -> Result<(), Unread> {
    if let Some(name) = params.get("plot") {
        let found = plots.iter().position(|plot| plot.name == name);
        choice.plot = found.ok_or_else(|| Unread::Plot(name.to_owned()))?;
    }
    if let Some(seed) = params.get("seed") {
        choice.seed = seed.trim().parse().map_err(|_| Unread::Seed(seed.to_owned()))?;
    }
    choice.guess = match params.get(GUESS) {
        None => Guess::Pending,
        Some(SKIPPED) => Guess::Skipped,
        Some(name) => {
            let found = plots[choice.plot].guesses.iter().position(|guess| guess == name);
            Guess::Made(found.ok_or_else(|| Unread::Guess(name.to_owned()))?)
        }
    };
    Ok(())
}

impl Run {
    pub fn new(slug: &str, plots: Vec<Listed>) -> Self {
        let fresh = |plot| Choice { plot, seed: DEFAULT_SEED, guess: Guess::Pending };
        let run = Self {
            slug: StoredValue::new(slug.to_owned()),
            left: StoredValue::new((0..plots.len()).map(fresh).collect()),
            plots: StoredValue::new(plots),
            choice: RwSignal::new(fresh(0)),
            unread: RwSignal::default(),
            state: RwSignal::new(State::Running),
            report: RwSignal::default(),
            drawing: RwSignal::default(),
            export: StoredValue::default(),
            is_recorded: StoredValue::default(),
            router: expect_context(),
        };
        run.router.on_arrival(
            &Tab::Experiment.route(slug, Params::default()).page,
            move |params| {
                let mut choice = fresh(0);
                run.unread.set(read(&params, &run.plots.read_value(), &mut choice).err());
                run.open(choice);
            },
        );
        run
    }

    /// Reading it subscribes to a change of plot.
    pub fn plot(self) -> Listed {
        self.plots.read_value()[self.choice.get().plot].clone()
    }

    fn route(self, choice: Choice) -> garbell_wire::route::Route {
        let plot = &self.plots.read_value()[choice.plot];
        let mut params =
            Params::default().with("plot", &plot.name).with("seed", &choice.seed.to_string());
        match choice.guess {
            Guess::Pending => {}
            Guess::Skipped => params.set(GUESS, SKIPPED),
            Guess::Made(place) => params.set(GUESS, &plot.guesses[place]),
        }
        Tab::Experiment.route(&self.slug.read_value(), params)
    }

    fn open(self, choice: Choice) {
        progress::note_place(&self.route(choice));
        self.left.write_value()[choice.plot] = choice;
        // A guess lets the chart glide on, but another plot's or seed's dots must not linger.
        let before = self.choice.get_untracked();
        if before.plot != choice.plot || before.guess != Guess::Pending {
            self.drawing.set(Arc::default());
        }
        self.choice.set(choice);
        self.report.set(Arc::default());
        self.export.set_value(None);
        self.is_recorded.set_value(false);
        self.submit(if choice.guess == Guess::Pending { Aim::Ask } else { Aim::Run });
    }

    fn go(self, choice: Choice) {
        self.router.push(self.route(choice));
        self.unread.set(None);
        self.open(choice);
    }

    pub fn switch_to(self, plot: usize) {
        let choice = self.left.read_value()[plot];
        if choice != self.choice.get_untracked() {
            self.go(choice);
        }
    }

    pub fn guess(self, guess: Guess) {
        self.go(Choice { guess, ..self.choice.get_untracked() });
    }

    pub fn reseed(self) {
        let choice = self.choice.get_untracked();
        let step = 1 + u64::from(getrandom::u32().unwrap_or_default()) % 99_999;
        self.go(Choice { seed: (choice.seed % 100_000 + step) % 100_000, ..choice });
    }

    pub fn resume(self) {
        self.submit(Aim::Run);
    }

    pub fn save(self, wording: Wording) {
        self.export.set_value(Some(wording));
        self.refresh();
    }

    /// Asks again for what is on show, which a new worker has to work out again.
    pub fn refresh(self) {
        self.submit(match (self.choice.get_untracked().guess, self.state.get_untracked()) {
            (Guess::Pending, _) => Aim::Ask,
            (_, State::Stopped) => Aim::Keep,
            _ => Aim::Run,
        });
    }

    fn submit(self, aim: Aim) {
        let Choice { seed, guess, .. } = self.choice.get_untracked();
        let order = Order {
            lesson: self.slug.get_value(),
            name: untrack(|| self.plot().name),
            seed,
            aim,
            guess: guess.place(),
            held: self.report.read_untracked().samples,
            export: self.export.get_value(),
        };
        if aim != Aim::Keep && self.report.read_untracked().progress < 1.0 {
            self.state.set(State::Running);
        }
        let job = Job::Study(Packed::new(&study::Order::Experiment(order)));
        worker::submit(job, move |event| match event {
            _ if self.state.is_disposed() => {}
            Event::Update { update: Update::Study(packed), drawing, last } => {
                if let Some(study::Report::Experiment(report)) = packed.open() {
                    self.take(report, drawing);
                }
                if last {
                    self.rest(aim);
                }
            }
            Event::Update { .. } | Event::Halted => self.rest(aim),
            Event::Interrupted => self.submit(aim),
        });
    }

    fn take(self, mut report: Report, drawing: Arc<Drawing>) {
        let (slug, name) = (self.slug.get_value(), untrack(|| self.plot().name));
        if let Some(file) =
            report.file.take().filter(|_| self.export.write_value().take().is_some())
        {
            save_file(&format!("{slug}-{name}-{}.csv", self.choice.get_untracked().seed), &file);
        }
        if report.nearest.is_some() && !std::mem::replace(&mut self.is_recorded.write_value(), true)
        {
            progress::record(&slug, Item::Experiment(&name), Outcome::Done);
        }
        // A new worker starts from nothing, and the page keeps its dots until that has caught up.
        if report.samples >= self.report.read_untracked().samples {
            self.report.set(Arc::new(report));
            self.drawing.set(drawing);
        }
    }

    fn rest(self, aim: Aim) {
        self.state.set(match aim {
            Aim::Ask if self.unread.read_untracked().is_some() => State::Refused,
            Aim::Ask => State::Idle,
            _ if self.report.read_untracked().progress >= 1.0 => State::Done,
            _ => State::Stopped,
        });
    }
}
