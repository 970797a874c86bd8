//! The open notebook: where it came from, and saving it after every edit.

use std::ops::{Deref, DerefMut};
use std::sync::LazyLock;

use garbell_wire::Params;
use garbell_wire::manual::Manual;
use leptos::prelude::*;

use super::document::{self, Document, Unreadable, without_private_key};
use super::results;
use super::runner::Runner;
use super::sheet::{Id, Sheet};
use super::shelf::{self, NOTEBOOKS};
use crate::pages::State;

#[derive(Default)]
pub struct Book {
    pub sheet: Sheet,
    pub runner: Runner,
    /// The cell last worked on.
    pub active: Id,
    /// The key of something that the reader should know.
    pub notice: Option<&'static str>,
    /// Its place on the shelf. A link or a ready notebook gets one when it is first edited.
    pub id: Option<String>,
    /// The device would not take the last save.
    pub is_unsaved: bool,
    /// The document as it was opened or last saved.
    saved: Document,
    /// What the device had under `id` then. Anything else there is another tab's work.
    seen: Option<String>,
}

const FEW_CELLS: usize = 3;

static BOOK: LazyLock<ArcRwSignal<Book>> = LazyLock::new(ArcRwSignal::default);

/// Reading it subscribes to changes, if anything is listening.
pub fn read() -> impl Deref<Target = Book> {
    BOOK.read()
}

pub fn peek() -> impl Deref<Target = Book> {
    BOOK.read_untracked()
}

pub fn change() -> impl DerefMut<Target = Book> {
    BOOK.write()
}

/// Takes in a reply from the worker. With many cells waiting it is shown only by `show_replies`,
/// since drawing a long notebook takes far longer than running a quick cell.
pub fn reply(take: impl FnOnce(&mut Book)) {
    let mut book = BOOK.write();
    take(&mut book);
    if book.runner.queue.len() > FEW_CELLS {
        book.untrack();
    }
}

pub fn show_replies() {
    if peek().runner.queue.len() > FEW_CELLS {
        BOOK.notify();
    }
}

impl Book {
    /// Opens what a link names, or else the notebook last worked on.
    pub fn follow(&mut self, link: &Params, manual: &Manual) {
        let is_at_hand = link.get("saved").and_then(|id| NOTEBOOKS.overflow(id)).is_some();
        let draft = link.get("draft").filter(|_| !is_at_hand);
        let found = if let Some(text) = draft {
            document::from_json(text).map(|document| (document, None)).map_err(Unreadable::key)
        } else if link.get("run").is_some() {
            document::from_link(link)
                .map(|read| (read.dressed(link), None))
                .map_err(Unreadable::key)
        } else if let Some(name) = link.get("ready") {
            let ready = manual.ready.iter().find(|ready| ready.name.eq_ignore_ascii_case(name));
            let opened = ready.map(|ready| (Document::from_ready(ready).dressed(link), None));
            opened.ok_or("notice.no_such_ready")
        } else if let Some(id) = link.get("saved") {
            let text = NOTEBOOKS.get(id).ok_or("notice.not_here");
            let read = text.and_then(|text| document::from_json(&text).map_err(Unreadable::key));
            read.map(|document| (document, Some(id.to_owned())))
        } else if link.get("new").is_some() || link.get("seed").is_some() {
            Ok((Document::default().dressed(link), None))
        } else {
            match shelf::list().into_iter().next().map(|item| (item.content, item.id)) {
                Some((Ok(document), id)) => Ok((document, Some(id))),
                Some((Err(cause), _)) => Err(cause.key()),
                None => Ok(Default::default()),
            }
        };
        let notice = found.as_ref().err().copied();
        let (document, id) = found.unwrap_or_default();
        self.open(document, id);
        if draft.is_some() && notice.is_none() {
            self.save();
        }
        self.notice = notice;
        if self.sheet.cells.iter().all(|cell| cell.run.is_none()) {
            self.runner.ending = notice.map(|_| State::Refused);
        }
        self.runner.workers = link.get("workers").unwrap_or_default().to_owned();
        if link.get("run").is_some() {
            self.run_all();
        } else {
            results::take_back(self);
        }
    }

    pub fn open(&mut self, mut document: Document, id: Option<String>) {
        document.modified = None;
        if id != self.id || document != self.sheet.document() || self.sheet.cells.is_empty() {
            self.end_session();
            self.runner.ending = None;
            self.sheet.load(document);
        }
        self.saved = self.sheet.document();
        self.seen = id.as_deref().and_then(|id| NOTEBOOKS.stored(id));
        self.is_unsaved = id.as_deref().and_then(|id| NOTEBOOKS.overflow(id)).is_some();
        (self.id, self.notice) = (id, None);
    }

    /// Whether a text may be typed into the notebook. If not, the notice says why.
    pub fn admits(&mut self, text: &str) -> bool {
        without_private_key(text).inspect_err(|cause| self.notice = Some(cause.key())).is_ok()
    }

    /// Takes note of an edit.
    pub fn edited(&mut self) {
        self.sheet.review();
        if self.sheet.document() != self.saved {
            self.save();
        }
    }

    pub fn save(&mut self) {
        let there = self.id.as_deref().and_then(|id| NOTEBOOKS.stored(id));
        if there.is_some() && there != self.seen {
            (self.id, self.notice) = (None, Some("notice.forked"));
        }
        let id = self.id.get_or_insert_with(shelf::new_id);
        self.saved = self.sheet.document();
        let mut stamped = self.saved.clone();
        stamped.modified = Some(js_sys::Date::now());
        self.is_unsaved = !NOTEBOOKS.put(id, &document::to_json(&stamped));
        self.seen = NOTEBOOKS.stored(id);
    }

    /// Results drawn from another seed are no results of this notebook.
    pub fn reseed(&mut self, seed: String) {
        self.end_session();
        self.runner.ending = None;
        self.sheet.heading.seed = seed;
        let deleted = self.sheet.deleted.iter_mut().map(|(_, cell)| cell);
        self.sheet.cells.iter_mut().chain(deleted).for_each(|cell| cell.run = None);
    }
}
