//! CSV that a spreadsheet opens as it was written.

use std::borrow::Cow;

use csv::{Terminator, Writer, WriterBuilder};

/// The digits of a number that a spreadsheet keeps.
pub const SPREADSHEET_DIGITS: usize = 15;

/// A CSV file being written.
pub struct Sheet(Writer<Vec<u8>>);

impl Sheet {
    /// A spreadsheet with a decimal comma expects semicolons.
    pub fn new(has_semicolons: bool) -> Self {
        let mut builder = WriterBuilder::new();
        builder.delimiter(if has_semicolons { b';' } else { b',' }).terminator(Terminator::CRLF);
        // Excel needs the mark to see UTF-8.
        Self(builder.from_writer("\u{feff}".into()))
    }

    /// A cell that must stay as it is.
    pub fn text(&mut self, cell: &str) {
        self.measure(&as_text(&unsplittable(cell)));
    }

    /// A number of our own, which may be rounded.
    pub fn measure(&mut self, cell: &str) {
        self.0.write_field(cell).expect("memory can be written to");
    }

    pub fn end_row(&mut self) {
        self.0.write_record(None::<&[u8]>).expect("every row has the same width");
    }

    pub fn contents(&mut self) -> String {
        self.0.flush().expect("memory can be written to");
        String::from_utf8_lossy(self.0.get_ref()).into_owned()
    }
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// To an accountant, `(360)` is −360.
pub fn is_bracketed(cell: &str) -> bool {
    let inside = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inside.is_some_and(|inside| inside.split([',', '.', ' ']).all(is_digits))
}

/// Puts an apostrophe before what a spreadsheet would run or alter. The parser drops it.
fn as_text(cell: &str) -> Cow<'_, str> {
    let bare = cell.trim();
    let is_amount = |text: &str| text.splitn(2, ['.', ',']).all(is_digits);
    let is_formula =
        bare.starts_with(['=', '+', '-', '@']) && !bare.strip_prefix('-').is_some_and(is_amount);
    let is_numeral = bare.bytes().all(|byte| byte.is_ascii_digit() || b"-,. ".contains(&byte));
    let loses_digits =
        is_numeral && bare.bytes().filter(u8::is_ascii_digit).count() > SPREADSHEET_DIGITS;
    let loses_zeros = bare.strip_prefix('0').is_some_and(is_digits);
    if is_formula
        || loses_digits
        || loses_zeros
        || is_bracketed(bare)
        || cell.starts_with(['\t', '\r'])
    {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}

/// A spreadsheet that expects the other separator splits a cell, and must find no formula there either.
fn unsplittable(cell: &str) -> String {
    let guarded = |(place, piece): (usize, &str)| {
        let is_formula = piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@'])
            && piece.contains(|sign: char| sign == '=' || sign.is_alphabetic());
        if place > 0 && is_formula { format!("'{piece}") } else { piece.to_owned() }
    };
    cell.split_inclusive([';', ',']).enumerate().map(guarded).collect()
}

#[cfg(test)]
mod tests {
    use super::Sheet;

    #[test]
    fn no_formula_appears_if_a_cell_is_split_at_the_other_separator() {
        let mut sheet = Sheet::new(false);
        ["a;=1+1", "b; @SUM(A1)", "gcd(3,-6)"].iter().for_each(|cell| sheet.text(cell));
        sheet.end_row();
        assert_eq!(sheet.contents(), "\u{feff}a;'=1+1,b;' @SUM(A1),\"gcd(3,-6)\"\r\n");
    }
}
