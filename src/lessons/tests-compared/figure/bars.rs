//! A small mosaic for each test, above three bars on one scale.

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Size, at, line};
use crate::figures::mosaic::Tile;
use crate::tests_compared::scene::{Liars, TESTS};

const GAP: f64 = 10.0;
const HEADING: f64 = 22.0;
const AXIS: f64 = 42.0;

pub fn draw(drawing: &mut Drawing, scene: &Liars, labels: Labels, size: Size) {
    let column = (size.width - 2.0 - 2.0 * GAP) / 3.0;
    let side = column.min(size.height * 0.45);
    let type_size = labels.legible(if size.is_narrow() { 13.0 } else { 16.0 });
    let foot = size.height - AXIS - if labels.is_projected() { 6.0 } else { 0.0 };
    let top = HEADING + side + 10.0;
    let pitch = (foot - top) / 3.0;
    let (left, width) = (1.0, size.width - 2.0);
    for (test, mosaic) in scene.mosaics.iter().enumerate() {
        let key = TESTS[test];
        let middle = left + column / 2.0 + (column + GAP) * test as f64;
        let grid = mosaic.grid(Area::around(at(middle, HEADING + side / 2.0), side, side));
        drawing.text(
            format!("{key}-title"),
            "soft italic",
            at(middle, 10.0),
            type_size,
            labels.word(key),
        );
        mosaic.draw_tiles(drawing, labels, key, grid, None);
        mosaic.draw_marks(drawing, key, grid);

        let foot = top + pitch * (test + 1) as f64 - 4.0;
        let track = Area::new(left, foot - pitch * 0.36, width, pitch * 0.36);
        let ends = [left, left + width].map(|x| at(x, track.top - 11.0));
        scene.heading(drawing, labels, test, ends, type_size + 1.0);
        let (count, tile) = scene.passing(test);
        let bar = Area { width: width * count as f64 / mosaic.tiles.len() as f64, ..track };
        drawing.path(format!("{key}-track"), &Tile::Hidden.bar_class(), track.outline());
        drawing.path(format!("{key}-bar"), &tile.bar_class(), bar.outline());
    }
    let y = foot + 2.0;
    let mut axis = line(at(left, y), at(left + width, y));
    let quarters =
        [("0", "soft start"), ("¼", "soft"), ("½", "soft"), ("¾", "soft"), ("1", "soft end")];
    for (quarter, (share, ink)) in quarters.into_iter().enumerate() {
        let x = left + width * quarter as f64 / 4.0;
        axis += &line(at(x, y), at(x, y + 4.0));
        drawing.text(format!("share-{quarter}"), ink, at(x, y + 14.0), labels.legible(14.0), share);
    }
    drawing.path("axis", "hairline", axis);
    let spot = at(size.width / 2.0, size.height - 9.0);
    drawing.text("bases", "soft italic", spot, type_size, scene.which_bases(labels));
}
