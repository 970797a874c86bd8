//! Experiments: seeded runs of the real machines, plotted over their theory.

mod chart;
mod data;
mod export;
mod lab;
mod reading;

pub use chart::{Chart, Guesses};
pub use data::{Data, Sample, Summary};
pub use garbell_wire::experiment::{Plotted, Status};
pub use lab::{Lab, Running, Trials};
pub use reading::Reading;

use garbell_wire::Phrase;
use garbell_wire::experiment::Listed;

/// One plot. Its texts are under `experiment.<name>`.
pub struct Experiment {
    pub name: &'static str,
    pub x: Axis,
    pub y: Axis,
    /// The guess is about the first.
    pub series: &'static [Series],
    /// Three or four curves, one of which the first series follows. The data decide which.
    pub guesses: &'static [(&'static str, Curve)],
    /// Takes the samples. It goes over the whole range first and then adds to it, so that the shape shows early.
    pub run: fn(Lab) -> Trials,
    /// The lines to draw, which may fit a constant to the data so far.
    pub theory: fn(&Data) -> Vec<Line>,
    /// Places to point at, such as a minimum or a crossover.
    pub notes: fn(&Data) -> Vec<Note>,
    /// What the data so far say, in a sentence with measured figures.
    pub finding: fn(&Data) -> Option<Phrase>,
}

impl Experiment {
    pub fn listed(&self) -> Listed {
        Listed {
            name: self.name.to_owned(),
            guesses: self.guesses.iter().map(|(name, _)| (*name).to_owned()).collect(),
            series: self.series.iter().map(|one| (one.name.to_owned(), one.plotted)).collect(),
            is_share: self.y.scale == Scale::Share,
        }
    }
}

pub type Curve = fn(f64) -> f64;

#[derive(Clone, Copy, Debug)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub scale: Scale,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Linear,
    /// Marked at powers of ten.
    Log,
    /// Marked at powers of two.
    Log2,
    /// From 0 to 1, marked in percent.
    Share,
}

impl Axis {
    pub const fn new(scale: Scale, from: f64, to: f64) -> Self {
        Self { from, to, scale }
    }

    fn is_logarithmic(self) -> bool {
        matches!(self.scale, Scale::Log | Scale::Log2)
    }

    /// How far along the axis a value is: from 0 to 1, if it is on it.
    pub fn place(self, value: f64) -> f64 {
        match self.is_logarithmic() {
            true if value <= 0.0 => f64::NEG_INFINITY,
            true => (value / self.from).ln() / (self.to / self.from).ln(),
            false => (value - self.from) / (self.to - self.from),
        }
    }

    /// The value that is so far along.
    pub fn value(self, place: f64) -> f64 {
        match self.is_logarithmic() {
            true => self.from * (self.to / self.from).powf(place),
            false => self.from + (self.to - self.from) * place,
        }
    }

    pub fn holds(self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.place(value))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Series {
    pub name: &'static str,
    pub plotted: Plotted,
}

impl Series {
    pub const fn new(name: &'static str, plotted: Plotted) -> Self {
        Self { name, plotted }
    }
}

pub struct Line {
    pub name: &'static str,
    pub status: Status,
    /// The place of the series that it is about.
    pub series: usize,
    pub shape: Shape,
}

pub enum Shape {
    Curve(Box<dyn Fn(f64) -> f64>),
    /// A threshold at this x.
    Upright(f64),
}

impl Line {
    pub fn new(
        name: &'static str,
        status: Status,
        series: usize,
        curve: impl Fn(f64) -> f64 + 'static,
    ) -> Self {
        Self { name, status, series, shape: Shape::Curve(Box::new(curve)) }
    }
}

pub struct Note {
    /// Its text is `figure.<key>`.
    pub label: Phrase,
    pub x: f64,
    pub y: f64,
}
