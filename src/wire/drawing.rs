//! What a figure is made of. Lengths are in units of which ordinary text takes 16.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::Params;

/// Below this width a figure takes its phone form.
const NARROW: f64 = 420.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

impl Size {
    pub fn is_narrow(self) -> bool {
        self.width < NARROW
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub key: String,
    pub class: String,
    pub at: Point,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Body {
    Path(String),
    /// A text and its size, centred on the mark unless its class is `start` or `end`.
    Text(String, f64),
}

/// Cells too many for SVG, each an index into a palette of CSS colour variables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Raster {
    pub area: Area,
    pub columns: u32,
    #[serde(with = "serde_bytes")]
    pub cells: Vec<u8>,
    pub palette: Vec<String>,
}

/// An area that holds the numbers from `first` on, in rows. A tap sets an input to one of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub area: Area,
    pub input: String,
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

    pub fn area_of(&self, number: u32) -> Option<Area> {
        let place = number.checked_sub(self.first)?;
        let (row, column) = (place.checked_div(self.columns)?, place % self.columns);
        let width = self.area.width / f64::from(self.columns);
        let height = self.area.height / f64::from(self.rows);
        let left = self.area.left + f64::from(column) * width;
        (row < self.rows)
            .then(|| Area::new(left, self.area.top + f64::from(row) * height, width, height))
    }
}

/// An area that opens a lesson.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub area: Area,
    pub label: String,
    pub lesson: String,
    pub inputs: Params,
}

/// A button laid over an area, such as a cell to pick. The figure draws its face.
///
/// Buttons are told apart by their order, so one that keeps its place keeps the focus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Button {
    pub area: Area,
    pub label: String,
    /// Whether it is on, if it is a toggle.
    pub pressed: Option<bool>,
    /// The picked inputs that a press sets. With none it is disabled.
    pub sets: Params,
}

/// What a worker must know of the page to draw for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Canvas {
    pub size: Size,
    pub language: String,
    /// Templates in plain text, by key.
    pub labels: Params,
    /// The back row must read it, so ordinary text is the smallest that will do.
    pub is_projected: bool,
}

/// A figure's facts in words, for a reader who cannot see it. A row's first cell heads that row.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// The size that it was drawn for, which [`Drawing::pack`] records.
    pub size: Size,
    pub marks: Vec<Mark>,
    /// If it is taller than its plate: its height, and the level to keep in view.
    pub overflow: Option<(f64, f64)>,
    pub raster: Option<Raster>,
    pub targets: Vec<Target>,
    pub links: Vec<Link>,
    pub buttons: Vec<Button>,
    pub tables: Vec<Table>,
}

/// A drawing as bytes. A grid has a thousand marks, which as objects would take frames to cross.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Packed(#[serde(with = "serde_bytes")] Vec<u8>);

impl Packed {
    pub fn unpack(&self) -> Drawing {
        postcard::from_bytes(&self.0).unwrap_or_default()
    }
}

impl Drawing {
    pub fn pack(self, size: Size) -> Packed {
        Packed(postcard::to_allocvec(&Self { size, ..self }).unwrap_or_default())
    }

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
