//! Steps against the gap between the factors, for numbers of one size.

use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::FermatFactoring;
use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{
    Axis, Data, Lab, Line, Note, Plotted, Scale, Series, Shape, Status,
};
use crate::study::small::{big, small};

/// Every n has a root within a thousandth of this.
const ROOT: f64 = 1e8;
const GAPS: Axis = Axis::new(Scale::Log, 1e2, 1e7);
/// Each round takes one gap from each of so many equal stretches of the axis.
const STRETCHES: i64 = 25;
const ROUNDS: usize = 10;
/// From so many steps on, rounding to whole steps no longer bends the line.
const MANY: f64 = 100.0;

pub const GAP: Experiment = Experiment {
    name: "gap",
    x: GAPS,
    y: Axis::new(Scale::Log, 0.5, 1e6),
    series: &[Series::new("products", Plotted::Each)],
    guesses: &[
        ("flat", |_| 1e4),
        ("linear", |gap| gap / 2.0),
        ("late", |gap| (gap / 2e3).max(1.0)),
        ("knee", |gap| estimate(gap).max(1.0)),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| {
        let knee = Shape::Upright((8.0 * ROOT).sqrt());
        vec![
            Line::new("square", Status::Theorem, 0, estimate),
            Line { name: "knee", status: Status::Theorem, series: 0, shape: knee },
        ]
    },
    notes: |data| {
        let note = |x| Note { label: Phrase::new("one_step"), x, y: 1.0 };
        widest_in_one_step(data).map(note).into_iter().collect()
    },
    finding: |data| {
        let finding = Phrase::new("experiment.gap.finding").decimal("slope", slope(data)?, 2);
        Some(finding.count("widest", widest_in_one_step(data)? as u64))
    },
};

fn estimate(gap: f64) -> f64 {
    gap * gap / (8.0 * ROOT)
}

async fn run(mut lab: Lab) {
    const FINE: i64 = 1000;
    for round in 0..ROUNDS {
        for stretch in 0..STRETCHES {
            let place = lab.dice.within(stretch * FINE..=(stretch + 1) * FINE - 1);
            let gap = GAPS.value(place as f64 / (STRETCHES * FINE) as f64);
            let jitter = lab.dice.within(-50_000..=50_000);
            let p = next_prime(&big((ROOT.hypot(gap / 2.0) - gap / 2.0) as i64 + jitter));
            let q = next_prime(&(&p + gap as u64));
            let search = FermatFactoring::new(&(&p * &q)).expect("both primes are odd");
            let steps = lab.run(search, u64::MAX).await.steps();
            lab.record(0, small(&(q - p)) as f64, steps as f64);
        }
        lab.progress(round + 1, ROUNDS);
    }
}

fn widest_in_one_step(data: &Data) -> Option<f64> {
    data.of(0).filter(|sample| sample.y == 1.0).map(|sample| sample.x).reduce(f64::max)
}

/// That of the long searches, on logarithmic axes.
fn slope(data: &Data) -> Option<f64> {
    let samples = data.of(0).filter(|sample| sample.y >= MANY).copied().collect();
    Data { samples, ..Data::default() }.exponent(0)
}
