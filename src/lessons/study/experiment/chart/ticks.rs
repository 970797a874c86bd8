//! Where an axis is marked, and with what.

use crate::figures::Labels;
use crate::figures::drawing::{superscript, text_width};
use crate::study::experiment::{Axis, Scale};

/// The least distance between two small ticks.
const FINEST: f64 = 2.5;

pub struct Ticks {
    pub major: Vec<(f64, String)>,
    pub minor: Vec<f64>,
}

pub fn power(base: &str, exponent: i32) -> String {
    let sign = if exponent < 0 { "⁻" } else { "" };
    format!("{base}{sign}{}", superscript(exponent.unsigned_abs().into()))
}

pub fn plain(labels: Labels, value: f64, places: usize) -> String {
    let digits = match places {
        _ if value == 0.0 => "0".to_owned(),
        0 => labels.count(value.abs().round() as u64),
        _ => labels.decimal(value.abs(), places),
    };
    if value < 0.0 { format!("−{digits}") } else { digits }
}

pub fn places(step: f64) -> usize {
    (-step.log10() - 1e-9).ceil().max(0.0) as usize
}

fn multiples(axis: Axis, step: f64) -> impl Iterator<Item = f64> {
    let range = (axis.from / step).floor() as i64..=(axis.to / step).ceil() as i64;
    range.map(move |times| times as f64 * step).filter(move |value| axis.holds(*value))
}

/// Ever sparser ways to mark a linear axis.
fn linear(axis: Axis, labels: Labels, is_across: bool) -> Vec<Ticks> {
    let span = axis.to - axis.from;
    let unit = 10f64.powf((span / 20.0).log10().floor());
    let ticks = |(step, parts): (f64, f64)| {
        let label = |value: f64| match axis.scale {
            Scale::Share => {
                let space = if labels.0.language == "en" { "" } else { "\u{202f}" };
                format!("{}{space}%", plain(labels, 100.0 * value, places(100.0 * step)))
            }
            _ if step >= 1e5 && value != 0.0 => {
                let exponent = axis.to.log10().floor().min(step.log10().floor() + 1.0);
                let unit = 10f64.powf(exponent);
                let lead = plain(labels, value / unit, places(step / unit));
                format!("{lead}·{}", power("10", exponent as i32))
            }
            _ => plain(labels, value, places(step)),
        };
        // What goes across is mostly a count, which has no halves.
        let is_whole = is_across && span >= 3.0;
        (!is_whole || step >= 1.0).then(|| Ticks {
            major: multiples(axis, step).map(|value| (value, label(value))).collect(),
            minor: multiples(axis, step / parts).filter(|_| !is_whole || step >= parts).collect(),
        })
    };
    let steps =
        [(1.0, 2.0), (2.0, 2.0), (5.0, 5.0), (10.0, 2.0), (20.0, 2.0), (50.0, 5.0), (100.0, 2.0)];
    steps.into_iter().filter_map(|(step, parts)| ticks((step * unit, parts))).collect()
}

/// The same for a logarithmic one.
fn logarithmic(axis: Axis, labels: Labels, length: f64) -> Vec<Ticks> {
    let (base, name) = if axis.scale == Scale::Log2 { (2f64, "2") } else { (10f64, "10") };
    let exponents = axis.from.log(base).floor() as i32..=axis.to.log(base).ceil() as i32;
    let is_plain = axis.to <= 20_000.0 && axis.from >= if base == 2.0 { 1.0 } else { 0.001 };
    let label = |lead: f64, exponent: i32| match base.powi(exponent) {
        unit if is_plain || exponent == 0 || exponent == 1 => {
            plain(labels, lead * unit, places(unit))
        }
        _ if lead == 1.0 => power(name, exponent),
        _ => format!("{lead}·{}", power(name, exponent)),
    };
    let marked = |leads: &[f64], stride: i32| {
        let exponents = exponents.clone().filter(|exponent| exponent % stride == 0);
        let all = exponents.flat_map(|exponent| leads.iter().map(move |lead| (*lead, exponent)));
        all.map(|(lead, exponent)| (lead * base.powi(exponent), label(lead, exponent)))
            .filter(|(value, _)| axis.holds(*value))
            .collect::<Vec<_>>()
    };
    let powers = (axis.to / axis.from).log(base);
    let leads: &[f64] = match length / powers {
        40.0.. if base == 10.0 => &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0],
        room if room >= 2.0 * FINEST => &[1.0],
        _ => &[],
    };
    let minor = Vec::from_iter(marked(leads, 1).into_iter().map(|(value, _)| value));
    let between = (base == 10.0 && powers < 2.5).then(|| marked(&[1.0, 2.0, 5.0], 1));
    let strides: &[i32] = if base == 2.0 {
        &[1, 2, 4, 8, 16, 32, 64, 128, 256]
    } else {
        &[1, 2, 3, 5, 10, 20, 50, 100]
    };
    let majors = between.into_iter().chain(strides.iter().map(|stride| marked(&[1.0], *stride)));
    majors.map(|major| Ticks { major, minor: minor.clone() }).collect()
}

impl Ticks {
    /// The closest marks whose labels, of this size, stay well apart on an axis of this length.
    pub fn new(axis: Axis, labels: Labels, length: f64, size: f64, is_across: bool) -> Self {
        let mut choices = match axis.scale {
            Scale::Linear | Scale::Share => linear(axis, labels, is_across),
            Scale::Log | Scale::Log2 => logarithmic(axis, labels, length),
        };
        let are_apart = |pair: &[(f64, String)]| {
            let widths = text_width(&pair[0].1, size) + text_width(&pair[1].1, size);
            let needed = if is_across { widths / 2.0 + 1.1 * size } else { 2.1 * size };
            (axis.place(pair[1].0) - axis.place(pair[0].0)) * length >= needed
        };
        let fits = |ticks: &Self| ticks.major.len() <= 11 && ticks.major.windows(2).all(are_apart);
        choices.swap_remove(choices.iter().position(fits).unwrap_or(choices.len() - 1))
    }
}
