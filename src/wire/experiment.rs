//! An experiment, as the page asks for it and hears of it.

use serde::{Deserialize, Serialize};

use crate::book::Lesson;
use crate::{Params, Phrase, template};

/// The link parameter that names the student's guess, which a tap on the chart sets to its place.
pub const GUESS: &str = "guess";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub guesses: Vec<String>,
    pub series: Vec<(String, Plotted)>,
    /// Its y is a share, to be read in percent.
    pub is_share: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Theorem,
    Heuristic,
    /// A heuristic shape, with a constant factor fitted to the data.
    Fitted,
}

/// A request that says everything: a fresh worker takes the same samples again from the seed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub lesson: String,
    pub name: String,
    pub seed: u64,
    pub aim: Aim,
    pub guess: Option<usize>,
    /// The samples that the page has shown already.
    pub held: usize,
    pub export: Option<Wording>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aim {
    /// The candidate curves, on empty axes.
    Ask,
    /// The samples that are held, and no more.
    Keep,
    Run,
}

/// The words of a CSV file, and its way with numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wording {
    /// For the series, x, y, and whether the run hit its budget.
    pub headings: [String; 4],
    pub series: Vec<String>,
    pub has_decimal_comma: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// From 0 to 1, which it is only at the end.
    pub progress: f64,
    pub samples: usize,
    /// The share of the x axis that the dots reach across.
    pub span: f64,
    pub series: Vec<Excerpt>,
    pub lines: Vec<Keyed>,
    /// The guess that the data follow, once there are enough to tell.
    pub nearest: Option<usize>,
    pub finding: Option<Phrase>,
    pub has_arrows: bool,
    /// Some dots lie beyond the axes.
    pub has_strays: bool,
    pub file: Option<String>,
}

/// The dots of one series for the table, by ascending x.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    pub dots: Vec<Dot>,
    /// How many there are, which is more than those given if they are a crowd.
    pub total: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dot {
    pub x: f64,
    pub y: f64,
    /// The quartiles, or the 95% interval of a share.
    pub bar: Option<(f64, f64)>,
    pub samples: usize,
    /// Runs hit the budget, so the true y is larger.
    pub capped: bool,
}

/// A theory line, for the legend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Keyed {
    pub name: String,
    pub status: Status,
    pub series: usize,
    pub is_upright: bool,
}

/// The texts that a lesson's charts may use: its figure's, and the names of the axes.
pub fn labels(lesson: &Lesson) -> Params {
    let is_axis =
        |key: &str| key.starts_with("experiment.") && (key.ends_with(".x") || key.ends_with(".y"));
    let axes = lesson.texts.iter().filter(|(key, _)| is_axis(key));
    axes.fold(lesson.labels(), |labels, (key, html)| {
        labels.with(&format!("figure.{key}"), &template::plain(&slanted(html)))
    })
}

/// The text with its variables as Unicode's italic letters, which outlast the markup.
fn slanted(html: &str) -> String {
    let letters = ('a'..='z').zip('𝑎'..).chain(('A'..='Z').zip('𝐴'..));
    letters.fold(html.to_owned(), |text, (letter, italic)| {
        // Unicode had this one already, and left a hole in its place.
        let italic = if letter == 'h' { 'ℎ' } else { italic };
        text.replace(&format!("<mi>{letter}</mi>"), &italic.to_string())
    })
}

pub fn letter(guess: usize) -> char {
    char::from(b'A' + guess as u8)
}

/// The classes that ink a series' dots, in the chart and in its legend.
pub fn dot_class(series: usize) -> String {
    format!("datum series-{}{}", series % 5, if series % 2 == 1 { " open" } else { "" })
}

/// The same for the line in this place, which is about this series.
pub fn line_class(line: usize, series: usize) -> String {
    format!("theory dash-{} series-{}", line % 5, series % 5)
}

/// A series' shape about the pen, as relative path data: disc, square, triangle, diamond, wedge.
pub fn marker(series: usize, radius: f64) -> String {
    let scaled = |share: f64| (radius * share * 10.0).round() / 10.0;
    let triangle = |up: f64| {
        let (half, height) = (scaled(1.2), scaled(2.1) * up);
        format!("m0 {}l{half} {height}h{}z", -scaled(1.35) * up, -2.0 * half)
    };
    let (r, side, tip) = (scaled(1.0), scaled(0.85), scaled(1.2));
    match series % 5 {
        0 => format!("m-{r} 0a{r} {r} 0 1 0 {0} 0a{r} {r} 0 1 0 -{0} 0z", 2.0 * r),
        1 => format!("m-{side} -{side}h{0}v{0}h-{0}z", 2.0 * side),
        2 => triangle(1.0),
        3 => format!("m0 -{tip}l{tip} {tip}l-{tip} {tip}l-{tip} -{tip}z"),
        _ => triangle(-1.0),
    }
}

/// The arrow over a dot whose runs hit the budget, from the pen.
pub const ARROW: &str = "v-13m-3 4l3 -4l3 4";
/// The chevron at the edge for a dot that lies above the axes, and for one below.
pub const STRAYS: [&str; 2] = ["m-3.5 1l3.5 -4l3.5 4", "m-3.5 -1l3.5 4l3.5 -4"];
