//! A small order as a dial, with a dot for each power of x, over the order's bricks.

use std::f64::consts::TAU;

use crate::figures::bricks::Panel;
use crate::figures::drawing::{Area, Drawing, at, circle, line, text_width};
use crate::p_minus_1::scene::Dial;

const HEADING_HEIGHT: f64 = 32.0;
const BRICK_HEIGHT: f64 = 24.0;
/// Up to this order every dot is labelled with its residue.
const MAX_LABELLED: usize = 12;
/// Longer residues are left out.
const MAX_DIGITS: usize = 4;

pub(super) fn draw(drawing: &mut Drawing, panel: Panel, dial: &Dial) {
    let Panel { area, labels, .. } = panel;
    let face = Area {
        top: area.top + HEADING_HEIGHT,
        height: area.height - HEADING_HEIGHT - BRICK_HEIGHT - 14.0,
        ..area
    };
    let size = labels.legible(if area.width < 200.0 { 12.0 } else { 15.0 });
    let digits = Some(panel.prime.len()).filter(|&digits| digits <= MAX_DIGITS).unwrap_or(1);
    let radius =
        (face.height / 2.0 - size - 9.0).min(face.width / 2.0 - digits as f64 * size / 2.0 - 14.0);
    let (centre, count) = (face.centre(), dial.powers.len());
    let outward = |index: usize| {
        let turn = TAU * index as f64 / count as f64;
        at(turn.sin(), -turn.cos())
    };
    let stride = count / dial.order;
    let dot = (radius * TAU / dial.order as f64 * 0.36).min(size * 0.36);
    let ghosts: String = (0..count)
        .filter(|index| !index.is_multiple_of(stride))
        .map(|index| line(outward(index) * (radius - 2.0), outward(index) * (radius + 2.0)))
        .collect();
    drawing.shape(panel.key("ghosts", 0), "hairline", centre, ghosts);
    let corners = (0..count).step_by(stride);
    let edges = corners
        .clone()
        .map(|index| line(outward(index) * radius, outward(index + stride) * radius));
    drawing.shape(panel.key("polygon", dial.order), &panel.class("tick"), centre, edges.collect());
    for index in corners {
        let (place, words) = (centre + outward(index) * radius, &dial.powers[index]);
        drawing.shape(panel.key("dot", index), panel.role, place, circle(dot));
        let is_x = index == dial.place;
        if words.len() <= MAX_DIGITS && (is_x || index == 0 || dial.order <= MAX_LABELLED) {
            // On a crowded dial x may stand next to 1, which then gives way to the inside.
            let side = if is_x || dial.order <= MAX_LABELLED { 1.0 } else { -1.0 };
            let (away, gap) = (outward(index) * side, if is_x { dot + 6.0 } else { dot + 3.0 });
            let reach =
                at(away.x * (gap + text_width(words, size) / 2.0), away.y * (gap + size * 0.45));
            let class = panel.class(if is_x { "bold" } else { "" });
            drawing.text(panel.key("power", index), &class, place + reach, size, words);
        }
    }
    let (ring, ink) = match panel.is_found {
        true => ("ring", "factor bold".to_owned()),
        false => ("stroke", panel.class("bold halo")),
    };
    drawing.shape(
        panel.key("x", 0),
        ring,
        centre + outward(dial.place) * radius,
        circle(dot + 3.5),
    );
    let word = centre - at(0.0, size * 0.9);
    drawing.text(panel.key("order", 0), "soft italic halo", word, size + 1.0, labels.word("order"));
    let order = centre + at(0.0, size * 0.6);
    drawing.text(panel.key("order", 1), &ink, order, size * 1.8, dial.order.to_string());
    bricks(drawing, panel);
}

fn bricks(drawing: &mut Drawing, panel: Panel) {
    let Panel { area, bricks, r, .. } = panel;
    let count = bricks.len() as f64;
    let pitch = ((area.width - 12.0) / count).min(42.0);
    for (index, brick) in bricks.iter().enumerate() {
        let x = area.centre().x + pitch * (index as f64 - (count - 1.0) / 2.0);
        let centre = at(x, area.bottom() - 9.0 - BRICK_HEIGHT / 2.0);
        let is_gone = brick.leaves_at <= r;
        let outline = Area::around(at(0.0, 0.0), pitch - 4.0, BRICK_HEIGHT).outline();
        let (fill, ink) = match is_gone {
            true => ("hairline dashed", "faint gone"),
            false => (panel.role, "on-ink bold"),
        };
        drawing.shape(panel.key("brick", index), fill, centre, outline);
        drawing.text(panel.key("brick-label", index), ink, centre, 16.0, &brick.prime);
    }
}
