//! The cost of making a key against that of breaking it by the quadratic sieve.

use std::f64::consts::LN_2;

use garbell_engine::Machine;
use garbell_engine::textbook::quadratic_sieve::{Outcome, QuadraticSieve, bound_for};
use garbell_engine::textbook::rsa::Exchange;
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::big;

const BREAKING: usize = 0;
const MAKING: usize = 1;
/// The bits of the keys. Those up to `LONGEST_BROKEN` are attacked too.
const SIZES: [u64; 16] = [32, 40, 48, 56, 64, 72, 80, 88, 96, 128, 192, 256, 384, 512, 768, 1024];
const LONGEST_BROKEN: u64 = 96;
const PASSES: usize = 15;

pub const EXPERIMENT: Experiment = Experiment {
    name: "cost",
    x: Axis::new(Scale::Log2, 28.0, 1200.0),
    y: Axis::new(Scale::Log, 1.0, 1e12),
    series: &[Series::new("breaking", Plotted::Median), Series::new("making", Plotted::Median)],
    guesses: &[
        ("root", |bits| (bits / 2.0).min(100.0).exp2()),
        ("between", |bits| sieve_curve(bits) / 10.0),
        ("cube", |bits| bits.powi(3) / 100.0),
        ("linear", |bits| bits),
    ],
    run: |lab| Box::pin(run(lab)),
    theory,
    notes: |_| Vec::new(),
    finding,
};

/// exp(√(ln n ln ln n)).
fn sieve_curve(bits: f64) -> f64 {
    let logarithm = bits * LN_2;
    (logarithm * logarithm.ln()).sqrt().exp()
}

async fn run(mut lab: Lab) {
    for pass in 0..PASSES {
        for bits in SIZES {
            let seed = lab.dice.within(0..=i64::MAX - 1) as u64;
            let exchange = Exchange::drawn(bits / 2, seed, &big(65_537), &big(2));
            let mut exchange = exchange.expect("the sizes are within the limits");
            while !exchange.is_finished() {
                exchange.step();
                lab.breathe().await;
            }
            lab.record(MAKING, bits as f64, exchange.candidates() as f64);
            let Some(n) = exchange.frame().n.filter(|_| bits <= LONGEST_BROKEN) else { continue };
            let mut sieve = QuadraticSieve::new(&n, bound_for(&n), None);
            while !sieve.is_finished() {
                sieve.step();
                lab.breathe().await;
            }
            let end = sieve.frame();
            match end.outcome.as_ref().and_then(Outcome::divisor) {
                Some(_) => lab.record(BREAKING, bits as f64, end.values as f64),
                None => lab.record_capped(BREAKING, bits as f64, end.values as f64),
            }
        }
        lab.progress(pass + 1, PASSES);
    }
}

/// The geometric mean of each size's median over the curve.
fn fitted(data: &Data) -> Option<f64> {
    let dots = data.summaries(BREAKING);
    let logs = dots.iter().map(|dot| (dot.median / sieve_curve(dot.x)).ln());
    (!dots.is_empty()).then(|| (logs.sum::<f64>() / dots.len() as f64).exp())
}

fn theory(data: &Data) -> Vec<Line> {
    let sieve = |c| Line::new("sieve", Status::Fitted, BREAKING, move |bits| c * sieve_curve(bits));
    // Two chains, whose stages each add up to the bits of the key, at ln 2 / 2 candidates a bit.
    let making = Line::new("making", Status::Heuristic, MAKING, |bits| bits * LN_2);
    fitted(data).map(sieve).into_iter().chain([making]).collect()
}

fn finding(data: &Data) -> Option<Phrase> {
    let (short, long) = (LONGEST_BROKEN as f64, SIZES[SIZES.len() - 1] as f64);
    let median = |series, bits| Some(data.at(series, bits)?.median as u64);
    let phrase = Phrase::new("experiment.cost.finding").int("short", short).int("long", long);
    let phrase =
        phrase.count("made", median(MAKING, short)?).count("broken", median(BREAKING, short)?);
    let digits = (fitted(data)? * sieve_curve(long)).log10().round();
    Some(phrase.count("made_long", median(MAKING, long)?).int("digits", digits))
}
