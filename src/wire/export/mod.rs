//! What leaves the page: short links, and the trace as LaTeX or CSV.

mod latex;
pub mod link;
mod markup;
#[cfg(test)]
mod tests;

pub use latex::Heading;
pub use markup::plain;

use crate::Value;
use crate::book::Lesson;
use crate::lesson::Row;
use crate::spreadsheet::Sheet;

/// Steps of a run, each with its row of the trace.
pub struct Trace<'a> {
    pub lesson: &'a Lesson,
    pub rows: &'a [(u64, Row)],
}

/// What stands in a table.
enum Cell<'a> {
    /// Digits, or a short name such as 2P.
    Number(String),
    Decimal(&'a str),
    /// One of the lesson's texts.
    Html(&'a str),
}

impl<'a> Trace<'a> {
    pub fn csv(&self) -> String {
        let mut sheet = Sheet::new(false);
        for row in self.table() {
            row.iter().for_each(|cell| sheet.text(&cell.plain()));
            sheet.end_row();
        }
        sheet.contents()
    }

    /// The keys of the columns. A run may change columns as its numbers grow.
    fn columns(&self) -> Vec<&'a str> {
        let mut columns = Vec::new();
        for (key, _) in self.rows.iter().flat_map(|(_, row)| row) {
            if !columns.contains(&key.as_str()) {
                columns.push(key);
            }
        }
        columns
    }

    /// The headings, and then the rows. The step comes first, unless the lesson already counts it.
    fn table(&self) -> Vec<Vec<Cell<'a>>> {
        let (lesson, columns) = (self.lesson, self.columns());
        let counts_steps =
            |(step, row): &(u64, Row)| row.first().is_some_and(|(_, k)| *k == Value::Count(*step));
        let is_numbered = !self.rows.iter().all(counts_steps);
        let line = |step: Cell<'a>, cells: Vec<Cell<'a>>| {
            is_numbered.then_some(step).into_iter().chain(cells).collect::<Vec<_>>()
        };
        let heading = |key: &&str| Cell::Html(lesson.text(&format!("column.{key}")));
        let cell = |row: &'a Row, key: &str| match row.iter().find(|(column, _)| column == key) {
            Some((_, Value::Word(word))) => Cell::Html(lesson.text(&format!("word.{word}"))),
            Some((_, Value::Decimal(digits))) => Cell::Decimal(digits),
            Some((_, value)) => Cell::Number(value.to_string()),
            None => Cell::Html(""),
        };
        let rows = self.rows.iter().map(|(step, row)| {
            line(Cell::Number(step.to_string()), columns.iter().map(|key| cell(row, key)).collect())
        });
        let headings = line(Cell::Html("#"), columns.iter().map(heading).collect());
        std::iter::once(headings).chain(rows).collect()
    }
}

impl Cell<'_> {
    fn plain(&self) -> String {
        match self {
            Self::Number(text) => text.chars().map(markup::upright).collect(),
            Self::Decimal(digits) => (*digits).to_owned(),
            Self::Html(html) => markup::plain(html),
        }
    }
}
