//! How many tiles there are of each kind.

use garbell_wire::Phrase;

use super::Mosaic;
use super::tile::{Tile, square};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Size, at};

/// Whether the legend needs two lines.
fn is_narrow(labels: Labels, width: f64) -> bool {
    width < if labels.is_projected() { 570.0 } else { 440.0 }
}

/// The foot of a plate, which [`Mosaic::draw_tally`] takes.
pub fn tally_area(labels: Labels, size: Size) -> Area {
    let width = size.width - 2.0;
    let height = if labels.is_projected() && is_narrow(labels, width) { 58.0 } else { 46.0 };
    Area::new(1.0, size.height - height, width, height)
}

impl Mosaic {
    /// A bar of the tiles by kind, above their counts. It needs the texts `figure.witness`,
    /// `shared`, `lied` and `passed`, each with a `@count`.
    pub fn draw_tally(&self, drawing: &mut Drawing, labels: Labels, area: Area) {
        let (mut left, mut legend) = (area.left, Vec::new());
        let passing = if self.count(Tile::Liar) > 0 { Tile::Liar } else { Tile::Passed };
        for tile in Tile::ALL {
            let count = self.count(tile);
            let width = area.width * count as f64 / self.tiles.len() as f64;
            if count > 0 {
                let outline = Area::new(left, area.top + 1.0, width, 13.0).outline();
                let class = tile.bar_class();
                drawing.path(format!("tally-{}", tile.name()), &class, outline);
            }
            if tile == Tile::Shared {
                let dots = (width / 9.0) as u32;
                let spot = |dot| {
                    at(left + width * (f64::from(dot) + 0.5) / f64::from(dots), area.top + 7.5)
                };
                let dot = |dot| format!("M{}{}", spot(dot), square(2.5));
                drawing.path("tally-dots", "hit", (0..dots).map(dot).collect());
            }
            left += width;
            if [Tile::Witness, Tile::Shared, passing].contains(&tile) {
                let phrase = Phrase::new(tile.name()).count("count", count as u64);
                legend.push((tile, labels.say(&phrase)));
            }
        }
        draw_legend(drawing, labels, legend, area);
    }
}

/// On one line if there is room. Otherwise the two kinds of witness go above the rest.
fn draw_legend(drawing: &mut Drawing, labels: Labels, legend: Vec<(Tile, String)>, area: Area) {
    let (places, size) = if is_narrow(labels, area.width) {
        let (first, second) = if labels.is_projected() { (28.0, 48.0) } else { (24.0, 39.0) };
        ([(0.0, first), (0.56, first), (0.0, second)], 13.0)
    } else {
        ([(0.0, 33.0), (0.42, 33.0), (0.74, 33.0)], (area.width / 36.0).min(16.0))
    };
    let size = labels.legible(size);
    for (index, ((tile, words), (share, drop))) in legend.into_iter().zip(places).enumerate() {
        let (key, spot) =
            (format!("legend-{index}"), at(area.left + 7.0 + share * area.width, area.top + drop));
        tile.draw(drawing, &key, spot, size + 1.0, "");
        drawing.text(key + "-words", "ink start", spot + at(12.0, 0.0), size, words);
    }
}
