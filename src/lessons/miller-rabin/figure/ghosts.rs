//! The terms that are not computed, in dashed outline.

use super::Plate;
use super::course::Slot;
use super::strand::{Form, Strand};
use crate::figures::drawing::{Drawing, Point, at, text_width};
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
            self.name_gate(drawing, gate, strand.radii());
        }
    }

    /// Beside the −1 through which a prime comes down, where no lane's edge or arrow passes.
    fn name_gate(&self, drawing: &mut Drawing, gate: Point, radii: Point) {
        let (course, words) = (self.course, self.labels.word("gate"));
        if course.upright {
            let spaces = words.match_indices(' ').map(|(index, _)| index);
            let middle = spaces.min_by_key(|index| index.abs_diff(words.len() / 2)).unwrap_or(0);
            let spot = at(course.across(Lane::Other), gate.y + 14.0);
            for (key, line, drop) in
                [("gate", &words[..middle], 0.0), ("gate-end", &words[middle..], 16.0)]
            {
                drawing.text(key, "soft italic", spot + at(0.0, drop), 14.0, line.trim());
            }
            return;
        }
        let half = text_width(&words, 17.0) / 2.0;
        let is_left = gate.x - 2.0 * half > course.length.0;
        let offset = if is_left {
            at(-half - 4.0, radii.y + 13.0)
        } else {
            at(half + radii.x + 12.0, -14.0)
        };
        self.note(drawing, "gate", "soft italic", gate + offset, words);
    }
}
