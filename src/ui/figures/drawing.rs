//! What a figure is made of. Lengths are in units of which ordinary text takes 16.

use std::ops::{Add, Mul, Sub};

/// Below this width a figure takes its phone form.
const NARROW: f64 = 420.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

impl Size {
    pub fn is_narrow(self) -> bool {
        self.width < NARROW
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        at(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        at(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        at(self.x * factor, self.y * factor)
    }
}

/// As path data.
impl std::fmt::Display for Point {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{:.1} {:.1}", self.x, self.y)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { left, top, width, height }
    }

    pub fn around(centre: Point, width: f64, height: f64) -> Self {
        Self::new(centre.x - width / 2.0, centre.y - height / 2.0, width, height)
    }

    pub fn contains(self, other: Self) -> bool {
        (self.left <= other.left && other.right() <= self.right())
            && (self.top <= other.top && other.bottom() <= self.bottom())
    }

    pub fn distance_to(self, other: Self) -> f64 {
        let across = (other.left - self.right()).max(self.left - other.right());
        let down = (other.top - self.bottom()).max(self.top - other.bottom());
        at(across.max(0.0), down.max(0.0)).length()
    }

    pub fn right(self) -> f64 {
        self.left + self.width
    }

    pub fn bottom(self) -> f64 {
        self.top + self.height
    }

    pub fn centre(self) -> Point {
        at(self.left + self.width / 2.0, self.top + self.height / 2.0)
    }

    pub fn outline(self) -> String {
        format!(
            "M{}h{:.1}v{:.1}h{:.1}z",
            at(self.left, self.top),
            self.width,
            self.height,
            -self.width
        )
    }
}

/// One element. If its key is in the next drawing too, it glides to its new place; a new key fades in.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub key: String,
    pub class: String,
    pub at: Point,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    Path(String),
    /// A text and its size, centred on the mark unless its class is `start` or `end`.
    Text(String, f64),
}

/// Cells too many for SVG, each an index into a palette of CSS colour variables.
#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub area: Area,
    pub columns: u32,
    pub cells: Vec<u8>,
    pub palette: &'static [&'static str],
}

/// An area that holds the numbers from `first` on, in rows. A tap sets an input to one of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub area: Area,
    pub input: &'static str,
    pub first: u32,
    pub columns: u32,
    pub rows: u32,
}

impl Target {
    pub fn number_at(&self, point: Point) -> Option<u32> {
        let Area { left, top, width, height } = self.area;
        let index = |share: f64, count: u32| {
            (0.0..1.0).contains(&share).then(|| (share * f64::from(count)) as u32)
        };
        let (column, row) = (
            index((point.x - left) / width, self.columns)?,
            index((point.y - top) / height, self.rows)?,
        );
        Some(self.first + row * self.columns + column)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub marks: Vec<Mark>,
    /// If it is taller than its plate: its height, and the level to keep in view.
    pub overflow: Option<(f64, f64)>,
    pub raster: Option<Raster>,
    pub targets: Vec<Target>,
}

impl Drawing {
    /// A path drawn about a point, with which it can move.
    pub fn shape(&mut self, key: impl Into<String>, class: &str, at: Point, path: String) {
        self.marks.push(Mark {
            key: key.into(),
            class: class.to_owned(),
            at,
            body: Body::Path(path),
        });
    }

    /// A path in the drawing's own coordinates.
    pub fn path(&mut self, key: impl Into<String>, class: &str, path: String) {
        self.shape(key, class, Point::default(), path);
    }

    pub fn text(
        &mut self,
        key: impl Into<String>,
        class: &str,
        at: Point,
        size: f64,
        text: impl Into<String>,
    ) {
        self.marks.push(Mark {
            key: key.into(),
            class: class.to_owned(),
            at,
            body: Body::Text(text.into(), size),
        });
    }
}

pub fn line(from: Point, to: Point) -> String {
    format!("M{from}L{to}")
}

pub fn circle(radius: f64) -> String {
    ellipse(radius, radius)
}

pub fn ellipse(across: f64, down: f64) -> String {
    let (radii, width) = (at(across, down), 2.0 * across);
    format!("M{:.1} 0a{radii} 0 1 0 {width:.1} 0a{radii} 0 1 0 {:.1} 0z", -across, -width)
}

/// An arch between two level points.
pub fn arch(from: Point, to: Point, height: f64) -> String {
    let lift = at((to.x - from.x) * 0.12, -height * 4.0 / 3.0);
    format!("M{from}C{} {} {to}", from + lift, to + at(-lift.x, lift.y))
}

/// About how wide a text is. STIX Two's digits are half an em, and its letters average that.
pub fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        '…' => 0.95,
        ' ' | '.' | ',' => 0.26,
        '²' | '³' | '¹' | '⁰'..='₉' => 0.36,
        '=' | '→' => 0.72,
        _ => 0.5,
    };
    text.chars().map(em).sum::<f64>() * size
}

fn in_figures(number: u64, figures: [char; 10]) -> String {
    number.to_string().bytes().map(|digit| figures[usize::from(digit - b'0')]).collect()
}

pub fn subscript(number: u64) -> String {
    in_figures(number, ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'])
}

pub fn superscript(number: u64) -> String {
    in_figures(number, ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'])
}
