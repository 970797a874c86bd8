//! What rho costs as the prime grows, and the shape of its sequence.

use std::f64::consts::PI;

use garbell_engine::Machine;
use garbell_engine::textbook::orbit::OrbitSearch;
use garbell_engine::textbook::rho::{CycleFinder, Rho};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::study::experiment::{
    Axis, Data, Experiment, Lab, Line, Plotted, Scale, Series, Status::Heuristic,
};
use crate::study::small::big;

const PRIMES: Axis = Axis::new(Scale::Log, 1e2, 1e8);
/// The sizes of p that are tried, two to each power of ten.
const SIZES: usize = 13;
const ROUNDS: usize = 500;
/// The other prime of n, so large that it hardly ever comes first.
const COFACTOR: i64 = 100_000_000_003;
/// The differences that share one gcd.
const BATCH: u64 = 100;
/// The mean steps on a random map, in units of √p (R. P. Brent, 1980).
const FLOYD: f64 = 1.0308;
const BRENT: f64 = 1.9828;

pub const EVALUATIONS: Experiment = Experiment {
    name: "evaluations",
    x: PRIMES,
    y: Axis::new(Scale::Log, 10.0, 1e5),
    series: &[Series::new("floyd", Plotted::Mean), Series::new("brent", Plotted::Mean)],
    guesses: &[
        ("logarithm", |p| 15.0 * p.log10()),
        ("fourth_root", |p| 9.5 * p.powf(0.25)),
        ("root", |p| 3.0 * p.sqrt()),
        ("linear", |p| 0.3 * p),
    ],
    run: |lab| {
        Box::pin(race(lab, |lab, p, floyd, brent| {
            lab.record(0, p, CycleFinder::Floyd.evaluations(floyd) as f64);
            lab.record(1, p, CycleFinder::Brent.evaluations(brent) as f64);
        }))
    },
    theory: |_| {
        vec![
            Line::new("floyd", Heuristic, 0, |p| 3.0 * FLOYD * p.sqrt()),
            Line::new("brent", Heuristic, 1, |p| BRENT * p.sqrt()),
        ]
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let finding = Phrase::new("experiment.evaluations.finding")
            .decimal("slope", data.exponent(0)?, 2)
            .decimal("floyd", data.ratio(0, f64::sqrt)?, 1)
            .decimal("brent", data.ratio(1, f64::sqrt)?, 1);
        Some(finding)
    },
};

pub const SHAPE: Experiment = Experiment {
    name: "shape",
    x: PRIMES,
    y: Axis::new(Scale::Linear, 0.0, 1.4),
    series: &[Series::new("tail", Plotted::Mean), Series::new("period", Plotted::Mean)],
    guesses: &[
        ("little", |p| p.ln() / p.sqrt()),
        ("quarter", |_| 0.31),
        ("half", |_| 0.63),
        ("most", |p| 1.25 - p.ln() / p.sqrt()),
    ],
    run: |lab| Box::pin(measure_orbits(lab)),
    theory: |_| vec![Line::new("each", Heuristic, 1, |_| (PI / 8.0).sqrt())],
    notes: |_| Vec::new(),
    finding: |data| {
        let finding = Phrase::new("experiment.shape.finding");
        Some(finding.decimal("tail", mean(data, 0)?, 2).decimal("period", mean(data, 1)?, 2))
    },
};

pub const GCDS: Experiment = Experiment {
    name: "gcds",
    x: PRIMES,
    y: Axis::new(Scale::Linear, 0.0, 3.5),
    series: &[
        Series::new("brent", Plotted::Mean),
        Series::new("floyd", Plotted::Mean),
        Series::new("batched", Plotted::Mean),
    ],
    guesses: &[
        ("third", |_| FLOYD / 3.0),
        ("same", |_| FLOYD),
        ("twice", |_| 2.0 * FLOYD),
        ("thrice", |_| 3.0 * FLOYD),
    ],
    run: |lab| {
        Box::pin(race(lab, |lab, p, floyd, brent| {
            for (series, gcds) in [brent, floyd, brent.div_ceil(BATCH)].into_iter().enumerate() {
                lab.record(series, p, gcds as f64 / p.sqrt());
            }
        }))
    },
    theory: |_| {
        vec![
            Line::new("brent", Heuristic, 0, |_| BRENT),
            Line::new("floyd", Heuristic, 1, |_| FLOYD),
        ]
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let batched = data.at(2, PRIMES.to)?.mean * PRIMES.to.sqrt();
        let single = data.at(0, PRIMES.to)?.mean * PRIMES.to.sqrt();
        let finding = Phrase::new("experiment.gcds.finding")
            .decimal("times", mean(data, 0)? / mean(data, 1)?, 1)
            .count("single", single.round() as u64)
            .count("batched", batched.round() as u64);
        Some(finding)
    },
};

fn mean(data: &Data, series: usize) -> Option<f64> {
    data.ratio(series, |_| 1.0)
}

/// A size of p, by its place among so many.
fn size(place: usize, sizes: usize) -> f64 {
    PRIMES.value(place as f64 / (sizes - 1) as f64).round()
}

/// A prime within a tenth of the size, a constant and a first term.
fn draw(lab: &mut Lab, size: f64) -> [BigUint; 3] {
    let p = lab.dice.prime((0.9 * size) as i64..=(1.1 * size) as i64);
    // x² and x² − 2 do not behave like random maps.
    [p, lab.dice.within(1..=p - 3), lab.dice.within(0..=p - 1)].map(big)
}

/// Runs both finders on each sequence, and gives `record` the size of p and the steps of each.
async fn race(mut lab: Lab, record: fn(&Lab, f64, u64, u64)) {
    for trial in 0..ROUNDS * SIZES {
        let size = size(trial % SIZES, SIZES);
        let [p, a, x0] = draw(&mut lab, size);
        let n = p * big(COFACTOR);
        let floyd = lab.run(Rho::new(&n, &a, &x0, CycleFinder::Floyd), u64::MAX).await;
        let brent = lab.run(Rho::new(&n, &a, &x0, CycleFinder::Brent), u64::MAX).await;
        record(&lab, size, floyd.steps(), brent.steps());
        lab.progress(trial + 1, ROUNDS * SIZES);
    }
}

/// Tail and period take the sizes in turn, so that neither's dots hide the other's.
async fn measure_orbits(mut lab: Lab) {
    let (sizes, rounds) = (2 * SIZES - 1, 3 * ROUNDS / 2);
    for trial in 0..rounds * sizes {
        let (size, series) = (size(trial % sizes, sizes), trial % sizes % 2);
        let [p, a, x0] = draw(&mut lab, size);
        let mut search = OrbitSearch::new(&p, &a, &x0);
        let orbit = loop {
            lab.breathe().await;
            if let Some(orbit) = search.advance(4096) {
                break orbit;
            }
        };
        lab.record(series, size, [orbit.tail, orbit.period][series] as f64 / size.sqrt());
        lab.progress(trial + 1, rounds * sizes);
    }
}
