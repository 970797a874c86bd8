//! The geometry of an upright ρ: a tail that rises into a clockwise loop.

use std::f64::consts::{PI, TAU};

use crate::figures::drawing::{Area, Point, at};
use crate::figures::placement::Clearing;

#[derive(Clone, Copy, Debug)]
pub struct Letter {
    tail: u64,
    period: u64,
    pub centre: Point,
    pub radius: f64,
    /// The distance between neighbours on the tail.
    pub pitch: f64,
    /// How far the tail swings out, so that its nodes clear the loop's.
    swing: f64,
}

impl Letter {
    /// The largest letter that fits, with room for its terms as nodes or else exactly to scale.
    pub fn fit(tail: u64, period: u64, with_nodes: bool, area: Area) -> Self {
        let half_angle = PI / period as f64;
        // All in pitches.
        let radius = if with_nodes {
            (0.5 / half_angle.min(PI / 2.0).sin()).max(1.3)
        } else {
            period as f64 / TAU
        };
        let swing = if with_nodes && tail > 0 { (1.15 - half_angle).max(0.5).sin() } else { 0.0 };
        let (width, height) = (2.0 * radius + swing, radius + radius.max(tail as f64));
        let pitch = (area.width / width).min(area.height / height).min(if with_nodes {
            76.0
        } else {
            f64::MAX
        });
        let corner = area.centre() - at(width, height) * (pitch / 2.0);
        let centre = corner + at(swing + radius, radius) * pitch;
        Self {
            tail,
            period,
            centre,
            radius: (radius * pitch).max(3.0),
            pitch,
            swing: swing * pitch,
        }
    }

    /// Which of the K + T distinct terms the term with this index equals.
    pub fn node(self, index: u64) -> u64 {
        if index < self.tail { index } else { self.tail + (index - self.tail) % self.period }
    }

    pub fn is_on_loop(self, index: u64) -> bool {
        index >= self.tail
    }

    /// The unit vector away from the letter. Where the tail joins, that is to the left.
    pub fn outward(self, index: u64) -> Point {
        let turn = TAU * self.node(index).saturating_sub(self.tail) as f64 / self.period as f64;
        at(-turn.cos(), -turn.sin())
    }

    pub fn place(self, index: u64) -> Point {
        let rim = self.centre + self.outward(index) * self.radius;
        if self.is_on_loop(index) {
            rim
        } else {
            rim + at(-self.swing, (self.tail - index) as f64 * self.pitch)
        }
    }

    /// Keeps labels off the letter's stroke.
    pub fn reserve(self, clearing: &mut Clearing) {
        const SIDES: u32 = 24;
        let corner = |index: u32| {
            let turn = TAU * f64::from(index) / f64::from(SIDES);
            self.centre + at(turn.cos(), turn.sin()) * self.radius
        };
        (0..SIDES).for_each(|side| clearing.reserve_line(corner(side), corner(side + 1)));
        clearing.reserve_line(self.place(0), self.place(self.tail));
    }

    pub fn outline(self) -> String {
        let (entry, radius) = (self.place(self.tail), at(self.radius, self.radius));
        let tail = match self.tail {
            0 => format!("M{entry}"),
            length => {
                let (last, bend) = (self.place(length - 1), at(0.0, self.pitch * 0.45));
                format!(
                    "M{}L{last}C{} {} {entry}",
                    self.place(0),
                    last - bend,
                    entry + at(-self.swing * 0.5, bend.y)
                )
            }
        };
        format!(
            "{tail}A{radius} 0 0 1 {}A{radius} 0 0 1 {entry}",
            entry + at(2.0 * self.radius, 0.0)
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nodes_stay_inside_and_about_a_pitch_apart() {
        let area = Area::new(40.0, 40.0, 220.0, 200.0);
        for (tail, period) in
            (0..40).flat_map(|tail| (1..=40 - tail).map(move |period| (tail, period)))
        {
            let letter = Letter::fit(tail, period, true, area);
            let nodes: Vec<Point> = (0..tail + period).map(|index| letter.place(index)).collect();
            for (index, node) in nodes.iter().enumerate() {
                assert!(
                    (39.0..=261.0).contains(&node.x) && (39.0..=241.0).contains(&node.y),
                    "{tail}, {period}"
                );
                let nearest = nodes[..index].iter().map(|other| (*other - *node).length());
                assert!(nearest.fold(f64::MAX, f64::min) > 0.85 * letter.pitch, "{tail}, {period}");
            }
            assert_eq!(letter.place(tail + 3 * period), letter.place(tail));
        }
    }
}
