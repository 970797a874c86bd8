//! One task in hand: what the student has done, and what the worker makes of it.

use std::collections::VecDeque;
use std::sync::Arc;

use garbell_wire::batch::Packed;
use garbell_wire::drawing::Drawing;
use garbell_wire::input::Refusal;
use garbell_wire::route::Route;
use garbell_wire::study::{Act, Form, Kind, Order, Report, Task, Work};
use garbell_wire::{Job, acts};
use leptos::prelude::*;

use super::credit::record;
use super::unchecked;
use crate::pages::State;
use crate::router::Router;
use crate::worker::{self, Event};
use crate::{progress, secret};

type Reply = Result<Report, Refusal>;

/// The worker takes one job at a time, so these wait in turn.
#[derive(Clone)]
enum Errand {
    /// Plays the task as it stands.
    Replay,
    Act(Act),
    /// Something else, which leaves the task alone.
    Aside(Order, Arc<dyn Fn(Reply) + Send + Sync>),
}

#[derive(Clone, Copy)]
pub struct Sitting {
    router: Router,
    /// Where the task is, without its acts.
    route: StoredValue<Route>,
    task: StoredValue<Option<Task>>,
    errands: RwSignal<VecDeque<Errand>>,
    pub work: RwSignal<Option<Arc<Work>>>,
    pub drawing: RwSignal<Arc<Drawing>>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// The answer being typed, or the places of the options chosen.
    pub draft: RwSignal<String>,
    /// The last answer as it was typed, if it could not be read.
    pub unread: RwSignal<Option<(String, Refusal)>>,
    /// Part of the link could not be used.
    pub is_damaged: RwSignal<bool>,
    /// No worker could be kept alive.
    pub is_halted: RwSignal<bool>,
    /// Tells of each act that has been marked.
    pub acted: Trigger,
}

impl Sitting {
    pub fn new() -> Self {
        let sitting = Self {
            router: expect_context(),
            route: StoredValue::default(),
            task: StoredValue::default(),
            errands: RwSignal::default(),
            work: RwSignal::default(),
            drawing: RwSignal::default(),
            refusal: RwSignal::default(),
            draft: RwSignal::default(),
            unread: RwSignal::default(),
            is_damaged: RwSignal::default(),
            is_halted: RwSignal::default(),
            acted: Trigger::new(),
        };
        // A new worker has no figure to draw again when the plate changes size.
        let fault = worker::fault();
        let restore = move |has_died: &bool, _: Option<&bool>, _: Option<()>| {
            if *has_died {
                sitting.replay();
            }
        };
        Effect::watch(move || fault.get() == Some(worker::Fault::Died), restore, false);
        Effect::new(move || {
            let draft = sitting.draft.get();
            if sitting.work.with(Option::is_some) {
                unchecked::keep(&sitting.place(), &draft);
            }
        });
        sitting
    }

    pub fn state(self) -> State {
        match self.work.get() {
            _ if self.errands.with(|errands| !errands.is_empty()) => State::Running,
            _ if self.refusal.with(Option::is_some) => State::Refused,
            _ if self.is_halted.get() => State::Stopped,
            Some(work) if work.ending.is_some() => State::Done,
            Some(_) => State::Paused,
            None => State::Idle,
        }
    }

