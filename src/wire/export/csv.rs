//! The trace for a spreadsheet, in the same form as a batch's export.

use csv::{Terminator, WriterBuilder};

use super::Trace;

/// A spreadsheet rounds a number that has more.
const SPREADSHEET_DIGITS: usize = 15;

impl Trace<'_> {
    pub fn csv(&self) -> String {
        // Excel needs the mark to see UTF-8.
        let mut writer =
            WriterBuilder::new().terminator(Terminator::CRLF).from_writer(Vec::from("\u{feff}"));
        for row in self.table() {
            let cells = row.iter().map(|cell| as_text(cell.plain()));
            writer.write_record(cells).expect("every row has the same width");
        }
        writer.flush().expect("memory can be written to");
        String::from_utf8_lossy(writer.get_ref()).into_owned()
    }
}

/// Puts an apostrophe before what a spreadsheet would run or round.
fn as_text(cell: String) -> String {
    let bare = cell.strip_prefix('-').unwrap_or(&cell);
    let is_number =
        !bare.is_empty() && bare.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    let is_at_risk = match is_number {
        true => bare.len() > SPREADSHEET_DIGITS,
        false => cell.starts_with(['=', '+', '-', '@', '\t', '\r']),
    };
    if is_at_risk { format!("'{cell}") } else { cell }
}
