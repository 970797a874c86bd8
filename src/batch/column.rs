//! Which column holds the numbers, where they start, and what they say of each other.

use garbell_wire::spreadsheet::{SPREADSHEET_DIGITS, is_digits};

use crate::cell::{groups_after, is_number, is_words};
use crate::records::Record;

/// The records that are looked at to choose a column.
pub const SAMPLE: usize = 100;
/// Headings that say "factor this", in the page's languages.
const NAMES: [&str; 14] = [
    "n", "number", "numbers", "integer", "value", "input", "nombre", "nombres", "enter", "número",
    "números", "numero", "entero", "valor",
];
/// Headings of numbers that only name a row.
const LABELS: [&str; 8] = ["id", "#", "index", "row", "line", "year", "any", "año"];

/// What programs write in the place of a number.
const GAPS: [&str; 8] = ["nan", "na", "n/a", "null", "none", "inf", "infinity", "?"];

/// The row of headings: of the rows of words above the first number, the fullest, then the one that
/// least resembles a bad row, then the last.
pub fn heading(records: &[Record], width: usize) -> Option<usize> {
    let cells = |index: usize| records[index].cells.iter().map(str::trim);
    let filled = |index: usize| cells(index).filter(|cell| !cell.is_empty()).count();
    // A title may have a number in it, but leaves most of a wide row empty.
    let is_data = |index| cells(index).any(is_number) && 2 * filled(index) >= width;
    let first = (0..records.len()).find(|&index| is_data(index)).unwrap_or(1);
    let merit = |&index: &usize| {
        let name = records[index].cell(0).to_lowercase();
        let is_gap = GAPS.contains(&name.as_str())
            || name.starts_with(['#', '-'])
            || name.contains(char::is_numeric);
        (filled(index), NAMES.contains(&name.as_str()), !is_gap)
    };
    (0..first).filter(|&index| cells(index).all(is_words)).max_by_key(merit)
}

/// A column of numbers before one of words; then one named as such; then one that does not just
/// count the rows; then the one with most digits.
pub fn evident(headings: Option<&Record>, rows: &[Record], width: usize) -> usize {
    let rows = &rows[..rows.len().min(SAMPLE)];
    let merit = |&column: &usize| {
        let cells = rows.iter().map(|row| row.cell(column));
        let numbers: Vec<&str> = cells.filter(|cell| is_number(cell)).collect();
        let name = headings.map(|row| row.cell(column).to_lowercase()).unwrap_or_default();
        let place = |number: &str| number.parse::<f64>().ok();
        let follows =
            |pair: &[&str]| place(pair[0]).zip(place(pair[1])).is_some_and(|(a, b)| b - a == 1.0);
        let counts_rows = numbers.len() > 1 && numbers.windows(2).all(follows);
        (
            !numbers.is_empty(),
            NAMES.contains(&name.as_str()),
            !LABELS.contains(&name.as_str()),
            2 * numbers.len() >= rows.len(),
            !counts_rows,
            numbers.iter().map(|number| number.len()).sum::<usize>(),
        )
    };
    (0..width).rev().max_by_key(merit).unwrap_or(0)
}

/// Whether `mark` groups thousands here: some cell has it twice, and none uses it otherwise.
pub fn groups_thousands<'a>(cells: impl Iterator<Item = &'a str>, mark: char) -> bool {
    let mut is_shown = false;
    for groups in
        cells.filter(|cell| cell.contains(mark)).filter_map(|cell| groups_after(cell, mark))
    {
        match groups[..] {
            [only] if only.len() != 3 => return false,
            [_, _, ..] => is_shown |= groups.iter().all(|group| group.len() == 3),
            _ => {}
        }
    }
    is_shown
}

/// How many numbers look rounded by a spreadsheet and then written in full. None do if another
/// has kept more digits than a spreadsheet would.
pub fn maybe_rounded<'a>(cells: impl Iterator<Item = &'a str>) -> u32 {
    let mut count = 0;
    for cell in cells.filter(|cell| cell.len() > SPREADSHEET_DIGITS) {
        let digits = cell.replace([',', '.', ' '], "");
        let digits = digits.trim_start_matches(['-', '0']);
        if is_digits(digits) && digits.len() > SPREADSHEET_DIGITS {
            match digits.trim_end_matches('0').len() {
                kept if kept > SPREADSHEET_DIGITS => return 0,
                // With fewer, it is more likely a round number.
                kept => count += u32::from(kept + 3 > SPREADSHEET_DIGITS),
            }
        }
    }
    count
}
