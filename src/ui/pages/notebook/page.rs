//! What every part of the page needs: its words, its drawers, and the way to make an edit.

use std::sync::Arc;

use garbell_wire::manual::{Manual, Ready};
use garbell_wire::{Params, Phrase};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::book::{self, Book};
use super::document::Entry;
use super::sheet::Id;
use super::shelf::NOTEBOOKS;
use crate::markup;
use crate::router::Router;
use garbell_wire::route::Route;

pub const ROUTE: &str = "notebook";
/// Browsers take an address of this length even when every byte is escaped.
const MAX_DRAFT_BYTES: usize = 100_000;

#[derive(Clone, Copy)]
pub struct Page {
    pub router: Router,
    pub manual: RwSignal<Option<Arc<Manual>>>,
    /// The key of the open drawer's title.
    pub drawer: RwSignal<Option<String>>,
    /// Ticks while a cell runs.
    pub clock: Trigger,
}

impl Page {
    /// The page is drawn only once there is a manual, and again whenever that changes.
    pub fn manual(self) -> Arc<Manual> {
        self.manual.get_untracked().expect("the manual has arrived")
    }

    pub fn html(self, phrase: &Phrase) -> String {
        markup::say(&self.manual().texts, "", phrase)
    }

    pub fn plain(self, phrase: &Phrase) -> String {
        markup::plain(&self.html(phrase))
    }

    pub fn say(self, key: &str) -> String {
        self.plain(&Phrase::new(key))
    }

    pub fn count(self, key: &str, count: usize) -> String {
        self.plain(&Phrase::new(key).count("count", count as u64))
    }

    pub fn href(self, name: &str, value: &str) -> String {
        self.router.link(route(name, value))
    }

    /// Saves an edit, and makes the address lead back to it.
    pub fn keep(self, book: &mut Book) {
        book.edited();
        let Some(id) = &book.id else { return };
        let mut address = route("saved", id);
        // What the device would not take is otherwise lost on a reload, or a visit to a lesson.
        if let Some(text) = NOTEBOOKS.overflow(id).filter(|text| text.len() <= MAX_DRAFT_BYTES) {
            address.params.set("draft", &text);
        }
        self.router.amend(address);
    }

    /// Edits the notebook at a cell's place. `change` may name a cell to move to.
    pub fn edit(self, cell: Id, change: &dyn Fn(&mut Book, usize) -> Option<Id>) {
        let mut book = book::change();
        let Some(place) = book.sheet.place(cell) else { return };
        let next = change(&mut book, place);
        self.keep(&mut book);
        if let Some(next) = next {
            focus(next, "textarea");
        }
    }

    pub fn add(book: &mut Book, place: usize, source: &str) -> Option<Id> {
        let added = book.sheet.insert(place, Entry { source: source.to_owned(), commentary: None });
        if added.is_none() {
            book.notice = Some("notice.full");
        }
        added
    }

    /// Runs an example in a cell of its own, ahead of any blank ones at the end.
    pub fn try_out(self, example: &str) {
        self.drawer.set(None);
        let mut book = book::change();
        let last = book.sheet.cells.iter().rposition(|cell| cell.entry != Entry::default());
        if let Some(cell) = Self::add(&mut book, last.map_or(0, |last| last + 1), example) {
            self.keep(&mut book);
            book.run(cell);
            focus(cell, ".run");
        }
    }
}

pub fn route(name: &str, value: &str) -> Route {
    Route::new(ROUTE, Params::default().with(name, value))
}

pub fn ready<'a>(manual: &'a Manual, name: Option<&str>) -> Option<&'a Ready> {
    manual.ready.iter().find(|ready| Some(ready.name.as_str()) == name)
}

/// Moves to a part of a cell, once the page has caught up with the last change.
pub fn focus(cell: Id, part: &'static str) {
    wasm_bindgen_futures::spawn_local(async move {
        leptos::task::tick().await;
        let found = document().query_selector(&format!("#cell-{cell} {part}"));
        if let Ok(Some(element)) = found {
            let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    });
}
