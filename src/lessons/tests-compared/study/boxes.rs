//! A few bases on their way from a tray into three nested boxes, or the floor outside them.

use std::cmp::Ordering;

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::fermat_test::study::case::Case;
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::mosaic::{Tile, frame};
use crate::figures::{Figure, Labels};
use crate::study::pick;

/// The name of each place, by the number of tests passed.
pub const PLACES: [&str; 4] = ["none", "fermat", "euler", "strong"];
/// From one box to the box inside it.
const INSET: f64 = 8.0;
const WIDEST: f64 = 440.0;

#[derive(Clone)]
pub struct Boxes {
    pub cases: Vec<Case>,
    /// So many have left the tray. The next is framed.
    pub placed: usize,
    /// The working on the framed base, a line to a box.
    pub notes: Vec<String>,
    /// A tap on a place answers with it.
    pub is_asking: bool,
}

impl Figure for Boxes {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let width = (size.width - 2.0).min(WIDEST);
        let (left, foot) = ((size.width - width) / 2.0, size.height - 1.0);
        let trays = usize::from(self.placed < self.cases.len());
        let band = (foot - 2.0 * INSET) / (PLACES.len() + trays) as f64;
        let (cell, type_size) =
            ((band - 12.0).min(width / 8.0), if size.is_narrow() { 15.0 } else { 17.0 });
        let mut ends = Vec::new();
        for (depth, name) in PLACES.into_iter().enumerate() {
            let (inset, top) =
                (INSET * depth.saturating_sub(1) as f64, 1.0 + band * (depth + trays) as f64);
            let area = Area::new(left + inset, top, width - 2.0 * inset, band);
            let (edge, class) = match depth {
                0 => (Area { height: band - INSET, ..area }, "hairline dashed"),
                _ => (Area { height: foot - inset - top, ..area }, "tick"),
            };
            let middle = top + edge.height.min(band) / 2.0;
            drawing.path(format!("{name}-box"), class, edge.outline());
            let words = labels.word(name);
            let mut start = at(area.left + 10.0, middle);
            if let Some(note) = depth.checked_sub(1).and_then(|test| self.notes.get(test)) {
                drawing.text(
                    format!("{name}-note"),
                    "ink bold start",
                    start + at(0.0, 12.0),
                    type_size,
                    note,
                );
                start.y -= 12.0;
            }
            drawing.text(name, "soft italic start", start, type_size, &words);
            ends.push(at(area.right() - 4.0 - cell / 2.0, middle));
            drawing.buttons.extend(self.is_asking.then(|| pick(area, words, depth as i64)));
        }
        let depths = Vec::from_iter(self.cases[..self.placed].iter().map(|case| case.depth()));
        let is_exposed = depths.iter().any(|&depth| depth < 3);
        for (index, case) in self.cases.iter().enumerate() {
            let shift = index as f64 - (self.cases.len() - 1) as f64 / 2.0;
            let mut centre = at(size.width / 2.0 + shift * (cell + 8.0), band / 2.0);
            if let Some(&depth) = depths.get(index) {
                ends[depth].x -= cell;
                centre = ends[depth] + at(cell, 0.0);
            }
            let tile = match depths.get(index) {
                None => Tile::Hidden,
                Some(0) if case.is_unit() => Tile::Witness,
                Some(0) => Tile::Shared,
                Some(_) if is_exposed => Tile::Liar,
                Some(_) => Tile::Passed,
            };
            let label = case.g.to_string();
            // A tile would leave out a number too long for its own type.
            let (key, is_long) = (format!("base-{index}"), label.len() > 3);
            tile.draw(&mut drawing, &key, centre, cell, if is_long { "" } else { &label });
            if is_long {
                let ink = if tile == Tile::Witness { "paper bold" } else { "bold halo" };
                drawing.text(key + "-label", ink, centre, cell * 0.36, label);
            }
            if index == self.placed {
                frame(&mut drawing, "base", centre, cell);
            }
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let row = |(index, case): (usize, &Case)| {
            let key = match index.cmp(&self.placed) {
                Ordering::Greater => "hidden",
                Ordering::Equal => "current",
                Ordering::Less if case.depth() > 0 => PLACES[case.depth()],
                Ordering::Less if case.is_unit() => "witness",
                Ordering::Less => "shared",
            };
            vec![case.g.to_string(), labels.word(&format!("table.{key}"))]
        };
        let rows = self.cases.iter().enumerate().map(row).collect();
        let mut tables = vec![labels.table(&Phrase::new("table.boxes"), rows)];
        if !self.notes.is_empty() {
            let notes = PLACES[1..].iter().zip(&self.notes);
            let rows = notes.map(|(test, note)| vec![labels.word(test), note.clone()]).collect();
            tables.push(labels.table(&Phrase::new("table.working"), rows));
        }
        tables
    }
}
