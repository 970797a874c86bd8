//! Divisions against the length of n, for the hardest numbers and for ordinary ones.

use std::f64::consts::LN_2;

use garbell_engine::Machine;
use garbell_engine::arith::log2;
use garbell_engine::textbook::trial_division::{MAX_BOUND, TrialDivision};
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};

/// The bits of each prime of a balanced product.
const HALVES: std::ops::RangeInclusive<u64> = 5..=24;
const ROUNDS: usize = 16;
/// The finding compares the two series from this many bits on.
const LONG: f64 = 40.0;

pub const DIVISIONS: Experiment = Experiment {
    name: "divisions",
    x: Axis::new(Scale::Linear, 8.0, 48.0),
    y: Axis::new(Scale::Log, 1.0, 1e7),
    series: &[Series::new("balanced", Plotted::Each), Series::new("random", Plotted::Each)],
    guesses: &[
        ("square", |bits| bits * bits / 11.0),
        ("fourth_root", |bits| 1.5 * (bits / 4.0).exp2()),
        ("root", primes_up_to_root),
        ("whole", |bits| bits.exp2() / 44.0),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| vec![Line::new("primes", Status::Theorem, 0, primes_up_to_root)],
    notes: |_| Vec::new(),
    finding,
};

/// 2√n / ln n.
fn primes_up_to_root(bits: f64) -> f64 {
    2.0 * (bits / 2.0).exp2() / (bits * LN_2)
}

async fn run(mut lab: Lab) {
    for round in 0..ROUNDS {
        for half in HALVES {
            let balanced = lab.dice.prime_of_bits(half) * lab.dice.prime_of_bits(half);
            let random = lab.dice.of_bits(2 * half - round as u64 % 2);
            for (series, n) in [balanced, random].into_iter().enumerate() {
                let bits = log2(&n);
                let end = lab.run(TrialDivision::new(n, MAX_BOUND), u64::MAX).await;
                lab.record(series, bits, end.steps() as f64);
            }
        }
        lab.progress(round + 1, ROUNDS);
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let long = data.of(1).filter(|sample| sample.x >= LONG);
    let mut savings = Vec::from_iter(long.map(|sample| primes_up_to_root(sample.x) / sample.y));
    savings.sort_by(f64::total_cmp);
    let finding = Phrase::new("experiment.divisions.finding").count("bits", LONG as u64);
    let finding = finding.decimal("saving", *savings.get(savings.len() / 2)?, 0);
    Some(finding.decimal("ratio", data.ratio(0, primes_up_to_root)?, 2))
}
