//! What the lesson's sieve costs: against the bound, and at the best bound against the size of n.

use std::f64::consts::LN_10;

use garbell_engine::Machine;
use garbell_engine::textbook::quadratic_sieve::{Action, MAX_BOUND, QuadraticSieve, bound_for};
use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::study::experiment::{
    Axis, Data, Lab, Line, Note, Plotted, Scale, Series, Shape, Status, Summary,
};
use crate::study::small::big;
use crate::study::{Dice, Experiment};

const TOTAL: usize = 0;
const SIEVING: usize = 1;
const MATRIX: usize = 2;
/// The length of the numbers on which the bound is varied.
const DIGITS: u32 = 14;
const BOUNDS: [u32; 12] = [200, 300, 450, 700, 1000, 1500, 2200, 3300, 5000, 7500, 11_000, 16_000];
const BOUND_ROUNDS: usize = 40;
const BOUND_BUDGET: f64 = 2e6;
const GROWTH_ROUNDS: usize = 11;

pub const BOUND: Experiment = Experiment {
    name: "bound",
    x: Axis::new(Scale::Log, 100.0, 20_000.0),
    y: Axis::new(Scale::Log, 100.0, 1e7),
    series: &[
        Series::new("total", Plotted::Median),
        Series::new("sieving", Plotted::Median),
        Series::new("matrix", Plotted::Median),
    ],
    guesses: &[
        ("falling", |bound| 3e5 * (150.0 / bound).powf(1.1)),
        ("rising", |bound| 1e3 * (bound / 150.0).powf(1.3)),
        ("valley", |bound| 3e4 * (0.5 * (bound / 1200.0).ln().powi(2)).exp()),
        ("hill", |bound| 1e6 * (-0.6 * (bound / 1200.0).ln().powi(2)).exp()),
    ],
    run: |lab| Box::pin(vary_bound(lab)),
    theory: |_| {
        let shape = Shape::Upright(l(DIGITS.into()).sqrt());
        vec![Line { name: "best", status: Status::Heuristic, series: TOTAL, shape }]
    },
    notes: |data| {
        let note =
            |least: Summary| Note { label: Phrase::new("least"), x: least.x, y: least.median };
        Vec::from_iter(least(data).map(note))
    },
    finding: |data| {
        let (least, all) = (least(data)?, data.summaries(TOTAL));
        let phrase = Phrase::new("experiment.bound.finding").int("best", least.x);
        let (first, last) = (all.first()?, all.last()?);
        let phrase = phrase.int("low", first.x).decimal("below", first.median / least.median, 1);
        let phrase = phrase.int("high", last.x).decimal("above", last.median / least.median, 1);
        let phrase = phrase.decimal("rule", l(DIGITS.into()).sqrt(), 0);
        Some(phrase.count("work", least.median as u64))
    },
};

pub const GROWTH: Experiment = Experiment {
    name: "growth",
    x: Axis::new(Scale::Linear, 9.0, 31.0),
    y: Axis::new(Scale::Log, 100.0, 1e10),
    series: &[Series::new("least", Plotted::Median)],
    guesses: &[
        ("root", |digits| 4e3 * 10f64.powf((digits - 10.0) / 2.0)),
        ("fourth", |digits| 4e3 * 10f64.powf((digits - 10.0) / 4.0)),
        ("between", l),
        ("cube", |digits| 4.0 * digits.powi(3)),
    ],
    run: |lab| Box::pin(vary_length(lab)),
    theory: |data| {
        let fitted = fit(data).map(|c| Line::new("l", Status::Fitted, TOTAL, move |x| c * l(x)));
        let rho = Line::new("rho", Status::Heuristic, TOTAL, |x| 4.0 * (ln_n(x) / 4.0).exp());
        fitted.into_iter().chain([rho]).collect()
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let all = data.summaries(TOTAL);
        let (first, last) = (all.first()?, all.last().filter(|last| last.x > 10.0)?);
        let phrase = Phrase::new("experiment.growth.finding").decimal("c", fit(data)?, 1);
        let times =
            |name: &str, ratio: f64, phrase: Phrase| phrase.count(name, ratio.round() as u64);
        let phrase = times("measured", last.median / first.median, phrase);
        let phrase = times("l", l(last.x) / l(first.x), phrase);
        let phrase = times("rho", 10f64.powf((last.x - first.x) / 4.0), phrase);
        Some(phrase.int("from", first.x).int("to", last.x))
    },
};

