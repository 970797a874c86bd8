//! Labelled cells of the sieve, and the arcs of the prime at work.

use crate::sieve::scene::{Cell, Scene, State};

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arch, at, ellipse, text_width};
use crate::figures::placement::Shelf;

/// Cells whose labels would be smaller than this are drawn as plain tiles.
const LEAST_LABEL: f64 = 9.5;

pub struct Grid<'a> {
    pub corner: Point,
    pub columns: usize,
    pub width: f64,
    pub height: f64,
    pub labels: Labels<'a>,
}

fn is_hit(cell: &Cell) -> bool {
    matches!(cell.state, State::StruckNow | State::StruckAgain)
}

impl Grid<'_> {
    pub fn centre(&self, index: usize) -> Point {
        let (column, row) = ((index % self.columns) as f64, (index / self.columns) as f64);
        self.corner + at((column + 0.5) * self.width, (row + 0.5) * self.height)
    }

    /// How far under its cell's centre a number lies, to leave room for a bit in large type.
    fn sag(&self, scene: &Scene) -> Point {
        at(0.0, if scene.odd_only && self.labels.is_projected() { 4.0 } else { 0.0 })
    }

    fn tile(&self, inset: f64) -> String {
        let (width, height) = (self.width - 2.0 * inset, self.height - 2.0 * inset);
        Area::new(-width / 2.0, -height / 2.0, width, height).outline()
    }

    pub fn draw(&self, drawing: &mut Drawing, scene: &Scene) {
        let longest = scene.cells.last().map_or(String::new(), |cell| cell.number.to_string());
        // Three digits may crowd their cell, so that 100 does not shrink the other ninety-nine.
        let size = ((self.width - 9.0) / text_width(&longest, 1.0))
            .min(self.height * if scene.odd_only { 0.38 } else { 0.54 })
            .min(22.0);
        let size = if longest.len() > 3 { size.min(15.0) } else { size };
        // On a projector the numbers are large enough to read, or else left out.
        let least = self.labels.legible(LEAST_LABEL);
        let size = match self.labels.is_projected() {
            true if text_width(&longest, least) + 8.0 < self.width => size.max(least),
            _ => size,
        };
        for (index, cell) in scene.cells.iter().enumerate() {
            let (key, centre) = (format!("cell-{}", cell.number), self.centre(index));
            if size < least {
                self.plain_cell(drawing, &key, centre, cell);
            } else {
                self.labelled_cell(drawing, &key, centre, size, cell, scene);
            }
        }
        self.arcs(drawing, scene, size);
        let find = |number: u32| scene.cells.iter().position(|cell| cell.number == number);
        if let Some(index) = scene.prime.and_then(find) {
            let radius = (self.height.min(self.width) / 2.0 - 1.0).max(6.0);
            // The ring keeps under a bit.
            let radius = if scene.odd_only { radius.min(size * 0.55).max(6.0) } else { radius };
            let spread =
                (text_width(&scene.cells[index].number.to_string(), size) / 2.0 + 5.0).max(radius);
            let centre = self.centre(index) + self.sag(scene);
            drawing.shape("ring", "ring", centre, ellipse(spread, radius));
        }
        if let Some(index) = find(scene.focus).filter(|_| scene.single_strike) {
            drawing.shape("strike", "ring", self.centre(index), self.tile(1.0));
        }
    }

    /// A cell's number is the heading of its column plus that of its row.
    pub fn headings(&self, drawing: &mut Drawing, scene: &Scene) {
        let size = self.labels.legible(13.0);
        let stride = 1 + usize::from(scene.odd_only);
        let has_survivor = |column: usize| {
            let below = scene.cells.iter().skip(column + self.columns).step_by(self.columns);
            below
                .map(|cell| cell.state)
                .any(|state| matches!(state, State::Standing | State::Prime))
        };
        let (open, closed): (Vec<_>, Vec<_>) = (0..self.columns).partition(|&c| has_survivor(c));
        let mut shelf = Shelf::new(0.0, f64::MAX);
        for (ink, column) in
            open.iter().map(|c| ("ink", c)).chain(closed.iter().map(|c| ("faint", c)))
        {
            let words = (column * stride + 1).to_string();
            if let Some(x) = shelf.place(self.centre(*column).x, text_width(&words, size)) {
                let place = at(x, self.corner.y - 12.0);
                drawing.text(format!("column-{column}"), ink, place, size, words);
            }
        }
        for first in (0..scene.cells.len()).step_by(self.columns).skip(1) {
            let place = at(self.corner.x - 4.0, self.centre(first).y);
            let words = format!("+{}", first * stride);
            drawing.text(format!("row-{first}"), "soft end", place, size, words);
        }
    }

    fn plain_cell(&self, drawing: &mut Drawing, key: &str, centre: Point, cell: &Cell) {
        let (class, inset) = match cell.state {
            State::Absent => return,
            State::Standing => ("band", 0.08),
            State::Prime => ("ink", 0.08),
            State::Impostor => ("liar", 0.08),
            State::Struck => ("band", 0.4),
            State::StruckNow => ("factor", 0.22),
            State::StruckAgain => ("ring", 0.3),
        };
        drawing.shape(key, class, centre, self.tile(inset * self.width.min(self.height)));
    }

    fn labelled_cell(
        &self,
        drawing: &mut Drawing,
        key: &str,
        centre: Point,
        size: f64,
        cell: &Cell,
        scene: &Scene,
    ) {
        let (tile, ink) = match cell.state {
            State::Absent => (None, "faint"),
            State::Standing => (None, "ink"),
            State::Prime if scene.prime == Some(cell.number) => (None, "factor bold"),
            State::Prime => (Some("inked"), "on-ink bold"),
            State::Impostor => (Some("liar"), "liar-text bold"),
            State::Struck => (None, "faint"),
            State::StruckNow => (Some("struck"), "factor"),
            State::StruckAgain => (None, "factor"),
        };
        if let Some(class) = tile {
            drawing.shape(format!("{key}-{class}"), class, centre, self.tile(2.5));
        }
        let (centre, mut label) = (centre + self.sag(scene), cell.number.to_string());
        // A long number that is out of play keeps only its last digits, which leaves room for its prime.
        if cell.state == State::Struck && label.len() > 4 {
            label = format!("…{:02}", cell.number % 100);
        }
        let half = text_width(&label, size) / 2.0;
        if cell.state == State::Impostor {
            let backing = Area::around(Point::default(), 2.0 * half + 2.0, size);
            drawing.shape(format!("{key}-backing"), "paper", centre, backing.outline());
        }
        drawing.text(format!("{key}-label"), ink, centre, size, label);
        let small = (size * 0.62).max(if self.labels.is_projected() { 12.0 } else { 9.0 });
        if scene.odd_only {
            let bit = if cell.hits == 0 { "1" } else { "0" };
            let small = self.labels.legible(small);
            let place = centre - at(0.0, size * 0.55 + small.min(13.7) * 0.5);
            drawing.text(
                format!("{key}-bit"),
                if tile == Some("inked") { "on-ink" } else { "soft" },
                place,
                small,
                bit,
            );
        }
        if cell.hits == 0 {
            return;
        }
        let (prime, note) =
            (cell.struck_by.to_string(), if is_hit(cell) { "factor" } else { "soft" });
        let right = (half + 1.0 + text_width(&prime, small)).min(self.width / 2.0 - 1.0);
        let is_crowded = right < half + text_width(&prime, small);
        let drop = if is_crowded { size * 0.38 + small * 0.42 } else { size * 0.42 };
        drawing.text(
            format!("{key}-by"),
            &format!("{note} end index"),
            centre + at(right, drop),
            small,
            prime,
        );
        let pitch = if self.labels.is_projected() { -4.2 } else { -3.2 };
        let ticks: String =
            (1..cell.hits).map(|hit| format!("M{:.1} 0l1.5-5", pitch * f64::from(hit))).collect();
        if !ticks.is_empty() {
            let class = if is_hit(cell) { "tally now" } else { "tally" };
            drawing.shape(
                format!("{key}-ticks"),
                class,
                centre + at(right + 1.0, -size * 0.4),
                ticks,
            );
        }
    }

    /// Hops between the cells hit. One that leaves a row comes in again at the left of the next.
    fn arcs(&self, drawing: &mut Drawing, scene: &Scene, size: f64) {
        let hits: Vec<usize> =
            (0..scene.cells.len()).filter(|&index| is_hit(&scene.cells[index])).collect();
        // Where there are bits, they stand between the arcs and the numbers.
        let clearance = if scene.odd_only { size * 0.55 + 12.0 } else { size * 0.55 };
        let headroom = (self.height - 1.2 * size).max(2.0);
        let (lift, rise) = (
            at(0.0, -clearance.min(self.height / 2.0)),
            (self.height * 0.3).min(headroom).min(13.0),
        );
        let (left, right) = (self.corner.x, self.corner.x + self.width * self.columns as f64);
        for pair in hits.windows(2) {
            let (from, to) = (self.centre(pair[0]) + lift, self.centre(pair[1]) + lift);
            let path = if pair[0] / self.columns == pair[1] / self.columns {
                arch(from, to, rise)
            } else {
                let half = |end: Point, edge: f64| {
                    format!(
                        "M{end}Q{} {}",
                        at(end.x + (edge - end.x) * 0.25, end.y - rise),
                        at(edge, end.y - rise)
                    )
                };
                half(from, right) + &half(to, left)
            };
            drawing.path(
                format!("arc-{:?}-{}", scene.prime, scene.cells[pair[1]].number),
                "arc",
                path,
            );
        }
    }
}
