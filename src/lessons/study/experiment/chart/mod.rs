//! The chart: dots over their theory, and before that the curves to guess from.

mod dots;
mod frame;
mod guesses;
mod ticks;
mod twin;

use garbell_wire::experiment::line_class;

use super::{Reading, Shape};
use crate::figures::drawing::{Area, Drawing, Size, at, circle, line, text_width};
use crate::figures::placement::Clearing;
use crate::figures::{Figure, Labels};
use frame::{Frame, path_of};
pub use guesses::Guesses;

/// The radius of the ring about a place that a note points at.
const RING: f64 = 8.0;

pub struct Chart {
    pub reading: Reading,
    pub guess: Option<usize>,
}

impl Chart {
    fn draw_lines(&self, drawing: &mut Drawing, frame: &Frame, clearing: &mut Clearing) {
        let experiment = self.reading.experiment;
        if let Some(guess) = self.guess {
            let curve = path_of(&frame.trace(&experiment.guesses[guess].1));
            drawing.path(format!("{}.guess{guess}", experiment.name), "guessed", curve);
        }
        for (place, theory) in self.reading.lines.iter().enumerate() {
            let stretches = match &theory.shape {
                Shape::Curve(curve) => frame.trace(curve),
                Shape::Upright(x) if experiment.x.holds(*x) => {
                    let ends = [frame.area.bottom(), frame.area.top];
                    vec![ends.map(|y| at(frame.across(*x), y)).to_vec()]
                }
                Shape::Upright(_) => Vec::new(),
            };
            for stretch in &stretches {
                let corners = Vec::from_iter(stretch.iter().step_by(5).chain(stretch.last()));
                corners.windows(2).for_each(|pair| clearing.reserve_line(*pair[0], *pair[1]));
            }
            let key = format!("{}.line{place}", experiment.name);
            drawing.path(key, &line_class(place, theory.series), path_of(&stretches));
        }
    }

    fn draw_notes(
        &self,
        drawing: &mut Drawing,
        frame: &Frame,
        mut clearing: Clearing,
        labels: Labels,
    ) {
        let (experiment, size) = (self.reading.experiment, frame.type_size);
        let notes = self.reading.notes.iter();
        let notes = notes.filter(|note| experiment.x.holds(note.x) && experiment.y.holds(note.y));
        notes.clone().for_each(|note| clearing.reserve(frame.point(note.x, note.y), RING + 2.0));
        for (index, note) in notes.enumerate() {
            let (subject, words) = (frame.point(note.x, note.y), labels.say(&note.label));
            let (width, height) = (text_width(&words, size), size + 2.0);
            let label = Area::around(clearing.place(subject, width, height), width, height);
            let nearest = at(
                subject.x.clamp(label.left, label.right()),
                subject.y.clamp(label.top, label.bottom()),
            );
            let (key, way) = (format!("{}.note{index}", experiment.name), nearest - subject);
            let mut pointer = circle(RING);
            if way.length() > RING + 4.0 {
                pointer += &line(way * (RING / way.length()), way);
                clearing.reserve_line(subject, nearest);
            }
            drawing.shape(format!("{key}|"), "pointer", subject, pointer);
            drawing.text(key, "halo italic", label.centre(), size, words);
        }
    }
}

impl Figure for Chart {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let frame = Frame::draw(&mut drawing, self.reading.experiment, labels, size);
        let mut clearing = Clearing::new(frame.area);
        self.draw_lines(&mut drawing, &frame, &mut clearing);
        // The first series goes on top.
        for series in (0..self.reading.dots.len()).rev() {
            let covered = dots::draw(&mut drawing, &self.reading, &frame, series);
            covered.into_iter().for_each(|place| clearing.reserve(place, 5.0));
        }
        self.draw_notes(&mut drawing, &frame, clearing, labels);
        drawing
    }
}
