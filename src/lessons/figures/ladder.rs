//! A modular power by square-and-multiply, as a ladder with a rung for each bit of the exponent.

use garbell_engine::arith::pow_mod;
use garbell_engine::textbook::primality::{Rung, rungs};
use garbell_wire::{Phrase, shorten};
use num_bigint::BigUint;

use super::drawing::{Area, Drawing, Point, at, circle, line, text_width};

/// A longer ladder keeps only the rungs at its ends, and the one being climbed.
const MAX_RUNGS: u64 = 12;
const END_RUNGS: u64 = 4;
/// The least and the most height for a rung.
const PITCH: (f64, f64) = (20.0, 78.0);
/// From rail to rail.
const SPAN: f64 = 26.0;
const SMALL: f64 = 11.0;
/// The most digits of an exponent shown whole.
const EXPONENT_ROOM: usize = 7;

#[derive(Clone, Debug, PartialEq)]
pub struct Ladder {
    base: String,
    /// The rungs that may be drawn, each with its place from the top.
    pub rungs: Vec<(u64, Rung)>,
    /// How many rungs there are in all.
    pub length: u64,
    /// How many have their value on show.
    pub climbed: u64,
    /// The class of the last value, once it is reached.
    pub ending: &'static str,
}

fn is_kept(place: u64, length: u64, climbed: u64, ends: u64) -> bool {
    place < ends || place + ends >= length || place + 1 == climbed
}

impl Ladder {
    /// The ladder of `base` to the `exponent` modulo n, with so many rungs climbed, or all of them.
    pub fn new(base: &BigUint, exponent: &BigUint, n: &BigUint, climbed: Option<u64>) -> Self {
        let length = exponent.bits();
        let climbed = climbed.map_or(length, |climbed| climbed.min(length));
        let ends = if length <= MAX_RUNGS { length } else { END_RUNGS };
        let rungs = (0..).zip(rungs(base, exponent, n));
        let rungs = rungs.filter(|(place, _)| is_kept(*place, length, climbed, ends)).collect();
        Self { base: base.to_string(), rungs, length, climbed, ending: "bold" }
    }

    /// The last rung climbed.
    pub fn current(&self) -> Option<&Rung> {
        self.rungs.iter().find(|(place, _)| place + 1 == self.climbed).map(|(_, rung)| rung)
    }

    /// The move that reached the last rung climbed, from the power `@from` to the power `@to`
    /// with the exponent `@e`.
    pub fn beat(&self, base: &BigUint, n: &BigUint) -> Option<Phrase> {
        let rung = self.current()?;
        let key = match rung.bit {
            _ if self.climbed == 1 => "rung_first",
            true => "rung_multiply",
            false => "rung_square",
        };
        let from = pow_mod(base, &(&rung.exponent >> 1u32), n);
        Some(Phrase::new(key).int("from", from).int("e", &rung.exponent).int("to", &rung.power))
    }

    /// The rungs that fit so many rows. A row without one stands for so many left out.
    fn rows(&self, room: usize) -> Vec<Result<&(u64, Rung), u64>> {
        let mut rows = Vec::new();
        for ends in (1..=MAX_RUNGS).rev() {
            rows.clear();
            let mut next = 0;
            for entry @ (place, _) in &self.rungs {
                if is_kept(*place, self.length, self.climbed, ends) {
                    rows.extend((*place > next).then(|| Err(place - next)));
                    rows.push(Ok(entry));
                    next = place + 1;
                }
            }
            if rows.len() <= room {
                break;
            }
        }
        rows
    }

    /// Fills the area from its top, and returns the point under its foot. In a short area the
    /// middle rungs fold into their count, and in a narrow one only the values are written.
    pub fn draw(&self, drawing: &mut Drawing, area: Area) -> Point {
        let rows = self.rows((area.height / PITCH.0) as usize);
        let pitch = (area.height / rows.len().max(1) as f64).min(PITCH.1);
        let (left, foot) = (area.left + 1.0, area.top + pitch * rows.len() as f64);
        let column = self.column(area.width - SPAN - 10.0, pitch);
        let (mut rails, mut breaks) = (String::new(), String::new());
        let mut previous = None;
        for (index, row) in rows.into_iter().enumerate() {
            let (key, y) = (format!("rung-{index}"), area.top + pitch * (index as f64 + 0.5));
            let start = at(left + SPAN + 9.0, y);
            for x in [left, left + SPAN] {
                let sides = if row.is_ok() { &mut rails } else { &mut breaks };
                *sides += &line(at(x, y - pitch / 2.0), at(x, y + pitch / 2.0));
            }
            let above = std::mem::replace(&mut previous, row.ok().map(|(_, rung)| rung));
            match row {
                Ok((place, rung)) => {
                    rails += &line(at(left, y), at(left + SPAN, y));
                    self.bit(drawing, &key, at(left + SPAN / 2.0, y), *place, rung);
                    self.power(drawing, &key, start, column, *place, rung);
                    if let Some(from) = above.filter(|_| pitch > 42.0 && *place < self.climbed) {
                        column.working(drawing, &key, start - at(0.0, pitch / 2.0), from, rung);
                    }
                }
                Err(count) => {
                    let words = format!("+ {count} bit{}", if count == 1 { "" } else { "s" });
                    drawing.text(key + "-gap", "soft start", start, 13.0, words);
                }
            }
        }
        // The rails go under the bits.
        let first = drawing.marks.iter().position(|mark| mark.key.starts_with("rung-"));
        drawing.path("rails", "tick", rails);
        drawing.marks[first.unwrap_or(0)..].rotate_right(1);
        drawing.path("rails-broken", "tick dotted", breaks);
        at(area.centre().x, foot)
    }

