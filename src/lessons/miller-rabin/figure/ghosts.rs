//! The terms that are not computed, in dashed outline.

use super::Plate;
use super::course::Slot;
use super::strand::{Form, Strand};
use crate::figures::drawing::{Drawing, at, text_width};
use crate::miller_rabin::scene::{Lane, Path, Term};

impl Plate<'_> {
    /// Before the chain starts, the way of a prime. After ±1, the ones that must follow. Otherwise
    /// just the 1 at which a prime would end.
    pub(super) fn ghosts(&self, drawing: &mut Drawing) {
        let Self { scene, course, .. } = *self;
        let last = scene.path.terms.last();
        let landed = last.filter(|term| term.lane != Lane::Other);
        let first = landed.map_or(last.map_or(0, |_| scene.twos), |term| term.place + 1);
        // The X-ray has nothing to add where the chain has not landed.
        if scene.xray.is_some() && landed.is_none() {
            return;
        }
        let ghost = |slot: &Slot| {
            let Slot::Place(place) = *slot else { return None };
            let lane = match scene.twos - place {
                1 if last.is_none() => Lane::MinusOne,
                2.. if last.is_none() => Lane::Other,
                _ => Lane::One,
            };
            (place >= first).then(|| Term { place, lane, value: "?".into() })
        };
        let path =
            Path { modulus: "?".into(), terms: course.slots.iter().filter_map(ghost).collect() };
        let strand = Strand { course, path: &path, role: "ghost", form: Form::Disc, other: "" };
        strand.draw(drawing, scene.record.tried, landed, false);
        if let (None, Some(gate)) = (last, strand.centre(scene.twos - 1, Lane::MinusOne)) {
            let (words, reach) = (self.labels.word("gate"), strand.radii().y + 13.0);
            let width = text_width(&words, if course.upright { 14.0 } else { 17.0 });
            // Clear of the powers' names when upright, and otherwise of the arrow down to 1.
            let end = if course.upright { 12.0 } else { -4.0 };
            let spot = gate + at(end - width / 2.0, reach);
            self.note(drawing, "gate", "soft italic", spot, words);
        }
    }
}
