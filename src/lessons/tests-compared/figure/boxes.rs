//! Each base that passes a test leaves the mosaic for one of three nested boxes.

use garbell_wire::Phrase;

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Size, at, text_width};
use crate::figures::mosaic::{Away, Grid, Tile, frame, side_of};
use crate::tests_compared::scene::{Liars, TESTS};

/// From one box to the box inside it.
const INSET: f64 = 10.0;
/// Where the bands meet, as shares of the height.
const BANDS: [f64; 4] = [0.0, 0.38, 0.7, 1.0];
const HEADING: f64 = 28.0;
const LEGEND: f64 = 50.0;

/// The box of a test, and the band of it that the next box leaves free for tiles.
fn nest(outer: Area, test: usize) -> (Area, Area) {
    let level = |band: usize| outer.top + (outer.height - 2.0 * INSET) * BANDS[band];
    let (inset, top, band) = (INSET * test as f64, level(test), level(test + 1) - level(test));
    let edge =
        Area::new(outer.left + inset, top, outer.width - 2.0 * inset, outer.bottom() - inset - top);
    (edge, Area::new(edge.left + 6.0, top + HEADING, edge.width - 12.0, band - HEADING - 8.0))
}

/// The largest cell up to `most` at which so many tiles fit a band.
fn cell_for(count: usize, band: Area, most: f64) -> f64 {
    let mut cell = most;
    while ((band.width / cell) as usize * (band.height / cell) as usize) < count && cell > 1.0 {
        cell *= 0.96;
    }
    cell
}

pub fn draw(drawing: &mut Drawing, scene: &Liars, labels: Labels, size: Size) {
    let mosaic = &scene.mosaics[0];
    let side = (size.width * 0.49).min(size.height - HEADING - LEGEND);
    let top = (size.height - side - HEADING - LEGEND) / 2.0 + HEADING;
    let grid = mosaic.grid(Area::new(1.0, top, side, side));
    let outer = Area::new(side + 14.0, 2.0, size.width - side - 15.0, size.height - 4.0);
    let nests = [0, 1, 2].map(|test| nest(outer, test));
    // One size for all, so that the areas can be compared.
    let cell = (0..3).fold((grid.cell * 1.5).min(52.0), |most, test| {
        cell_for(scene.boxes[test].len(), nests[test].1, most)
    });

    let mut away = Away { centres: vec![None; mosaic.tiles.len()], cell };
    let mut holes = Vec::new();
    for (test, (edge, band)) in nests.into_iter().enumerate() {
        drawing.path(
            format!("{}-box", TESTS[test]),
            ["wash", "paper", "wash"][test],
            edge.outline(),
        );
        let ends = [edge.left + 8.0, edge.right() - 8.0].map(|x| at(x, edge.top + 15.0));
        scene.heading(drawing, labels, test, ends, labels.legible((outer.width / 16.0).min(17.0)));
        let places = Grid { area: band, columns: ((band.width / cell) as usize).max(1), cell };
        for (place, &tile) in scene.boxes[test].iter().enumerate() {
            away.centres[tile] = Some(places.centre(place));
            holes.push(grid.centre(tile));
        }
    }
    if grid.cell > 13.0 {
        let outline = |&centre| Area::around(centre, grid.cell - 4.0, grid.cell - 4.0).outline();
        drawing.path("holes", "hairline dotted", holes.iter().map(outline).collect());
    } else {
        drawing.path("holes", "hairline dotted", grid.area.outline());
    }
    mosaic.draw_tiles(drawing, labels, "tile", grid, Some(&away));
    if let Some(tile) = mosaic.current {
        // A liar has an outline of its own, on which the frame must lie.
        let away = away.centres[tile].map(|spot| (spot, side_of(cell) - 1.0));
        let (centre, cell) = away.unwrap_or((grid.centre(tile), grid.cell));
        frame(drawing, "tile", centre, cell);
    }

    let (left, type_size) = (grid.area.left + 1.0, labels.legible(15.0));
    let heading = at(left, grid.area.top - 14.0);
    drawing.text("bases", "soft italic start", heading, type_size, scene.which_bases(labels));
    let mut spot = at(left + 7.0, grid.area.bottom() + 18.0);
    for (tile, key) in [(Tile::Witness, "witness"), (Tile::Shared, "shared")] {
        let words = labels.say(&Phrase::new(key).count("count", mosaic.count(tile) as u64));
        tile.draw(drawing, key, spot, 16.0, "");
        let is_long = spot.x + 13.0 + 0.92 * text_width(&words, type_size) > outer.left - 4.0;
        let (first, last) = words.rsplit_once(' ').filter(|_| is_long).unwrap_or((&words, ""));
        for (name, line) in [("words", first), ("end", last)] {
            if !line.is_empty() {
                let start = spot + at(13.0, 0.0);
                drawing.text(format!("{key}-{name}"), "ink start", start, type_size, line);
                spot.y += type_size + 2.0;
            }
        }
        spot.y += 4.0;
    }
}
