//! The Fermat test: the mosaic of bases, the ladder of the one being tried, and a tally.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::mosaic::tally_area;
use crate::figures::{Figure, Labels};

const HEADING: f64 = 24.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let (gap, least_ladder) = match size.is_narrow() {
            true => (8.0, 104.0),
            false => (16.0, if labels.is_projected() { 196.0 } else { 176.0 }),
        };
        let tally = tally_area(labels, size);
        let height = tally.top - HEADING - 10.0;
        let width = (size.width - 2.0 - gap - least_ladder).min(height * 1.15);
        let grid = self.mosaic.draw(&mut drawing, labels, Area::new(1.0, HEADING, width, height));
        let left = width + gap + ((size.width - width - 260.0) / 2.0).max(1.0);
        self.ladder.draw(&mut drawing, labels, Area::new(left, HEADING, size.width - left, height));

        let key = if self.mosaic.is_sample { "sample" } else { "bases" };
        let bases = labels.say(&Phrase::new(key).count("count", self.mosaic.tiles.len() as u64));
        let (ink, type_size) = ("soft italic start", if size.is_narrow() { 13.0 } else { 15.0 });
        let type_size = labels.legible(type_size);
        drawing.text("bases", ink, at(grid.area.left + 1.0, 10.0), type_size, bases);
        drawing.text("bits", ink, at(left, 10.0), type_size, labels.word("ladder"));
        self.mosaic.draw_tally(&mut drawing, labels, tally);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![self.ladder.table(labels), self.mosaic.table(labels)]
    }
}
