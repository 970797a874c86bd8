//! The inputs of a worksheet, and the sheets that the worker has dealt for them.

use std::sync::Arc;

use garbell_wire::batch::Packed;
use garbell_wire::input::Refusal;
use garbell_wire::route::Route;
use garbell_wire::study::{Order, Report};
use garbell_wire::worksheet::Sheet;
use garbell_wire::{Job, Params, Update};
use leptos::prelude::*;

use crate::pages::State;
use crate::router::Router;
use crate::secret;
use crate::worker::{self, Event};

pub const PAGE: &str = "worksheet";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Standing {
    pub seed: u64,
    pub made: u64,
    pub wanted: u64,
    pub is_exhausted: bool,
}

#[derive(Clone, Copy)]
pub struct Run {
    router: Router,
    pub inputs: RwSignal<Params>,
    pub state: RwSignal<State>,
    pub refusal: RwSignal<Option<Refusal>>,
    pub standing: RwSignal<Standing>,
    pub sheets: RwSignal<Vec<Arc<Sheet>>>,
}

pub fn fresh_seed() -> String {
    (getrandom::u32().unwrap_or_default() % 100_000).to_string()
}

impl Run {
    pub fn new() -> Self {
        let run = Self {
            router: expect_context(),
            inputs: RwSignal::default(),
            state: RwSignal::new(State::Idle),
            refusal: RwSignal::default(),
            standing: RwSignal::default(),
            sheets: RwSignal::default(),
        };
        run.router.on_arrival(PAGE, move |given| {
            let class = if given.get("variant").is_some() { "variant" } else { "variants" };
            let defaults = [("lessons", ""), ("count", "6"), (class, "1"), ("seed", &fresh_seed())];
            let inputs = defaults
                .into_iter()
                .map(|(name, default)| (name, given.get(name).unwrap_or(default)));
            run.inputs.set(inputs.chain(given.get("show").map(|show| ("show", show))).collect());
            run.write_address();
            run.start();
        });
        run
    }

    pub fn input(self, name: &str) -> String {
        self.inputs.with(|inputs| inputs.get(name).unwrap_or_default().to_owned())
    }

    fn write_address(self) {
        self.router.amend(Route::new(PAGE, self.inputs.get_untracked()));
    }

    pub fn set(self, name: &str, text: &str) {
        self.inputs.set(secret::withhold(&self.inputs.get_untracked().with(name, text)));
        self.write_address();
        if name != "show" {
            self.start();
        }
    }

    pub fn start(self) {
        self.sheets.set(Vec::new());
        self.standing.set(Standing::default());
        self.refusal.set(None);
        if untrack(|| self.input("lessons")).is_empty() {
            worker::abandon();
            return self.state.set(State::Idle);
        }
        self.state.set(State::Running);
        let order = Order::Worksheet(self.inputs.get_untracked());
        worker::submit(Job::Study(Packed::new(&order)), move |event| self.hear(event));
    }

    fn hear(self, event: Event) {
        match event {
            Event::Interrupted => self.start(),
            Event::Halted => self.state.set(State::Stopped),
            Event::Update { update: Update::Refused(refusal), .. } => {
                self.refusal.set(Some(refusal));
                self.state.set(State::Refused);
            }
            Event::Update { update: Update::Study(packed), last, .. } => {
                let Some(Report::Worksheet(report)) = packed.open() else { return };
                let garbell_wire::worksheet::Report { seed, sheets, made, wanted, is_exhausted } =
                    report;
                self.standing.set(Standing { seed, made, wanted, is_exhausted });
                self.sheets.write().extend(sheets.into_iter().map(Arc::new));
                if last {
                    self.state.set(if made == wanted || is_exhausted {
                        State::Done
                    } else {
                        State::Stopped
                    });
                }
            }
            Event::Update { .. } => {}
        }
    }
}
