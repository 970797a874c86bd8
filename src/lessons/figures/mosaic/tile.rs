//! One base, in the colour and the pattern of what it did.

use crate::figures::Labels;
use crate::figures::drawing::{Drawing, Point, at, circle, text_width};

const LEAST_LABEL: f64 = 11.0;
/// Smaller tiles lose their gaps and outlines, which would only shimmer.
const SPECK: f64 = 6.0;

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

    pub(super) fn name(self) -> &'static str {
        ["witness", "shared", "lied", "passed", "hidden"][self as usize]
    }

    pub fn class(self, cell: f64) -> String {
        let weight = match cell {
            ..SPECK => " speck",
            ..13.0 => " fine",
            _ => "",
        };
        let kind = if self == Self::Shared { "not-coprime" } else { self.name() };
        format!("tile {kind}{weight}")
    }

    /// The class of a bar that counts such tiles.
    pub fn bar_class(self) -> String {
        self.class(SPECK) + " segment"
    }

    /// The tile about its centre, with its number if that fits. It glides if its key is kept.
    pub fn draw(self, drawing: &mut Drawing, key: &str, centre: Point, cell: f64, label: &str) {
        self.draw_with(drawing, key, centre, cell, (label, LEAST_LABEL, 4.0));
    }

    /// The same, but on a projector the number is left out unless the back row can read it.
    pub fn draw_legibly(
        self,
        drawing: &mut Drawing,
        labels: Labels,
        key: &str,
        centre: Point,
        cell: f64,
        label: &str,
    ) {
        let margin = if labels.is_projected() { 9.0 } else { 4.0 };
        self.draw_with(drawing, key, centre, cell, (label, labels.legible(LEAST_LABEL), margin));
    }

    /// The label comes with its least size, and the room that it needs beside it.
    fn draw_with(
        self,
        drawing: &mut Drawing,
        key: &str,
        centre: Point,
        cell: f64,
        (label, least, margin): (&str, f64, f64),
    ) {
        drawing.shape(key, &self.class(cell), centre, format!("M0 0{}", square(side_of(cell))));
        let size = (cell * 0.46).clamp(least, 26.0);
        let is_labelled =
            !label.is_empty() && text_width(label, size).max(least.max(14.0)) + margin < cell;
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
        if self != Self::Shared || cell >= SPECK {
            drawing.path(key, &self.class(cell), stamp(side_of(cell)));
        }
        if self == Self::Shared {
            drawing.path(
                format!("{key}-dots"),
                "hit",
                stamp(cell * if cell < SPECK { 0.5 } else { 0.25 }),
            );
        }
    }
}

/// The side of the tile in a cell.
pub fn side_of(cell: f64) -> f64 {
    if cell < SPECK { cell } else { cell - (cell * 0.2).min(2.0 + cell * 0.06) }
}

/// A square about the pen's position.
pub(super) fn square(side: f64) -> String {
    format!("m{0:.1} {0:.1}h{side:.1}v{side:.1}h-{side:.1}z", -side / 2.0)
}

/// The frame round the tile being tried.
pub fn frame(drawing: &mut Drawing, key: &str, centre: Point, cell: f64) {
    let outline = format!("M0 0{}", square(cell.max(7.0) + 1.0));
    if cell < 13.0 {
        drawing.shape(format!("{key}-frame-halo"), "knockout", centre, outline.clone());
    }
    drawing.shape(format!("{key}-frame"), "stroke", centre, outline);
}