    pub fn close(self) {
        self.task.set_value(None);
        self.errands.set(VecDeque::new());
        self.work.set(None);
        self.drawing.set(Arc::default());
        self.refusal.set(None);
        self.draft.set(String::new());
        self.unread.set(None);
        self.is_damaged.set(false);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Takes up the task at `route`, as far as the link's `did` goes.
    pub fn open(self, route: Route, task: Task, did: Option<&str>) {
        self.close();
        let (acts, is_whole) = acts::read(did.unwrap_or_default());
        self.is_damaged.set(!is_whole);
        self.route.set_value(route);
        self.task.set_value(Some(Task { acts, ..task.clone() }));
        match secret::refusal(&task.inputs) {
            Some(refusal) => self.refusal.set(Some(refusal)),
            None => self.replay(),
        }
    }

    pub fn is_walk(self) -> bool {
        self.task.with_value(|task| task.as_ref().is_some_and(|task| task.kind == Kind::Walk))
    }

    pub fn replay(self) {
        if self.task.with_value(Option::is_some) {
            self.queue(Errand::Replay);
        }
    }

    /// An act is about the question on show, so none is taken while another is being marked.
    pub fn act(self, act: Act) {
        let is_act = |errand: &Errand| matches!(errand, Errand::Act(_));
        if !self.errands.with_untracked(|errands| errands.iter().any(is_act)) {
            self.queue(Errand::Act(act));
        }
    }

    pub fn answer(self) {
        self.act(Act::Answer(self.draft.get_untracked().trim().to_owned()));
    }

    pub fn aside(self, order: Order, hear: impl Fn(Reply) + Send + Sync + 'static) {
        self.queue(Errand::Aside(order, Arc::new(hear)));
        // The worker forgets the figure with each new job.
        self.replay();
    }

    fn queue(self, errand: Errand) {
        self.is_halted.set(false);
        self.errands.update(|errands| errands.push_back(errand));
        if self.errands.with_untracked(VecDeque::len) == 1 {
            self.send();
        }
    }

    fn first_errand(self) -> Option<Errand> {
        self.errands.try_with_untracked(|errands| errands.front().cloned())?
    }

    fn send(self) -> Option<()> {
        let (errand, mut task) = (self.first_errand()?, self.task.get_value()?);
        let order = match errand {
            Errand::Aside(order, _) => order,
            Errand::Replay => Order::Task(task),
            Errand::Act(act) => {
                task.acts.push(act);
                Order::Task(task)
            }
        };
        worker::submit(Job::Study(Packed::new(&order)), move |event| _ = self.hear(event));
        Some(())
    }

    fn hear(self, event: Event) -> Option<()> {
        let errand = self.first_errand()?;
        let (reply, drawing) = match event {
            Event::Update { update: garbell_wire::Update::Study(report), drawing, .. } => {
                (Ok(report.open()?), drawing)
            }
            Event::Update { update: garbell_wire::Update::Refused(refusal), drawing, .. } => {
                (Err(refusal), drawing)
            }
            Event::Update { .. } => return None,
            Event::Interrupted => return self.send(),
            Event::Halted => {
                self.errands.set(VecDeque::new());
                self.is_halted.set(true);
                return None;
            }
        };
        self.errands.update(|errands| drop(errands.pop_front()));
        let is_last = self.first_errand().is_none();
        match (errand, reply) {
            (Errand::Aside(_, hear), reply) => hear(reply),
            (_, Err(refusal)) => self.refusal.set(Some(refusal)),
            (errand, Ok(Report::Work(work))) => {
                self.drawing.set(drawing);
                match errand {
                    Errand::Act(act) => self.take_act(act, *work),
                    _ => self.take_replay(*work),
                };
            }
            _ => {}
        }
        if is_last { None } else { self.send() }
    }

    fn take_replay(self, work: Work) -> Option<()> {
        let mut task = self.task.get_value()?;
        if work.heard < task.acts.len() {
            task.acts.truncate(work.heard);
            self.task.set_value(Some(task));
            self.is_damaged.set(true);
            self.replay();
        } else if self.work.with_untracked(|old| old.as_deref() != Some(&work)) {
            self.keep(task, work);
        }
        Some(())
    }

    fn take_act(self, act: Act, mut work: Work) -> Option<()> {
        let (mut task, before) = (self.task.get_value()?, self.work.get_untracked()?);
        let asked = before.pending()?;
        let typed = if let Act::Answer(typed) = &act { Some(typed.clone()) } else { None };
        self.unread.set(typed.clone().zip(work.unread.take()));
        self.acted.notify();
        if work.heard == task.acts.len() {
            return None;
        }
        // A wrong list stays to be mended, and what has been typed since stays too.
        let is_settled = work.turns.get(before.turns.len() - 1)?.settled.is_some();
        let is_spent = is_settled || matches!(asked.question.form, Form::Number | Form::Choice(_));
        let draft = self.draft.get_untracked();
        if typed.map_or(is_settled, |typed| is_spent && typed == draft.trim()) {
            self.draft.set(String::new());
        }
        record(&task, &before, &work);
        task.acts.push(act);
        self.is_damaged.set(false);
        self.keep(task, work);
        Some(())
    }

    /// Where the task is, with its acts.
    fn place(self) -> Route {
        let mut route = self.route.get_value();
        if let Some(task) = self.task.get_value().filter(|task| !task.acts.is_empty()) {
            route.params.set(acts::PARAMETER, &acts::write(&task.acts));
        }
        route
    }

    fn keep(self, task: Task, work: Work) {
        self.task.set_value(Some(task));
        let place = self.place();
        if self.work.with_untracked(Option::is_none) {
            self.draft.set(unchecked::kept(&place).unwrap_or_default());
        }
        progress::note_place(&place);
        self.router.amend(place);
        self.work.set(Some(Arc::new(work)));
    }
}
