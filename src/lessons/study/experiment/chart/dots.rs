//! One series on the chart.

use std::collections::HashSet;

use garbell_wire::experiment::{ARROW, Dot, STRAYS, dot_class, marker};

use super::frame::Frame;
use crate::figures::drawing::{Drawing, Point};
use crate::study::experiment::{Plotted, Reading};

/// With more dots than this, a series is a crowd: its dots are small and do not glide.
const FEW: usize = 64;
/// A crowd is drawn in paths of so many dots, of which only the last changes as more arrive.
const PER_PATH: usize = 256;

struct Pen<'a> {
    reading: &'a Reading,
    frame: &'a Frame,
    marker: String,
}

impl Pen<'_> {
    /// A dot's own shape, and the thin strokes that go with it, both as relative path data.
    fn strokes(&self, dot: &Dot, from: Point) -> (String, String) {
        if self.reading.is_stray(dot) {
            let is_below = self.reading.experiment.y.place(dot.y) < 0.0;
            return (String::new(), format!("M{from}{}", STRAYS[usize::from(is_below)]));
        }
        let mut thin = if dot.capped { format!("M{from}{ARROW}") } else { String::new() };
        if let Some((low, high)) = dot.bar {
            let (low, high) = (self.frame.up(low), self.frame.up(high));
            let rise = high - self.frame.up(dot.y);
            if low - high >= 1.0 {
                thin += &format!("M{from}m-2 {rise:.1}h4m-2 0v{:.1}m-2 0h4", low - high);
            }
        }
        (format!("M{from}{}", self.marker), thin)
    }
}

/// Draws a series, and gives the places that it covers.
pub fn draw(drawing: &mut Drawing, reading: &Reading, frame: &Frame, series: usize) -> Vec<Point> {
    let dots = &reading.dots[series];
    let is_scatter = reading.experiment.series[series].plotted == Plotted::Each;
    let room = (frame.area.width / 330.0).sqrt().clamp(1.0, 1.25);
    let radius = room
        * match dots.len() {
            count if count <= 24 => 3.4,
            count if count <= FEW => 2.7,
            count if count <= 600 => 1.9,
            _ => 1.3,
        };
    let pen = Pen { reading, frame, marker: marker(series, radius) };
    let class = dot_class(series) + if dots.len() > FEW { " crowd" } else { "" };
    let (thin_class, name) = (format!("{class} whisker"), reading.experiment.name);
    let place = |dot: &Dot| frame.point(dot.x, dot.y);
    if dots.len() <= FEW {
        for (index, dot) in dots.iter().enumerate() {
            let key = format!("{name}.{series}.{}", if is_scatter { index as f64 } else { dot.x });
            let (shape, thin) = pen.strokes(dot, Point::default());
            drawing.shape(format!("{key}|"), &thin_class, place(dot), thin);
            drawing.shape(key, &class, place(dot), shape);
        }
        let bars = dots.iter().filter_map(|dot| Some((dot.x, dot.bar?)));
        let ends = bars.flat_map(|(x, (low, high))| [frame.point(x, low), frame.point(x, high)]);
        return dots.iter().map(place).chain(ends).collect();
    }
    // A dot that would hide behind an earlier one is left out.
    let (mut covered, cell) = (HashSet::new(), if dots.len() > 4000 { 2.0 } else { 1.0 } * radius);
    let is_new = |dot: &&Dot| {
        let Point { x, y } = place(dot) * (1.0 / cell);
        !is_scatter || covered.insert((x as i32, y as i32, dot.capped))
    };
    let shown = Vec::from_iter(dots.iter().filter(is_new));
    for (index, part) in shown.chunks(PER_PATH).enumerate() {
        let (shapes, thin): (String, String) =
            part.iter().map(|dot| pen.strokes(dot, place(dot))).unzip();
        drawing.path(format!("{name}.{series}#{index}|"), &thin_class, thin);
        drawing.path(format!("{name}.{series}#{index}"), &class, shapes);
    }
    shown.iter().step_by(shown.len().div_ceil(300)).map(|dot| place(dot)).collect()
}
