//! How many tiles there are of each kind.

use garbell_wire::Phrase;

use super::Mosaic;
use super::tile::{Tile, square};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at};

/// The height that [`Mosaic::draw_tally`] takes.
pub const TALLY_HEIGHT: f64 = 46.0;
const NARROW_LEGEND: f64 = 440.0;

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
        draw_legend(drawing, legend, area);
    }
}

/// On one line if there is room. Otherwise the two kinds of witness go above the rest.
fn draw_legend(drawing: &mut Drawing, legend: Vec<(Tile, String)>, area: Area) {
    let places = match area.width {
        ..NARROW_LEGEND => [(0.0, 24.0), (0.56, 24.0), (0.0, 39.0)],
        _ => [(0.0, 33.0), (0.42, 33.0), (0.74, 33.0)],
    };
    let size = if area.width < NARROW_LEGEND { 13.0 } else { (area.width / 36.0).min(16.0) };
    for (index, ((tile, words), (share, drop))) in legend.into_iter().zip(places).enumerate() {
        let (key, spot) =
            (format!("legend-{index}"), at(area.left + 7.0 + share * area.width, area.top + drop));
        tile.draw(drawing, &key, spot, size + 1.0, "");
        drawing.text(key + "-words", "ink start", spot + at(12.0, 0.0), size, words);
    }
}
