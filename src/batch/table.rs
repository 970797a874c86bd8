//! A text, read as a table with one column of numbers.

use garbell_wire::batch::{
    Choices, Fault, Layout, MAX_BYTES, MAX_COLUMNS, MAX_ROWS, Separator, Unreadable,
};
use garbell_wire::spreadsheet::is_digits;
use num_bigint::BigInt;

use crate::cell::{self, excerpt, fault, is_number};
use crate::column::{self, SAMPLE};
use crate::export::ADDED;
use crate::records::{Record, Records, usual_width};
use crate::separator;

/// The marks that are decimal in one country and group thousands in another.
pub const MARKS: [char; 2] = [',', '.'];

pub struct Table {
    pub layout: Layout,
    pub headings: Option<Record>,
    pub rows: Vec<Record>,
    /// The cells that a row should have.
    width: usize,
    thousands: Vec<char>,
}

impl Table {
    pub fn read(text: &str, choices: Choices) -> Result<Self, Unreadable> {
        if text.len() > MAX_BYTES as usize {
            return Err(Unreadable::TooManyBytes);
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let (declared, text) = separator::declared(&text)
            .map_or((None, text.as_str()), |(separator, rest)| (Some(separator), rest));
        let (separator, rival) = match choices.separator.or(declared) {
            Some(separator) => (separator, None),
            None => separator::evident(text),
        };
        let mut records = Records::new(text, separator);
        let mut rows: Vec<Record> = records.by_ref().take(SAMPLE).collect();
        match &rows[..] {
            [] => return Err(Unreadable::Empty),
            [line] if is_list(line) => rows = as_column(line),
            // The exact test comes later, after what would be slow with millions of cells.
            first if first.iter().any(is_too_wide) => return Err(Unreadable::TooManyColumns),
            _ => rows.extend(records.take(MAX_ROWS as usize + 1)),
        }

        let sample = &rows[..rows.len().min(SAMPLE)];
        let usual = usual_width(sample.iter().map(Record::width));
        let top = column::heading(sample, usual);
        let mut above: Vec<Record> = rows.drain(..top.map_or(0, |index| index + 1)).collect();
        // One cell above several columns is a title.
        let mut headings = above.pop_if(|row| row.cells.len() > 1 || usual == 1);
        if let Some(headings) = &mut headings {
            drop_old_results(headings, &mut rows);
        }
        let columns = rows.iter().chain(&headings).map(Record::width).max().unwrap_or(0);
        match rows.len() {
            0 => return Err(Unreadable::Empty),
            count if count > MAX_ROWS as usize => return Err(Unreadable::TooManyRows),
            _ if columns > MAX_COLUMNS as usize => return Err(Unreadable::TooManyColumns),
            _ => {}
        }

        let chosen = choices.column.map(|column| column as usize).filter(|&at| at < columns);
        let column = chosen.unwrap_or_else(|| column::evident(headings.as_ref(), &rows, columns));
        let cells = || rows.iter().map(|row| row.cell(column));
        let groups = |&mark: &char| choices.thousands || column::groups_thousands(cells(), mark);
        let thousands = MARKS.into_iter().filter(groups).collect();
        let names = headings.as_ref().unwrap_or(&rows[0]);
        let layout = Layout {
            separator,
            rival,
            columns: (0..columns.max(1)).map(|column| excerpt(names.cell(column))).collect(),
            column: column as u32,
            heading: headings.as_ref().map(|row| row.line),
            titles: above.len() as u32,
            maybe_rounded: column::maybe_rounded(cells()),
        };
        let width = match &headings {
            Some(headings) => headings.cells.len(),
            None => usual_width(rows.iter().take(SAMPLE).map(|row| row.cells.len())),
        };
        Ok(Self { layout, headings, rows, width, thousands })
    }

    pub fn cell(&self, row: usize) -> &str {
        self.rows[row].cell(self.layout.column as usize)
    }

    pub fn number(&self, row: usize) -> Result<BigInt, Fault> {
        if self.is_cut(&self.rows[row]) {
            return Err(fault("extra_cells", self.cell(row)));
        }
        cell::read(self.cell(row), &self.thousands)
    }

    /// Whether commas without quotes may have cut the number, or moved it to another column.
    fn is_cut(&self, row: &Record) -> bool {
        let column = self.layout.column as usize;
        matches!(self.layout.separator, Separator::Comma | Separator::Space)
            && row.width() > self.width
            && (column > 0 || is_digits(row.cell(1)))
    }
}

/// Whether it has too many columns even if the last are those of an export.
fn is_too_wide(row: &Record) -> bool {
    row.width() > MAX_COLUMNS as usize + ADDED.len()
}

/// Whether a text's only line is `12, 15, 77`.
fn is_list(line: &Record) -> bool {
    line.cells.iter().take(SAMPLE).filter(|cell| is_number(cell.trim())).nth(1).is_some()
}

fn as_column(line: &Record) -> Vec<Record> {
    let cells = line.cells.iter().filter(|cell| !cell.trim().is_empty());
    let record = |(line, cell)| Record { line, cells: [cell].into_iter().collect() };
    (1..=MAX_ROWS + 1).zip(cells).map(record).collect()
}

/// An export that is read again gets new results in the place of its old ones.
fn drop_old_results(headings: &mut Record, rows: &mut [Record]) {
    let kept = headings.cells.len().saturating_sub(ADDED.len());
    if kept > 0 && headings.cells.iter().skip(kept).eq(ADDED) {
        rows.iter_mut().chain([headings]).for_each(|row| row.cells.truncate(kept));
    }
}
