//! The batch's state, and its dealings with the worker.

use std::cell::Cell;
use std::rc::Rc;

use garbell_wire::batch::{
    Answer, Choices, MAX_BYTES, MAX_COLUMNS, MAX_ROWS, Order, Packed, Report, Source, Unreadable,
    View,
};
use garbell_wire::{Job, Params, Phrase, Update};
use leptos::prelude::*;

use super::keeping::Keeper;
use super::{entry, rows};
use crate::pages::State;
use crate::text;
use crate::widgets::save_file;
use crate::worker::{self, Event};

/// How far a text is searched for a private key. Searching the longest would hold up the page.
const SEARCHED_BYTES: usize = 200_000;

thread_local! {
    /// Names the source in hand. It outlives the page, as the worker does.
    static BATCH: Cell<u32> = Cell::default();
}

#[derive(Clone)]
pub enum Refusal {
    Text(Unreadable),
    NotText,
    PrivateKey,
    NotKept,
    Workers(Phrase),
}

impl Refusal {
    pub fn words(self) -> String {
        match self {
            Self::Text(Unreadable::Empty) => text::batch_no_rows(),
            Self::Text(Unreadable::TooManyBytes) => text::batch_too_many_bytes(MAX_BYTES),
            Self::Text(Unreadable::TooManyRows) => text::batch_too_many_rows(MAX_ROWS),
            Self::Text(Unreadable::TooManyColumns) => text::batch_too_many_columns(MAX_COLUMNS),
            Self::NotText => text::batch_not_text(),
            Self::PrivateKey => text::input_private_key(),
            Self::NotKept => text::batch_not_kept(),
            Self::Workers(cause) => {
                let is_a_count = cause.value("limit").is_some();
                let why = is_a_count.then(|| text::refusal(&cause, String::new())).flatten();
                format!("{} {}", text::batch_bad_workers(), why.unwrap_or_default())
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Run {
    pub state: RwSignal<State>,
    pub draft: RwSignal<String>,
    pub refusal: RwSignal<Option<Refusal>>,
    pub report: RwSignal<Option<Box<Report>>>,
    pub view: RwSignal<View>,
    pub exporting: RwSignal<bool>,
    /// From the address.
    pub options: StoredValue<Params>,
    /// The text that the report is about, and its results.
    source: StoredValue<Source>,
    /// A text that takes its place once the worker has accepted it, so a refusal loses nothing.
    candidate: StoredValue<Option<(Rc<Keeper>, Source)>, LocalStorage>,
    pub keeper: RwSignal<Rc<Keeper>, LocalStorage>,
}

impl Run {
    pub fn new() -> Self {
        Self {
            state: RwSignal::new(State::Idle),
            draft: RwSignal::default(),
            refusal: RwSignal::default(),
            report: RwSignal::default(),
            view: RwSignal::default(),
            exporting: RwSignal::default(),
            options: StoredValue::default(),
            source: StoredValue::default(),
            candidate: StoredValue::new_local(None),
            keeper: RwSignal::new_local(Keeper::new()),
        }
    }

    /// A part of the report, which changes less often than the whole.
    pub fn watch<T: Clone + PartialEq + Send + Sync + 'static>(
        self,
        part: fn(&Report) -> T,
    ) -> Memo<Option<T>> {
        Memo::new(move |_| self.report.with(|report| report.as_deref().map(part)))
    }

    pub fn open(self, text: String) {
        if text.len() > MAX_BYTES as usize {
            return self.refuse(Refusal::Text(Unreadable::TooManyBytes));
        }
        if garbell_keys::is_private(&text[..text.floor_char_boundary(SEARCHED_BYTES)]) {
            self.draft.set(String::new());
            return self.refuse(Refusal::PrivateKey);
        }
        self.load(Keeper::new(), Source { text, ..Source::default() });
    }

    /// Reads the same text another way.
    pub fn choose(self, change: impl FnOnce(&mut Choices)) {
        let (text, mut choices) = self.source.with_value(|old| (old.text.clone(), old.choices));
        change(&mut choices);
        self.load(Keeper::new(), Source { text, choices, ..Source::default() });
    }

    /// Goes on with a batch that is kept on the device.
    pub fn recall(self, name: String) {
        self.state.set(State::Running);
        let batch = BATCH.get();
        wasm_bindgen_futures::spawn_local(async move {
            match Keeper::recall(&name).await {
                _ if self.state.is_disposed() || BATCH.get() != batch => {}
                Some((keeper, source)) => self.load(keeper, source),
                None => self.reject(Refusal::NotKept),
            }
        });
    }

    fn load(self, keeper: Rc<Keeper>, source: Source) {
        self.draft.set(if entry::fits_box(&source.text) {
            source.text.clone()
        } else {
            String::new()
        });
        self.refusal.set(None);
        self.view.set(View::default());
        self.exporting.set(false);
        self.state.set(State::Running);
        self.candidate.set_value(Some((keeper, source)));
        BATCH.set(BATCH.get() + 1);
        self.order(true);
    }

    /// Refuses a text that had taken the worker from the batch on show, which waits for Continue.
    fn reject(self, refusal: Refusal) {
        worker::abandon();
        self.candidate.set_value(None);
        self.source.write_value().is_stopped = true;
        self.state.set(State::Refused);
        self.refusal.set(Some(refusal));
    }

    /// Refuses a text, and leaves the batch on show alone.
    pub fn refuse(self, refusal: Refusal) {
        self.refusal.set(Some(refusal));
        if self.state.get_untracked() != State::Running {
            self.state.set(State::Refused);
        }
    }

    pub fn clear(self) {
        worker::abandon();
        self.keeper.get_untracked().discard();
        self.keeper.set(Keeper::new());
        self.source.set_value(Source::default());
        self.candidate.set_value(None);
        self.draft.set(String::new());
        self.refusal.set(None);
        self.report.set(None);
        self.state.set(State::Idle);
    }

    pub fn resume(self) {
        self.edit(|source| source.is_stopped = false);
        self.refusal.set(None);
        self.state.set(State::Running);
        self.order(false);
    }

    pub fn stop(self) {
        self.edit(|source| source.is_stopped = true);
        self.exporting.set(false);
        worker::stop();
    }

    pub fn look(self, view: View) {
        self.view.set(view);
        self.order(false);
    }

    pub fn export(self) {
        self.exporting.set(true);
        self.order(false);
    }

    /// Works on the source that the worker is asked about.
    fn edit<T>(self, edit: impl FnOnce(&mut Source) -> T) -> T {
        match &mut *self.candidate.write_value() {
            Some((_, source)) => edit(source),
            None => edit(&mut self.source.write_value()),
        }
    }

    fn order(self, with_source: bool) {
        let export = self.exporting.get_untracked().then(|| untrack(rows::messages));
        let order = self.edit(|source| Order {
            batch: BATCH.get(),
            source: with_source.then(|| source.clone()),
            held: source.journal.extent(),
            view: self.view.get_untracked(),
            run: !source.is_stopped,
            export,
            options: self.options.get_value(),
        });
        worker::submit(Job::Batch(Packed::new(&order)), move |event| self.hear(event));
    }

    fn hear(self, event: Event) {
        match event {
            Event::Interrupted => self.order(true),
            Event::Halted => self.halt(),
            Event::Update { update: Update::Batch(answer), last, .. } => match answer.open() {
                Some(Answer::Report(report)) => self.take(report, last),
                Some(Answer::Refused(cause)) => self.reject(Refusal::Text(cause)),
                Some(Answer::BadOption(refusal)) => self.reject(Refusal::Workers(refusal.cause)),
                Some(Answer::Unknown) | None => self.order(true),
            },
            Event::Update { .. } => self.halt(),
        }
    }

    fn halt(self) {
        self.edit(|source| source.is_stopped = true);
        self.exporting.set(false);
        if self.state.get_untracked() == State::Running {
            self.state.set(State::Stopped);
        }
    }

    fn take(self, mut report: Box<Report>, last: bool) {
        if let Some((keeper, accepted)) = self.candidate.write_value().take() {
            self.source.set_value(accepted);
            self.keeper.set(keeper);
        }
        self.source.update_value(|source| {
            source.journal.take_in(std::mem::take(&mut report.news));
            source.ms = report.ms;
        });
        if let Some(file) = report.export.take() {
            self.exporting.set(false);
            save_file("factors.csv", &file);
        }
        if last {
            self.state.set(if report.is_finished { State::Done } else { State::Stopped });
        }
        self.keeper.get_untracked().hear(&self.source.read_value(), report.tally.left(), last);
        self.report.set(Some(report));
    }
}
