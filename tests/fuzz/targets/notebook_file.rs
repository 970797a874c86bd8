//! A file opened as a notebook. Its text is cleaned for good, and its link gives the same cells.

use garbell_wire::document::{Document, MAX_CELLS, Unreadable};
use garbell_wire::text_file::{cleaned, encoding};

use crate::samples;

/// Stands in for the browser's reader.
fn from_json(text: &str) -> Result<Document, Unreadable> {
    serde_json::from_str::<Document>(text).map_err(|_| Unreadable::Damaged)?.within_limits()
}

pub fn check(input: &[u8]) {
    assert!(encoding(input) != "utf-8" || str::from_utf8(input).is_ok());
    let Some(text) = cleaned(&String::from_utf8_lossy(input)) else { return };
    assert_eq!(cleaned(&text).as_ref(), Some(&text));
    let Ok(document) = Document::from_text(&text, from_json) else { return };
    assert!(document.cells.len() <= MAX_CELLS);
    let link = document.to_link(None);
    let linked = Document::from_lines(link.get("run").unwrap_or_default());
    // A link drops empty cells, and has one kind of line end.
    let words = |document: &Document| {
        let cells = document.cells.iter().flat_map(|cell| cell.source.split_whitespace());
        Vec::from_iter(cells.map(str::to_owned))
    };
    assert_eq!(words(&linked.unwrap()), words(&document));
}

pub fn seeds() -> Vec<Vec<u8>> {
    let stored = samples::file("tests/stored/notebook-v1.json");
    let lines = "n = 2^67 - 1\r\n\u{1b}[0;31mfactor(n)\u{1b}[m\r{2, 3}\u{2028}n\n\u{1a}";
    samples::bytes([&format!("```json\n{stored}```"), &stored, lines])
}
