//! The rows and cells of a table twin. A lesson keeps their words under `figure.cell`.

use garbell_wire::{Phrase, shorten};

use super::Labels;
use super::drawing::Drawing;

/// The most digits shown whole in a cell, so that a table fits a phone.
pub const ROOM: usize = 15;

pub fn row(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|&cell| cell.to_owned()).collect()
}

pub fn cell(labels: Labels, key: &str) -> String {
    labels.word(&format!("cell.{key}"))
}

/// A row of a name and its value.
pub fn fact(labels: Labels, key: &str, value: &str) -> Vec<String> {
    row(&[&cell(labels, key), value])
}

pub fn number(digits: &str) -> String {
    shorten(digits, ROOM)
}

/// Adds to a list that is written with commas.
pub fn append(list: &mut String, item: &str) {
    if !list.is_empty() {
        list.push_str(", ");
    }
    list.push_str(item);
}

/// Takes away a table that would answer a task's question. Its caption must have no placeholder.
pub fn withhold(drawing: &mut Drawing, labels: Labels, key: &str) {
    let caption = labels.table(&Phrase::new(key), Vec::new()).caption;
    drawing.tables.retain(|table| table.caption != caption);
}
