//! The geometry of the chain: places along it and lanes across it, lying down or upright.

use crate::figures::drawing::{Point, at};
use crate::miller_rabin::scene::Lane;

/// A stretch of the course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Place(u64),
    /// So many places, left out.
    Fold(u64),
}

/// The places 0…`last` in at most `room` ≥ 7 slots, keeping both ends and those around `focus`.
pub fn slots(last: u64, focus: u64, room: u64) -> Vec<Slot> {
    let (from, to) = match focus {
        _ if last < room => (0, last),
        _ if focus + 4 <= room => (0, room - 3),
        _ if focus + room >= last + 4 => (last + 3 - room, last),
        _ => (focus + 6 - room, focus + 1),
    };
    let mut slots = Vec::new();
    if from > 0 {
        slots.extend([Slot::Place(0), Slot::Fold(from - 1)]);
    }
    slots.extend((from..=to).map(Slot::Place));
    if to < last {
        slots.extend([Slot::Fold(last - to - 1), Slot::Place(last)]);
    }
    slots
}

/// Positions are given as a distance along the chain, and one across the lanes.
pub struct Course {
    /// The chain runs downwards, and the lanes are columns.
    pub upright: bool,
    pub slots: Vec<Slot>,
    /// Where the lanes begin and end, along and across.
    pub length: (f64, f64),
    pub breadth: (f64, f64),
    /// No disc is written in smaller type.
    pub least_type: f64,
}

impl Course {
    pub fn point(&self, along: f64, across: f64) -> Point {
        if self.upright { at(across, along) } else { at(along, across) }
    }

    pub fn pitch(&self) -> f64 {
        (self.length.1 - self.length.0) / self.slots.len() as f64
    }

    pub fn lane_width(&self) -> f64 {
        (self.breadth.1 - self.breadth.0) / 3.0
    }

    pub fn slot(&self, index: usize) -> f64 {
        self.length.0 + self.pitch() * (index as f64 + 0.5)
    }

    /// `None` for a place that is folded away.
    pub fn along(&self, place: u64) -> Option<f64> {
        self.slots.iter().position(|&slot| slot == Slot::Place(place)).map(|index| self.slot(index))
    }

    pub fn across(&self, lane: Lane) -> f64 {
        self.breadth.0 + self.lane_width() * (f64::from(lane as u8) + 0.5)
    }

    /// A disc's half-length and half-breadth. Upright, it is stretched to hold its number.
    pub fn radii(&self) -> (f64, f64) {
        let share = if self.upright { 0.31 } else { 0.36 };
        let along = (self.pitch() * share).min(self.lane_width() * 0.33).min(32.0);
        (along, if self.upright { along.max(25.0) } else { along })
    }

    /// A strip that runs the length of the course.
    pub fn band(&self, from: f64, to: f64) -> String {
        let (start, end) = self.length;
        let [a, b, c, d] = [(start, from), (end, from), (end, to), (start, to)]
            .map(|(along, across)| self.point(along, across));
        format!("M{a}L{b}L{c}L{d}z")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slots_account_for_every_place_and_show_the_last_squaring() {
        for room in [7, 9] {
            for (last, focus) in (1..30).flat_map(|last| (0..=last).map(move |focus| (last, focus)))
            {
                let slots = slots(last, focus, room);
                let places = |slot: &Slot| if let Slot::Fold(count) = *slot { count } else { 1 };
                assert_eq!(slots.iter().map(places).sum::<u64>(), last + 1);
                assert_eq!(slots.len() as u64, room.min(last + 1));
                for place in [0, focus.saturating_sub(1), focus, last] {
                    assert!(slots.contains(&Slot::Place(place)));
                }
            }
        }
    }
}
