//! Miller-Rabin: the chain of squares as discs in three lanes, with 1 as the floor. The X-ray
//! splits each disc, and lets each half take its own lane.

mod course;
mod ghosts;
mod lanes;
mod strand;
mod table;
mod xray;

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::scene::{Ending, Lane, Scene};
use crate::figures::drawing::{Area, Drawing, Point, Size, at, ellipse, superscript, text_width};
use crate::figures::placement::within;
use crate::figures::record::Record;
use crate::figures::{Figure, Labels};
use course::{Course, Slot, slots};
use strand::{Form, Strand};

/// The room for the powers' names, across the course, when it lies down and when it is upright.
const HEADINGS: [f64; 2] = [38.0, 56.0];
/// The same for the lanes' names, along it.
const LANE_NAMES: [f64; 2] = [50.0, 24.0];
/// The room for the chain modulo n, outside the X-ray's frame.
const ROW: f64 = 60.0;
const LEAST_TYPE: f64 = 11.0;

impl Scene {
    /// The exponent at a place, in these letters for n and m if it is not a short number.
    fn exponent(&self, place: u64, [n, m]: [char; 2]) -> String {
        match (self.odd, place) {
            (Some(odd), _) => (odd << place).to_string(),
            _ if place == self.twos => format!("{n}−1"),
            (None, 0) => m.into(),
            (None, 1..10) => format!("{}{m}", 1 << place),
            _ => format!("2{}{m}", superscript(place)),
        }
    }

    fn slots(&self, room: u64) -> Vec<Slot> {
        let focus = self.path.terms.last().map_or(self.twos - self.halvings, |term| term.place);
        slots(self.twos, focus, room)
    }

    fn course(&self, labels: Labels, upright: bool, room: Size) -> Course {
        let (headings, names) = (HEADINGS[usize::from(upright)], LANE_NAMES[usize::from(upright)]);
        let (length, breadth) =
            if upright { (room.height, room.width) } else { (room.width, room.height) };
        let is_short = upright || labels.is_projected() && length < 560.0;
        let mut slots = self.slots(if is_short { 7 } else { 9 });
        let (length, breadth) = match (&self.ladder, &self.xray) {
            // The first place stays, and the ladder takes the room of the others.
            (Some(_), _) => {
                slots.truncate(1);
                ((names, length * 0.28), (headings, breadth))
            }
            (None, Some(_)) => {
                ((names + 16.0, length - 8.0), (headings + ROW + 4.0, breadth - 6.0))
            }
            (None, None) => ((names, length - 1.0), (headings, breadth)),
        };
        Course { upright, slots, length, breadth, least_type: labels.legible(LEAST_TYPE) }
    }
}

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let (mut drawing, upright) = (Drawing::default(), size.is_narrow());
        let (headings, foot) = (HEADINGS[usize::from(upright)], size.height - Record::HEIGHT - 4.0);
        let course = self.course(labels, upright, Size { height: foot, ..size });
        let (plate, other) =
            (Plate { scene: self, course: &course, labels, size }, labels.word("other"));
        plate.headings(&mut drawing, headings / 2.0);
        plate.lanes(&mut drawing, &other);
        if let Some(ladder) = &self.ladder {
            let end = course.length.1;
            let corner = if upright { at(headings + 24.0, end + 8.0) } else { at(end + 64.0, 4.0) };
            ladder.draw(
                &mut drawing,
                labels,
                Area::new(corner.x, corner.y, size.width - corner.x, foot - corner.y),
            );
            let spot = course.point(course.slot(0), course.across(Lane::Other));
            drawing.text("pending", "soft", spot, 22.0, "?");
        } else {
            plate.ghosts(&mut drawing);
            if let Some(shadows) = &self.xray {
                plate.xray(&mut drawing, shadows, foot);
            }
            let form =
                if self.xray.is_some() { Form::InRow(headings + ROW * 0.42) } else { Form::Disc };
            let strand =
                Strand { course: &course, path: &self.path, role: "ink", form, other: &other };
            let has_dropped = matches!(self.ending, Some(Ending::Dropped(_)));
            strand.draw(&mut drawing, self.record.tried, None, has_dropped);
            plate.name_arrow(&mut drawing, &strand);
            plate.ending(&mut drawing, &strand);
        }
        self.record.draw(&mut drawing, labels, size);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let mut tables = vec![table::chain(self, labels)];
        tables.extend(self.xray.as_ref().map(|shadows| table::xray(self, shadows, labels)));
        tables.extend(self.ladder.as_ref().map(|ladder| ladder.table(labels)));
        tables.push(self.record.table(labels));
        tables
    }
}

struct Plate<'a> {
    scene: &'a Scene,
    course: &'a Course,
    labels: Labels<'a>,
    size: Size,
}

impl Plate<'_> {
    /// A note as near to a point as the plate's sides allow.
    fn note(&self, drawing: &mut Drawing, key: &str, class: &str, spot: Point, words: String) {
        let type_size = self.labels.legible(if self.course.upright { 14.0 } else { 17.0 });
        let x = within(0.0, self.size.width - 4.0, spot.x, text_width(&words, type_size));
        drawing.text(key, &format!("{class} halo"), at(x, spot.y), type_size, words);
    }

    /// Names the last arrow, if there is room beside it.
    fn name_arrow(&self, drawing: &mut Drawing, strand: &Strand) {
        let [.., from, to] = &self.scene.path.terms[..] else { return };
        let ends = [from, to].map(|term| strand.centre(term.place, term.lane));
        if let ([Some(start), Some(end)], Lane::Other, None) = (ends, to.lane, &self.scene.xray) {
            let clear = strand.radii() + at(22.0, 9.0);
            let spot = (start + end) * 0.5
                + if self.course.upright { at(clear.x, 0.0) } else { at(0.0, -clear.y) };
            let size = self.labels.legible(14.0);
            drawing.text("square", "soft italic", spot, size, self.labels.word("square"));
        }
    }

    fn ending(&self, drawing: &mut Drawing, strand: &Strand) {
        let Self { scene, course, labels, .. } = *self;
        let (Some(ending), Some(term)) = (&scene.ending, scene.path.terms.last()) else { return };
        let (Some(centre), radii) = (strand.centre(term.place, term.lane), strand.radii()) else {
            return;
        };
        let ring = ellipse(radii.x + 4.0, radii.y + 4.0);
        let between = course
            .along(term.place)
            .map(|along| course.point(along, course.across(Lane::MinusOne)));
        match (ending, between.filter(|_| scene.xray.is_none())) {
            (Ending::Passed, _) => drawing.shape("ending", "tick late", centre, ring),
            (Ending::MissedOne, between) => {
                drawing.shape("ending", "ring late", centre, ring);
                between.inspect(|&spot| drawing.text("missed", "hit halo late", spot, 34.0, "≠"));
            }
            (Ending::Dropped(Some(factor)), Some(middle)) => {
                let words = labels.say(&Phrase::new("factor").int("d", shorten(factor, 11)));
                let clear = text_width(&words, 17.0) / 2.0 + 10.0;
                let spot = match course.upright {
                    true => middle + at(0.0, course.pitch().min(50.0) * 0.3),
                    false if middle.x + 2.0 * clear < self.size.width => {
                        middle + at(clear - course.pitch() * 0.3, -16.0)
                    }
                    false => middle + at(-clear - course.pitch() * 0.6, 18.0),
                };
                self.note(drawing, "factor", "hit bold late", spot, words);
            }
            _ => {}
        }
    }
}
