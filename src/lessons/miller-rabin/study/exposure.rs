//! The rounds that it takes to expose each odd composite below 2000.

use garbell_engine::Machine;
use garbell_wire::Phrase;

use crate::fermat_test::study::case::{Case, random_rounds};
use crate::miller_rabin::TEST;
use crate::study::experiment::{
    Axis, Data, Experiment, Lab, Line, Note, Plotted, Sample, Scale, Series, Status,
};
use crate::study::small::{big, is_prime};

const LIMIT: i64 = 2000;
/// Enough to know the worst mean to about 0.01.
const RUNS: u64 = 3000;
const RUNS_PER_BREATH: u64 = 500;
const NEAR_ONE: f64 = 1.02;

pub const EXPERIMENT: Experiment = Experiment {
    name: "exposure",
    x: Axis::new(Scale::Linear, 0.0, LIMIT as f64),
    y: Axis::new(Scale::Linear, 0.95, 1.5),
    series: &[Series::new("composites", Plotted::Each)],
    guesses: &[
        ("one", |_| 1.0),
        ("rising", |n| 1.05 + n / 5000.0),
        ("falling", |n| 1.45 - n / 6000.0),
        ("quarter", |_| 4.0 / 3.0),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| vec![Line::new("bound", Status::Theorem, 0, |_| 4.0 / 3.0)],
    notes: |data| {
        let note = |Sample { x, y, .. }| Note { label: Phrase::new("worst").int("n", x), x, y };
        worst(data).map(note).into_iter().collect()
    },
    finding,
};

async fn run(mut lab: Lab) {
    let mut composites = Vec::from_iter((9..LIMIT).step_by(2).filter(|&n| !is_prime(n)));
    lab.dice.shuffle(&mut composites);
    for (done, &n) in composites.iter().enumerate() {
        let (number, mut rounds) = (big(n), 0);
        for run in 1..=RUNS {
            rounds += random_rounds(&mut lab.dice, TEST, &number, u64::MAX).steps();
            if run % RUNS_PER_BREATH == 0 {
                lab.breathe().await;
            }
        }
        lab.record(0, n as f64, rounds as f64 / RUNS as f64);
        lab.progress(done + 1, composites.len());
    }
}

fn worst(data: &Data) -> Option<Sample> {
    data.of(0).max_by(|a, b| a.y.total_cmp(&b.y)).copied()
}

fn finding(data: &Data) -> Option<Phrase> {
    let worst = worst(data)?;
    let n = worst.x as i64;
    let liars = Case::all(n).filter(|case| case.passes(TEST)).count();
    let phrase = Phrase::new("experiment.exposure.finding")
        .count("all", data.samples.len() as u64)
        .count("near", data.of(0).filter(|sample| sample.y < NEAR_ONE).count() as u64)
        .decimal("limit", NEAR_ONE, 2)
        .decimal("mean", worst.y, 2)
        .decimal("exact", (n - 3) as f64 / (n - 3 - liars as i64) as f64, 3);
    Some(phrase.int("n", n).count("liars", liars as u64 + 2))
}
