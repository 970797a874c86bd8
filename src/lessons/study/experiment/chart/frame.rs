//! The axes, and where a value falls between them.

use super::ticks::Ticks;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, Size, at, line, text_width};
use crate::figures::placement::within;
use crate::study::experiment::{Axis, Experiment};

/// The axes stand off from the data by this much, so that no dot lies on one.
const STAND_OFF: f64 = 8.0;
const TICK: f64 = 5.0;
/// A curve is drawn in so many straight pieces.
const PIECES: u32 = 200;

pub struct Frame {
    pub area: Area,
    /// The size of the small type.
    pub type_size: f64,
    x: Axis,
    y: Axis,
}

impl Frame {
    /// Draws the axes with their names, and gives the frame that they leave.
    pub fn draw(
        drawing: &mut Drawing,
        experiment: &Experiment,
        labels: Labels,
        size: Size,
    ) -> Self {
        let Experiment { name, x, y, .. } = *experiment;
        let type_size = labels.legible(if size.is_narrow() { 14.0 } else { 16.0 });
        let (top, below) = (type_size + 22.0, STAND_OFF + TICK + 2.0 * type_size + 12.0);
        let height = (size.height - top - below).max(type_size);
        let up = Ticks::new(y, labels, height, type_size, false);
        let widths = up.major.iter().map(|(_, label)| text_width(label, type_size));
        let left = widths.fold(0.0, f64::max) + STAND_OFF + TICK + 7.0;
        let area = Area::new(left, top, (size.width - left - 14.0).max(type_size), height);
        let frame = Self { area, type_size, x, y };
        frame.rule(drawing, &Ticks::new(x, labels, area.width, type_size, true), &up, size);

        let mut title = |axis: &str, class: &str, place: &dyn Fn(f64) -> Point| {
            let words = labels.word(&format!("experiment.{name}.{axis}"));
            let fitted = (type_size + 2.0).min((size.width - 4.0) / text_width(&words, 1.0));
            let fitted = labels.legible(fitted);
            let place = place(text_width(&words, fitted));
            drawing.text(format!("{name}.{axis}"), class, place, fitted, words);
        };
        title("y", "start", &|_| at(1.0, type_size * 0.8));
        title("x", "", &|width| {
            at(within(0.0, size.width, area.centre().x, width), size.height - type_size * 0.75)
        });
        frame
    }

    fn rule(&self, drawing: &mut Drawing, across: &Ticks, up: &Ticks, size: Size) {
        let Self { area, type_size, .. } = *self;
        let (wall, floor) = (area.left - STAND_OFF, area.bottom() + STAND_OFF);
        let foot = |x: f64, length: f64| format!("M{}v{length}", at(self.across(x), floor));
        let side = |y: f64, length: f64| format!("M{}h-{length}", at(wall, self.up(y)));
        let mut grid = String::new();
        let mut axes = line(at(wall, area.top), at(wall, area.bottom()))
            + &line(at(area.left, floor), at(area.right(), floor));
        axes.extend(across.minor.iter().map(|x| foot(*x, TICK / 2.0)));
        axes.extend(up.minor.iter().map(|y| side(*y, TICK / 2.0)));
        for (x, _) in &across.major {
            axes += &foot(*x, TICK);
            grid += &line(at(self.across(*x), area.top), at(self.across(*x), area.bottom()));
        }
        for (y, _) in &up.major {
            axes += &side(*y, TICK);
            grid += &line(at(area.left, self.up(*y)), at(area.right(), self.up(*y)));
        }
        drawing.path("grid", "graticule", grid);
        drawing.path("axes", "axes", axes);
        for (x, label) in &across.major {
            let x = within(0.0, size.width, self.across(*x), text_width(label, type_size));
            let place = at(x, floor + TICK + 0.5 * type_size + 4.0);
            drawing.text(format!("x{label}"), "soft", place, type_size, label);
        }
        for (y, label) in &up.major {
            let place = at(wall - TICK - 4.0, self.up(*y));
            drawing.text(format!("y{label}"), "soft end", place, type_size, label);
        }
    }

    /// Where an x falls, or the nearer edge if it is outside.
    pub fn across(&self, x: f64) -> f64 {
        self.area.left + self.area.width * self.x.place(x).clamp(0.0, 1.0)
    }

    pub fn up(&self, y: f64) -> f64 {
        self.area.bottom() - self.area.height * self.y.place(y).clamp(0.0, 1.0)
    }

    pub fn point(&self, x: f64, y: f64) -> Point {
        at(self.across(x), self.up(y))
    }

    /// The stretches of a curve that lie within the frame.
    pub fn trace(&self, curve: &dyn Fn(f64) -> f64) -> Vec<Vec<Point>> {
        let Area { left, width, height, .. } = self.area;
        let shares = Vec::from_iter((0..=PIECES).map(|piece| {
            let across = f64::from(piece) / f64::from(PIECES);
            at(across, self.y.place(curve(self.x.value(across))).clamp(-1e3, 1e3))
        }));
        let placed =
            |share: Point| at(left + width * share.x, self.area.bottom() - height * share.y);
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        let mut is_joined = false;
        for pair in shares.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let (low, high) = (from.y.min(to.y), from.y.max(to.y));
            if (from.y + to.y).is_nan() || high < -1e-9 || low > 1.0 + 1e-9 {
                is_joined = false;
                continue;
            }
            let cut = |end: Point| match end.y.clamp(0.0, 1.0) {
                y if (y - end.y).abs() <= 1e-9 => end,
                y => from + (to - from) * ((y - from.y) / (to.y - from.y)),
            };
            match stretches.last_mut().filter(|_| is_joined) {
                Some(stretch) => stretch.push(placed(cut(to))),
                None => stretches.push(vec![placed(cut(from)), placed(cut(to))]),
            }
            is_joined = cut(to) == to;
        }
        stretches
    }
}

pub fn path_of(stretches: &[Vec<Point>]) -> String {
    let points = stretches.iter().flat_map(|stretch| stretch.iter().enumerate());
    points.map(|(index, point)| format!("{}{point}", if index == 0 { 'M' } else { 'L' })).collect()
}
