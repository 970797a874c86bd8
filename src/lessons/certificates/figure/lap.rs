//! The powers of the base in a row, from g⁰ to gⁿ⁻¹, with an arch from each 1 to the next. A base
//! that proves n prime spans the row with a single arch.

use garbell_wire::Phrase;

use crate::certificates::scene::{Lap, Node};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arch, at, circle, line, text_width};
use crate::figures::placement::Shelf;

/// Its height, in units of its type.
pub const HEIGHT: f64 = 7.6;
/// Room at each end for the disc of a 1.
const MARGIN: f64 = 11.0;

/// `nodes` is the tree, whose first level says which powers are tested.
pub fn draw(drawing: &mut Drawing, lap: &Lap, nodes: &[Node], labels: Labels, area: Area, em: f64) {
    let last = lap.n - 1;
    let pitch = (area.width - 2.0 * MARGIN) / f64::from(last);
    let y = area.top + 4.6 * em;
    let place = |exponent: u32| at(area.left + MARGIN + pitch * f64::from(exponent), y);
    let mut shelf = Shelf::new(area.left, area.right());
    for node in nodes.iter().filter(|node| node.depth == 1) {
        let Some(q) = node.number.parse().ok().filter(|&q| q > 1 && last.is_multiple_of(q)) else {
            continue;
        };
        let (spot, key) = (place(last / q), format!("{}-post", node.key));
        let band = Area::around(at(0.0, 0.0), em * 1.2, em * 3.4).outline();
        drawing.shape(&key, "post", spot, band);
        if node.is_tested {
            drawing.shape(
                "tested",
                "stroke",
                spot + at(0.0, 3.1 * em),
                line(at(-em, 0.0), at(em, 0.0)),
            );
        }
        let name = format!("{last}/{q}");
        if let Some(x) = shelf.place(spot.x, 0.9 * text_width(&name, em)) {
            let ink = if node.is_tested { "ink bold" } else { "ink" };
            drawing.text(key + "-name", ink, at(x, y + 2.35 * em), em, name);
        }
    }
    drawing.path("lap", "hairline", line(place(0), place(last)));
    // Values stand above and below the row in turn, if that gives them room.
    let is_named = 2.0 * pitch > text_width(&last.to_string(), em) + 4.0;
    let (mut value, mut home, mut arches) = (lap.base.map(|_| 1), None, String::new());
    let order = lap.visited() as f64;
    let is_whole = order == f64::from(last);
    let rise = em * if is_whole { 2.7 } else { 1.3 };
    let has_discs = order * pitch > 1.5 * em;
    for exponent in 0..=last {
        let (spot, key) = (place(exponent), format!("power-{exponent}"));
        let is_new = f64::from(exponent) < order;
        if value == Some(1) {
            let top = spot - at(0.0, 1.7 * em);
            arches += &line(spot - at(0.0, if has_discs { em * 0.6 } else { 0.0 }), top);
            if let Some(from) = home.replace(top) {
                arches += &arch(from, top, ((top.x - from.x) * 0.25).min(rise));
            }
        }
        if value == Some(1) && has_discs {
            drawing.shape(format!("{key}-home"), "ink", spot, circle(em * 0.6));
            drawing.text(key + "-one", "on-ink bold", spot, em, "1");
        } else if !has_discs || home.is_none_or(|home: Point| spot.x - home.x > em * 0.6) {
            let class = if is_new { "residue visited" } else { "residue" };
            drawing.shape(&key, class, spot, circle((pitch * 0.24).clamp(1.0, 5.0)));
            if let Some(value) = value.filter(|&value| is_named && value != 1) {
                let side = at(0.0, if exponent % 2 == 0 { -em } else { em * 1.05 });
                let ink = if is_new { "ink" } else { "faint" };
                drawing.text(key + "-value", ink, spot + side, em, value.to_string());
            }
        }
        value = value.zip(lap.base).map(|(value, base)| value * base % lap.n);
    }
    if let Some(base) = lap.base {
        drawing.path(format!("arches-{base}"), if has_discs { "stroke" } else { "tick" }, arches);
    }
    // Beneath one great arch, or else over the small ones.
    let spot = at(area.centre().x, area.top + em * if is_whole { 1.6 } else { 0.7 });
    drawing.text("lap-caption", "ink halo", spot, em + 2.0, caption(lap, labels));
}

pub fn caption(lap: &Lap, labels: Labels) -> String {
    labels.say(&match lap.base {
        Some(base) => {
            Phrase::new("visits").int("g", base).int("visited", lap.visited()).int("all", lap.n - 1)
        }
        None => Phrase::new("residues").int("n", lap.n),
    })
}
