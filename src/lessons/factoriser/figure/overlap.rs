//! Two bricks, one above the other, that overlap on their gcd.

use super::fit;
use crate::factoriser::scene::Node;
use crate::figures::drawing::{Area, Drawing, Point, at};

pub const HEIGHT: f64 = 2.0 * COURSE;
/// The height of one brick.
const COURSE: f64 = 22.0;
/// A part other than 1 has at least this share of the width that it would have if all were equal.
const LEAST_SHARE: f64 = 0.5;

/// The parts x/d, d and y/d, side by side. A part that is 1 has no width.
pub struct Overlap<'a> {
    parts: &'a [Node; 3],
    edges: [f64; 4],
    top: f64,
}

impl<'a> Overlap<'a> {
    pub fn new(parts: &'a [Node; 3], area: Area) -> Self {
        let least = LEAST_SHARE * parts.iter().map(|part| part.bits).sum::<f64>() / 2.0;
        let weight = |part: &Node| if part.bits > 0.0 { part.bits.max(least) } else { 0.0 };
        let scale = area.width / parts.iter().map(weight).sum::<f64>();
        let mut edges = [area.left; 4];
        for (index, part) in parts.iter().enumerate() {
            edges[index + 1] = edges[index] + scale * weight(part);
        }
        Self { parts, edges, top: area.top }
    }

    fn cell(&self, part: usize, brick: usize) -> Area {
        let (left, right) = (self.edges[part], self.edges[part + 1]);
        Area::new(left, self.top + COURSE * brick as f64, right - left, COURSE)
    }

    /// Where the lines from x and from y arrive.
    pub fn inlets(&self) -> Vec<Point> {
        let above = |cell: Area| at(cell.centre().x, cell.top);
        let (upper, lower) = (self.cell(0, 0), self.cell(2, 1));
        vec![
            if upper.width > 0.0 { above(upper) } else { above(self.cell(1, 0)) - at(8.0, 0.0) },
            if lower.width > 0.0 { above(lower) } else { above(self.cell(1, 0)) + at(8.0, 0.0) },
        ]
    }

    /// Where the lines to the parts other than 1 leave.
    pub fn outlets(&self) -> Vec<Point> {
        let cells = [self.cell(0, 0), self.cell(1, 1), self.cell(2, 1)].into_iter();
        cells
            .filter(|cell| cell.width > 0.0)
            .map(|cell| at(cell.centre().x, cell.bottom()))
            .collect()
    }

    pub fn draw(&self, drawing: &mut Drawing, key: &str, em: f64) {
        for (part, brick) in [(0, 0), (2, 1), (1, 0), (1, 1)] {
            let (cell, key) = (self.cell(part, brick), format!("{key}-cell-{part}-{brick}"));
            if cell.width > 0.0 {
                let (class, ink) = if part == 1 { ("overlap", "on-ink") } else { ("node", "ink") };
                let text = fit(&|room| self.parts[part].label(room), cell.width - 4.0, em);
                drawing.path(key.clone(), class, cell.outline());
                drawing.text(key + "-label", ink, cell.centre(), em, text);
            }
        }
    }
}
