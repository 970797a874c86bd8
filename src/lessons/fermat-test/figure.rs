//! The Fermat test: the mosaic of bases, the ladder of the one being tried, and a tally.

use garbell_wire::Phrase;

use super::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::mosaic::TALLY_HEIGHT;
use crate::figures::{Figure, Labels};

const HEADING: f64 = 24.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let (gap, least_ladder) = if size.is_narrow() { (8.0, 104.0) } else { (16.0, 176.0) };
        let height = size.height - HEADING - TALLY_HEIGHT - 10.0;
        let width = (size.width - 2.0 - gap - least_ladder).min(height * 1.15);
        let grid = self.mosaic.draw(&mut drawing, Area::new(1.0, HEADING, width, height));
        let left = width + gap + ((size.width - width - 260.0) / 2.0).max(1.0);
        self.ladder.draw(&mut drawing, Area::new(left, HEADING, size.width - left, height));

        let key = if self.mosaic.is_sample { "sample" } else { "bases" };
        let bases = labels.say(&Phrase::new(key).count("count", self.mosaic.tiles.len() as u64));
        let (ink, type_size) = ("soft italic start", if size.is_narrow() { 13.0 } else { 15.0 });
        drawing.text("bases", ink, at(grid.area.left + 1.0, 10.0), type_size, bases);
        drawing.text("bits", ink, at(left, 10.0), type_size, labels.word("ladder"));
        let tally = Area::new(1.0, size.height - TALLY_HEIGHT, size.width - 2.0, TALLY_HEIGHT);
        self.mosaic.draw_tally(&mut drawing, labels, tally);
        drawing
    }
}
