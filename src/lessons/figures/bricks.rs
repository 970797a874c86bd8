//! An order as prime bricks, which a growing exponent or multiplier knocks out.

use garbell_wire::shorten;

use super::Labels;
use super::drawing::{Area, Drawing, at, superscript};
use super::fact_sheet::{FactSheet, cell};

/// One prime of an order. A repeated prime is a brick for each time that it divides.
#[derive(Clone)]
pub struct Brick {
    /// "?" for a part that could not be factored.
    pub prime: String,
    /// The r that removes it, or [`NEVER`].
    pub leaves_at: u64,
}

/// The r of a brick that is unknown, or that the run cannot reach.
pub const NEVER: u64 = u64::MAX;

/// How many times a prime divides r!, by Legendre's formula.
pub fn times_in_factorial(prime: u64, r: u64) -> u64 {
    std::iter::successors(Some(r / prime), |&q| (q > 0).then_some(q / prime)).sum()
}

/// The least r whose factorial has a prime so many times.
pub fn least_factorial(prime: u64, copies: u64) -> Option<u64> {
    let mut multiples = (1..=copies).map_while(|multiple| prime.checked_mul(multiple));
    multiples.find(|&r| times_in_factorial(prime, r) >= copies)
}

/// The r at which the last of these bricks goes.
pub fn finish(bricks: &[Brick]) -> u64 {
    bricks.iter().map(|brick| brick.leaves_at).max().unwrap_or(1)
}

/// Bricks as prime powers, each with the r that removes the last of it if `is_timed`.
pub fn powers(bricks: &[Brick], keeps: &dyn Fn(u64) -> bool, is_timed: bool) -> Vec<String> {
    let power = |column: &[Brick]| {
        let kept = Vec::from_iter(column.iter().filter(|brick| keeps(brick.leaves_at)));
        let last = kept.last()?;
        let mut words = cell(&last.prime);
        if kept.len() > 1 {
            words += &superscript(kept.len() as u64);
        }
        if is_timed && last.leaves_at < NEVER {
            words += &format!(" (𝑟\u{a0}=\u{a0}{})", last.leaves_at);
        }
        Some(words)
    };
    bricks.chunk_by(|a, b| a.prime == b.prime).filter_map(power).collect()
}

/// Which bricks have gone by this r and which stand. Only a tide shows when each goes.
pub fn describe(sheet: &mut FactSheet, bricks: &[Brick], r: u64, is_timed: bool) {
    sheet.list("gone", &powers(bricks, &|leaves_at| leaves_at <= r, is_timed));
    sheet.list("standing", &powers(bricks, &|leaves_at| leaves_at > r, is_timed));
    if is_timed {
        let last = finish(bricks);
        let words = if last == NEVER { sheet.labels.word("far") } else { last.to_string() };
        sheet.add("needs", &words);
    }
}

/// One prime's part of an X-ray.
#[derive(Clone, Copy)]
pub struct Panel<'a> {
    pub prime: &'a str,
    /// The order modulo that prime, primes ascending.
    pub bricks: &'a [Brick],
    pub labels: Labels<'a>,
    pub role: &'static str,
    pub r: u64,
    /// This prime has come out in a proper factor.
    pub is_found: bool,
    pub area: Area,
}

impl Panel<'_> {
    pub fn key(&self, name: &str, index: usize) -> String {
        format!("{name}-{}-{index}", self.role)
    }

    pub fn class(&self, classes: &str) -> String {
        format!("{} {classes}", self.role)
    }

    pub fn heading(&self, drawing: &mut Drawing) {
        let room = (self.area.width / 8.0 - 7.0) as usize;
        let words = format!("mod {}", shorten(self.prime, room.min(17)));
        let place = at(self.area.centre().x, self.area.top + 21.0);
        drawing.text(self.key("modulus", 0), &self.class("bold"), place, 16.0, words);
    }
}
