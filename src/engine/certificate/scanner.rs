//! The words, numbers and brackets of a certificate's text.

use num_bigint::BigUint;

use super::{MAX_BITS, Unreadable};
use crate::expr::{self, Cause};

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// The text as it was pasted.
    source: &'a str,
    /// The same lines without their surroundings.
    text: &'a str,
    rest: &'a str,
    /// Whether the text's version has words for n + 1.
    pub knows_successor: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a str, text: &'a str) -> Self {
        Self { source, text, rest: text.trim_start(), knows_successor: false }
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Takes this word or sign if it comes next, in either case.
    pub fn take(&mut self, word: &str) -> bool {
        let is_next = self.rest.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        if is_next {
            self.rest = self.rest[word.len()..].trim_start();
        }
        is_next
    }

    pub fn expect(&mut self, word: &str) -> Result<(), Unreadable> {
        if self.take(word) { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn open(&mut self) -> bool {
        self.take("[") || self.take("{")
    }

    pub fn close(&mut self) -> bool {
        self.take("]") || self.take("}")
    }

    pub fn expect_close(&mut self) -> Result<(), Unreadable> {
        if self.close() { Ok(()) } else { Err(self.unexpected()) }
    }

    /// The refusal of whatever comes next. It is found in the source by counting from the end of
    /// its line, since it is the start of a line that loses a prompt.
    pub fn unexpected(&self) -> Unreadable {
        let Some(found) = self.rest.chars().next() else { return Unreadable::CutShort };
        let later = self.rest.chars().skip(1).take_while(|&c| c != '\n').filter(|&c| c == found);
        let line = self.line();
        let end = self.source.split_inclusive('\n').take(line).map(str::len).sum();
        let place = self.source[..end].rmatch_indices(found).nth(later.count());
        let offset = self.source[..place.map_or(0, |(place, _)| place)].chars().count();
        Unreadable::Unexpected { line, offset }
    }

    fn line(&self) -> usize {
        let read = &self.text.as_bytes()[..self.text.len() - self.rest.len()];
        1 + read.iter().filter(|&&byte| byte == b'\n').count()
    }

    /// Digits, or an expression such as `2^127-1`. A line break may fall between two digits; a
    /// space may not, since it could as well stand for a missing comma.
    pub fn number(&mut self) -> Result<BigUint, Unreadable> {
        self.number_up_to(MAX_BITS)
    }

    /// The same, with another limit on its bits.
    pub fn number_up_to(&mut self, limit: u64) -> Result<BigUint, Unreadable> {
        let start = *self;
        let not_a_number = || Unreadable::NotANumber { line: start.line() };
        let mut written = String::new();
        let is_digit = |c: char| c.is_ascii_digit();
        loop {
            let is_part = |c: char| is_digit(c) || "+-*/^!()\n".contains(c);
            let rest = self.rest.trim_start_matches(is_part);
            let part = &self.rest[..self.rest.len() - rest.len()];
            written.extend(part.chars().filter(|&c| c != '\n'));
            self.rest = rest.trim_start();
            if part.is_empty() || written.ends_with(is_digit) && self.rest.starts_with(is_digit) {
                break;
            }
        }
        if written.is_empty() {
            return Err(self.unexpected());
        }
        // A digit is more than three bits.
        if written.len() as u64 > limit / 3 {
            return Err(Unreadable::NumberTooLarge);
        }
        // Steps with as many digits as the value may have bits leave room, and are all quick.
        match expr::read_within(&written, limit as usize).map(|reading| reading.value) {
            Ok(value) if value.bits() > limit => Err(Unreadable::NumberTooLarge),
            Ok(value) => value.to_biguint().ok_or_else(not_a_number),
            Err(refusal) if matches!(refusal.cause, Cause::TooLarge | Cause::TooMuchWork) => {
                Err(Unreadable::NumberTooLarge)
            }
            Err(_) => Err(not_a_number()),
        }
    }
}
