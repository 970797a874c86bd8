//! Finding places for labels, so that none covers another or the figure.

use std::f64::consts::TAU;

use super::drawing::{Area, Point, at};

/// The centre for a label of this width, as near to `x` as the ends allow.
pub fn within(left: f64, right: f64, x: f64, width: f64) -> f64 {
    (x - width / 2.0).min(right - width).max(left) + width / 2.0
}

/// A line on which labels are placed one by one, each only if it clears those already there.
pub struct Shelf {
    left: f64,
    right: f64,
    taken: Vec<(f64, f64)>,
}

impl Shelf {
    const CLEARANCE: f64 = 5.0;

    pub fn new(left: f64, right: f64) -> Self {
        Self { left, right, taken: Vec::new() }
    }

    /// The centre for a label as near to `x` as the ends allow, if there is room for it.
    pub fn place(&mut self, x: f64, width: f64) -> Option<f64> {
        let centre = within(self.left, self.right, x, width);
        let start = centre - width / 2.0;
        let is_clear = |&(from, to): &(f64, f64)| {
            start >= to + Self::CLEARANCE || start + width + Self::CLEARANCE <= from
        };
        self.taken.iter().all(is_clear).then(|| {
            self.taken.push((start, start + width));
            centre
        })
    }
}

/// A region in which labels are placed one by one, each as near to its subject as it can be.
pub struct Clearing {
    bounds: Area,
    /// What must stay uncovered, each with the distance to keep from it.
    taken: Vec<(Area, f64)>,
}

impl Clearing {
    const CLEARANCE: f64 = 3.0;
    /// Places are tried on rings this far apart, in this many directions.
    const RING_GAP: f64 = 5.0;
    const DIRECTIONS: u32 = 16;

    pub fn new(bounds: Area) -> Self {
        Self { bounds, taken: Vec::new() }
    }

    /// Keeps labels off a disc.
    pub fn reserve(&mut self, centre: Point, radius: f64) {
        self.taken.push((Area::around(centre, 0.0, 0.0), radius + Self::CLEARANCE));
    }

    /// Keeps labels off a straight line.
    pub fn reserve_line(&mut self, from: Point, to: Point) {
        let dots = ((to - from).length() / 8.0).ceil().max(1.0);
        (0..=dots as u32)
            .for_each(|dot| self.reserve(from + (to - from) * (f64::from(dot) / dots), 1.0));
    }

    /// The centre for a label about `subject`, which is that point itself if nowhere is clear.
    pub fn place(&mut self, subject: Point, width: f64, height: f64) -> Point {
        let rings = (self.bounds.width.max(self.bounds.height) / Self::RING_GAP) as u32;
        let candidate = |index: u32| {
            let turn = TAU * f64::from(index) / f64::from(Self::DIRECTIONS);
            let distance = Self::RING_GAP * f64::from(index / Self::DIRECTIONS);
            Area::around(subject + at(turn.cos(), turn.sin()) * distance, width, height)
        };
        let is_clear = |label: &Area| {
            self.bounds.contains(*label)
                && self.taken.iter().all(|(other, keep)| label.distance_to(*other) >= *keep)
        };
        let found = (0..rings * Self::DIRECTIONS).map(candidate).find(is_clear);
        let label = found.unwrap_or(Area::around(subject, width, height));
        self.taken.push((label, Self::CLEARANCE));
        label.centre()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_about_one_point_clear_it_and_each_other_and_stay_inside() {
        let (bounds, subject) = (Area::new(0.0, 0.0, 300.0, 200.0), at(290.0, 20.0));
        let mut clearing = Clearing::new(bounds);
        clearing.reserve(subject, 16.0);
        let labels =
            [(); 6].map(|()| Area::around(clearing.place(subject, 60.0, 14.0), 60.0, 14.0));
        for (index, label) in labels.iter().enumerate() {
            assert!(bounds.contains(*label));
            assert!(label.distance_to(Area::around(subject, 0.0, 0.0)) > 16.0);
            assert!(labels[..index].iter().all(|other| label.distance_to(*other) > 0.0));
        }
    }
}
