//! How long the worst case, 1729, holds out against random bases.

use std::sync::LazyLock;

use garbell_engine::Machine;
use garbell_wire::Phrase;

use crate::fermat_test::study::case::{Case, random_rounds};
use crate::solovay_strassen::TEST;
use crate::study::experiment::{Axis, Data, Experiment, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::big;

const N: i64 = 1729;
const RUNS: usize = 2400;
const ROUNDS: u64 = 8;
const RUNS_PER_BREATH: usize = 20;

/// The share of the bases that a round may draw which lie.
static LIARS: LazyLock<f64> =
    LazyLock::new(|| Case::all(N).filter(|case| case.passes(TEST)).count() as f64 / (N - 3) as f64);

pub const EXPERIMENT: Experiment = Experiment {
    name: "survival",
    x: Axis::new(Scale::Linear, 0.0, ROUNDS as f64),
    y: Axis::new(Scale::Share, 0.0, 1.0),
    series: &[Series::new("runs", Plotted::Share)],
    guesses: &[
        ("three_quarters", |k| 0.75f64.powf(k)),
        ("straight", |k| 1.0 - k / ROUNDS as f64),
        ("half", |k| 0.5f64.powf(k)),
        ("faster", |k| 0.375f64.powf(k)),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| {
        vec![
            Line::new("geometric", Status::Theorem, 0, |k| LIARS.powf(k)),
            Line::new("bound", Status::Theorem, 0, |k| 0.5f64.powf(k)),
        ]
    },
    notes: |_| Vec::new(),
    finding,
};

async fn run(mut lab: Lab) {
    for done in 1..=RUNS {
        let run = random_rounds(&mut lab.dice, TEST, &big(N), ROUNDS);
        let passed = run.steps() - u64::from(run.witness().is_some());
        (1..=ROUNDS).for_each(|k| lab.record(0, k as f64, f64::from(passed >= k)));
        if done % RUNS_PER_BREATH == 0 {
            lab.progress(done, RUNS);
            lab.breathe().await;
        }
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let shares = data.summaries(0);
    // Every run has a first round, and one more for each that it passes.
    let mean = 1.0 + shares.iter().map(|share| share.mean).sum::<f64>();
    let phrase =
        Phrase::new("experiment.survival.finding").count("runs", shares.first()?.count as u64);
    Some(phrase.decimal("mean", mean, 2).decimal("exact", 1.0 / (1.0 - *LIARS), 3))
}
