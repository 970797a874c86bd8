//! Cuts a text into records, so that one stray quote spoils one line and no more.

use std::io::Cursor;

use csv::{Position, Reader, ReaderBuilder, StringRecord};
use garbell_wire::batch::Separator;

pub struct Record {
    /// Where it starts, from 1.
    pub line: u32,
    pub cells: StringRecord,
}

impl Record {
    /// Without its padding. A short record has empty cells past its end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    /// The cells up to the last that holds anything.
    pub fn width(&self) -> usize {
        (0..self.cells.len()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |at| at + 1)
    }
}

pub fn byte(separator: Separator) -> u8 {
    match separator {
        // The reader needs one, and no text has this.
        Separator::None => 0,
        Separator::Tab => b'\t',
        Separator::Semicolon => b';',
        Separator::Bar => b'|',
        Separator::Comma => b',',
        Separator::Space => b' ',
    }
}

/// If every line's stray quote ran on to the end, reading would take quadratic time. Once the text
/// has been read so many times over, its quotes are taken as plain characters.
const MOST_REREADINGS: usize = 4;

/// The records that hold anything, of a text whose lines end in `\n`.
pub struct Records<'a> {
    text: &'a str,
    separator: Separator,
    reader: Reader<Cursor<&'a str>>,
    buffer: StringRecord,
    /// Where the next record is looked for, and that place's line.
    at: usize,
    line: u32,
    /// The bytes that stray quotes have run on into, and that had to be read again.
    read_in_vain: usize,
}

fn reader(text: &str, separator: Separator, has_quotes: bool) -> Reader<Cursor<&str>> {
    ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(byte(separator))
        .quoting(has_quotes)
        .from_reader(Cursor::new(text))
}

/// Whether a cell runs on past its line's end without being in a pair of quotes.
fn has_stray_quote(cells: &StringRecord, mut raw: &str) -> bool {
    cells.iter().filter(|cell| cell.contains('\n')).any(|cell| {
        let quoted = format!("\"{}\"", cell.replace('"', "\"\""));
        raw.split_once(&quoted).map(|(_, rest)| raw = rest).is_none()
    })
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        let (reader, buffer) = (reader(text, separator, true), StringRecord::new());
        Self { text, separator, reader, buffer, at: 0, line: 1, read_in_vain: 0 }
    }

    fn read(&mut self) -> Option<Record> {
        self.reader.read_record(&mut self.buffer).ok().filter(|&has_read| has_read)?;
        let span = &self.text[self.at..self.reader.position().byte() as usize];
        let mut raw = span.trim_start_matches('\n');
        let empty_lines = span.len() - raw.len();
        let mut cells = self.buffer.iter().collect();
        if has_stray_quote(&self.buffer, raw) {
            raw = raw.split_inclusive('\n').next()?;
            cells = raw.trim_end().split(char::from(byte(self.separator))).collect();
            self.read_in_vain += span.len() - empty_lines - raw.len();
            if self.read_in_vain > MOST_REREADINGS * self.text.len() {
                self.reader = reader(self.text, self.separator, false);
            }
            let mut next_line = Position::new();
            next_line.set_byte((self.at + empty_lines + raw.len()) as u64);
            self.reader.seek(next_line).ok()?;
        }
        let mut record = Record { line: self.line + empty_lines as u32, cells };
        if self.separator == Separator::Space {
            record.cells = record.cells.iter().filter(|cell| !cell.is_empty()).collect();
        }
        self.at += empty_lines + raw.len();
        self.line = record.line + raw.bytes().filter(|&byte| byte == b'\n').count() as u32;
        Some(record)
    }
}

impl Iterator for Records<'_> {
    type Item = Record;

    fn next(&mut self) -> Option<Record> {
        std::iter::from_fn(|| self.read()).find(|record| record.width() > 0)
    }
}

/// The commonest width, and the greater of two that are as common.
pub fn usual_width(widths: impl Iterator<Item = usize>) -> usize {
    let mut widths: Vec<usize> = widths.collect();
    widths.sort_unstable();
    widths.chunk_by(|a, b| a == b).max_by_key(|run| run.len()).map_or(0, |run| run[0])
}
