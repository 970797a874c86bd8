//! How many strikes the sieve makes, and how many of them are wasted.

use std::f64::consts::LN_2;

use garbell_engine::Machine;
use garbell_engine::textbook::sieve::{Frame, Rules, Sieve};
use garbell_wire::Phrase;

use super::board::{ODD_ONLY, PLAIN};
use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Sample, Scale, Series, Status};

const MERTENS: f64 = 0.261_497;
const LIMITS: Axis = Axis::new(Scale::Log, 1e2, 1e7);
/// The gaps between the limits tried: eight to a power of ten.
const GAPS: usize = 40;

pub const STRIKES: Experiment = Experiment {
    name: "strikes",
    x: LIMITS,
    y: Axis::new(Scale::Linear, 0.0, 4.0),
    series: &[Series::new("all", Plotted::Each), Series::new("odd", Plotted::Each)],
    guesses: &[
        ("constant", |_| 1.0),
        ("loglog", strikes_per_number),
        ("log", |n| n.ln() / 4.4),
        ("root", |n| n.sqrt() / 10.0),
    ],
    run: |lab| Box::pin(sieve_all(lab, [PLAIN, ODD_ONLY], |n, end| end.strikes as f64 / n)),
    theory: |_| {
        vec![
            Line::new("all", Status::Theorem, 0, strikes_per_number),
            Line::new("odd", Status::Theorem, 1, odd_strikes_per_number),
        ]
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let (first, last) = ends(data)?;
        let finding = Phrase::new("experiment.strikes.finding").count("n", last.x as u64);
        let finding = finding.decimal("first", first.y, 2).decimal("last", last.y, 2);
        Some(finding.decimal("theory", strikes_per_number(last.x), 2))
    },
};

pub const REPEATS: Experiment = Experiment {
    name: "repeats",
    x: LIMITS,
    y: Axis::new(Scale::Share, 0.0, 1.0),
    series: &[Series::new("odd", Plotted::Each), Series::new("all", Plotted::Each)],
    guesses: &[
        ("few", |_| 0.1),
        ("fading", |n| 0.7 * (100.0 / n).powf(0.3)),
        ("slow", odd_repeats),
        ("most", |n| 1.0 - 0.9 * (100.0 / n).sqrt()),
    ],
    run: |lab| Box::pin(sieve_all(lab, [ODD_ONLY, PLAIN], share_of_repeats)),
    theory: |_| {
        let repeats = |n: f64| 1.0 - (1.0 - 1.0 / n.ln()) / strikes_per_number(n);
        vec![
            Line::new("odd", Status::Theorem, 0, odd_repeats),
            Line::new("all", Status::Theorem, 1, repeats),
        ]
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let (_, last) = ends(data)?;
        let finding = Phrase::new("experiment.repeats.finding").count("n", last.x as u64);
        Some(finding.decimal("percent", 100.0 * last.y, 0).decimal("ratio", 1.0 / last.y, 1))
    },
};

/// The sum of 1/p up to √n, by Mertens' theorem.
fn strikes_per_number(n: f64) -> f64 {
    n.ln().ln() + MERTENS - LN_2
}

/// The same without 2, and with half the multiples of every other prime.
fn odd_strikes_per_number(n: f64) -> f64 {
    (strikes_per_number(n) - 0.5) / 2.0
}

/// Each odd composite takes one first strike, and the others are repeats.
fn odd_repeats(n: f64) -> f64 {
    1.0 - (0.5 - 1.0 / n.ln()) / odd_strikes_per_number(n)
}

fn share_of_repeats(_: f64, end: &Frame) -> f64 {
    let new: u32 = end.passes.iter().map(|pass| pass.new).sum();
    1.0 - f64::from(new) / end.strikes as f64
}

/// The first series at its least and greatest limits, once they differ.
fn ends(data: &Data) -> Option<(&Sample, &Sample)> {
    let (first, last) = (data.of(0).next()?, data.of(0).max_by(|a, b| a.x.total_cmp(&b.x))?);
    (first.x < last.x).then_some((first, last))
}

async fn sieve_all(lab: Lab, series: [Rules; 2], measure: fn(f64, &Frame) -> f64) {
    let mut places = Vec::from_iter(0..=GAPS);
    // The powers of ten come first, and then the gaps are halved.
    places.sort_by_key(|place| 3u32.saturating_sub(place.trailing_zeros()));
    for (done, place) in places.into_iter().enumerate() {
        let n = LIMITS.value(place as f64 / GAPS as f64).round();
        for (series, rules) in series.into_iter().enumerate() {
            let end = lab.run(Sieve::new(n as u32, rules), u64::MAX).await.frame();
            lab.record(series, n, measure(n, &end));
        }
        lab.progress(done + 1, GAPS + 1);
    }
}
