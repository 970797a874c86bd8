//! The sieve: a labelled grid or, for a large table, a bitmap with a magnifier.

mod density;
mod grid;
mod tables;

use crate::sieve::scene::{BITMAP_COLUMNS, Bitmap, Scene, State};
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::drawing::{Area, Drawing, Raster, Size, Target, at, circle, line, text_width};
use crate::figures::{Figure, Labels};
use grid::Grid;

/// The colour of each `State`, in order.
const PALETTE: [&str; 7] =
    ["--paper", "--standing", "--ink", "--liar", "--wash", "--factor", "--factor-pale"];
/// The view option that a tap sets.
const FOCUS: &str = "focus";
/// What a tap on the whole grid sets. It is no input of the lesson: only its prediction listens.
const CELL: &str = "cell";
/// A row of the grid is never squeezed below this: the plate scrolls instead.
const LEAST_ROW: f64 = 25.0;
/// Beside a bitmap, so that the ring about a cell at its edge is whole.
const MARGIN: f64 = 9.0;
/// How much taller a row is when each number has its bit above it.
const ROOM_FOR_BITS: f64 = 1.5;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        match &self.bitmap {
            Some(bitmap) => large(&mut drawing, self, bitmap, labels, size),
            None => whole_grid(&mut drawing, self, labels, size),
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::all(self, labels)
    }
}

fn whole_grid(drawing: &mut Drawing, scene: &Scene, labels: Labels, size: Size) {
    let (columns, rows) =
        (scene.columns as usize, scene.cells.len().div_ceil(scene.columns as usize).max(1));
    // So many columns leave no room for a label in each cell.
    let has_headings = columns > 10;
    let margin = if has_headings { at(labels.legible(13.0) * 2.6, 22.0) } else { at(0.0, 5.0) };
    let width = ((size.width - margin.x - 4.0) / columns as f64).min(64.0);
    let stretch = if scene.odd_only && !has_headings { ROOM_FOR_BITS } else { 1.0 };
    let least = match labels.is_projected() {
        // A wide cell has room beside its number for the subscript.
        true if width > 52.0 && !scene.odd_only => 22.0,
        true => 28.0,
        false => LEAST_ROW,
    };
    let height = ((size.height - margin.y - 1.0) / rows as f64)
        .clamp(least.min(width) * stretch, width.max(22.0) * stretch);
    let extent = margin.y + height * rows as f64;
    let spare = at(size.width - margin.x - width * columns as f64, (size.height - extent).max(0.0));
    let grid = Grid { corner: margin + spare * 0.5, columns, width, height, labels };
    if has_headings {
        grid.headings(drawing, scene);
    }
    grid.draw(drawing, scene);
    if !scene.odd_only {
        drawing.targets.push(Target {
            area: Area::new(
                grid.corner.x,
                grid.corner.y,
                width * columns as f64,
                extent - margin.y,
            ),
            input: CELL.into(),
            first: 1,
            columns: scene.columns,
            rows: rows as u32,
        });
    }
    if extent > size.height {
        let focus = scene.cells.iter().position(|cell| cell.number >= scene.focus).unwrap_or(0);
        drawing.overflow = Some((extent + 2.0, grid.centre(focus).y));
    }
}

/// Where a row is tall enough, the cells just struck are cut to half height, so that they differ
/// from those standing in more than colour.
fn pixels(states: &[u8], row_height: f64) -> Vec<u8> {
    if row_height < 2.0 {
        return states.to_vec();
    }
    let (columns, mut pixels) = (BITMAP_COLUMNS as usize, Vec::new());
    let cut =
        |&state: &u8| if state < State::StruckNow as u8 { state } else { State::Struck as u8 };
    for row in states.chunks(columns) {
        pixels.extend(row.iter().map(cut));
        pixels.resize(pixels.len().next_multiple_of(columns), State::Absent as u8);
        pixels.extend(row);
    }
    pixels
}

