//! Keys as nodes in a row, with an arch wherever two moduli have a gcd above 1.

use garbell_wire::shorten;

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, Target, arch, at, text_width};
use crate::rsa::scene::Keys;

const NODE_HEIGHT: f64 = 19.0;
const SIZE: f64 = 14.0;

pub fn draw(drawing: &mut Drawing, keys: &Keys, labels: Labels, area: Area) {
    let (count, em) = (keys.moduli.len(), labels.legible(SIZE));
    let pitch = area.width / count as f64;
    let level = area.bottom() - NODE_HEIGHT / 2.0;
    let node = |index: usize| at(area.left + pitch * (index as f64 + 0.5), level);
    let headroom = area.height - NODE_HEIGHT - 5.0;
    let edge = |(a, b): (usize, usize)| {
        let height = headroom * (0.6 + 0.4 * (b - a - 1) as f64 / (count as f64 - 2.0).max(1.0));
        let [from, to] = [a, b].map(|index| node(index) - at(0.0, NODE_HEIGHT / 2.0));
        (arch(from, to, height), at(from.x.midpoint(to.x), from.y - height))
    };
    if let Some(pair) = keys.on_trial {
        drawing.path("key-trial", "tick dashed", edge(pair).0);
    }
    for ((a, b), gcd) in &keys.edges {
        let (path, crown) = edge((*a, *b));
        drawing.path(format!("edge-{a}-{b}"), "stroke hit edge", path);
        if keys.edges.len() == 1 && pitch > 30.0 {
            drawing.text("edge-gcd", "hit bold halo", crown, em, shorten(gcd, 7));
        }
    }
    if keys.is_pickable && keys.edges.is_empty() && keys.on_trial.is_none() {
        let place = at(area.centre().x, area.top + headroom / 2.0 + 1.0);
        drawing.text("key-hint", "soft italic", place, labels.legible(13.0), labels.word("pick"));
    }
    let are_short = keys.moduli.iter().all(|n| text_width(n, em) + 12.0 < pitch);
    for (index, modulus) in keys.moduli.iter().enumerate() {
        let name = if are_short { modulus.clone() } else { (index + 1).to_string() };
        let width = (text_width(&name, em) + 10.0).max(24.0).min(pitch - 2.0);
        let is_exposed = keys.edges.iter().any(|((a, b), _)| index == *a || index == *b);
        let (class, ink) = match (index == keys.target, is_exposed) {
            (true, true) => ("claim sealed hit", "on-ink"),
            (true, false) => ("claim sealed", "on-ink"),
            (false, true) => ("claim hit", "hit"),
            (false, false) => ("claim", "ink"),
        };
        let outline = Area::around(Point::default(), width, NODE_HEIGHT).outline();
        drawing.shape(format!("key-{index}"), class, node(index), outline);
        let size = labels.legible(em.min((width - 1.0) / text_width(&name, 1.0)));
        drawing.text(
            format!("key-{index}-name"),
            &format!("{ink} modulus"),
            node(index),
            size,
            name,
        );
    }
    if keys.is_pickable {
        let input = "target".into();
        drawing.targets.push(Target { area, input, first: 1, columns: count as u32, rows: 1 });
    }
}
