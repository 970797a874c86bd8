//! Miller-Rabin: the chain of squares as discs in three lanes, with 1 as the floor. The X-ray
//! splits each disc, and lets each half take its own lane.

mod course;
mod strand;
mod xray;

use garbell_wire::{Phrase, shorten};

use super::scene::{Ending, Lane, Scene, Term};
use crate::figures::drawing::{
    Area, Drawing, Point, Size, at, ellipse, line, superscript, text_width,
};
use crate::figures::placement::within;
use crate::figures::{Figure, Labels};
use crate::solovay_strassen::record::Record;
use course::{Course, Slot, slots};
use strand::{Form, Strand, arrow};

/// The room for the powers' names, across the course, when it lies down and when it is upright.
const HEADINGS: [f64; 2] = [38.0, 56.0];
/// The same for the lanes' names, along it.
const LANE_NAMES: [f64; 2] = [50.0, 24.0];
/// The room for the chain modulo n, outside the X-ray's frame.
const ROW: f64 = 60.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let (mut drawing, upright) = (Drawing::default(), size.is_narrow());
        let (headings, names) = (HEADINGS[usize::from(upright)], LANE_NAMES[usize::from(upright)]);
        let foot = size.height - Record::HEIGHT - 4.0;
        let (length, breadth) = if upright { (foot, size.width) } else { (size.width, foot) };
        let focus = self.path.terms.last().map_or(self.twos - self.halvings, |term| term.place);
        let slots = slots(self.twos, focus, if upright { 7 } else { 9 });
        let course = match self.xray {
            None => Course {
                upright,
                slots,
                length: (names, length - 1.0),
                breadth: (headings, breadth),
            },
            Some(_) => Course {
                upright,
                slots,
                length: (names + 12.0, length - 8.0),
                breadth: (headings + ROW + 4.0, breadth - 6.0),
            },
        };
        let other = labels.word("other");
        let form = if self.xray.is_some() { Form::InRow(headings + ROW * 0.4) } else { Form::Disc };
        let strand = Strand { course: &course, path: &self.path, role: "ink", form, other: &other };
        let plate = Plate { scene: self, course: &course, labels, size };
        plate.headings(&mut drawing, headings / 2.0);
        if let Some(ladder) = &self.ladder {
            let top = if upright { 0.0 } else { headings + 6.0 };
            let left = if upright { headings + 24.0 } else { names + course.pitch() / 2.0 - 14.0 };
            ladder.draw(&mut drawing, Area::new(left, top, size.width - left, foot - top));
        } else {
            plate.lanes(&mut drawing, &other);
            match &self.xray {
                Some(shadows) => plate.xray(&mut drawing, shadows, foot),
                None => plate.ghosts(&mut drawing, &strand),
            }
            let has_dropped = matches!(self.ending, Some(Ending::Dropped(_)));
            strand.draw(&mut drawing, self.record.tried, has_dropped);
            plate.ending(&mut drawing, &strand);
        }
        self.record.draw(&mut drawing, labels, size);
        drawing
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
        let type_size = if self.course.upright { 14.0 } else { 17.0 };
        let x = within(0.0, self.size.width - 4.0, spot.x, text_width(&words, type_size));
        drawing.text(key, &format!("{class} halo"), at(x, spot.y), type_size, words);
    }

    fn exponent(&self, place: u64) -> String {
        match (self.scene.odd, place) {
            (Some(odd), _) => (odd << place).to_string(),
            _ if place == self.scene.twos => "𝑛−1".into(),
            (None, 0) => "𝑚".into(),
            (None, 1..10) => format!("{}𝑚", 1 << place),
            _ => format!("2{}𝑚", superscript(place)),
        }
    }

    /// The name of each power, from the last back to as far as n − 1 has been halved.
    fn headings(&self, drawing: &mut Drawing, across: f64) {
        let (Self { scene, course, .. }, base) = (self, self.scene.record.base());
        let base =
            if base.len() > if course.slots.len() > 5 { 2 } else { 4 } { "𝑔" } else { base };
        let current = scene.path.terms.last().map(|term| term.place);
        let mut place = 0;
        for (index, &slot) in course.slots.iter().enumerate() {
            let spot = course.point(course.slot(index), across) + at(0.0, 2.0);
            let is_wanted = scene.ladder.is_none() || index == 0;
            match slot {
                Slot::Fold(count) => {
                    place += count;
                    if is_wanted && place + scene.halvings > scene.twos {
                        let words = format!("+{}", self.labels.count(count));
                        drawing.text(format!("fold-{index}"), "soft", spot, 14.0, words);
                    }
                    continue;
                }
                _ if is_wanted && place + scene.halvings >= scene.twos => {
                    let size = if course.upright || course.pitch() < 60.0 { 17.0 } else { 21.0 };
                    let exponent = self.exponent(place);
                    let widths = (text_width(base, size), text_width(&exponent, size * 0.7));
                    let joint = spot + at((widths.0 - widths.1) / 2.0, 0.0);
                    let ink = if current.is_some_and(|last| place > last) { "soft" } else { "ink" };
                    let (key, shoulder) = (format!("name-{place}"), joint + at(1.0, -0.38 * size));
                    drawing.text(&key, &format!("{ink} end"), joint, size, base);
                    drawing.text(
                        key + "-exponent",
                        &format!("{ink} start"),
                        shoulder,
                        size * 0.7,
                        exponent,
                    );
                }
                _ => {}
            }
            place += 1;
        }
    }

    fn lanes(&self, drawing: &mut Drawing, other: &str) {
        let course = self.course;
        let (start, end) = course.length;
        let [top, middle, floor] =
            [Lane::Other, Lane::MinusOne, Lane::One].map(|lane| course.across(lane));
        let half = course.lane_width() * 0.46;
        drawing.path("lane-other", "wash", course.band(top - half, top + half));
        drawing.path(
            "lane-minus-one",
            "hairline",
            line(course.point(start, middle), course.point(end, middle)),
        );
        let reach = if self.scene.xray.is_some() { half } else { course.radii().1 + 2.0 };
        let ground = floor + reach;
        drawing.path(
            "floor",
            "stroke floor",
            line(course.point(start, ground), course.point(end, ground)),
        );
        let strokes = (1..=((end - start) / 9.0) as u32).map(|stroke| {
            let along = start + 9.0 * f64::from(stroke);
            line(course.point(along, ground), course.point(along - 7.0, ground + 7.0))
        });
        drawing.path("ground", "hairline", strokes.collect());
        let along = start - if course.upright { 11.0 } else { 25.0 };
        for (name, across, size) in [(other, top, 16.0), ("−1", middle, 19.0), ("1", floor, 19.0)]
        {
            let class = if name == other { "soft italic" } else { "ink bold" };
            drawing.text(
                format!("lane-name-{name}"),
                class,
                course.point(along, across),
                size,
                name,
            );
        }
    }

    /// What is not computed: the ones that must follow a pass, or else the 1 where a prime ends.
    fn ghosts(&self, drawing: &mut Drawing, strand: &Strand) {
        let Self { scene, course, .. } = *self;
        let last = scene.path.terms.last();
        let has_passed = scene.ending == Some(Ending::Passed);
        let first = match last {
            Some(term) if has_passed || term.lane == Lane::One => term.place + 1,
            _ => scene.twos,
        };
        let mut before = last
            .filter(|term| term.place + 1 == first && term.lane != Lane::Other)
            .and_then(|term| strand.centre(term.place, term.lane));
        for &slot in &course.slots {
            let Slot::Place(place) = slot else { continue };
            let Some(centre) = strand.centre(place, Lane::One).filter(|_| place >= first) else {
                continue;
            };
            let key = format!("ghost-{place}");
            if let Some((from, to)) = before.replace(centre).map(|start| strand.gap(start, centre))
            {
                let class = if has_passed && place == first { "stroke" } else { "tick faint" };
                drawing.shape(format!("{key}-arrow"), class, from, arrow(to - from));
            }
            strand.disc(
                drawing,
                &key,
                &Term { place, lane: Lane::One, value: String::new() },
                "soft dashed",
            );
        }
        if last.is_none() {
            self.legal_way(drawing, strand);
        }
    }

    /// Before the chain starts: the one way down to the floor that a prime allows.
    fn legal_way(&self, drawing: &mut Drawing, strand: &Strand) {
        let Self { scene, course, .. } = *self;
        let (Some(end), reach) = (strand.centre(scene.twos, Lane::One), strand.radii()) else {
            return;
        };
        let Some(gate) = strand.centre(scene.twos - 1, Lane::MinusOne) else { return };
        let (from, to) = strand.gap(gate, end);
        drawing.shape("way", "tick faint", from, arrow(to - from));
        let term = Term { place: scene.twos - 1, lane: Lane::MinusOne, value: String::new() };
        strand.disc(drawing, "gate", &term, "soft dashed");
        let words = self.labels.word("gate");
        let spot = gate - at(0.0, reach.y + if course.upright { 12.0 } else { 14.0 });
        self.note(drawing, "gate-note", "soft italic", spot, words);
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
