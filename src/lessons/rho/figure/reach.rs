//! The size of prime that the steps so far tend to find, on a scale of digits that ends at √n.
//!
//! For a random map the marker ahead gets to about 2√p before the two meet modulo p, by Floyd's
//! rule and by Brent's alike.

use std::f64::consts::LOG10_2;

use garbell_wire::shorten;

use super::{fraction, has_split};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, line, superscript, text_width};
use crate::figures::placement::Shelf;
use crate::rho::scene::Scene;

pub const HEIGHT: f64 = 74.0;
/// From here the size is rounded to one figure.
const LEAST_ROUNDED: u64 = 10_000;

fn log10(digits: &str) -> f64 {
    digits.len() as f64 + fraction(digits, 0).log2() * LOG10_2
}

/// The size, with the formula that gives it.
pub fn estimate(scene: &Scene) -> String {
    let (root, formula) = (scene.ahead / 2, if scene.brent { "⌊𝑘/2⌋²" } else { "𝑘²" });
    if root == 0 {
        return formula.to_owned();
    }
    if root.saturating_mul(root) < LEAST_ROUNDED {
        return format!("{formula} = {}", root * root);
    }
    let (mut size, mut exponent) = (root as f64 * root as f64, 0);
    while size >= 9.5 {
        (size, exponent) = (size / 10.0, exponent + 1);
    }
    format!("{formula} ≈ {}·10{}", (size + 0.5) as u64, superscript(exponent))
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let (size, bar) = (labels.legible(14.0), Area { top: area.top + 27.0, height: 22.0, ..area });
    drawing.text(
        "reach-name",
        "soft italic start",
        at(3.0, area.top + 15.0),
        size,
        labels.word("reach"),
    );
    let (root, found) = (log10(&scene.n) / 2.0, scene.gcd.as_ref().filter(|_| has_split(scene)));
    let most = found.map_or(root, |factor| root.max(log10(factor)));
    let across = |digits: f64| bar.left + bar.width * (digits / most).min(1.0);
    let front = across(2.0 * ((scene.ahead / 2).max(1) as f64).log2() * LOG10_2);
    drawing.path("reach", "soft", Area { width: front - bar.left, ..bar }.outline());
    drawing.path("reach-scale", "tick", bar.outline());
    let (class, x) = match front > bar.centre().x {
        true => ("paper bold start", bar.left + 7.0),
        false => ("ink bold start", front + 7.0),
    };
    drawing.text("reach-size", class, at(x, bar.centre().y), 17.0, estimate(scene));

    let mut shelf = Shelf::new(area.left, area.right());
    let mut mark = |digits: f64, (stroke, ink): (&str, &str), rise: f64, words: String| {
        let foot = at(across(digits), bar.bottom() + 4.0);
        if let Some(x) = shelf.place(foot.x, text_width(&words, size) + 10.0) {
            drawing.path(format!("size-{ink}-{words}"), stroke, line(foot, foot - at(0.0, rise)));
            drawing.text(
                format!("size-{ink}-{words}-name"),
                ink,
                at(x, foot.y + 10.0),
                size,
                words,
            );
        }
    };
    if let Some(factor) = found {
        mark(log10(factor), ("wall factor", "factor bold"), 29.0, shorten(factor, 13));
    }
    mark(root, ("tick", "ink"), 4.0, "√𝑛".into());
    for power in (0..=most as u64).step_by(most as usize / 7 + 1) {
        let words = match power {
            0..3 => 10u64.pow(power as u32).to_string(),
            _ => format!("10{}", superscript(power)),
        };
        mark(power as f64, ("tick", "soft"), 4.0, words);
    }
}
