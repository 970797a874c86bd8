//! A tile for each of the last few curves: spent, dropped, filling up, or the one that won.

use garbell_engine::textbook::ecm::Failure;
use garbell_wire::Phrase;

use super::progress::share_done;
use crate::ecm::scene::Scene;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, line, text_width};
use crate::figures::mosaic::{Tile, frame};

pub fn count(scene: &Scene, labels: Labels) -> String {
    labels.say(&Phrase::new("curve").count("tried", scene.tried).count("curves", scene.plan.curves))
}

/// The a of a curve.
pub fn parameter(scene: &Scene, index: u32) -> String {
    let (now, curve) = (scene.tried - 1, &scene.frame.curve);
    ((&curve.a + &curve.n * now + index - now) % &curve.n).to_string()
}

pub fn cross(centre: Point, arm: f64) -> String {
    [at(arm, arm), at(arm, -arm)].map(|arm| line(centre - arm, centre + arm)).concat()
}

pub fn row(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let (words, y) = (count(scene, labels), area.centre().y + 2.0);
    let size = labels.legible(14.0);
    let (cell, side) = (2.0 * size, 1.6 * size);
    let slots = ((area.width - text_width(&words, size) - 4.0) / cell) as u32;
    drawing.text("curves", "soft italic end", at(area.right() - 2.0, y), size, words);
    let first = scene.tried.saturating_sub(slots);
    for index in first..(first + slots).min(scene.plan.curves) {
        let centre = at(area.left + cell * (f64::from(index - first) + 0.5), y);
        let (key, tile) = (format!("curve-{index}"), Area::around(centre, side, side));
        let ink = match scene.failures.get(index as usize) {
            _ if index >= scene.tried => {
                drawing.path(key.clone() + "-untried", "hairline", tile.outline());
                "faint"
            }
            Some(Failure::BoundReached) => {
                drawing.path(key.clone() + "-spent", "spent", tile.outline());
                "ink"
            }
            Some(_) => {
                let crossed = tile.outline() + &cross(centre, side / 4.0);
                drawing.path(key + "-dropped", "tick soft", crossed);
                continue;
            }
            None if scene.divisor.is_some() => {
                Tile::Witness.draw(drawing, &key, centre, cell, "");
                "paper bold"
            }
            None => {
                let done = side * share_done(scene);
                let level = Area { top: tile.bottom() - done, height: done, ..tile };
                drawing.path("curve-level", "spent", level.outline());
                frame(drawing, "curve", centre, side);
                "ink bold"
            }
        };
        let words = parameter(scene, index);
        if text_width(&words, size) < side {
            drawing.text(key + "-label", ink, centre, size, words);
        }
    }
}
