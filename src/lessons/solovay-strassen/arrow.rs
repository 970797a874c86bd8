//! A straight arrow.

use crate::figures::drawing::{Point, at, line};

/// An arrow from the origin.
pub fn arrow(tip: Point) -> String {
    let back = tip * (-(tip.length() * 0.5).min(7.0) / tip.length());
    let side = at(-back.y, back.x) * 0.55;
    format!("{}M{}L{tip}L{}", line(Point::default(), tip), tip + back + side, tip + back - side)
}

