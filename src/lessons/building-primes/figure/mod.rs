//! Building primes: candidates run a course of three gates, above the staircase of the
//! primes built so far.

mod gates;
pub(super) mod stairs;
pub(super) mod tables;

use garbell_wire::drawing::Table;

use super::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::{Figure, Labels};

/// The most room that a stair takes from the pits.
const STEP: f64 = 42.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let whole = Area::new(2.0, 2.0, size.width - 4.0, size.height - 4.0);
        let height = (whole.height * 0.46).min(STEP * (self.stairs.len() as f64 + 0.5));
        let below = Area { top: whole.bottom() - height, height, ..whole };
        let above = Area { height: whole.height - height - 6.0, ..whole };
        gates::draw(&mut drawing, self, labels, above, size.is_narrow());
        stairs::draw(&mut drawing, &self.stairs, labels, below, size.is_narrow());
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}
