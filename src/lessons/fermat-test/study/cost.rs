//! The cost of one base, beside that of trial division.

use garbell_engine::Machine;
use garbell_engine::textbook::primality::{Candidate, rungs};
use garbell_engine::textbook::trial_division::TrialDivision;
use garbell_wire::Phrase;

use crate::study::experiment::{Axis, Data, Experiment, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::big;

const SIZES: [u64; 15] = [16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048];
/// Trial division goes only as far as it can in a moment.
const DIVIDED: [u64; 8] = [16, 20, 24, 28, 32, 36, 40, 44];
const PASSES: usize = 30;
const RUNGS_PER_BREATH: usize = 64;

pub const EXPERIMENT: Experiment = Experiment {
    name: "cost",
    x: Axis::new(Scale::Log2, 16.0, 2048.0),
    y: Axis::new(Scale::Log, 1.0, 1e6),
    series: &[Series::new("ladder", Plotted::Mean), Series::new("division", Plotted::Mean)],
    guesses: &[
        ("logarithm", f64::log2),
        ("linear", |bits| 1.5 * bits),
        ("square", |bits| bits * bits / 4.0),
        ("root", |bits| (bits / 2.0).exp2()),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| {
        let primes_below_root = |bits: f64| {
            let root = (bits / 2.0).min(100.0).exp2();
            root / root.ln()
        };
        vec![
            Line::new("bits", Status::Theorem, 0, |bits| 1.5 * bits - 2.0),
            Line::new("primes", Status::Theorem, 1, primes_below_root),
        ]
    },
    notes: |_| Vec::new(),
    finding,
};

async fn run(mut lab: Lab) {
    for pass in 0..PASSES {
        for bits in SIZES {
            let candidate = Candidate::new(lab.dice.of_bits(bits) | big(1));
            let (base, mut products) = (candidate.random_base(&mut lab.dice.0), 0);
            let ladder = rungs(&base, candidate.minus_one(), candidate.n());
            for (place, rung) in ladder.enumerate().skip(1) {
                products += 1 + u32::from(rung.bit);
                if place % RUNGS_PER_BREATH == 0 {
                    lab.breathe().await;
                }
            }
            lab.record(0, bits as f64, products.into());
        }
        for bits in DIVIDED {
            let machine = TrialDivision::new(lab.dice.prime_of_bits(bits), u32::MAX);
            let divisions = lab.run(machine, u64::MAX).await.steps();
            lab.record(1, bits as f64, divisions as f64);
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let (ladder, division) = (data.at(0, 2048.0)?, data.at(1, 44.0)?);
    let phrase =
        Phrase::new("experiment.cost.finding").decimal("ratio", data.ratio(0, |bits| bits)?, 2);
    Some(
        phrase
            .count("products", ladder.mean.round() as u64)
            .count("divisions", division.mean.round() as u64),
    )
}
