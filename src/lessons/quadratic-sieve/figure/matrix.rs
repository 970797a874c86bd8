//! Act II: each relation as a row of parity dots, and the total of the rows that are chosen.

use std::ops::Range;

use garbell_engine::textbook::quadratic_sieve::Relation;
use garbell_wire::Phrase;

use super::super::scene::{Act, View, tail};
use super::{Sheet, bitmap, tools, twin};
use crate::figures::drawing::{Area, Point, at, circle, line, text_width};

const MAX_COLUMNS: usize = 24;
const TOTAL_HEIGHT: f64 = 30.0;
/// The least height of a row: on a phone, enough for a finger.
const LEAST_PITCH: (f64, f64) = (38.0, 29.0);
const MAX_PITCH: f64 = 56.0;

struct Grid {
    /// The rows on show, and the area of their dots.
    rows: Range<usize>,
    dots: Area,
    cell: Point,
    radius: f64,
    /// The size of the smaller type.
    em: f64,
}

impl Grid {
    fn across(&self, column: usize) -> f64 {
        self.dots.left + self.cell.x * (column as f64 + 0.5)
    }

    /// A row that is out of sight is at the edge.
    fn down(&self, row: usize) -> f64 {
        let depth = self.cell.y * (row as f64 - self.rows.start as f64 + 0.5);
        self.dots.top + depth.clamp(0.0, self.dots.height)
    }
}

pub fn draw(sheet: &mut Sheet, reduced: usize, area: Area) {
    let scene = sheet.scene;
    let (count, columns) = (scene.relations.len(), scene.base.primes.len());
    if columns > MAX_COLUMNS {
        return bitmap::draw(sheet, reduced, area);
    }
    let names = if columns > 8 { 34.0 } else { 24.0 };
    let room = area.height - names - TOTAL_HEIGHT - tools::HEIGHT;
    let least = if sheet.is_narrow { LEAST_PITCH.0 } else { LEAST_PITCH.1 };
    let shown = count.min((room / least).max(1.0) as usize);
    let top = scene.view.top.unwrap_or(reduced.saturating_sub(shown)).min(count - shown);
    let pitch = (room / shown as f64).min(MAX_PITCH);
    let width = |row: &Relation| text_width(&tail(row.x, 7), 17.0);
    let mut left = area.left + 38.0 + width(&scene.relations[count - 1]);
    let em = sheet.labels.legible(15.0);
    let products = scene.relations.iter().map(|row| text_width(&product(sheet, row), em));
    let longest = products.fold(0.0, f64::max) + 14.0;
    let products_at =
        (area.right() - left - longest >= 30.0 * columns as f64).then_some(left + 6.0);
    left += products_at.map_or(0.0, |_| longest);
    let dots = Area::new(left, area.top + names, area.right() - left, pitch * shown as f64);
    let cell = at(dots.width / columns as f64, pitch);
    let grid = Grid { rows: top..top + shown, dots, cell, radius: (cell.x * 0.32).min(8.0), em };

    head(sheet, &grid, area, products_at);
    for place in grid.rows.clone() {
        let band = Area { top: grid.down(place) - pitch / 2.0, height: pitch, ..area };
        row(sheet, &grid, place, reduced, band, products_at);
    }
    (0..columns).for_each(|column| pair_off(sheet, &grid, column));
    total(sheet, &grid, Area { top: dots.bottom(), height: TOTAL_HEIGHT, ..area });
    let foot = Area { top: dots.bottom() + TOTAL_HEIGHT, height: tools::HEIGHT, ..area };
    tools::draw(sheet, Some(grid.rows), foot);
}

fn product(sheet: &Sheet, relation: &Relation) -> String {
    twin::factored(sheet.scene, &relation.factors, "·")
}

fn head(sheet: &mut Sheet, grid: &Grid, area: Area, products_at: Option<f64>) {
    let (drawing, level) = (&mut sheet.drawing, grid.dots.top - 11.0);
    drawing.text("head-x", "soft start", at(area.left + 32.0, level), grid.em, "𝑥");
    if let Some(left) = products_at {
        drawing.text("head-value", "soft start", at(left, level), grid.em, "𝑥² − 𝑛");
    }
    let primes = &sheet.scene.base.primes;
    let widest = text_width(&primes[primes.len() - 1].prime.to_string(), 1.0);
    // Names that would run together stand on end.
    let (class, level, size) = match (grid.cell.x - 6.0) / widest {
        size if size >= sheet.labels.legible(13.0) => ("bold", level, size.min(16.0)),
        _ => (
            "start on-end",
            grid.dots.top - 4.0,
            sheet.labels.legible((grid.cell.x + 2.0).min(15.0)),
        ),
    };
    for (column, prime) in primes.iter().enumerate() {
        let spot = at(grid.across(column), level);
        drawing.text(format!("column-{column}"), class, spot, size, prime.prime.to_string());
    }
}

