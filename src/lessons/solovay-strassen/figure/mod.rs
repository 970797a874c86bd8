//! Solovay-Strassen: a power and a symbol, worked down two columns to the pans of a balance. Then
//! the mosaic of all the bases.

mod balance;
pub(super) mod symbol;
pub(super) mod tables;

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::scene::{Census, Weighing};
use crate::figures::drawing::{Area, Drawing, Size, at, line};
use crate::figures::mosaic::{COUNTER_SHIFT, Grid, Mosaic, tally_area};
use crate::figures::record::Record;
use crate::figures::{Figure, Labels};

const HEADING: f64 = 24.0;
/// With more counters than this, only the one on the move leaves a track.
const MAX_TRACKS: usize = 4;

impl Figure for Weighing {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let height = (size.height * 0.3).min(140.0);
        let top = size.height - Record::HEIGHT - height;
        let width = size.width / 2.0 - 8.0;
        let columns = [0.0, size.width - width]
            .map(|left| Area::new(left, HEADING + 2.0, width, top - HEADING - 4.0));
        for (name, column) in ["power", "symbol"].into_iter().zip(columns) {
            let (middle, rule) = (column.centre().x, HEADING - 2.0);
            drawing.text(name, "soft italic", at(middle, 9.0), 16.0, labels.word(name));
            drawing.path(
                format!("{name}-rule"),
                "hairline",
                line(at(column.left, rule), at(column.right(), rule)),
            );
        }
        let digits = self.lines.first().map_or(0, |line| line.symbol.bottom.to_string().len());
        let needed = 70.0 + 10.5 * (self.record.base().len().min(4) as f64 + 1.7 * digits as f64);
        let ladder =
            Area::around(columns[0].centre(), width.min(needed.max(130.0)), columns[0].height);
        let feet = [
            self.ladder.draw(&mut drawing, labels, ladder),
            symbol::draw(&mut drawing, labels, &self.lines, columns[1]),
        ];
        balance::draw(&mut drawing, self, labels, Area::new(0.0, top, size.width, height), feet);
        self.record.draw(&mut drawing, labels, size);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![
            tables::balance(self, labels),
            self.ladder.table(labels),
            tables::reduction(&self.lines, labels),
            self.record.table(labels),
        ]
    }
}

impl Figure for Census {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let tally = tally_area(labels, size);
        // Hundreds of counters, scattered among three kinds of tile, would only be noise.
        let is_sorted = self.mosaic.is_crowded() && !self.mosaic.is_sample;
        let mosaic = if is_sorted { self.mosaic.in_bands() } else { self.mosaic.clone() };
        let heading = match self.multiplier {
            Some(witness) => Phrase::new("multiplied").int("w", witness),
            None if self.mosaic.is_sample => {
                Phrase::new("sample").count("size", self.mosaic.tiles.len() as u64)
            }
            None => Phrase::new(if is_sorted { "sorted" } else { "census" }),
        };
        drawing.text(
            "heading",
            "soft italic",
            at(size.width / 2.0, 9.0),
            16.0,
            labels.say(&heading),
        );
        let grid = mosaic.draw(
            &mut drawing,
            labels,
            Area::new(2.0, HEADING, size.width - 4.0, tally.top - HEADING - 8.0),
        );
        tracks(&mut drawing, &mosaic, grid);
        self.mosaic.draw_tally(&mut drawing, labels, tally);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let mut tables = vec![self.mosaic.table(labels)];
        tables
            .extend(self.multiplier.map(|witness| tables::products(&self.mosaic, witness, labels)));
        tables
    }
}

/// A line from each liar to the counter that it has become. It keeps to the joints between the
/// tiles, clear of their numbers.
fn tracks(drawing: &mut Drawing, mosaic: &Mosaic, grid: Grid) {
    let Mosaic { counters, highlighted, .. } = mosaic;
    let (half, shift) = (grid.cell / 2.0, grid.cell * COUNTER_SHIFT);
    for &(liar, tile) in counters {
        if liar != tile && (counters.len() <= MAX_TRACKS || highlighted.contains(&liar)) {
            let (from, to) = (grid.centre(liar), grid.centre(tile));
            let side = if to.x < from.x { -1.0 } else { 1.0 };
            let (start, end) = (from + at(side * shift, 0.0), to + at(shift, shift));
            let (x, y) = (from.x + side * half, to.y + half);
            let track = format!("M{start}H{x:.1}V{y:.1}H{:.1}L{end}", end.x);
            drawing.path(format!("track-{liar}"), "trail late", track);
        }
    }
}
