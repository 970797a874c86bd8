//! The open notebook's cells, and which of their results still hold.
//!
//! A sheet reads from the top down: a variable means what the nearest cell above gave it.

use std::sync::Arc;

use garbell_wire::notebook::Outcome;

use super::document::{Document, Entry, MAX_CELLS};
use super::names::Names;
use super::scope::Scope;

/// Names a cell, or one run of a cell, for as long as the page is open.
pub type Id = u32;
/// Stands for the run of a cell that has no current one.
pub const NO_RUN: Id = 0;

#[derive(Clone, Default)]
pub struct Cell {
    pub id: Id,
    pub entry: Entry,
    pub names: Names,
    pub run: Option<Run>,
    /// Its run was of this text, and of the variables as the page now shows them.
    pub is_current: bool,
}

#[derive(Clone)]
pub struct Run {
    pub id: Id,
    pub source: Arc<str>,
    /// For each name read, the run that gave it its value.
    pub basis: Vec<Option<Id>>,
    pub outcome: Arc<Outcome>,
}

impl Cell {
    fn run_of_this_text(&self) -> Option<&Run> {
        self.run.as_ref().filter(|run| *run.source == self.entry.source)
    }

    pub fn is_edited(&self) -> bool {
        self.run_of_this_text().is_none()
    }

    pub fn current_run(&self) -> Option<&Run> {
        self.run.as_ref().filter(|_| self.is_current)
    }

    pub fn has_failed(&self) -> bool {
        self.current_run().is_some_and(|run| run.outcome.fault.is_some())
    }

    pub fn is_blank(&self) -> bool {
        self.entry.source.trim().is_empty()
    }
}

#[derive(Default)]
pub struct Sheet {
    /// All of the document but its cells.
    pub heading: Document,
    pub cells: Vec<Cell>,
    /// Deleted cells and the places they had, the latest last.
    pub deleted: Vec<(usize, Cell)>,
    last_id: Id,
}

impl Sheet {
    pub fn load(&mut self, mut document: Document) {
        self.cells.clear();
        self.deleted.clear();
        for entry in std::mem::take(&mut document.cells) {
            self.insert(self.cells.len(), entry);
        }
        self.heading = document;
        self.heading.modified = None;
        self.keep_a_cell();
    }

    pub fn document(&self) -> Document {
        let mut cells: Vec<Entry> = self.cells.iter().map(|cell| cell.entry.clone()).collect();
        while cells.pop_if(|last| *last == Entry::default()).is_some() {}
        let mut document = self.heading.clone();
        document.cells = cells;
        document
    }

    pub fn new_id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    pub fn place(&self, id: Id) -> Option<usize> {
        self.cells.iter().position(|cell| cell.id == id)
    }

    /// The new cell's id, unless the sheet is full.
    pub fn insert(&mut self, place: usize, entry: Entry) -> Option<Id> {
        let cell =
            Cell { id: self.new_id(), names: Names::of(&entry.source), entry, ..Cell::default() };
        self.put(place, cell)
    }

    fn put(&mut self, place: usize, cell: Cell) -> Option<Id> {
        let id = (self.cells.len() < MAX_CELLS).then_some(cell.id)?;
        self.cells.insert(place.min(self.cells.len()), cell);
        Some(id)
    }

    pub fn rewrite(&mut self, place: usize, source: String) {
        self.cells[place].names = Names::of(&source);
        self.cells[place].entry.source = source;
    }

    /// The id of the cell that takes its place.
    pub fn delete(&mut self, place: usize) -> Id {
        let cell = self.cells.remove(place);
        if cell.entry != Entry::default() {
            self.deleted.push((place, cell));
        }
        self.keep_a_cell();
        self.cells[place.min(self.cells.len() - 1)].id
    }

    pub fn restore(&mut self) -> Option<Id> {
        let (place, cell) = self.deleted.last()?.clone();
        self.put(place, cell).inspect(|_| drop(self.deleted.pop()))
    }

    fn keep_a_cell(&mut self) {
        if self.cells.is_empty() {
            self.insert(0, Entry::default());
        }
    }

    pub fn scope(&self, place: usize) -> Scope<'_> {
        Scope::below(&self.cells[..place])
    }

    /// What a run of this cell would rest on now.
    pub fn basis(&self, place: usize) -> Vec<Option<Id>> {
        self.scope(place).basis(&self.cells[place]).collect()
    }

    /// Works out again which results are current, in one pass, since every key and run asks for it.
    pub fn review(&mut self) {
        let mut scope = Scope::default();
        for (place, cell) in self.cells.iter_mut().enumerate() {
            cell.is_current = cell.run_of_this_text().is_some_and(|run| {
                scope.basis(cell).eq(run.basis.iter().copied())
                    && !run.basis.contains(&Some(NO_RUN))
            });
            scope.pass(place, cell);
        }
    }
}
