//! Building primes: candidates run along a track through three gates, above the staircase of the
//! primes built so far.

mod gates;
pub(super) mod stairs;
pub(super) mod tables;

use garbell_wire::drawing::Table;

use super::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::{Figure, Labels};

const PROJECTED_STEP: f64 = 40.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let whole = Area::new(2.0, 2.0, size.width - 4.0, size.height - 4.0);
        let mut height = whole.height * 0.52;
        if labels.is_projected() {
            // Rejects in large type need the room that a short staircase can spare.
            height = height.min(PROJECTED_STEP * (self.stairs.len().max(3) as f64 + 0.5));
        }
        let below = Area { top: whole.bottom() - height, height, ..whole };
        let above = Area { height: whole.height - height - 4.0, ..whole };
        gates::draw(&mut drawing, self, labels, above, size.is_narrow());
        stairs::draw(&mut drawing, &self.stairs, labels, below, size.is_narrow());
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}
