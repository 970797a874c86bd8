//! The strokes and letters that figures are drawn with.

pub use garbell_wire::drawing::{Area, Drawing, Link, Point, Raster, Size, Target, at};

pub fn line(from: Point, to: Point) -> String {
    format!("M{from}L{to}")
}

/// An arrow from the origin.
pub fn arrow(tip: Point) -> String {
    let back = tip * (-(tip.length() * 0.5).min(7.0) / tip.length());
    let side = at(-back.y, back.x) * 0.55;
    format!("{}M{}L{tip}L{}", line(Point::default(), tip), tip + back + side, tip + back - side)
}

pub fn circle(radius: f64) -> String {
    ellipse(radius, radius)
}

pub fn ellipse(across: f64, down: f64) -> String {
    // Paths have one decimal, and a diameter that is not twice the written radius would dent the shape.
    let across = (across * 10.0).round() / 10.0;
    let (radii, width) = (at(across, down), 2.0 * across);
    format!("M{:.1} 0a{radii} 0 1 0 {width:.1} 0a{radii} 0 1 0 {:.1} 0z", -across, -width)
}

/// An arch between two level points.
pub fn arch(from: Point, to: Point, height: f64) -> String {
    let lift = at((to.x - from.x) * 0.12, -height * 4.0 / 3.0);
    format!("M{from}C{} {} {to}", from + lift, to + at(-lift.x, lift.y))
}

/// About how wide a text is. STIX Two's digits are half an em, and its letters average that.
pub fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        '…' => 0.95,
        ' ' | '.' | ',' => 0.26,
        '²' | '³' | '¹' | '⁰'..='₉' => 0.36,
        '=' | '→' => 0.72,
        _ => 0.5,
    };
    text.chars().map(em).sum::<f64>() * size
}

fn in_figures(number: u64, figures: [char; 10]) -> String {
    number.to_string().bytes().map(|digit| figures[usize::from(digit - b'0')]).collect()
}

pub fn subscript(number: u64) -> String {
    in_figures(number, ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'])
}

pub fn superscript(number: u64) -> String {
    in_figures(number, ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
}
