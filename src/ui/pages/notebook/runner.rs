//! Runs cells in the worker one at a time, each after the cells whose variables it needs.

use std::sync::Arc;

use garbell_wire::notebook::{Evaluation, Fault, Outcome};
use garbell_wire::{Job, Phrase, Update};
use js_sys::Date;

use super::book::{self, Book};
use super::names::Names;
use super::sheet::{Id, NO_RUN, Run};
use crate::pages::State;
use crate::worker::{self, Event};

#[derive(Default)]
pub struct Runner {
    /// The cells that are to run, the one in hand first.
    pub queue: Vec<Id>,
    /// The run in hand.
    pub running: Option<Id>,
    pub started_at: f64,
    /// The link's `workers`, as typed. It suits a device, so no notebook stores it.
    pub workers: String,
    /// How the last run ended.
    pub ending: Option<State>,
    /// The cells already run for another's sake, so that no two can call for each other for ever.
    fetched: Vec<(Id, Id)>,
    has_retried: bool,
    is_stopping: bool,
    session: u32,
    /// The worker that has the session.
    generation: u32,
    /// The variables in the worker, each with the run that set it.
    held: Vec<(String, Id)>,
}

impl Runner {
    /// Starts again with no variables, and the random stream at its start.
    fn forget(&mut self) {
        self.session += 1;
        self.held.clear();
    }
}

pub fn ending(outcome: &Outcome) -> State {
    match outcome {
        Outcome { fault: Some(_), .. } => State::Refused,
        Outcome { finished: true, .. } => State::Done,
        _ => State::Stopped,
    }
}

impl Book {
    pub fn run(&mut self, cell: Id) {
        if !self.runner.queue.contains(&cell) {
            self.runner.queue.push(cell);
        }
        self.sheet.review();
        self.advance();
    }

    pub fn run_all(&mut self) {
        self.end_session();
        self.runner.queue = self.sheet.cells.iter().map(|cell| cell.id).collect();
        self.sheet.review();
        self.advance();
    }

    /// Stops, and waits a moment for what the worker had found.
    pub fn stop(&mut self) {
        self.runner.queue.truncate(1);
        self.runner.is_stopping = true;
        worker::stop();
    }

    /// Stops at once.
    pub fn halt(&mut self) {
        self.runner.queue.clear();
        if let Some(run) = self.runner.running {
            worker::abandon();
            self.record(run, None, true);
        }
    }

    pub fn end_session(&mut self) {
        self.halt();
        self.runner.forget();
    }

    /// Whether the session has gone with its worker since the last look.
    fn notice_loss(&mut self) -> bool {
        let generation = worker::generation();
        let is_replaced = std::mem::replace(&mut self.runner.generation, generation) != generation;
        let is_lost = is_replaced && !self.runner.held.is_empty();
        if is_lost {
            self.runner.forget();
            self.runner.fetched.clear();
            self.notice = Some("notice.variables_lost");
        }
        is_lost
    }

    /// The topmost cell that must run before this one.
    fn need(&self, place: usize) -> Option<Id> {
        let (cells, scope, runner) = (&self.sheet.cells, self.sheet.scope(place), &self.runner);
        let unmet = cells[place].names.read.iter().filter_map(|name| {
            let above = scope.definer(name)?;
            let cell = &cells[above];
            let run = cell.current_run().map(|run| run.id);
            let is_held = runner.held.iter().any(|(held, by)| held == name && Some(*by) == run);
            let is_tried = runner.fetched.contains(&(cells[place].id, cell.id));
            (!is_held && !is_tried && !cell.has_failed()).then_some(above)
        });
        unmet.min().map(|above| cells[above].id)
    }

