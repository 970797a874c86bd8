//! The bases of a primality test as tiles, each face down until it is tried.

mod table;
mod tally;
mod tile;

use super::Labels;
use super::drawing::{Area, Drawing, Point, Target, at, circle};
pub use table::bases_row;
pub use tally::tally_area;
use tile::square;
pub use tile::{Tile, frame, side_of};

/// From this many tiles on, all those of a kind are one mark, and have no labels.
const MAX_LABELLED: usize = 200;
/// From the middle of a numbered tile to its counter, across and down, in cells.
pub const COUNTER_SHIFT: f64 = 0.35;
const WIDEST_CELL: f64 = 76.0;

/// Square cells, filled row by row.
#[derive(Clone, Copy)]
pub struct Grid {
    /// The part of the plate that the cells cover.
    pub area: Area,
    pub columns: usize,
    pub cell: f64,
}

impl Grid {
    pub fn centre(self, index: usize) -> Point {
        let (column, row) = (index % self.columns, index / self.columns);
        at(self.area.left, self.area.top) + at(column as f64 + 0.5, row as f64 + 0.5) * self.cell
    }
}

/// Other places for some of the tiles, and their size there.
pub struct Away {
    pub centres: Vec<Option<Point>>,
    pub cell: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mosaic {
    /// One for each of 1…n − 1 or, in a sample, for each base in the order tried.
    pub tiles: Vec<Tile>,
    pub is_sample: bool,
    /// The tile being tried, which is framed.
    pub current: Option<usize>,
    /// Tiles to pick out with a lighter frame.
    pub highlighted: Vec<usize>,
    /// Counters, each as the liar that it belongs to and the tile that it lies on.
    pub counters: Vec<(usize, usize)>,
}

impl Mosaic {
    pub fn count(&self, kind: Tile) -> usize {
        self.tiles.iter().filter(|&&tile| tile == kind).count()
    }

    /// Whether there are too many tiles to tell apart.
    pub fn is_crowded(&self) -> bool {
        self.tiles.len() >= MAX_LABELLED
    }

    /// The same tiles in a band for each kind, in the order of the tally, with their marks.
    pub fn in_bands(&self) -> Self {
        let (mut tiles, mut places) = (Vec::new(), vec![0; self.tiles.len()]);
        for kind in Tile::ALL {
            for (index, _) in self.tiles.iter().enumerate().filter(|(_, tile)| **tile == kind) {
                places[index] = tiles.len();
                tiles.push(kind);
            }
        }
        Self {
            tiles,
            // A tile's place no longer says which base it is.
            is_sample: true,
            current: self.current.map(|index| places[index]),
            highlighted: self.highlighted.iter().map(|&index| places[index]).collect(),
            counters: self.counters.iter().map(|&(liar, on)| (places[liar], places[on])).collect(),
        }
    }

    /// Where the tiles go: as large as they can be, in the middle of the area.
    pub fn grid(&self, area: Area) -> Grid {
        let count = self.tiles.len().max(1);
        let columns = (count - 1).isqrt() + 1;
        let (across, down) = (columns as f64, count.div_ceil(columns) as f64);
        let cell = (area.width / across).min(area.height / down).min(WIDEST_CELL);
        Grid { area: Area::around(area.centre(), cell * across, cell * down), columns, cell }
    }

    /// Draws the tiles, and lets a tap on one set the input `g`.
    pub fn draw(&self, drawing: &mut Drawing, labels: Labels, area: Area) -> Grid {
        let grid = self.grid(area);
        self.draw_tiles(drawing, labels, "tile", grid, None);
        self.draw_marks(drawing, "tile", grid);
        grid
    }

    /// Draws the tiles under keys that start with `key`. Some may be taken `away` from the grid.
    pub fn draw_tiles(
        &self,
        drawing: &mut Drawing,
        labels: Labels,
        key: &str,
        grid: Grid,
        away: Option<&Away>,
    ) {
        let mut batches: [Vec<Point>; 10] = Default::default();
        let cells = [grid.cell, away.map_or(0.0, |away| away.cell)];
        for (index, &tile) in self.tiles.iter().enumerate() {
            let moved = away.and_then(|away| away.centres[index]);
            let (centre, side) =
                (moved.unwrap_or(grid.centre(index)), usize::from(moved.is_some()));
            if self.is_crowded() {
                batches[2 * tile as usize + side].push(centre);
            } else {
                let label = if self.is_sample { String::new() } else { (index + 1).to_string() };
                tile.draw_legibly(
                    drawing,
                    labels,
                    &format!("{key}-{index}"),
                    centre,
                    cells[side],
                    &label,
                );
            }
        }
        for (batch, centres) in batches.iter().enumerate() {
            let key = format!("{key}-batch-{batch}");
            Tile::ALL[batch / 2].draw_many(drawing, &key, centres, cells[batch % 2]);
        }
        if !self.is_sample {
            self.add_targets(drawing, grid);
        }
    }

    /// One for the full rows, and one for the last if it is short.
    fn add_targets(&self, drawing: &mut Drawing, Grid { area, columns, cell }: Grid) {
        let full = self.tiles.len() / columns;
        for (row, across, down) in [(0, columns, full), (full, self.tiles.len() % columns, 1)] {
            let top = area.top + cell * row as f64;
            drawing.targets.extend((across > 0).then(|| Target {
                area: Area::new(area.left, top, cell * across as f64, cell * down as f64),
                input: "g".into(),
                first: (row * columns + 1) as u32,
                columns: across as u32,
                rows: down as u32,
            }));
        }
    }

    /// Draws the frames and the counters.
    pub fn draw_marks(&self, drawing: &mut Drawing, key: &str, grid: Grid) {
        let shape = square(grid.cell);
        let frames =
            self.highlighted.iter().map(|&index| format!("M{}{shape}", grid.centre(index)));
        if !self.highlighted.is_empty() {
            drawing.path(format!("{key}-highlights"), "tick", frames.collect());
        }
        // Beside a label, a counter keeps to the corner.
        let (shift, radius) = if grid.cell > 20.0 { (COUNTER_SHIFT, 0.13) } else { (0.0, 0.27) };
        for &(liar, index) in &self.counters {
            let spot = grid.centre(index) + at(grid.cell, grid.cell) * shift;
            let class = if grid.cell < 13.0 { "counter fine" } else { "counter" };
            drawing.shape(format!("{key}-counter-{liar}"), class, spot, circle(grid.cell * radius));
        }
        if let Some(index) = self.current {
            frame(drawing, key, grid.centre(index), grid.cell);
        }
    }
}
