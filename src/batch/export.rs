//! The batch as CSV: the reader's own columns, in their order, and three more.

use garbell_wire::batch::{Fault, Separator, Status};
use garbell_wire::spreadsheet::Sheet;

use crate::Batch;

/// The same in every language, as are the statuses, for scripts to read.
pub const ADDED: [&str; 3] = ["factorisation", "status", "message"];
/// About a millisecond's worth.
const ROWS_PER_ROUND: usize = 200;

/// A CSV file being written.
pub struct Export {
    sheet: Sheet,
    words: Vec<(String, String)>,
    written: usize,
}

impl Export {
    /// `words` has a message for each cause of refusal, with `@text` for the text at fault.
    pub fn new(batch: &Batch, words: Vec<(String, String)>) -> Self {
        let table = &batch.table;
        let sheet = Sheet::new(table.layout.separator == Separator::Semicolon);
        let name = |column: usize| match &table.headings {
            Some(headings) => headings.cell(column).to_owned(),
            None if column == table.layout.column as usize => "n".to_owned(),
            None => format!("column {}", column + 1),
        };
        let names: Vec<String> = (0..table.layout.columns.len()).map(name).collect();
        let mut export = Self { sheet, words, written: 0 };
        export.write(&mut names.iter().map(String::as_str).chain(ADDED));
        export
    }

    /// Writes some more rows, and gives the file after the last.
    pub fn round(&mut self, batch: &Batch) -> Option<String> {
        let table = &batch.table;
        for (index, record) in table.rows.iter().enumerate().skip(self.written).take(ROWS_PER_ROUND)
        {
            let row = &batch.rows[index];
            let product = row.product().map(|product| product.to_string()).unwrap_or_default();
            let message = row.fault().map(|fault| self.message(fault)).unwrap_or_default();
            let own = (0..table.layout.columns.len()).map(|at| record.cells.get(at).unwrap_or(""));
            self.write(&mut own.chain([&product, status(row.status()), &message]));
            self.written += 1;
        }
        (self.written == table.rows.len()).then(|| self.sheet.contents())
    }

    fn write(&mut self, cells: &mut dyn Iterator<Item = &str>) {
        cells.for_each(|cell| self.sheet.text(cell));
        self.sheet.end_row();
    }

    fn message(&self, fault: &Fault) -> String {
        let words = self.words.iter().find(|(cause, _)| *cause == fault.cause);
        words.map_or(&fault.cause, |(_, words)| words).replace("@text", &fault.text)
    }
}

fn status(status: Status) -> &'static str {
    match status {
        Status::Waiting => "waiting",
        Status::Unfinished => "unfinished",
        Status::Proved => "proved",
        Status::NoWitness => "no witness",
        Status::GaveUp => "gave up",
        Status::Refused => "refused",
    }
}
