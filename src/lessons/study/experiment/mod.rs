//! Experiments: seeded runs of the real machines, plotted over their theory.

mod data;
mod lab;

pub use data::{Data, Sample, Summary};
pub use lab::{Lab, Running, Trials};

use garbell_wire::Phrase;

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
}

#[derive(Clone, Copy, Debug)]
pub struct Series {
    pub name: &'static str,
    pub plotted: Plotted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plotted {
    /// Samples with one x make a dot at their mean, with their spread.
    Mean,
    /// The same at their median, which runs that hit the budget do not distort.
    Median,
    /// Samples are 0 or 1. Those with one x make a dot at their share, with its margin of error.
    Share,
    /// Each sample is a dot.
    Each,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Theorem,
    Heuristic,
    /// A heuristic shape, with a constant factor fitted to the data.
    Fitted,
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
