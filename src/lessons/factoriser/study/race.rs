//! Four methods race on numbers of 40 digits, as the least prime grows.

use std::f64::consts::LN_10;
use std::ops::RangeInclusive;

use garbell_ecm::{LEVELS, curve_products};
use garbell_engine::Random;
use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::runners::{self, BUDGET, PER_RHO_STEP};
use crate::study::experiment::{Axis, Data, Lab, Line, Note, Plotted, Scale, Series, Status};
use crate::study::small::big;
use crate::study::{Dice, Experiment};

const SIEVE: usize = 0;
const DIVISION: usize = 1;
const RHO: usize = 2;
const CURVES: usize = 3;
/// Each takes the lead from the one before.
const LEADERS: [usize; 4] = [DIVISION, RHO, CURVES, SIEVE];
const SIZES: RangeInclusive<u32> = 2..=20;
/// Beyond these sizes a method is all but sure to hit its budget, so it gets one run and no more.
const REACH: [u32; 4] = [20, 8, 13, 20];
/// Beyond these it is withdrawn, or its arrows would cover those of the next method.
const LAST: [u32; 4] = [20, 11, 15, 20];
/// A smaller prime would turn up while the sieve chose its base.
const LEAST_SIEVED: u32 = 6;
const ROUNDS: usize = 13;
/// The mean of Floyd's steps for a random map, over √p.
const FLOYD: f64 = 1.0308;

pub const RACE: Experiment = Experiment {
    name: "race",
    x: Axis::new(Scale::Linear, 1.0, 21.0),
    y: Axis::new(Scale::Log, 1.0, 1e8),
    series: &[
        Series::new("sieve", Plotted::Median),
        Series::new("division", Plotted::Median),
        Series::new("rho", Plotted::Median),
        Series::new("curves", Plotted::Median),
    ],
    guesses: &[
        ("root", rho_work),
        ("slow", |digits| curves_shape(digits) / 100.0),
        ("flat", |_| 6e5),
        ("falling", |digits| 10f64.powf(8.0 - digits / 3.5)),
    ],
    run: |lab| Box::pin(run(lab)),
    theory,
    notes,
    finding,
};

/// A prime of so many digits is drawn near 3·10^(digits − 1).
fn ln_p(digits: f64) -> f64 {
    (digits - 0.5) * LN_10
}

fn rho_work(digits: f64) -> f64 {
    PER_RHO_STEP as f64 * FLOYD * (ln_p(digits) / 2.0).exp()
}

fn curves_shape(digits: f64) -> f64 {
    (2.0 * ln_p(digits) * ln_p(digits).ln()).sqrt().exp()
}

fn number(dice: &mut Dice, digits: u32) -> BigUint {
    let unit = big(10).pow(digits - 2);
    let p = next_prime(&(&unit * 26u32 + dice.0.below(&(&unit * 11u32))));
    let least = big(10).pow(39) * 4u32 / &p;
    next_prime(&(dice.0.below(&least) + least)) * p
}

async fn run(mut lab: Lab) {
    for round in 0..=ROUNDS {
        for digits in SIZES {
            let (n, x) = (number(&mut lab.dice, digits), f64::from(digits));
            for method in LEADERS {
                // The second round is kept for the runs that are out of reach.
                if (digits > REACH[method]) != (round == 1) || digits > LAST[method] {
                    continue;
                }
                let random = Random::new(lab.dice.within(0..=u32::MAX.into()) as u64);
                let work = match method {
                    DIVISION => runners::divide(&lab, &n).await,
                    RHO => runners::rho(&lab, &n, random).await,
                    CURVES => runners::curves(&lab, &n).await,
                    _ if digits < LEAST_SIEVED => continue,
                    _ => runners::sieve(&lab, &n).await,
                };
                match work {
                    Some(work) => lab.record(method, x, work),
                    None => lab.record_capped(method, x, BUDGET as f64),
                }
            }
            let sizes = SIZES.count();
            lab.progress(round * sizes + (digits - 1) as usize, (ROUNDS + 1) * sizes);
        }
    }
}

/// The constant that fits a shape to the medians of runs that mostly ended, from this size on.
fn fit(data: &Data, series: usize, from: f64, shape: fn(f64) -> f64) -> Option<f64> {
    let mut sizes = data.summaries(series);
    sizes.retain(|size| size.x >= from && 2 * size.capped < size.count);
    let logs = sizes.iter().map(|size| (size.median / shape(size.x)).ln());
    (!sizes.is_empty()).then(|| (logs.sum::<f64>() / sizes.len() as f64).exp())
}

fn theory(data: &Data) -> Vec<Line> {
    let division = |digits: f64| ln_p(digits).exp() / ln_p(digits);
    let mut lines = vec![
        Line::new("division", Status::Theorem, DIVISION, division),
        Line::new("rho", Status::Heuristic, RHO, rho_work),
    ];
    // Below 7 digits the first curve nearly always succeeds, and the work can fall no further.
    let one_curve = curve_products(LEVELS[0].bounds);
    lines.extend(fit(data, CURVES, 7.0, curves_shape).map(|constant| {
        let work = move |digits| (constant * curves_shape(digits)).max(one_curve);
        Line::new("curves", Status::Fitted, CURVES, work)
    }));
    let level = fit(data, SIEVE, 0.0, |_| 1.0);
    lines.extend(level.map(|level| Line::new("sieve", Status::Fitted, SIEVE, move |_| level)));
    lines
}

/// Where the medians of one method last rise through those of the next: the size and the work.
fn crossover(data: &Data, leader: usize, next: usize) -> Option<(f64, f64)> {
    let theirs = data.summaries(next);
    let gaps = Vec::from_iter(data.summaries(leader).into_iter().filter_map(|own| {
        let other =
            theirs.iter().find(|other| other.x == own.x && 2 * other.capped < other.count)?;
        Some((own.x, own.median.ln(), (own.median / other.median).ln()))
    }));
    let pair = gaps.windows(2).rfind(|pair| pair[0].2 <= 0.0 && pair[1].2 > 0.0)?;
    let ((x, y, before), (next_x, next_y, after)) = (pair[0], pair[1]);
    let share = before / (before - after);
    Some((x + share * (next_x - x), (y + share * (next_y - y)).exp()))
}

fn crossovers(data: &Data) -> [Option<(f64, f64)>; 3] {
    [0, 1, 2].map(|place| crossover(data, LEADERS[place], LEADERS[place + 1]))
}

fn notes(data: &Data) -> Vec<Note> {
    let named = ["lead_rho", "lead_curves", "lead_sieve"].into_iter().zip(crossovers(data));
    named.filter_map(|(key, at)| at.map(|(x, y)| Note { label: Phrase::new(key), x, y })).collect()
}

fn finding(data: &Data) -> Option<Phrase> {
    let [rho, curves, sieve] = crossovers(data);
    let level = fit(data, SIEVE, 0.0, |_| 1.0)?;
    let phrase =
        Phrase::new("experiment.race.finding").count("work", (level / 1e4).round() as u64 * 10_000);
    let phrase = phrase.decimal("rho", rho?.0, 0).decimal("curves", curves?.0, 0);
    Some(phrase.decimal("sieve", sieve?.0, 0))
}
