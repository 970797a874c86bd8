//! The quadratic sieve in three acts, one at a time, under a heading that moves between them.

mod bars;
mod bitmap;
mod matrix;
mod sieve;
mod square;
mod tools;
pub(super) mod twin;

use garbell_wire::drawing::{Button, Table};
use garbell_wire::shorten;
use num_bigint::BigUint;

use super::scene::{ACTS, Act, Scene, Showing, View};
use crate::figures::bar;
use crate::figures::drawing::{Area, Drawing, Size, at, line};
use crate::figures::{Figure, Labels};

pub(super) const HEADING: f64 = 34.0;
pub(super) const TOOLS_HEIGHT: f64 = tools::HEIGHT;

/// A drawing in the making, with all that each act needs.
struct Sheet<'a> {
    drawing: Drawing,
    scene: &'a Scene,
    labels: Labels<'a>,
    is_narrow: bool,
}

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let is_narrow = size.is_narrow();
        let mut sheet = Sheet { drawing: Drawing::default(), scene: self, labels, is_narrow };
        sheet.heading(size.width);
        let area = Area::new(1.0, HEADING + 2.0, size.width - 2.0, size.height - HEADING - 3.0);
        match &self.showing {
            Showing::Shortcut(divisor) => sieve::shortcut(&mut sheet, divisor, area),
            Showing::Sieve(sieving) => sieve::draw(&mut sheet, sieving, area),
            Showing::Matrix(reduced) => matrix::draw(&mut sheet, *reduced, area),
            Showing::Square(progress) => square::draw(&mut sheet, *progress, area),
        }
        sheet.drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin::tables(self, labels)
    }
}

impl Sheet<'_> {
    /// A button that leads to another view, or with none is disabled.
    fn button(&mut self, area: Area, label: String, pressed: Option<bool>, view: Option<View>) {
        let sets = view.map(|view| view.params()).unwrap_or_default();
        self.drawing.buttons.push(Button { area, label, pressed, sets });
    }

    fn heading(&mut self, width: f64) {
        let (scene, pitch, level) = (self.scene, width / 3.0, HEADING - 5.0);
        let unasked = if scene.view.rows.is_empty() { scene.running } else { Act::Matrix };
        self.drawing.path("acts", "hairline", line(at(0.0, level), at(width, level)));
        for (index, (name, act)) in ACTS.into_iter().enumerate() {
            let is_open = match act {
                Act::Sieve => true,
                Act::Matrix => !scene.relations.is_empty(),
                Act::Square => scene.congruence.is_some(),
            };
            let (is_shown, left) = (act == scene.showing.act(), pitch * index as f64);
            let class = match (is_shown, is_open) {
                (true, _) => "bold",
                (false, true) => "offered",
                (false, false) => "faint",
            };
            let words = format!("{}. {}", ["I", "II", "III"][index], self.labels.word(name));
            self.drawing.text(
                name,
                class,
                at(left + pitch / 2.0, 15.0),
                self.labels.legible(15.0),
                &words,
            );
            if is_shown {
                let rule = line(at(0.0, 0.0), at(pitch, 0.0));
                self.drawing.shape("act", "stroke", at(left, level), rule);
            }
            let view = View { act: Some(act).filter(|&act| act != unasked), ..scene.view.clone() };
            let area = Area::new(left, 0.0, pitch, HEADING);
            self.button(area, words, Some(is_shown), is_open.then_some(view));
        }
    }

    /// n as a bar, cracked if a divisor is known.
    fn number(&mut self, divisor: Option<&BigUint>, area: Area) {
        bar::draw_split(&mut self.drawing, &bar::parts(&self.scene.n, divisor), area);
    }
}

fn short(number: &BigUint, room: usize) -> String {
    shorten(&number.to_string(), room)
}
