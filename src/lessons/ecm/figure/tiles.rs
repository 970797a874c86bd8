//! A tile for each curve: spent, dropped early, filling up, or the one that found the factor.

use garbell_engine::textbook::ecm::Failure;
use garbell_wire::Phrase;

use super::progress::share_done;
use crate::ecm::scene::Scene;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, line, text_width};
use crate::figures::mosaic::{Tile, frame};

const LARGEST_CELL: f64 = 56.0;
/// Smaller tiles have no room for their a, and the spent ones are drawn as one mark.
const LABELLED_CELL: f64 = 19.0;
/// The sheet has places for this many curves, and doubles them when they run out.
const FIRST_PLACES: u32 = 50;

fn count(scene: &Scene, labels: Labels) -> String {
    labels.say(&Phrase::new("curve").count("tried", scene.tried).count("curves", scene.plan.curves))
}

/// The a of a curve that has been tried.
pub fn parameter(scene: &Scene, index: u32) -> String {
    let (now, curve) = (scene.tried - 1, &scene.frame.curve);
    ((&curve.a + &curve.n * now - (now - index)) % &curve.n).to_string()
}

/// The last few curves, in a line.
pub fn row(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let (words, y) = (count(scene, labels), area.centre().y + 2.0);
    let size = labels.legible(14.0);
    let cell = 2.0 * size;
    let slots = ((area.width - text_width(&words, size) - 4.0) / cell) as u32;
    drawing.text("curves", "soft italic end", at(area.right(), y), size, words);
    let first = scene.tried.saturating_sub(slots);
    let place = |index: u32| at(area.left + cell * (f64::from(index - first) + 0.5), y);
    draw(drawing, scene, first..(first + slots).min(scene.plan.curves), cell, labels, &place);
}

/// Every curve, in rows.
pub fn sheet(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let size = labels.legible(if area.width < 200.0 { 13.0 } else { 16.0 });
    let heading = at(area.left + 2.0, area.top + size * 0.75);
    drawing.text("curves", "soft italic start", heading, size, count(scene, labels));
    let (top, height) = (area.top + size * 1.7, area.height - size * 1.7);
    let places = FIRST_PLACES * scene.tried.div_ceil(FIRST_PLACES).next_power_of_two();
    let places = places.min(scene.plan.curves);
    let fit = |columns: u32| {
        (area.width / f64::from(columns)).min(height / f64::from(places.div_ceil(columns)))
    };
    let cell = (1..=places).map(fit).fold(0.0, f64::max).min(LARGEST_CELL);
    let columns = (area.width / cell + 0.01) as u32;
    let place = |index: u32| {
        at(area.left, top)
            + at(f64::from(index % columns) + 0.5, f64::from(index / columns) + 0.5) * cell
    };
    draw(drawing, scene, 0..places, cell, labels, &place);
}

fn draw(
    drawing: &mut Drawing,
    scene: &Scene,
    curves: std::ops::Range<u32>,
    cell: f64,
    labels: Labels,
    place: &dyn Fn(u32) -> Point,
) {
    let (now, size) = (scene.tried - 1, labels.legible((cell * 0.46).max(11.0)));
    let label = |drawing: &mut Drawing, index: u32, ink: &str| {
        let words = parameter(scene, index);
        if cell >= LABELLED_CELL && text_width(&words, size).max(size) + 4.0 < cell {
            drawing.text(format!("curve-{index}-label"), ink, place(index), size, words);
        }
    };
    let (mut spent, mut untried, mut crosses) = (Vec::new(), String::new(), String::new());
    for index in curves {
        let (centre, key) = (place(index), format!("curve-{index}"));
        match scene.failures.get(index as usize) {
            _ if index > now => untried += &Area::around(centre, cell * 0.8, cell * 0.8).outline(),
            Some(Failure::BoundReached) if cell < LABELLED_CELL => spent.push(centre),
            Some(Failure::BoundReached) => {
                Tile::Hidden.draw(drawing, &key, centre, cell, "");
                label(drawing, index, "soft");
            }
            Some(_) => {
                spent.push(centre);
                for arm in [at(cell, cell) * 0.2, at(cell, -cell) * 0.2] {
                    crosses += &line(centre - arm, centre + arm);
                }
            }
            None if scene.divisor.is_some() => {
                Tile::Witness.draw(drawing, &key, centre, cell, "");
                label(drawing, index, "paper bold");
            }
            None => {
                let (side, done) = (cell * 0.8, cell * 0.8 * share_done(scene));
                let level =
                    Area::new(centre.x - side / 2.0, centre.y + side / 2.0 - done, side, done);
                drawing.path("curve-level", "level", level.outline());
                label(drawing, index, "ink bold");
            }
        }
    }
    match cell < LABELLED_CELL {
        true => {
            let square = |centre: &Point| Area::around(*centre, cell * 0.8, cell * 0.8).outline();
            drawing.path("curves-spent", "level", spent.iter().map(square).collect());
        }
        false => Tile::Hidden.draw_many(drawing, "curves-spent", &spent, cell),
    }
    drawing.path("curves-dropped", "tick soft", crosses);
    drawing.path("curves-untried", "untried", untried);
    if scene.divisor.is_none() {
        frame(drawing, "curve", place(now), cell * 0.8);
    }
}
