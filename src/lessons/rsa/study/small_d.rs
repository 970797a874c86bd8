//! How often Wiener's attack succeeds, by the size of d.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{PublicKey, Wiener};
use garbell_wire::Phrase;

use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Shape, Status};
use crate::study::small::big;

const BITS: u64 = 256;
const PASSES: usize = 300;

pub const EXPERIMENT: Experiment = Experiment {
    name: "wiener",
    x: Axis::new(Scale::Linear, 55.0, 73.0),
    y: Axis::new(Scale::Share, 0.0, 1.0),
    series: &[Series::new("broken", Plotted::Share)],
    guesses: &[
        ("cliff", |bits| 1.0 / (1.0 + (12.0 * (bits - 62.5)).exp2())),
        ("soon", |bits| 1.0 / (1.0 + (2.0 * (bits - 64.2)).exp2())),
        ("slowly", |bits| (1.0 - (bits - 62.0) / 20.0).min(1.0)),
    ],
    run: |lab| Box::pin(run(lab)),
    theory,
    notes: |_| Vec::new(),
    finding,
};

/// Each pass draws two primes of one length, so that q < p < 2q, and a d of each size for them.
async fn run(mut lab: Lab) {
    for pass in 0..PASSES {
        let (n, phi) = lab.dice.until(|dice| {
            let (p, q) = (dice.prime_of_bits(BITS / 2), dice.prime_of_bits(BITS / 2));
            Some((&p * &q, (p - 1u32) * (q - 1u32))).filter(|(n, _)| n.bits() == BITS)
        });
        for bits in 56..=72 {
            let e = lab.dice.until(|dice| (dice.of_bits(bits) | big(1)).modinv(&phi));
            let guess = Wiener::new(&PublicKey { n: n.clone(), e }).finished().frame();
            lab.record(
                0,
                bits as f64,
                f64::from(guess.is_some_and(|guess| guess.factors.is_some())),
            );
            lab.breathe().await;
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn theory(_: &Data) -> Vec<Line> {
    // For the least n of this length.
    let threshold = (BITS - 1) as f64 / 4.0 - 3f64.log2();
    vec![Line {
        name: "bound",
        status: Status::Theorem,
        series: 0,
        shape: Shape::Upright(threshold),
    }]
}

fn finding(data: &Data) -> Option<Phrase> {
    let percent = |bits| Some(100.0 * data.at(0, bits)?.mean);
    let phrase = Phrase::new("experiment.wiener.finding").decimal("within", percent(62.0)?, 0);
    Some(phrase.decimal("near", percent(64.0)?, 0).decimal("far", percent(67.0)?, 0))
}