    /// The largest type, and then the most digits, with which every power fits a width.
    fn column(&self, width: f64, pitch: f64) -> Column<'_> {
        let base = if self.base.len() > 4 { "g" } else { &self.base };
        let last = self.rungs.last().map_or(0, |(_, rung)| rung.exponent.to_string().len());
        let digits = self.rungs.iter().map(|(_, rung)| rung.power.to_string().len()).max();
        let digits = digits.unwrap_or(1).max(last);
        let largest = (pitch * 0.66).clamp(13.0, 21.0);
        for (size, room) in [(largest, 10), (16.0, 10), (14.0, 10), (13.0, 10), (14.0, 7)] {
            let exponent = 0.5 * raised(size) * last.min(EXPONENT_ROOM + 1) as f64;
            let head = text_width(base, size) + exponent + 1.3 * size;
            if size <= largest && head + 0.5 * size * (digits.min(room + 1) as f64) <= width {
                return Column { base, size, room, head };
            }
        }
        Column { base, size: 13.0, room: (width / 6.5) as usize, head: 0.0 }
    }

    fn bit(&self, drawing: &mut Drawing, key: &str, centre: Point, place: u64, rung: &Rung) {
        let (disc, ink) = match (rung.bit, place < self.climbed) {
            (true, true) => ("ink", "paper bold"),
            (false, true) => ("hollow", "ink"),
            (_, false) => ("hollow faint", "soft"),
        };
        drawing.shape(format!("{key}-disc"), disc, centre, circle(8.0));
        drawing.text(format!("{key}-bit"), ink, centre, 13.0, if rung.bit { "1" } else { "0" });
    }

    fn power(
        &self,
        drawing: &mut Drawing,
        key: &str,
        start: Point,
        column: Column,
        place: u64,
        rung: &Rung,
    ) {
        let Column { base, size, room, head } = column;
        let is_climbed = place < self.climbed;
        if head > 0.0 {
            let ink = if is_climbed { "ink start" } else { "soft start" };
            let face = if base == "g" { format!("{ink} italic") } else { ink.to_owned() };
            let shoulder = start + at(text_width(base, size) + 0.5, -0.36 * size);
            let exponent = shorten(&rung.exponent.to_string(), EXPONENT_ROOM);
            drawing.text(format!("{key}-base"), &face, start, size, base);
            drawing.text(format!("{key}-exponent"), ink, shoulder, raised(size), exponent);
            if is_climbed {
                let spot = start + at(head - 0.6 * size, 0.0);
                drawing.text(format!("{key}-sign"), "soft", spot, size, "≡");
            }
        }
        if is_climbed {
            let ink = match place + 1 {
                place if place == self.length => self.ending,
                place if place == self.climbed => "bold",
                _ => "ink",
            };
            let value = shorten(&rung.power.to_string(), room.max(3));
            drawing.text(
                format!("{key}-value"),
                &format!("{ink} start"),
                start + at(head, 0.0),
                size,
                value,
            );
        }
    }
}

/// How the powers are written.
#[derive(Clone, Copy)]
struct Column<'a> {
    base: &'a str,
    size: f64,
    /// The most digits shown whole.
    room: usize,
    /// The width of all that comes before a value, or 0 if there is no room for it.
    head: f64,
}

impl Column<'_> {
    /// How a rung's power comes from the one above it.
    fn working(self, drawing: &mut Drawing, key: &str, start: Point, from: &Rung, rung: &Rung) {
        let from = from.power.to_string();
        if from.len() <= 4 && self.base != "g" {
            let times = if rung.bit { format!(" · {}", self.base) } else { String::new() };
            drawing.text(
                format!("{key}-move"),
                "soft start",
                start,
                14.0,
                format!("↓ {from}²{times}"),
            );
        }
    }
}

fn raised(size: f64) -> f64 {
    (size * 0.7).max(SMALL)
}
