//! The candidate curves, lettered, on empty axes.

use garbell_wire::Params;
use garbell_wire::drawing::{Button, Table};
use garbell_wire::experiment::{GUESS, letter};

use super::frame::{Frame, path_of};
use crate::figures::drawing::{Area, Drawing, Point, Size, Target, circle};
use crate::figures::{Figure, Labels};
use crate::study::experiment::Experiment;

const BADGE: f64 = 12.0;
/// The side of the button over a letter, and of a place along a curve that can be tapped.
const TOUCH: f64 = 44.0;
const REACH: f64 = 28.0;

pub struct Guesses(pub &'static Experiment);

fn distance(point: Point, others: &[Point]) -> f64 {
    others.iter().map(|other| (*other - point).length()).fold(f64::INFINITY, f64::min)
}

impl Figure for Guesses {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let frame = Frame::draw(&mut drawing, self.0, labels, size);
        let curves = Vec::from_iter(self.0.guesses.iter().map(|(_, curve)| frame.trace(curve)));
        for (guess, curve) in curves.iter().enumerate() {
            drawing.path(format!("{}.guess{guess}", self.0.name), "candidate", path_of(curve));
        }
        let Area { left, top, width, height } = frame.area;
        let inner = Area::new(left + BADGE, top - 1.0, width - 2.0 * BADGE, height + 2.0);
        let mut badges = Vec::new();
        for (guess, curve) in curves.iter().enumerate() {
            let others = curves.iter().enumerate().filter(|(other, _)| *other != guess);
            let others = Vec::from_iter(others.flat_map(|(_, curve)| curve.concat()));
            let own = curve.concat();
            // A letter goes where its curve stands alone, away from the edges, and to the right if it can.
            let merit = |point: Point| {
                let room = distance(point, &others).min(distance(point, &badges) / 1.6).min(36.0);
                let depth = (point.y - top).min(top + height - point.y).min(BADGE);
                room + depth + point.x / size.width
            };
            let places = own
                .iter()
                .step_by(2)
                .filter(|point| inner.contains(Area::around(**point, 0.0, 0.0)));
            let best =
                places.map(|point| (*point, merit(*point))).max_by(|a, b| a.1.total_cmp(&b.1));
            let Some((place, _)) = best else { continue };
            badges.push(place);
            let (key, name) = (format!("{}.badge{guess}", self.0.name), letter(guess).to_string());
            drawing.shape(&key, "hollow", place, circle(BADGE));
            drawing.text(key + "letter", "bold", place, labels.legible(15.0), &name);
            drawing.buttons.push(Button {
                area: Area::around(place, TOUCH, TOUCH),
                label: name,
                pressed: None,
                sets: Params::default().with(GUESS, &guess.to_string()),
            });
            let alone = own.iter().step_by(3).filter(|point| distance(**point, &others) >= REACH);
            drawing.targets.extend(alone.map(|point| Target {
                area: Area::around(*point, REACH, REACH),
                input: GUESS.to_owned(),
                first: guess as u32,
                columns: 1,
                rows: 1,
            }));
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![super::twin::guesses(self.0, labels)]
    }
}