/// Before the first strike the cells are all alike, so they are ruled apart and explained.
fn untouched(drawing: &mut Drawing, labels: Labels, area: Area, rows: u32) {
    let corner = at(area.left, area.top);
    let mut mesh = String::new();
    for (count, across, along) in [
        (rows, at(0.0, area.height), at(area.width, 0.0)),
        (BITMAP_COLUMNS, at(area.width, 0.0), at(0.0, area.height)),
    ] {
        for index in 1..count {
            let start = corner + across * (f64::from(index) / f64::from(count));
            mesh += &line(start, start + along);
        }
    }
    drawing.path("mesh", "hairline mesh", mesh);
    let words = labels.word("untouched");
    let tag = Area::around(area.centre(), text_width(&words, 16.0) + 16.0, 28.0);
    drawing.path("untouched-tag", "hollow", tag.outline());
    drawing.text("untouched", "ink italic", tag.centre(), 16.0, words);
}

fn large(drawing: &mut Drawing, scene: &Scene, bitmap: &Bitmap, labels: Labels, size: Size) {
    let (columns, row_height) =
        if size.is_narrow() || scene.limit > 9999 { (5, 27.0) } else { (10, 38.0) };
    let least = match (labels.is_projected(), scene.odd_only) {
        (true, true) => 42.0,
        (true, false) => 30.0,
        (false, true) => 35.0,
        (false, false) => 0.0,
    };
    let row_height = f64::max(row_height, least);
    let magnifier_height = row_height * (20 / columns) as f64;
    let width = size.width - 2.0 * MARGIN;
    let strip = if scene.density.is_empty() { 0.0 } else { (size.height * 0.2).round() };
    if strip > 0.0 {
        density::draw(drawing, scene, labels, Area::new(MARGIN, 20.0, width, strip - 26.0));
    }
    let (count, rows) =
        (bitmap.states.len() as u32, (bitmap.states.len() as u32).div_ceil(BITMAP_COLUMNS));
    let room = size.height - strip - magnifier_height - 48.0;
    let height = room.min(24.0 * f64::from(rows));
    let area = Area::new(MARGIN, strip + 28.0 + (room - height) / 2.0, width, height);
    let range =
        Phrase::new("bitmap").int("first", bitmap.first).int("last", bitmap.first + count - 1);
    let title = at(MARGIN, area.top - 16.0);
    drawing.text("range", "soft italic start", title, labels.legible(14.0), labels.say(&range));
    drawing.raster = Some(Raster {
        area,
        columns: BITMAP_COLUMNS,
        cells: pixels(&bitmap.states, height / f64::from(rows)),
        palette: PALETTE.map(String::from).into(),
    });
    drawing.targets.push(Target {
        area,
        input: FOCUS.into(),
        first: bitmap.first,
        columns: BITMAP_COLUMNS,
        rows,
    });
    if bitmap.states.iter().all(|&state| state <= State::Standing as u8) {
        untouched(drawing, labels, area, rows);
    }
    drawing.path("bitmap-edge", "hairline", area.outline());

    let lens = Area::new(MARGIN, area.bottom() + 18.0, width, magnifier_height);
    let offset = scene.focus - bitmap.first;
    let spot = at(
        area.left
            + area.width * (f64::from(offset % BITMAP_COLUMNS) + 0.5) / f64::from(BITMAP_COLUMNS),
        area.top + area.height * (f64::from(offset / BITMAP_COLUMNS) + 0.5) / f64::from(rows),
    );
    drawing.path("lens-lead", "tick", line(spot + at(0.0, 8.0), at(spot.x, lens.top)));
    drawing.shape("spot-halo", "knockout", spot, circle(8.0));
    drawing.shape("spot", "stroke", spot, circle(8.0));
    drawing.path("lens", "tick", lens.outline());
    let grid = Grid {
        corner: at(lens.left, lens.top),
        columns,
        width: lens.width / columns as f64,
        height: row_height,
        labels,
    };
    grid.draw(drawing, scene);
}
