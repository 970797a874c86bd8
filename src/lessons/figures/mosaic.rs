//! The bases of a primality test as tiles, each face down until it is tried.

use garbell_wire::Phrase;

use super::Labels;
use super::drawing::{Area, Drawing, Point, Target, at, circle, text_width};

/// The height that [`Mosaic::draw_tally`] takes.
pub const TALLY_HEIGHT: f64 = 46.0;
/// With more tiles than this, all those of a kind are one mark, and have no labels.
const MAX_LABELLED: usize = 200;
const LEAST_LABEL: f64 = 11.0;
const WIDEST_CELL: f64 = 76.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tile {
    Witness,
    /// A witness that has a factor in common with n.
    Shared,
    Liar,
    /// It passed, and no witness has yet shown that it lied.
    Passed,
    Hidden,
}

impl Tile {
    pub const ALL: [Self; 5] =
        [Self::Witness, Self::Shared, Self::Liar, Self::Passed, Self::Hidden];

    fn name(self) -> &'static str {
        ["witness", "shared", "lied", "passed", "hidden"][self as usize]
    }

    pub fn class(self, cell: f64) -> String {
        format!("tile {}{}", self.name(), if cell < 13.0 { " fine" } else { "" })
    }

    /// The tile about its centre, with its number if that fits. It glides if its key is kept.
    pub fn draw(self, drawing: &mut Drawing, key: &str, centre: Point, cell: f64, label: &str) {
        drawing.shape(key, &self.class(cell), centre, format!("M0 0{}", square(side(cell))));
        let size = (cell * 0.46).clamp(LEAST_LABEL, 26.0);
        let is_labelled = !label.is_empty() && text_width(label, size).max(14.0) + 4.0 < cell;
        if self == Self::Shared {
            let (shift, radius) = if is_labelled { (0.3, 0.055) } else { (0.0, 0.14) };
            let spot = centre + at(cell, -cell) * shift;
            drawing.shape(format!("{key}-dot"), "hit", spot, circle(cell * radius));
        }
        if is_labelled {
            let ink = ["paper bold", "hit", "bold halo", "ink", "soft"][self as usize];
            drawing.text(format!("{key}-label"), ink, centre, size, label);
        }
    }

    /// Any number of unlabelled tiles as one mark.
    pub fn draw_many(self, drawing: &mut Drawing, key: &str, centres: &[Point], cell: f64) {
        let stamp = |side: f64| {
            let shape = square(side);
            centres.iter().fold(String::new(), |path, centre| path + &format!("M{centre}{shape}"))
        };
        if centres.is_empty() {
            return;
        }
        // At the smallest sizes an outline would close up round its dot.
        if self != Self::Shared || cell > 7.0 {
            drawing.path(key, &self.class(cell), stamp(side(cell)));
        }
        if self == Self::Shared {
            drawing.path(format!("{key}-dots"), "hit", stamp((cell * 0.25).max(1.2)));
        }
    }
}

fn side(cell: f64) -> f64 {
    cell - (cell * 0.2).min(2.0 + cell * 0.06)
}

/// A square about the pen's position.
fn square(side: f64) -> String {
    format!("m{0:.1} {0:.1}h{side:.1}v{side:.1}h-{side:.1}z", -side / 2.0)
}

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

    /// Where the tiles go: as large as they can be, in the middle of the area.
    pub fn grid(&self, area: Area) -> Grid {
        let count = self.tiles.len().max(1);
        let columns = (count - 1).isqrt() + 1;
        let (across, down) = (columns as f64, count.div_ceil(columns) as f64);
        let cell = (area.width / across).min(area.height / down).min(WIDEST_CELL);
        Grid { area: Area::around(area.centre(), cell * across, cell * down), columns, cell }
    }

    /// Draws the tiles, and lets a tap on one set the input `g`.
    pub fn draw(&self, drawing: &mut Drawing, area: Area) -> Grid {
        let grid = self.grid(area);
        self.draw_tiles(drawing, "tile", grid, None);
        self.draw_marks(drawing, "tile", grid);
        grid
    }

    /// Draws the tiles under keys that start with `key`. Some may be taken `away` from the grid.
    pub fn draw_tiles(&self, drawing: &mut Drawing, key: &str, grid: Grid, away: Option<&Away>) {
        let mut batches: [Vec<Point>; 10] = Default::default();
        let cells = [grid.cell, away.map_or(0.0, |away| away.cell)];
        for (index, &tile) in self.tiles.iter().enumerate() {
            let moved = away.and_then(|away| away.centres[index]);
            let (centre, side) =
                (moved.unwrap_or(grid.centre(index)), usize::from(moved.is_some()));
            if self.tiles.len() < MAX_LABELLED {
                let label = if self.is_sample { String::new() } else { (index + 1).to_string() };
                tile.draw(drawing, &format!("{key}-{index}"), centre, cells[side], &label);
            } else {
                batches[2 * tile as usize + side].push(centre);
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
        let (shift, radius) = if grid.cell > 20.0 { (0.27, 0.18) } else { (0.0, 0.27) };
        for &(liar, index) in &self.counters {
            let spot = grid.centre(index) + at(grid.cell, grid.cell) * shift;
            let class = if grid.cell < 13.0 { "counter fine" } else { "counter" };
            drawing.shape(format!("{key}-counter-{liar}"), class, spot, circle(grid.cell * radius));
        }
        if let Some(index) = self.current {
            frame(drawing, key, grid.centre(index), grid.cell);
        }
    }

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
                let class = tile.class(0.0) + " segment";
                drawing.path(format!("tally-{}", tile.name()), &class, outline);
            }
            left += width;
            if [Tile::Witness, Tile::Shared, passing].contains(&tile) {
                let phrase = Phrase::new(tile.name()).count("count", count as u64);
                legend.push((tile, labels.say(&phrase)));
            }
        }
        let ems: f64 = legend.iter().map(|(_, words)| text_width(words, 1.0)).sum();
        let size = ((area.width - 66.0) / ems).clamp(LEAST_LABEL, 16.0);
        let gap = (area.width - ems * size - 60.0) / 2.0;
        let mut spot = at(area.left + 7.0, area.top + 33.0);
        for (index, (tile, words)) in legend.into_iter().enumerate() {
            let (key, width) = (format!("legend-{index}"), text_width(&words, size));
            tile.draw(drawing, &key, spot, 16.0, "");
            drawing.text(key + "-words", "ink start", spot + at(12.0, 0.0), size, words);
            spot.x += 20.0 + width + gap;
        }
    }
}

/// The frame round the tile being tried.
pub fn frame(drawing: &mut Drawing, key: &str, centre: Point, cell: f64) {
    let outline = format!("M0 0{}", square(cell.max(7.0) + 1.0));
    if cell < 13.0 {
        drawing.shape(format!("{key}-frame-halo"), "knockout", centre, outline.clone());
    }
    drawing.shape(format!("{key}-frame"), "stroke", centre, outline);
}
