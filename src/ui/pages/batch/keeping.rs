//! Keeps a long batch on the device, beside the factoring page's runs, under `#/batch?kept=…`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use garbell_wire::Params;
use garbell_wire::batch::{Extent, Source};
use garbell_wire::factoring::Entry;
use garbell_wire::route::Route;
use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::pages::factor::keeping::store::{self, Place, Summary};
use crate::pages::factor::keeping::{MAX_MEGABYTES, SAVE_EVERY_MS, WORTH_KEEPING_MS, Writer};

/// The relations of rows that have ended are dropped once they pass this size. That means writing
/// the whole batch again.
const SPENT_BYTES: usize = 20_000_000;

pub struct Keeper {
    pub route: Route,
    /// Whether the last attempt to save worked, once there has been one.
    pub is_kept: ArcRwSignal<Option<bool>>,
    entries: RefCell<Vec<Entry>>,
    /// How much of the journal is in the entries.
    extent: Cell<Extent>,
    summary: Cell<Summary>,
    /// How many entries the device has, and where they end.
    written: RefCell<(usize, Option<Place>)>,
    next_at: Cell<f64>,
    writer: Rc<Writer>,
}

impl Keeper {
    pub fn new() -> Rc<Self> {
        Self::named(&getrandom::u32().unwrap_or_default().to_string())
    }

    fn named(name: &str) -> Rc<Self> {
        Rc::new(Self {
            route: Route::new("batch", Params::default().with("kept", name)),
            is_kept: ArcRwSignal::default(),
            entries: RefCell::default(),
            extent: Cell::default(),
            summary: Cell::default(),
            written: RefCell::default(),
            next_at: Cell::default(),
            writer: Rc::default(),
        })
    }

    pub async fn recall(name: &str) -> Option<(Rc<Self>, Source)> {
        let keeper = Self::named(name);
        let (place, _, entries) = store::load(&keeper.route.to_string()).await.ok()??;
        let source = Source::from_stored(&entries)?;
        keeper.is_kept.set(Some(true));
        keeper.extent.set(source.journal.extent());
        keeper.written.replace((entries.len(), Some(place)));
        keeper.entries.replace(entries);
        Some((keeper, source))
    }

    /// Saves, if the batch has run for long enough and it is time.
    pub fn hear(self: &Rc<Self>, source: &Source, rows_left: u32, is_last: bool) {
        let summary = Summary { ms: source.ms, digits_left: rows_left };
        let is_time = is_last || Date::now() >= self.next_at.get();
        if source.ms < WORTH_KEEPING_MS || !is_time || self.summary.replace(summary) == summary {
            return;
        }
        self.next_at.set(Date::now() + SAVE_EVERY_MS);
        let live = source.text.len() + source.journal.results.len() + source.journal.work.len();
        if live > MAX_MEGABYTES as usize * 1_000_000 {
            return self.is_kept.set(Some(false));
        }
        let mut entries = self.entries.borrow_mut();
        let bytes: usize = entries.iter().map(|entry| entry.len()).sum();
        if entries.is_empty() || bytes > live + SPENT_BYTES && !self.writer.is_busy() {
            *entries = vec![source.stored_head().into()];
            self.extent.take();
            self.written.borrow_mut().0 = 0;
        }
        entries.push(source.stored_step(self.extent.replace(source.journal.extent())).into());
        let keeper = Rc::clone(self);
        self.writer.ask(async move || keeper.write().await);
    }

    async fn write(&self) {
        let (link, length) = (self.route.to_string(), self.entries.borrow().len());
        let (written, place) = self.written.borrow().clone();
        let saved =
            store::save(&link, place, self.summary.get(), &self.entries, written..length).await;
        let is_kept = saved.map(|place| self.written.replace((length, Some(place)))).is_ok();
        self.is_kept.maybe_update(|told| told.replace(is_kept) != Some(is_kept));
    }

    pub fn discard(&self) {
        let link = self.route.to_string();
        self.writer.cancel();
        spawn_local(async move { _ = store::discard(&link).await });
    }
}
