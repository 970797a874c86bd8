//! Building primes: candidates run along a track through three gates, above the staircase of the
//! primes built so far.

mod gates;
pub(super) mod stairs;

use super::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::{Figure, Labels};

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let whole = Area::new(2.0, 2.0, size.width - 4.0, size.height - 4.0);
        let height = whole.height * 0.52;
        let below = Area { top: whole.bottom() - height, height, ..whole };
        let above = Area { height: whole.height - height - 4.0, ..whole };
        gates::draw(&mut drawing, self, labels, above, size.is_narrow());
        stairs::draw(&mut drawing, &self.stairs, labels, below, size.is_narrow());
        drawing
    }
}
