//! The curves to guess from, in words: how each runs, and its height at three places.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use garbell_wire::experiment::letter;

use super::ticks::{places, plain, power};
use crate::figures::Labels;
use crate::figures::fact_sheet::text;
use crate::study::experiment::{Axis, Curve, Experiment, Scale};

const SAMPLES: u32 = 40;
/// A curve that moves by less than this share of the axis is not seen to move.
const VISIBLE: f64 = 0.03;

/// To two significant figures, which is as well as a chart can be read.
fn rounded(labels: Labels, axis: Axis, value: f64) -> String {
    let exponent = value.abs().max(1e-4).log10().floor();
    let unit = 10f64.powf(exponent - 1.0);
    match axis.scale {
        Scale::Share => {
            let space = if labels.0.language == "en" { "" } else { "\u{202f}" };
            format!("{}{space}%", plain(labels, 100.0 * value, places(100.0 * unit)))
        }
        _ if exponent >= 6.0 => {
            format!("{}·{}", plain(labels, value / unit / 10.0, 1), power("10", exponent as i32))
        }
        _ => plain(labels, (value / unit).round() * unit, places(unit)),
    }
}

/// The key of the words for how a curve runs from left to right.
fn course(Experiment { x, y, .. }: &Experiment, curve: Curve) -> &'static str {
    let across = (0..=SAMPLES).map(|sample| x.value(f64::from(sample) / f64::from(SAMPLES)));
    let heights = across.map(|x| y.place(curve(x)).clamp(0.0, 1.0));
    let heights = Vec::from_iter(heights.filter(|height| !height.is_nan()));
    let [first, .., last] = heights[..] else { return "level" };
    if heights.iter().any(|height| *height < first.min(last) - VISIBLE) {
        "dips"
    } else if heights.iter().any(|height| *height > first.max(last) + VISIBLE) {
        "peaks"
    } else if (last - first).abs() < VISIBLE {
        "level"
    } else if last > first {
        "rises"
    } else {
        "falls"
    }
}

pub fn guesses(experiment: &Experiment, labels: Labels) -> Table {
    let Experiment { name, x, y, .. } = *experiment;
    let across = [0.0, 0.5, 1.0].map(|place| x.value(place));
    let height = |value: f64| match y.place(value) {
        _ if y.holds(value) => rounded(labels, y, value),
        1.0.. => text(labels, "guess_above"),
        ..0.0 => text(labels, "guess_below"),
        _ => "–".into(),
    };
    let row = |(place, &(_, curve)): (usize, &(&str, Curve))| {
        let course = text(labels, &format!("guess_{}", course(experiment, curve)));
        let heights = across.map(|x| height(curve(x)));
        [letter(place).to_string(), course].into_iter().chain(heights).collect()
    };
    let rows = experiment.guesses.iter().enumerate().map(row).collect();
    let mut table = labels.table(&Phrase::new("table.guesses"), rows);
    for (axis, key) in [("y", "guess_up"), ("x", "guess_across")] {
        let title = labels.word(&format!("experiment.{name}.{axis}"));
        table.caption += &format!(". {}: {title}", text(labels, key));
    }
    let at = text(labels, "guess_at");
    table.columns.extend(across.map(|value| format!("{at} {}", rounded(labels, x, value))));
    table
}
