//! What it costs to find a prime: against the bound, and at a good bound against the prime.

use std::f64::consts::LN_2;
use std::ops::RangeInclusive;

use garbell_ecm::dickman;
use garbell_engine::Machine;
use garbell_engine::textbook::ecm::{By, Ecm, Failure, MAX_CURVES, Plan};
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{
    Axis, Data, Lab, Line, Note, Plotted, Scale, Series, Status, Summary,
};

const STEPS_PER_BREATH: u64 = 2048;

/// The series of the first plot: the bits of p, the exponents of its bounds, and every how many rounds it runs.
const VALLEYS: [(u64, RangeInclusive<u32>, usize); 2] = [(24, 5..=15, 1), (32, 7..=15, 3)];
const VALLEY_ROUNDS: usize = 120;

/// The points of the second plot: the bits of p, and every how many rounds one is drawn.
const SIZES: [(u64, usize); 9] =
    [(12, 1), (16, 1), (20, 1), (24, 1), (28, 1), (32, 1), (36, 2), (40, 4), (44, 6)];
const SIZE_ROUNDS: usize = 120;

pub const BOUND: Experiment = Experiment {
    name: "bound",
    x: Axis::new(Scale::Log2, 24.0, 44_000.0),
    y: Axis::new(Scale::Log, 1e3, 1e6),
    series: &[Series::new("small", Plotted::Mean), Series::new("large", Plotted::Mean)],
    guesses: &[
        ("rises", |bound| 300.0 * bound.powf(0.7)),
        ("falls", |bound| 2e6 / bound.powf(0.7)),
        ("flat", |_| 1.5e5),
        ("valley", |bound| 1.3 * effort(24, bound)),
    ],
    run: |lab| Box::pin(sample_bounds(lab)),
    theory: |data| {
        let fitted = |(series, name): (usize, &'static str)| {
            let curve = move |bound: f64| effort(VALLEYS[series].0, bound);
            let factor = data.ratio(series, curve)?;
            Some(Line::new(name, Status::Fitted, series, move |bound| factor * curve(bound)))
        };
        ["small", "large"].into_iter().enumerate().filter_map(fitted).collect()
    },
    notes: |data| {
        let note = |Summary { x, mean, .. }| Note {
            label: Phrase::new("cheapest").int("bound", x),
            x,
            y: mean,
        };
        (0..VALLEYS.len()).filter_map(|series| cheapest(data, series)).map(note).collect()
    },
    finding: |data| {
        let (best, large, all) = (cheapest(data, 0)?, cheapest(data, 1)?, data.summaries(0));
        let phrase =
            Phrase::new("experiment.bound.finding").int("best", best.x).int("next", large.x);
        let phrase = phrase.count("least", best.mean as u64).count("more", large.mean as u64);
        let (low, high) = (all.first()?.mean / best.mean, all.last()?.mean / best.mean);
        Some(phrase.decimal("low", low, 1).decimal("high", high, 1))
    },
};

pub const SIZE: Experiment = Experiment {
    name: "size",
    x: Axis::new(Scale::Log2, 1024.0, 5e13),
    y: Axis::new(Scale::Log, 10.0, 1e8),
    series: &[Series::new("operations", Plotted::Mean)],
    guesses: &[
        ("linear", |p| p / 20.0),
        ("root", |p| 3.0 * p.sqrt()),
        ("between", |p| 0.4 * subexponential(p)),
        ("digits", |p| 2.0 * p.ln().powi(2)),
    ],
    run: |lab| Box::pin(sample_sizes(lab)),
    theory: |data| {
        let fitted = data.ratio(0, subexponential).map(|factor| {
            Line::new("lenstra", Status::Fitted, 0, move |p| factor * subexponential(p))
        });
        fitted.into_iter().chain([Line::new("rho", Status::Heuristic, 0, f64::sqrt)]).collect()
    },
    notes: |_| Vec::new(),
    finding: |data| {
        let all = data.summaries(0);
        let (first, last) =
            (all.first()?, all.get(SIZES.len() - 1).filter(|last| last.count >= 3)?);
        let phrase = Phrase::new("experiment.size.finding").count("first", first.mean as u64);
        let phrase = phrase.count("last", last.mean as u64);
        let phrase = phrase.count("growth", (last.mean / first.mean) as u64);
        Some(phrase.decimal("factor", data.ratio(0, subexponential)?, 2))
    },
};

/// The middle of the primes of so many bits.
fn typical(bits: u64) -> f64 {
    0.75 * (bits as f64).exp2()
}

/// Up to a constant, a curve's operations over its chance of a smooth size.
fn effort(bits: u64, bound: f64) -> f64 {
    bound / dickman(typical(bits).ln() / bound.ln())
}

fn subexponential(p: f64) -> f64 {
    (2.0 * p.ln() * p.ln().ln()).sqrt().exp()
}

/// The bottom of the valley by the heuristic. The least of a few noisy means would flatter the method.
fn best_bound(bits: u64) -> u32 {
    let bounds = (12..=64).map(|quarters| (f64::from(quarters) * LN_2 / 4.0).exp().round());
    bounds.min_by(|a, b| effort(bits, *a).total_cmp(&effort(bits, *b))).unwrap_or_default() as u32
}

fn cheapest(data: &Data, series: usize) -> Option<Summary> {
    let all = Some(data.summaries(series)).filter(|all| all.iter().all(|one| one.count >= 4))?;
    all.into_iter().min_by(|a, b| a.mean.total_cmp(&b.mean))
}

/// The doublings and additions, curve after curve, until an inversion fails modulo a fresh prime.
///
/// The run is modulo p alone. The rest of an n would add to the price of each, and not to their number.
async fn operations(lab: &mut Lab, bits: u64, bound: u32) -> f64 {
    let (p, plan) =
        (lab.dice.prime_of_bits(bits), Plan { by: By::Primes, bound, curves: MAX_CURVES });
    let mut earlier = 0;
    loop {
        let mut machine = Ecm::new(&p, &lab.dice.0.below(&p), plan);
        while !machine.is_finished() {
            if machine.steps().is_multiple_of(STEPS_PER_BREATH) {
                lab.breathe().await;
            }
            machine.step();
            if machine.failures().last() == Some(&Failure::AllPrimesAtOnce) {
                return (earlier + machine.operations()) as f64;
            }
        }
        earlier += machine.operations();
    }
}

async fn sample_bounds(mut lab: Lab) {
    for round in 0..VALLEY_ROUNDS {
        for (series, (bits, exponents, every)) in VALLEYS.into_iter().enumerate() {
            for exponent in exponents.filter(|_| (round + 1).is_multiple_of(every)) {
                let cost = operations(&mut lab, bits, 1 << exponent).await;
                lab.record(series, f64::from(1 << exponent), cost);
            }
        }
        lab.progress(round + 1, VALLEY_ROUNDS);
    }
}

async fn sample_sizes(mut lab: Lab) {
    let bounds = SIZES.map(|(bits, _)| best_bound(bits));
    for round in 0..SIZE_ROUNDS {
        for ((bits, every), bound) in SIZES.into_iter().zip(bounds) {
            if round.is_multiple_of(every) {
                let cost = operations(&mut lab, bits, bound).await;
                lab.record(0, typical(bits), cost);
            }
        }
        lab.progress(round + 1, SIZE_ROUNDS);
    }
}
