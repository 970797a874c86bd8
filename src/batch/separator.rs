//! Which sign separates the columns, if any does.
//!
//! Each of the first lines votes for every separator that cuts a number out of it, and for none if
//! it is a number as it stands. `1,234,567` votes both ways; then the headings decide, or the shape
//! of the groups, or else the reader is told of both readings.

use garbell_wire::batch::Separator;

use crate::cell::{is_number, is_words};
use crate::records::{Record, Records, byte, usual_width};

/// Enough lines to outvote any titles and bad rows, and few enough to parse six ways at once.
const VOTERS: usize = 100;
/// The same for long lines: room for 100 numbers at their limit.
const VOTING_BYTES: usize = 250_000;

/// The separator named by Excel's `sep=;`, and the text with that line left empty.
pub fn declared(text: &str) -> Option<(Separator, &str)> {
    let (line, rest) = text.split_at(text.find('\n')?);
    let (key, value) = line.trim_matches('"').split_once('=')?;
    let is_named = |separator: &Separator| value.bytes().next() == Some(byte(*separator));
    let separator = Separator::ALL.into_iter().find(is_named)?;
    key.eq_ignore_ascii_case("sep").then_some((separator, rest))
}

struct Poll {
    separator: Separator,
    /// The records that it cuts, and that have a number.
    votes: Vec<Record>,
    /// The cells in the row of words above the first number.
    headings: usize,
}

impl Poll {
    fn new(text: &str, separator: Separator) -> Self {
        let mut poll = Self { separator, votes: Vec::new(), headings: 0 };
        let mut has_begun = false;
        for record in Records::new(text, separator).take(VOTERS) {
            let mut cells = record.cells.iter().map(str::trim);
            // Most sentences and expressions have a number between two spaces.
            let has_number = match separator {
                Separator::Space => cells.all(is_number),
                _ => cells.any(is_number),
            };
            has_begun |= has_number;
            if !has_begun && record.cells.iter().all(|cell| is_words(cell.trim())) {
                poll.headings = record.cells.len();
            }
            if has_number && (record.cells.len() > 1 || separator == Separator::None) {
                poll.votes.push(record);
            }
        }
        poll
    }

    fn fits_headings(&self) -> bool {
        self.headings > 1
            && self.headings == usual_width(self.votes.iter().map(|vote| vote.cells.len()))
    }

    /// Columns have one width, and their numbers do not start with 0.
    fn could_be_columns(&self, lines: usize) -> bool {
        let is_padded = |cell: &str| cell.len() > 1 && cell.starts_with('0');
        let is_regular = |vote: &Record| {
            vote.cells.len() == self.votes[0].cells.len() && !vote.cells.iter().any(is_padded)
        };
        self.votes.len() == lines && self.headings != 1 && self.votes.iter().all(is_regular)
    }
}

/// The evident separator, and another that would do as well.
pub fn evident(text: &str) -> (Separator, Option<Separator>) {
    let mut text = text.trim_start_matches('\n');
    if text.len() > VOTING_BYTES {
        text = &text[..text.floor_char_boundary(VOTING_BYTES)];
        text = text.rsplit_once('\n').map_or(text, |(whole_lines, _)| whole_lines);
    }
    let [whole, polls @ ..] = Separator::ALL.map(|separator| Poll::new(text, separator));
    let uncut = whole.votes.len();
    // Of equals, this takes the last, which after `rev` is the first.
    let best = polls.iter().rev().max_by_key(|poll| poll.votes.len());
    let Some(best) = best.filter(|poll| !poll.votes.is_empty()) else {
        return (Separator::None, None);
    };
    // A heading of two words is not two headings.
    if best.votes.len() > uncut || best.fits_headings() && best.separator != Separator::Space {
        return (best.separator, None);
    }
    let joins_digits = matches!(best.separator, Separator::Comma | Separator::Space);
    (Separator::None, (joins_digits && best.could_be_columns(uncut)).then_some(best.separator))
}
