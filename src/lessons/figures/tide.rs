//! A large order as bricks, each at the height of the r that removes it, with r as a rising tide.

use garbell_wire::{Phrase, shorten};

use super::Labels;
use super::bricks::{Brick, NEVER, Panel, finish};
use super::drawing::{Area, Drawing, at, line, superscript, text_width};
use super::placement::{Shelf, within};

const ABOVE: f64 = 64.0;
const BELOW: f64 = 32.0;
/// The axis ends at most this many times above the first prime to be found.
const HEADROOM: u64 = 30;
/// The axis starts here, a little under the first exponent.
const LOWEST: f64 = 1.6;
/// A scale that ends below this is linear, or the bricks at its top would be slivers.
const MAX_LINEAR: f64 = 100.0;
const SIZE: f64 = 13.0;

/// The room for the numbers of the scale.
pub fn axis_width(labels: Labels) -> f64 {
    if labels.is_projected() { 45.0 } else { 34.0 }
}

/// The scale for r, logarithmic unless it is short.
pub struct Axis {
    highest: f64,
    top: f64,
    bottom: f64,
}

/// How high a scale should go for these orders.
pub fn height_for(orders: &[&[Brick]]) -> u64 {
    let bricks = orders.iter().copied().flatten();
    let known = bricks.map(|brick| brick.leaves_at).filter(|&r| r < NEVER).max().unwrap_or(1);
    let soonest = orders.iter().map(|bricks| finish(bricks)).min().unwrap_or(1);
    known.min(soonest.saturating_mul(HEADROOM))
}

impl Axis {
    /// Draws the scale up to `highest` at least, and the tide at `r`.
    pub fn draw(drawing: &mut Drawing, highest: u64, r: u64, labels: Labels, area: Area) -> Self {
        let size = labels.legible(SIZE);
        let extra = 3.0 * (size - SIZE);
        let axis = Self {
            highest: (highest.max(r).max(10) as f64) * 1.02,
            top: area.top + ABOVE + extra,
            bottom: area.bottom() - BELOW - extra,
        };
        let (left, right) = (area.left + axis_width(labels), area.right() - 5.0);
        let surface = axis.level(r);
        drawing.path(
            "tide",
            "tide",
            Area::new(left, surface, right - left, axis.bottom - surface).outline(),
        );
        drawing.shape(
            "surface",
            "tick",
            at(left, surface),
            line(at(-4.0, 0.0), at(right - left, 0.0)),
        );
        let corner = at(left, axis.bottom);
        drawing.path(
            "axis",
            "tick",
            line(at(left, axis.top), corner) + &line(corner, at(right, axis.bottom)),
        );
        drawing.text("axis-name", "soft end", at(left - 6.0, axis.top - size - 3.0), 16.0, "𝑟");
        let mut shelf = Shelf::new(axis.top - size, axis.bottom + size);
        let mut mark = |key: String, class: &str, r: u64, words: String| {
            if let Some(y) = shelf.place(axis.level(r), size - 2.0) {
                drawing.text(key, class, at(left - 5.0, y), size, words);
            }
        };
        if r < 10_000 {
            mark("surface-label".into(), "ink bold end", r, r.to_string());
        }
        let multiples: &[u64] = match axis.highest {
            ..MAX_LINEAR => &[5, 10, 20, 30, 40, 60, 80],
            ..1000.0 => &[1, 2, 5],
            _ => &[1],
        };
        for (power, multiple) in (0..20).flat_map(|power| multiples.iter().map(move |m| (power, m)))
        {
            let r = 10u64.pow(power).saturating_mul(*multiple);
            let words =
                if power < 4 { r.to_string() } else { format!("10{}", superscript(power.into())) };
            if r > 1 && r as f64 <= axis.highest {
                mark(format!("scale-{power}-{multiple}"), "soft end", r, words);
            }
        }
        axis
    }

