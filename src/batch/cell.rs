//! What one cell holds.

use garbell_engine::expr::{self, Cause};
use garbell_wire::batch::{Fault, MAX_DIGITS};
use garbell_wire::spreadsheet::{is_bracketed, is_digits};
use num_bigint::BigInt;
use num_traits::Zero;

/// The most characters of a cell that a report or a message quotes.
const ROOM: usize = 60;

pub fn excerpt(text: &str) -> String {
    let shown = text.chars().take(ROOM).map(|sign| if sign == '\n' { '↵' } else { sign });
    shown.chain(text.chars().nth(ROOM).map(|_| '…')).collect()
}

pub fn fault(cause: &str, text: &str) -> Fault {
    Fault { cause: cause.to_owned(), text: excerpt(text) }
}

/// `2024-01-05` and `20/2/2010` are arithmetic to the parser, but not in a table.
fn is_date(cell: &str) -> bool {
    ['-', '/'].into_iter().any(|mark| {
        let length = |group: &str| if is_digits(group) { group.len() } else { 0 };
        let lengths: Vec<usize> = cell.splitn(4, mark).map(length).collect();
        matches!(lengths[..], [4, 1..=2, 1..=2] | [1..=2, 1..=2, 4])
    })
}

/// Whether it is evidently meant as one integer, even if it will be refused. Computes nothing.
pub fn is_number(cell: &str) -> bool {
    is_digits(cell)
        || (cell.chars().any(char::is_numeric) && !is_date(cell))
            && matches!(
                expr::check(cell),
                Ok(()) | Err(Cause::AmbiguousSeparator | Cause::RoundedFloat | Cause::TooLarge)
            )
}

/// Whether it could be a heading, rather than a number or a failed attempt at one.
pub fn is_words(cell: &str) -> bool {
    let count = |is_kind: fn(char) -> bool| cell.chars().filter(|&sign| is_kind(sign)).count();
    let starts_as_number =
        cell.starts_with(|sign: char| sign.is_numeric() || "-+=(".contains(sign));
    let letters = count(char::is_alphabetic);
    !is_number(cell) && if starts_as_number { letters > 3 } else { letters > 0 || cell.len() < 3 }
}

/// The digits after each `mark`, if the cell is digits and such marks, with or without a sign.
pub fn groups_after(cell: &str, mark: char) -> Option<Vec<&str>> {
    let groups: Vec<&str> = cell.trim_start_matches(['-', '+', '−']).split(mark).collect();
    (groups.len() > 1 && groups.iter().all(|group| is_digits(group))).then(|| groups[1..].to_vec())
}

/// The number to factor. `thousands` has the marks that are known not to be decimal.
pub fn read(cell: &str, thousands: &[char]) -> Result<BigInt, Fault> {
    let value = match cell.parse::<i64>() {
        Ok(small) => small.into(),
        // Converting so many digits only to refuse them would be slow.
        Err(_) if is_digits(cell) && cell.trim_start_matches('0').len() > MAX_DIGITS as usize => {
            return Err(fault("too_many_digits", cell));
        }
        Err(_) if is_bracketed(cell) => return Err(fault("bracketed", cell)),
        Err(_) if is_date(cell) => return Err(fault("date", cell)),
        Err(_) => match expr::read(cell) {
            Ok(reading) => reading.value,
            Err(refusal)
                if refusal.cause == Cause::AmbiguousSeparator && is_grouped(cell, thousands) =>
            {
                return read(&cell.replace(thousands, ""), &[]);
            }
            Err(refusal) => {
                let at_fault = cell.chars().take(refusal.span.end).skip(refusal.span.start);
                return Err(fault(refusal.cause.code(), &String::from_iter(at_fault)));
            }
        },
    };
    // A number has between a quarter and a third as many digits as bits.
    let (bits, limit) = (value.bits(), u64::from(MAX_DIGITS));
    if value.is_zero() {
        Err(fault("zero", cell))
    } else if bits > 4 * limit
        || bits > 3 * limit && value.magnitude().to_string().len() as u64 > limit
    {
        Err(fault("too_many_digits", cell))
    } else {
        Ok(value)
    }
}

pub fn is_grouped(cell: &str, marks: &[char]) -> bool {
    marks.iter().any(|&mark| groups_after(cell, mark).is_some())
}
