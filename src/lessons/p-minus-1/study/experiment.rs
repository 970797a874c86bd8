//! The share of 32-bit primes that each bound finds.

use std::f64::consts::LN_2;

use garbell_ecm::dickman;
use garbell_engine::Machine;
use garbell_engine::textbook::p_minus_1::{Outcome, PMinus1};
use garbell_wire::Phrase;

use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::{Experiment, small::big};

const BITS: u64 = 32;
/// The mean of ln p over the primes of that length.
const LN_P: f64 = (BITS + 1) as f64 * LN_2 - 1.0;
/// The bounds are the powers of two with these exponents.
const EXPONENTS: std::ops::RangeInclusive<u32> = 6..=16;
const HIGHEST: u64 = 1 << *EXPONENTS.end();
const PRIMES: usize = 1000;

pub const SHARE: Experiment = Experiment {
    name: "share",
    x: Axis::new(Scale::Log2, 48.0, 1.33 * HIGHEST as f64),
    y: Axis::new(Scale::Share, 0.0, 0.6),
    series: &[Series::new("found", Plotted::Share)],
    guesses: &[
        ("digits", |bound| bound.ln() / LN_P),
        ("smooth", smooth_share),
        ("birthday", |bound| 1.0 - (-bound * bound / (2.0 * LN_P.exp())).exp()),
        ("size", |bound| bound / LN_P.exp()),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| vec![Line::new("dickman", Status::Heuristic, 0, smooth_share)],
    notes: |_| Vec::new(),
    finding,
};

fn smooth_share(bound: f64) -> f64 {
    dickman(LN_P / bound.ln())
}

/// Each run is modulo p alone, so that no other prime can end it. One run answers for every bound.
async fn run(mut lab: Lab) {
    for done in 1..=PRIMES {
        let p = lab.dice.prime_of_bits(BITS);
        let end =
            lab.run(PMinus1::new(&p, &big(2), HIGHEST).outcome_only(), u64::MAX).await.frame();
        for bound in EXPONENTS.map(|exponent| 1u64 << exponent) {
            let is_found = end.outcome != Some(Outcome::BoundReached) && end.r <= bound;
            lab.record(0, bound as f64, f64::from(u8::from(is_found)));
        }
        lab.progress(done, PRIMES);
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let highest = data.at(0, HIGHEST as f64).filter(|summary| summary.count >= 100)?;
    let percent = |bound: f64| Some(100.0 * data.at(0, bound)?.mean);
    let phrase = Phrase::new("experiment.share.finding").count("primes", highest.count as u64);
    let phrase = phrase.decimal("low", percent(256.0)?, 1).decimal("middle", percent(2048.0)?, 0);
    let expected = 100.0 * smooth_share(HIGHEST as f64);
    Some(phrase.decimal("high", 100.0 * highest.mean, 0).decimal("expected", expected, 0))
}
