//! The bar of a proof that uses n + 1: the listed powers of both sides, laid end to end.

use super::tree::pill;
use crate::certificates::scene::{Mark, Ruler};
use crate::figures::bar;
use crate::figures::drawing::{Area, Drawing, at, line, text_width};
use crate::figures::placement::Shelf;

const GAP: f64 = 14.0;
/// A side with a single small prime must still have room for its name.
const LEAST_WIDTH: f64 = 12.0;

pub fn draw(drawing: &mut Drawing, ruler: &Ruler, area: Area, em: f64) {
    let [minus, plus] = ruler.sides.each_ref().map(|side| side.iter().map(|it| it.2).sum::<f64>());
    let (mark, words) = match ruler.mark {
        Mark::CubeRoot(bits) => (bits, "³√𝑛".to_owned()),
        Mark::Term(index) => (index as f64, format!("𝑘 = {index}")),
    };
    let gap = if minus > 0.0 && plus > 0.0 { GAP + 2.0 * LEAST_WIDTH } else { LEAST_WIDTH };
    let scale = (area.width - gap - 2.0) / (minus + plus).max(mark).max(1.0);
    let (mut left, mut mark_x, mut mark_left) = (area.left, area.left, mark);
    let mut names = vec![];
    for (side, bits, name) in [(0, minus, "𝑛 − 1"), (1, plus, "𝑛 + 1")] {
        if bits == 0.0 {
            continue;
        }
        let width = bits * scale + LEAST_WIDTH;
        let bricks: Vec<_> = ruler.sides[side].iter().map(super::brick).collect();
        bar::draw(drawing, &bricks, Area { left, width, ..area }, em);
        if mark_left > 0.0 {
            mark_x = left + width * (mark_left / bits).min(1.0);
            mark_left -= bits;
        }
        names.push((side, name, left, left + width));
        left += width + GAP;
    }
    let (mark_x, y) = (mark_x + mark_left.max(0.0) * scale, area.bottom() + 16.0);
    let tick = |from: f64, to: f64| line(at(0.0, from), at(0.0, to));
    let ticks = tick(-5.0, 3.0) + &tick(area.height - 3.0, area.height + 7.0);
    drawing.shape("mark", "stroke", at(mark_x, area.top), ticks);
    let mut shelf = Shelf::new(area.left, area.right());
    if let Some(x) = shelf.place(mark_x, text_width(&words, em) + 8.0) {
        drawing.text("mark-name", "ink", at(x, y), em, words);
    }
    for (side, name, left, right) in names {
        let width = text_width(name, em) + 14.0;
        let Some(x) = shelf.place(left.midpoint(right), width + 4.0) else { continue };
        // Each name has the frame that the tree gives to the primes of its side.
        let frame = pill(width, em + 4.0, side == 1);
        drawing.shape(format!("side-{side}-frame"), "hairline", at(x, y), frame);
        drawing.text(format!("side-{side}"), "soft", at(x, y), em, name);
    }
}