/// A number of so many digits is drawn near 3·10^(digits − 1).
fn ln_n(digits: f64) -> f64 {
    (digits - 0.5) * LN_10
}

fn l(digits: f64) -> f64 {
    (ln_n(digits) * ln_n(digits).ln()).sqrt().exp()
}

fn fit(data: &Data) -> Option<f64> {
    let sizes = data.summaries(TOTAL);
    let logs = sizes.iter().map(|size| (size.median / l(size.x)).ln());
    (!sizes.is_empty()).then(|| (logs.sum::<f64>() / sizes.len() as f64).exp())
}

fn least(data: &Data) -> Option<Summary> {
    data.summaries(TOTAL).into_iter().min_by(|a, b| a.median.total_cmp(&b.median))
}

/// Two primes of one length, too far apart for an early value to be a square. `digits` is even.
fn semiprime(dice: &mut Dice, digits: u32) -> BigUint {
    let unit = big(10).pow(digits / 2 - 1);
    let mut prime = |from: u32| next_prime(&(&unit * from + dice.0.below(&unit)));
    prime(3) * prime(8)
}

/// In operations on a byte, which is what a sieve that adds logarithms works on.
#[derive(Clone, Copy, Default)]
struct Work {
    /// One for each value, and one for each visit of a prime to a value.
    sieving: f64,
    /// One for each 8 primes of a row that is written or added to another.
    matrix: f64,
    has_split: bool,
}

async fn measure(lab: &Lab, n: &BigUint, bound: u32, budget: f64) -> Work {
    let mut sieve = QuadraticSieve::new(n, bound, Some(u64::MAX));
    let (base, mut work) = (sieve.base().clone(), Work::default());
    let bytes = base.primes.len().div_ceil(8);
    let roots = |prime: u32| if prime == 2 { 1.0 } else { 2.0 };
    let visits: f64 = base.primes.iter().map(|it| roots(it.prime) / f64::from(it.prime)).sum();
    while !sieve.is_finished() && work.sieving + work.matrix < budget {
        sieve.step();
        let frame = sieve.frame();
        work.sieving = frame.values as f64 * (1.0 + visits);
        if let Action::Row(row) = frame.action {
            work.matrix += (sieve.reduction(row).count() * bytes) as f64;
        }
        lab.breathe().await;
    }
    Work { has_split: sieve.frame().outcome.is_some_and(|end| end.divisor().is_some()), ..work }
}

async fn vary_bound(mut lab: Lab) {
    for round in 0..BOUND_ROUNDS {
        let n = semiprime(&mut lab.dice, DIGITS);
        for (place, bound) in BOUNDS.into_iter().enumerate() {
            let Work { sieving, matrix, has_split } = measure(&lab, &n, bound, BOUND_BUDGET).await;
            let record = if has_split { Lab::record } else { Lab::record_capped };
            record(&lab, TOTAL, bound.into(), (sieving + matrix).round());
            record(&lab, SIEVING, bound.into(), sieving.round());
            if has_split {
                lab.record(MATRIX, bound.into(), matrix);
            }
            lab.progress(round * BOUNDS.len() + place + 1, BOUND_ROUNDS * BOUNDS.len());
        }
    }
}

async fn vary_length(mut lab: Lab) {
    for round in 0..GROWTH_ROUNDS {
        for digits in (10..=30).step_by(2) {
            let n = semiprime(&mut lab.dice, digits);
            let (usual, mut least) = (bound_for(&n), f64::INFINITY);
            // A run is dropped as soon as it costs more than the best so far.
            for bound in [(2 * usual).min(MAX_BOUND), usual, usual / 2] {
                let work = measure(&lab, &n, bound, least).await;
                if work.has_split {
                    least = least.min(work.sieving + work.matrix);
                }
            }
            if least.is_finite() {
                lab.record(TOTAL, digits.into(), least.round());
            }
            lab.progress(round * 11 + digits as usize / 2 - 4, GROWTH_ROUNDS * 11);
        }
    }
}
