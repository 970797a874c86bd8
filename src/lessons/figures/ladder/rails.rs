//! The drawing of a ladder: its rails, a bit on each rung, and the powers beside them.

use garbell_engine::textbook::primality::Rung;
use garbell_wire::shorten;

use super::{Ladder, bits};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};

/// A rung is at least this much taller than its type.
const LEADING: f64 = 7.0;
const TALLEST_RUNG: f64 = 78.0;
/// From rail to rail.
const SPAN: f64 = 26.0;
/// The most digits of an exponent shown whole.
const EXPONENT_ROOM: usize = 7;

impl Ladder {
    /// Fills the area from its top, and returns the point under its foot. In a short area the
    /// middle rungs fold into their count, and in a narrow one only the values are written.
    pub fn draw(&self, drawing: &mut Drawing, labels: Labels, area: Area) -> Point {
        let least = labels.legible(13.0);
        let rows = self.rows((area.height / (least + LEADING)) as usize);
        let pitch = (area.height / rows.len().max(1) as f64).min(TALLEST_RUNG);
        let (left, foot) = (area.left + 1.0, area.top + pitch * rows.len() as f64);
        let column = self.column(area.width - SPAN - 10.0, pitch, least);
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
                    self.bit(drawing, &key, at(left + SPAN / 2.0, y), least, *place, rung);
                    self.power(drawing, &key, start, column, *place, rung);
                    let from = above.filter(|_| pitch > 42.0 && *place < self.climbed);
                    if let Some(working) = from.and_then(|from| self.working(from, rung)) {
                        let (spot, size) = (start - at(0.0, pitch / 2.0), labels.legible(14.0));
                        drawing.text(
                            key + "-move",
                            "soft start",
                            spot,
                            size,
                            format!("↓ {working}"),
                        );
                    }
                }
                Err(count) => drawing.text(key + "-gap", "soft start", start, least, bits(count)),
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
    fn column(&self, width: f64, pitch: f64, least: f64) -> Column<'_> {
        let base = if self.base.len() > 4 { "g" } else { &self.base };
        let last = self.rungs.last().map_or(0, |(_, rung)| rung.exponent.to_string().len());
        let digits = self.rungs.iter().map(|(_, rung)| rung.power.to_string().len()).max();
        let digits = digits.unwrap_or(1).max(last);
        let largest = (pitch * 0.66).clamp(least, 21.0);
        for (size, room) in [(largest, 10), (16.0, 10), (14.0, 10), (13.0, 10), (14.0, 7)] {
            let size = size.max(least);
            let exponent = 0.5 * raised(size) * last.min(EXPONENT_ROOM + 1) as f64;
            let head = text_width(base, size) + exponent + 1.3 * size;
            if size <= largest && head + 0.5 * size * (digits.min(room + 1) as f64) <= width {
                return Column { base, size, room, head };
            }
        }
        Column { base, size: least, room: (2.0 * width / least) as usize, head: 0.0 }
    }

    fn bit(
        &self,
        drawing: &mut Drawing,
        key: &str,
        centre: Point,
        size: f64,
        place: u64,
        rung: &Rung,
    ) {
        let (disc, ink) = match (rung.bit, place < self.climbed) {
            (true, true) => ("ink", "paper bold"),
            (false, true) => ("hollow", "ink"),
            (_, false) => ("hollow faint", "soft"),
        };
        drawing.shape(format!("{key}-disc"), disc, centre, circle(size * 0.62));
        drawing.text(format!("{key}-bit"), ink, centre, size, if rung.bit { "1" } else { "0" });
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
            drawing.text(
                format!("{key}-exponent"),
                &format!("{ink} index"),
                shoulder,
                raised(size),
                exponent,
            );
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

/// The size of an exponent.
fn raised(size: f64) -> f64 {
    (size * 0.7).max(if size < 16.0 { 11.0 } else { 12.0 })
}
