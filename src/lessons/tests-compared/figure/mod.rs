//! The liars of the three tests, as nested boxes or as bars, and the plot of their times.

mod bars;
mod boxes;
mod plot;
mod tables;

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::scene::{Liars, TESTS};
use crate::figures::drawing::{Drawing, Point, Size, text_width};
use crate::figures::mosaic::Tile;
use crate::figures::{Figure, Labels};

/// More tiles than this would be specks in their boxes.
const MAX_BOXED: usize = 2000;

impl Figure for Liars {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let mosaic = &self.mosaics[0];
        if size.is_narrow() || mosaic.is_sample || mosaic.tiles.len() > MAX_BOXED {
            bars::draw(&mut drawing, self, labels, size);
        } else {
            boxes::draw(&mut drawing, self, labels, size);
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![tables::tests(self, labels), tables::bases(self, labels)]
    }
}

impl Liars {
    /// How many bases have passed a test, and what they are called so far.
    fn passing(&self, test: usize) -> (usize, Tile) {
        let have_lied = self.mosaics[test].count(Tile::Liar) > 0;
        let count = self.boxes[test..].iter().map(Vec::len).sum();
        (count, if have_lied { Tile::Liar } else { Tile::Passed })
    }

    /// A test's name and its count, at the two ends of a line.
    fn heading(
        &self,
        drawing: &mut Drawing,
        labels: Labels,
        test: usize,
        ends: [Point; 2],
        size: f64,
    ) {
        let (key, (count, tile)) = (TESTS[test], self.passing(test));
        let (word, ink) =
            if tile == Tile::Liar { ("lied", "liar-text bold end") } else { ("passed", "ink end") };
        let words = labels.say(&Phrase::new(word).count("count", count as u64));
        let name = labels.word(key);
        let fits = text_width(&name, size) + text_width(&words, size) + 6.0 < ends[1].x - ends[0].x;
        let words = if fits { words } else { labels.count(count as u64) };
        drawing.text(format!("{key}-name"), "ink start", ends[0], size, name);
        drawing.text(format!("{key}-count"), ink, ends[1], size, words);
    }

    fn which_bases(&self, labels: Labels) -> String {
        let mosaic = &self.mosaics[0];
        let key = if mosaic.is_sample { "sample" } else { "bases" };
        labels.say(&Phrase::new(key).count("count", mosaic.tiles.len() as u64))
    }
}
