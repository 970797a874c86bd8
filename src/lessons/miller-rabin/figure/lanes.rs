//! What the chain runs on: the three lanes, and the names of its places.

use super::Plate;
use super::course::Slot;
use crate::figures::drawing::{Drawing, at, line, text_width};
use crate::miller_rabin::scene::Lane;

impl Plate<'_> {
    /// The name of each power, from the last back to as far as n − 1 has been halved.
    pub(super) fn headings(&self, drawing: &mut Drawing, across: f64) {
        let (Self { scene, course, .. }, base) = (self, self.scene.record.base());
        let base =
            if base.len() > if course.slots.len() > 5 { 2 } else { 4 } { "𝑔" } else { base };
        let current = scene.path.terms.last().map(|term| term.place);
        let mut place = 0;
        for (index, &slot) in course.slots.iter().enumerate() {
            let spot = course.point(course.slot(index), across) + at(0.0, 2.0);
            match slot {
                Slot::Fold(count) => {
                    place += count;
                    if place + scene.halvings > scene.twos {
                        let words = format!("+{}", self.labels.count(count));
                        drawing.text(
                            format!("fold-{index}"),
                            "soft",
                            spot,
                            self.labels.legible(14.0),
                            words,
                        );
                    }
                    continue;
                }
                _ if place + scene.halvings >= scene.twos => {
                    let size = if course.upright || course.pitch() < 60.0 { 17.0 } else { 21.0 };
                    let exponent = scene.exponent(place, ['𝑛', '𝑚']);
                    let raised = f64::max(size * 0.7, 12.0);
                    let widths = (text_width(base, size), text_width(&exponent, raised));
                    let joint = spot + at((widths.0 - widths.1) / 2.0, 0.0);
                    let ink = if current.is_some_and(|last| place > last) { "soft" } else { "ink" };
                    let (key, shoulder) = (format!("name-{place}"), joint + at(1.0, -0.38 * size));
                    drawing.text(&key, &format!("{ink} end"), joint, size, base);
                    drawing.text(
                        key + "-exponent",
                        &format!("{ink} start index"),
                        shoulder,
                        raised,
                        exponent,
                    );
                }
                _ => {}
            }
            place += 1;
        }
    }

    pub(super) fn lanes(&self, drawing: &mut Drawing, other: &str) {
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
}
