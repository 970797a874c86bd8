//! The results on show, kept for a return from a lesson, which loads the page anew.

use std::sync::Arc;

use garbell_wire::notebook::Outcome;
use serde::{Deserialize, Serialize};

use super::book::Book;
use super::document::Document;
use super::sheet::{Cell, Run};
use crate::storage;

const KEY: &str = "garbell.results";
/// A longer result is computed again when it is wanted.
const MAX_RESULT_BYTES: usize = 100_000;

#[derive(Serialize, Deserialize)]
struct Kept {
    build: String,
    document: Document,
    /// The place of the cell last worked on.
    active: usize,
    outcomes: Vec<Option<Outcome>>,
}

pub fn put_by(book: &Book) -> Option<()> {
    let outcome = |cell: &Cell| {
        let outcome = &*cell.current_run()?.outcome;
        let length = outcome.result.as_ref().map_or(0, String::len);
        (length <= MAX_RESULT_BYTES).then(|| outcome.clone())
    };
    let kept = Kept {
        build: crate::library::build(),
        document: book.sheet.document(),
        active: book.sheet.place(book.active).unwrap_or(0),
        outcomes: book.sheet.cells.iter().map(outcome).collect(),
    };
    let text = storage::to_json(&kept)?;
    storage::tab()?.set_item(KEY, &text).ok()
}

/// Shows them again, if the notebook just opened is the one that they are of.
pub fn take_back(book: &mut Book) -> Option<()> {
    let text = storage::tab()?.get_item(KEY).ok()??;
    storage::tab()?.remove_item(KEY).ok()?;
    let kept: Kept = storage::from_json(&text)?;
    let sheet = &mut book.sheet;
    if kept.build != crate::library::build() || kept.document != sheet.document() {
        return None;
    }
    let outcomes = kept.outcomes.into_iter().take(sheet.cells.len()).enumerate();
    for (place, outcome) in outcomes.filter_map(|(place, outcome)| Some((place, outcome?))) {
        book.runner.ending = Some(super::runner::ending(&outcome));
        let (id, basis) = (sheet.new_id(), sheet.basis(place));
        let cell = &mut sheet.cells[place];
        let source = cell.entry.source.as_str().into();
        cell.run = Some(Run { id, source, basis, outcome: Arc::new(outcome) });
        cell.is_current = true;
    }
    sheet.review();
    book.active = sheet.cells.get(kept.active).or(sheet.cells.last())?.id;
    Some(())
}
