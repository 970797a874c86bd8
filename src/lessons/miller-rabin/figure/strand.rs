//! One chain on the course: its discs, the arrows between them, and the bolt.

use garbell_wire::shorten;

use super::course::Course;
use crate::figures::drawing::{Drawing, Point, arrow, at, ellipse, text_width};
use crate::miller_rabin::scene::{Lane, Path, Term};

/// What stands for a term.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// A disc in its lane.
    Disc,
    /// A disc in one row, at this distance across.
    InRow(f64),
    /// The first half of a disc (−1) or the second (+1), in its lane.
    Half(f64),
}

pub struct Strand<'a> {
    pub course: &'a Course,
    pub path: &'a Path,
    /// Its colour, and the start of its keys.
    pub role: &'a str,
    pub form: Form,
    /// What a disc reads when its number is too long.
    pub other: &'a str,
}

impl Strand<'_> {
    /// The half-width and half-height of a whole disc.
    pub fn radii(&self) -> Point {
        let (along, across) = self.course.radii();
        match self.form {
            Form::Disc => self.course.point(along, across),
            Form::InRow(_) if self.course.upright => at(25.0, along.min(22.0)),
            Form::InRow(_) => at(1.0, 1.0) * (along * 0.9).min(22.0),
            Form::Half(_) => {
                self.course.point(along, across.max(self.course.lane_width().min(76.0) * 0.42))
            }
        }
    }

    pub fn centre(&self, place: u64, lane: Lane) -> Option<Point> {
        let across =
            if let Form::InRow(across) = self.form { across } else { self.course.across(lane) };
        Some(self.course.point(self.course.along(place)?, across))
    }

    /// From a disc's centre to its label.
    fn shift(&self) -> Point {
        let Form::Half(side) = self.form else { return Point::default() };
        let radii = self.radii();
        if self.course.upright {
            at(side * radii.x * 0.46, 0.0)
        } else {
            at(0.0, side * radii.y * 0.42)
        }
    }

    /// The ends of a stroke from one disc to another, clear of both.
    fn gap(&self, from: Point, to: Point) -> (Point, Point) {
        let (radii, shift) = (self.radii() + at(2.5, 2.5), self.shift());
        let (near, span) = (radii - at(shift.x.abs(), shift.y.abs()) * 0.8, to - from);
        let inset = span * (1.0 / at(span.x / near.x, span.y / near.y).length());
        let (start, end) = (from + shift + inset, to + shift - inset);
        // Where the other half of a disc may lie in the way, the stroke goes by the tip.
        let tip = self.course.point(self.course.radii().0 + 2.5, 0.0);
        match self.form {
            Form::Half(_) if span.x * span.y == 0.0 => (start, end),
            Form::Half(side) if side < 0.0 => (from + tip, end),
            Form::Half(_) => (start, to - tip + shift * 0.5),
            _ => (start, end),
        }
    }

    pub fn outline(&self, radii: Point) -> String {
        let Form::Half(side) = self.form else { return ellipse(radii.x, radii.y) };
        let end = if self.course.upright { at(0.0, -radii.y) } else { at(radii.x, 0.0) };
        format!("M{end}A{radii} 0 0 {} {}z", u8::from(side > 0.0), end * -1.0)
    }

    /// What a term reads, and in what size. All of a chain's numbers fit, or none is written.
    fn reading(&self, term: &Term) -> (String, f64, &'static str) {
        let radii = self.radii();
        let (width, largest) = match self.form {
            Form::Half(_) if self.course.upright => (radii.x * 0.8, radii.y.min(17.0) + 1.0),
            Form::Half(_) => (radii.x * 1.5, (radii.y * 0.6).min(18.0)),
            _ => (radii.x * 1.62, (radii.y * 1.2).min(radii.x * 0.85).min(22.0)),
        };
        let least = self.course.least_type;
        let largest = largest.max(least);
        let fit = |text: &str| (width / text_width(text, 1.0)).min(largest);
        match term.lane {
            Lane::One => ("1".into(), largest, "bold"),
            Lane::MinusOne => (shorten("-1", 2), largest, "bold"),
            _ if fit(&self.path.modulus) >= least => {
                (term.value.clone(), fit(&self.path.modulus), "")
            }
            // The word would spill out of its disc, and the lane has that name anyway.
            _ if least > 14.0 && fit(self.other) < 14.0 => ("…".into(), least, ""),
            _ => (self.other.into(), fit(self.other).clamp(least, 17.0), "italic"),
        }
    }

    fn disc(&self, drawing: &mut Drawing, key: &str, term: &Term, class: &str) {
        let Some(centre) = self.centre(term.place, term.lane) else { return };
        let (words, size, face) = self.reading(term);
        drawing.shape(key, &format!("node firm {class}"), centre, self.outline(self.radii()));
        drawing.text(
            format!("{key}-value"),
            &format!("{class} {face}"),
            centre + self.shift(),
            size,
            words,
        );
    }

    /// Draws the terms, leading on from another if there is one. If the chain has dropped, its last arrow is a bolt.
    pub fn draw(
        &self,
        drawing: &mut Drawing,
        round: usize,
        after: Option<&Term>,
        has_dropped: bool,
    ) {
        let terms = &self.path.terms;
        let last = terms.last().map_or(0, |term| term.place);
        let mut before =
            after.and_then(|term| Some((term.place, self.centre(term.place, term.lane)?)));
        for term in terms {
            let Some(centre) = self.centre(term.place, term.lane) else { continue };
            let key = format!("{}-{round}-{}", self.role, term.place);
            if let Some((place, start)) = before.replace((term.place, centre)) {
                let (from, to) = self.gap(start, centre);
                if has_dropped && term.place == last {
                    drawing.shape("bolt", "hit bolt late", from, bolt(to - from));
                } else {
                    let dots = if place + 1 < term.place { "dotted" } else { "" };
                    let class = format!("stroke {} {dots}", self.role);
                    drawing.shape(format!("{key}-arrow"), &class, from, arrow(to - from));
                }
            }
            let is_root = has_dropped && term.place + 1 == last;
            self.disc(drawing, &key, term, if is_root { "hit" } else { self.role });
        }
    }
}

/// A bolt of lightning from the origin.
fn bolt(tip: Point) -> String {
    let side = at(-tip.y, tip.x) * ((tip.length() * 0.4).min(15.0) / tip.length());
    let corners = [(0.0, 0.0), (0.56, 0.75), (0.53, 0.1), (1.0, 0.0), (0.44, -0.75), (0.47, -0.1)];
    let corners = corners.map(|(along, across)| (tip * along + side * across).to_string());
    format!("M{}z", corners.join("L"))
}
