//! A run of values of x as tiles to strike out, by the residue of x² − n.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::drawing::{Area, Drawing, Size, at, line};
use crate::figures::twin::{cell, row};
use crate::figures::{Figure, Labels};
use crate::study::pick;

const COLUMNS: usize = 4;
const HEADING: f64 = 34.0;

pub struct Tile {
    pub x: i64,
    /// The residue, and whether no square has it, once the student has answered.
    pub verdict: Option<(i64, bool)>,
}

pub struct Tiles {
    pub n: i64,
    pub tiles: Vec<Tile>,
}

impl Tiles {
    fn has_residues(&self) -> bool {
        self.tiles.iter().any(|tile| tile.verdict.is_some())
    }
}

impl Figure for Tiles {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let rows = self.tiles.len().div_ceil(COLUMNS) as f64;
        let width = (size.width / COLUMNS as f64).min(104.0);
        let height = ((size.height - HEADING) / rows).min(width);
        let corner =
            at(size.width - width * COLUMNS as f64, size.height + HEADING - height * rows) * 0.5;
        let has_residues = self.has_residues();
        let heading =
            Phrase::new(if has_residues { "residues" } else { "candidates" }).int("n", self.n);
        let above = at(size.width / 2.0, corner.y - HEADING / 2.0);
        drawing.text("heading", "soft", above, 16.0, labels.say(&heading));
        for (index, &Tile { x, verdict }) in self.tiles.iter().enumerate() {
            let (column, row) = ((index % COLUMNS) as f64, (index / COLUMNS) as f64);
            let centre = corner + at((column + 0.5) * width, (row + 0.5) * height);
            let area = Area::around(centre, width - 8.0, height - 8.0);
            let is_out = verdict.is_some_and(|(_, is_out)| is_out);
            drawing.path(
                format!("tile-{x}"),
                if is_out { "hairline" } else { "tick" },
                area.outline(),
            );
            let (ink, lift) =
                (if is_out { "soft" } else { "ink" }, if has_residues { 11.0 } else { 0.0 });
            let place = centre - at(0.0, lift);
            drawing.text(format!("x-{x}"), ink, place, 22.0, x.to_string());
            if let Some((residue, _)) = verdict {
                drawing.text(
                    format!("residue-{x}"),
                    ink,
                    centre + at(0.0, 16.0),
                    16.0,
                    format!("≡ {residue}"),
                );
            }
            if is_out {
                drawing.shape(
                    format!("strike-{x}"),
                    "tick",
                    place,
                    line(at(-22.0, 6.0), at(22.0, -6.0)),
                );
            }
            drawing.buttons.push(pick(area, x, x));
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let tile = |&Tile { x, verdict }: &Tile| match verdict {
            Some((residue, is_out)) => {
                let fate = cell(labels, if is_out { "struck" } else { "kept" });
                row(&[&x.to_string(), &residue.to_string(), &fate])
            }
            None => row(&[&x.to_string()]),
        };
        let key = if self.has_residues() { "table.residues" } else { "table.candidates" };
        let rows = self.tiles.iter().map(tile).collect();
        vec![labels.table(&Phrase::new(key).int("n", self.n), rows)]
    }
}