    fn advance(&mut self) {
        while let (None, Some(&cell)) = (self.runner.running, self.runner.queue.first()) {
            self.notice_loss();
            let Some(place) = self.sheet.place(cell) else {
                self.runner.queue.remove(0);
                continue;
            };
            if self.sheet.cells[place].is_blank() {
                self.sheet.cells[place].run = None;
                self.runner.queue.remove(0);
            } else if let Some(need) = self.need(place) {
                self.runner.fetched.push((cell, need));
                self.runner.queue.retain(|waiting| *waiting != need);
                self.runner.queue.insert(0, need);
            } else {
                self.begin(place);
            }
        }
        if self.runner.queue.is_empty() {
            self.runner.fetched.clear();
            self.runner.has_retried = false;
        }
    }

    fn begin(&mut self, place: usize) {
        let (id, basis) = (self.sheet.new_id(), self.sheet.basis(place));
        let cell = &mut self.sheet.cells[place];
        let source = cell.entry.source.clone();
        cell.run = Some(Run { id, source: source.as_str().into(), basis, outcome: Arc::default() });
        (self.runner.running, self.runner.is_stopping) = (Some(id), false);
        self.runner.started_at = Date::now();
        if let Some(fault) = self.failed_need(place) {
            let outcome = Outcome { fault: Some(fault), ..Outcome::default() };
            return self.record(id, Some(outcome), true);
        }
        let (session, seed) = (self.runner.session, self.sheet.heading.seed.clone());
        let cell = Evaluation { session, seed, workers: self.runner.workers.clone(), source };
        worker::submit(Job::Evaluate(cell), move |event| book::reply(|book| book.hear(id, event)));
    }

    /// The worker may still have an older value for a name whose only definition has failed.
    fn failed_need(&self, place: usize) -> Option<Fault> {
        let (cells, scope) = (&self.sheet.cells, self.sheet.scope(place));
        let failed = cells[place].names.read.iter().find_map(|name| {
            let is_held = self.runner.held.iter().any(|(held, _)| held == name);
            scope.definer(name).filter(|above| is_held && cells[*above].has_failed())
        })?;
        Some(Fault {
            cause: Phrase::new("cell.need_failed").count("cell", failed as u64 + 1),
            span: None,
        })
    }

    fn hear(&mut self, run: Id, event: Event) {
        let is_lost = self.notice_loss();
        let may_go_on = self.runner.running == Some(run) && !self.runner.is_stopping;
        let has_died = matches!(event, Event::Interrupted);
        match event {
            // The run has lost its worker, or reached a new one that lacks its variables.
            _ if (has_died || is_lost) && may_go_on && !self.runner.has_retried => {
                worker::abandon();
                (self.runner.running, self.runner.has_retried) = (None, true);
                self.sheet.review();
            }
            Event::Update { update: Update::Cell(outcome), last, .. } => {
                self.record(run, Some(*outcome), last);
            }
            Event::Update { last: false, .. } => {}
            _ => self.record(run, None, true),
        }
        self.advance();
    }

    /// Notes where a run stands. With no `outcome`, it ends where it was last heard of.
    fn record(&mut self, id: Id, outcome: Option<Outcome>, last: bool) {
        let runner = &mut self.runner;
        let is_in_hand = runner.running == Some(id);
        let mut runs = self.sheet.cells.iter_mut().filter_map(|cell| cell.run.as_mut());
        let Some(run) = runs.find(|run| run.id == id) else { return };
        match outcome {
            Some(outcome) => run.outcome = Arc::new(outcome),
            None if is_in_hand => {
                Arc::make_mut(&mut run.outcome).ms = Date::now() - runner.started_at
            }
            None => {}
        }
        if !last {
            return;
        }
        let ending = ending(&run.outcome);
        // A cell of several statements may have set its variables before it was cut short.
        if ending == State::Done || run.source.contains(['\n', ';']) {
            for name in Names::of(&run.source).assigned {
                runner.held.retain(|(held, _)| *held != name);
                runner.held.push((name, if ending == State::Done { id } else { NO_RUN }));
            }
        }
        runner.ending = Some(ending);
        if is_in_hand {
            runner.running = None;
            let done = if ending == State::Stopped { usize::MAX } else { 1 };
            runner.queue.drain(..done.min(runner.queue.len()));
        }
        self.sheet.review();
    }
}
