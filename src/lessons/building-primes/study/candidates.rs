//! How many candidates a prime takes.

use std::f64::consts::LN_2;

use garbell_engine::Random;
use garbell_engine::textbook::prime_building::{Plan, PrimeBuilding};
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::big;

const TRIED: usize = 0;
const RAISED: usize = 1;
const MOST_BITS: u64 = 256;
const PASSES: usize = 400;

pub const EXPERIMENT: Experiment = Experiment {
    name: "candidates",
    x: Axis::new(Scale::Linear, 0.0, 272.0),
    y: Axis::new(Scale::Linear, 0.0, 150.0),
    series: &[Series::new("tried", Plotted::Mean), Series::new("raised", Plotted::Mean)],
    guesses: &[
        ("doubling", |bits| (bits / 16.0).exp2()),
        ("linear", |bits| bits / 3.0),
        ("root", |bits| 2.5 * bits.sqrt()),
        ("flat", |_| 10.0),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| vec![Line::new("density", Status::Heuristic, TRIED, expected)],
    notes: |_| Vec::new(),
    finding,
};

fn expected(bits: f64) -> f64 {
    bits * LN_2 / 2.0
}

/// Each sample is one stage, from a random k. Only the size of q matters, so each size keeps one.
async fn run(mut lab: Lab) {
    let sizes = (32..=MOST_BITS).step_by(32);
    let starts = Vec::from_iter(sizes.map(|bits| (bits, lab.dice.prime_of_bits(bits / 2 + 1))));
    for pass in 0..PASSES {
        for (bits, q) in &starts {
            let random = Some(Random::new(lab.dice.within(0..=i64::MAX - 1) as u64));
            let plan = Plan { sizes: vec![*bits], base: big(2), random };
            let end = lab.run(PrimeBuilding::new(q, plan), u64::MAX).await;
            let retries = end.trials().len() - end.candidates() as usize;
            let raised = end.trials().iter().filter(|trial| trial.base().is_some()).count();
            lab.record(TRIED, *bits as f64, end.candidates() as f64);
            lab.record(RAISED, *bits as f64, (raised - retries) as f64);
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let bits = MOST_BITS as f64;
    let phrase = Phrase::new("experiment.candidates.finding").int("bits", MOST_BITS);
    let phrase = phrase.decimal("tried", data.at(TRIED, bits)?.mean, 0);
    let phrase = phrase.decimal("raised", data.at(RAISED, bits)?.mean, 0);
    Some(phrase.decimal("expected", expected(bits), 0))
}