fn row(
    sheet: &mut Sheet,
    grid: &Grid,
    place: usize,
    reduced: usize,
    band: Area,
    products_at: Option<f64>,
) {
    let (scene, level) = (sheet.scene, band.centre().y);
    let (relation, key) = (&scene.relations[place], |name: &str| format!("{name}-{place}"));
    let (is_in, is_by_hand) = (scene.sum.rows.bit(place as u64), !scene.view.rows.is_empty());
    let (factors, drawing) = (product(sheet, relation), &mut sheet.drawing);
    let corner = at(band.left, band.top);
    if is_in {
        let wash = Area::new(0.0, 1.0, band.width, band.height - 2.0).outline();
        drawing.shape(key("band"), "wash", corner, wash);
    }
    drawing.shape(key("rule"), "ruled", corner, line(Point::default(), at(band.width, 0.0)));
    let spot = at(band.left + 15.0, level);
    let class = if is_in && is_by_hand { "ink" } else { "hollow soft" };
    drawing.shape(key("box"), class, spot, Area::around(Point::default(), 17.0, 17.0).outline());
    if is_in {
        let (class, sign) = match is_by_hand {
            true => ("stroke on-ink", "M-5 0l3.5 4l6.5-8"),
            false => ("stroke", "M-5 0h10M0-5v10"),
        };
        drawing.shape(key("sign"), class, spot, sign.into());
    }
    let ink = if is_by_hand || place < reduced || reduced == 0 { "" } else { "faint italic" };
    let class = format!("start {}", if is_in { "bold" } else { ink });
    drawing.text(key("row"), &class, at(band.left + 32.0, level), 17.0, tail(relation.x, 7));
    if let Some(left) = products_at {
        drawing.text(key("value"), &format!("start {ink}"), at(left, level), grid.em, &factors);
    }
    let mut odd = Vec::new();
    let mut evens = String::new();
    for (column, prime) in scene.base.primes.iter().enumerate() {
        let x = grid.across(column);
        if relation.factors.iter().any(|&(other, exponent)| other == column && exponent % 2 == 1) {
            odd.push(prime.prime.to_string());
            let (key, spot) = (format!("dot-{place}-{column}"), at(x, level));
            if !is_in {
                let class = if scene.sum.rows.bits() > 0 { "parity faint" } else { "parity" };
                drawing.shape(key, class, spot, circle(grid.radius));
            }
        } else {
            evens += &format!("M{}h2", at(x - 1.0, 0.0));
        }
    }
    drawing.shape(key("evens"), "stroke faint", at(0.0, level), evens);
    let phrase = Phrase::new(if odd.is_empty() { "even_row" } else { "row" }).int("x", relation.x);
    let label = sheet.labels.say(&phrase) + " " + &odd.join(", ");
    let view = View {
        act: (scene.running != Act::Matrix).then_some(Act::Matrix),
        top: (grid.rows.len() < scene.relations.len()).then_some(grid.rows.start),
        ..scene.view.toggling(relation.x)
    };
    sheet.button(band, label.trim_end().into(), Some(is_in && is_by_hand), Some(view));
}

/// Joins the chosen dots of a column two by two. One that is left over drops to the total.
fn pair_off(sheet: &mut Sheet, grid: &Grid, column: usize) {
    let (scene, x) = (sheet.scene, grid.across(column));
    let is_odd = |&row: &usize| {
        scene.relations[row].factors.iter().any(|&(other, times)| other == column && times % 2 == 1)
    };
    let rows: Vec<usize> = scene.sum.members().filter(is_odd).collect();
    for pair in rows.chunks(2) {
        let (class, dot, end) = match pair {
            [_, second] => ("stroke", "parity paired", grid.down(*second)),
            _ => ("tick dotted", "parity", grid.dots.bottom() + TOTAL_HEIGHT / 2.0),
        };
        let (from, to) = (at(x, grid.down(pair[0])), at(x, end));
        // A long tie swerves, so as not to seem to take in the dots that it passes.
        let is_long = to.y - from.y > 1.2 * grid.cell.y;
        let side = (grid.cell.x / 2.0).min(grid.radius + 7.0);
        let (out, back) = (at(side, grid.cell.y / 2.0), at(side, -grid.cell.y / 2.0));
        let tie = match is_long {
            true => format!(
                "M{from}Q{} {}L{}Q{} {to}",
                from + at(side, 4.0),
                from + out,
                to + back,
                to + at(side, -4.0)
            ),
            false => line(from, to),
        };
        sheet.drawing.path(format!("tie-{}-{column}", pair[0]), class, tie);
        for &row in pair.iter().filter(|row| grid.rows.contains(row)) {
            let spot = at(x, grid.down(row));
            sheet.drawing.shape(format!("dot-{row}-{column}"), dot, spot, circle(grid.radius));
        }
    }
}

fn total(sheet: &mut Sheet, grid: &Grid, area: Area) {
    let (sum, level) = (&sheet.scene.sum, area.centre().y);
    let rule = |y: f64| line(at(area.left, y), at(area.right(), y));
    sheet.drawing.path("total-rule", "stroke", rule(area.top));
    sheet.drawing.path("total-foot", "ruled", rule(area.bottom()));
    let name = sheet.labels.word("total");
    sheet.drawing.text("total", "italic start", at(area.left + 6.0, level), grid.em, name);
    if sum.is_dependency() {
        let spot = at(grid.dots.centre().x, level);
        return sheet.drawing.text(
            "blank",
            "bold italic",
            spot,
            grid.em,
            sheet.labels.word("blank"),
        );
    }
    for column in (0..sum.odd.bits()).filter(|&column| sum.odd.bit(column)) {
        let spot = at(grid.across(column as usize), level);
        sheet.drawing.shape(format!("total-{column}"), "parity", spot, circle(grid.radius));
    }
}
