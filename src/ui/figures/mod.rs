//! The figures. Each is a function from a scene and a size to a [`Drawing`], which a [`Plate`] shows.

mod bar;
mod drawing;
mod placement;
mod plate;
mod raster;
mod rho;
mod sieve;
mod trial_division;
mod vector;

use garbell_wire::book::Lesson;
use garbell_wire::scene::Scene;
use garbell_wire::{Phrase, factoring::Part};

pub use drawing::{Drawing, Size};
pub use plate::Plate;

use crate::markup;

/// A lesson's labels for its figure, in the language on show.
#[derive(Clone, Copy)]
struct Labels<'a>(&'a Lesson);

impl Labels<'_> {
    fn say(self, phrase: &Phrase) -> String {
        markup::plain(&markup::fill(self.0.text(&format!("figure.{}", phrase.key)), phrase))
    }

    fn word(self, key: &str) -> String {
        self.say(&Phrase::new(key))
    }
}

pub fn draw(scene: &Scene, lesson: &Lesson, size: Size) -> Drawing {
    match scene {
        Scene::Sieve(scene) => sieve::draw(scene, Labels(lesson), size),
        Scene::TrialDivision(scene) => trial_division::draw(scene, Labels(lesson), size),
        Scene::Rho(scene) => rho::draw(scene, Labels(lesson), size),
    }
}

/// The calculator's figure: n, cracked into the parts found so far.
pub fn parts(parts: &[Part], size: Size) -> Drawing {
    let piece = |part: &Part| bar::Piece {
        base: part.base.clone(),
        exponent: part.exponent,
        bits: part.bits,
        standing: part.standing(),
        is_remainder: part.is_unfinished(),
    };
    let mut drawing = Drawing::default();
    let area = drawing::Area::new(1.0, size.height - 48.0, size.width - 2.0, 44.0);
    bar::draw(&mut drawing, &parts.iter().map(piece).collect::<Vec<_>>(), area);
    drawing
}