    pub fn level(&self, r: u64) -> f64 {
        let share = match self.highest {
            ..MAX_LINEAR => (r as f64 - 1.0) / (self.highest - 1.0),
            _ => (r as f64 / LOWEST).log2() / (self.highest / LOWEST).log2(),
        };
        self.bottom + (self.top - self.bottom) * share.clamp(0.0, 1.0)
    }
}

pub fn draw(drawing: &mut Drawing, panel: Panel, axis: &Axis) {
    let Panel { area, bricks, labels, .. } = panel;
    let columns: Vec<&[Brick]> = bricks.chunk_by(|a, b| a.prime == b.prime).collect();
    let pitch = ((area.width - 14.0) / columns.len() as f64).min(70.0);
    let middle = |index: usize| {
        area.centre().x + pitch * (index as f64 - (columns.len() as f64 - 1.0) / 2.0)
    };
    let (last, small, size) = (finish(bricks), labels.legible(12.0), labels.legible(SIZE + 1.0));
    let mut shelves = [(); 2].map(|()| Shelf::new(area.left + 2.0, area.right() - 4.0));
    // The column that goes last matters most, so it is named first.
    let decisive = columns.iter().position(|column| finish(column) == last);
    for index in decisive.into_iter().chain((0..columns.len()).filter(|&i| Some(i) != decisive)) {
        let (column, x) = (columns[index], middle(index));
        draw_column(drawing, panel, axis, index, column, x, pitch * 0.8);
        let name = shorten(&column[0].prime, 11);
        let width = text_width(&name, small) - 3.0;
        let place = |row: usize| Some((shelves[row].place(x, width)?, row));
        if let Some((x, row)) = (0..2).find_map(place) {
            let class = panel.class(if Some(index) == decisive { "bold" } else { "" });
            let place = at(x, axis.bottom + small * (0.83 + row as f64));
            drawing.text(panel.key("column", index), &class, place, small, name);
        }
    }
    let words = match last {
        NEVER => labels.word("far"),
        _ => Some(labels.say(&Phrase::new("needs").int("r", last)))
            .filter(|words| text_width(words, size) < area.width)
            .unwrap_or_else(|| format!("𝑟 = {}", shorten(&last.to_string(), 11))),
    };
    let x = within(area.left, area.right() - 3.0, area.centre().x, text_width(&words, size));
    let class = if panel.is_found { "factor bold" } else { panel.role };
    drawing.text(panel.key("needs", 0), class, at(x, area.top + 40.0), size, words);
}

/// A brick stands on its r, beside any that leave with it. One beyond the scale is an arrowhead at its top.
fn draw_column(
    drawing: &mut Drawing,
    panel: Panel,
    axis: &Axis,
    index: usize,
    column: &[Brick],
    x: f64,
    width: f64,
) {
    let is_last = |r: u64| r == finish(panel.bricks);
    let top = axis.level(finish(column));
    drawing.path(panel.key("stem", index), "hairline dotted", line(at(x, axis.bottom), at(x, top)));
    let (mut standing, mut gone, mut ceiling) = (String::new(), String::new(), f64::MIN);
    for together in column.chunk_by(|a, b| a.leaves_at == b.leaves_at).rev() {
        let r = together[0].leaves_at;
        let foot = axis.level(r);
        let (height, length) =
            ((foot - ceiling - 1.5).clamp(1.0, 11.0), width / together.len() as f64);
        let y = foot - height;
        ceiling = foot;
        let path = if r <= panel.r { &mut gone } else { &mut standing };
        if r as f64 > axis.highest {
            *path += &format!("M{}l7 11h-14z", at(x, foot - 13.0));
            continue;
        }
        for copy in 0..together.len() {
            let left = x - width / 2.0 + length * copy as f64;
            *path += &Area::new(left, y, length - (length * 0.2).min(1.5), height).outline();
        }
        if is_last(r) && panel.is_found {
            let ring = Area::new(x - width / 2.0 - 3.0, y - 3.0, width + 4.5, height + 6.0);
            drawing.path(panel.key("found", index), "ring", ring.outline());
        }
    }
    drawing.path(panel.key("gone", index), "hairline", gone);
    drawing.path(panel.key("standing", index), panel.role, standing);
}
