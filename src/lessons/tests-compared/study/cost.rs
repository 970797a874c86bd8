//! The multiplications that it takes to bring the error down to 2⁻⁴⁰.

use garbell_engine::Machine;
use garbell_engine::textbook::primality::{Candidate, Chain, Test, multiplications};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::fermat_test::study::case::random_rounds;
use crate::study::experiment::{Axis, Data, Experiment, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::{big, passes};

const SIZES: [u64; 11] = [16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512];
const PASSES: usize = 30;
const STRONG_ROUNDS: u64 = 20;
const EULER_ROUNDS: u64 = 40;

fn rounds_of(count: u64, bits: f64) -> f64 {
    count as f64 * 1.5 * bits
}

pub const EXPERIMENT: Experiment = Experiment {
    name: "cost",
    x: Axis::new(Scale::Log2, 16.0, 512.0),
    y: Axis::new(Scale::Log, 10.0, 1e5),
    series: &[
        Series::new("composites", Plotted::Mean),
        Series::new("strong", Plotted::Mean),
        Series::new("euler", Plotted::Mean),
    ],
    guesses: &[
        ("twenty", |bits| rounds_of(20, bits)),
        ("five", |bits| rounds_of(5, bits)),
        ("one", |bits| rounds_of(1, bits)),
        ("fixed", |_| 15.0),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |_| {
        let line = |name, series, count| {
            Line::new(name, Status::Heuristic, series, move |bits| rounds_of(count, bits))
        };
        vec![line("one", 0, 1), line("twenty", 1, STRONG_ROUNDS), line("forty", 2, EULER_ROUNDS)]
    },
    notes: |_| Vec::new(),
    finding,
};

/// An odd number of so many bits that passes Baillie-PSW, or one that fails it.
async fn draw(lab: &mut Lab, bits: u64, is_passing: bool) -> BigUint {
    loop {
        let n = lab.dice.of_bits(bits) | big(1);
        if passes(&n) == is_passing {
            return n;
        }
        lab.breathe().await;
    }
}

async fn strong_cost(lab: &mut Lab, n: BigUint) -> u64 {
    let candidate = Candidate::new(n);
    let power = multiplications(&candidate.exponent(Test::MillerRabin));
    let bases = (0..STRONG_ROUNDS).map(|_| candidate.random_base(&mut lab.dice.0)).collect();
    let end = lab.run(Chain::new(candidate, bases), u64::MAX).await;
    end.frame().map_or(0, |link| link.round as u64 + 1) * power + end.squarings()
}

async fn euler_cost(lab: &mut Lab, n: &BigUint) -> u64 {
    let (power, mut cost) =
        (multiplications(&Candidate::new(n.clone()).exponent(Test::SolovayStrassen)), 0);
    for _ in 0..EULER_ROUNDS {
        cost += power;
        if random_rounds(&mut lab.dice, Test::SolovayStrassen, n, 1).witness().is_some() {
            break;
        }
        lab.breathe().await;
    }
    cost
}

async fn run(mut lab: Lab) {
    for pass in 0..PASSES {
        for bits in SIZES {
            let (composite, prime) =
                (draw(&mut lab, bits, false).await, draw(&mut lab, bits, true).await);
            let costs = [
                strong_cost(&mut lab, composite).await,
                strong_cost(&mut lab, prime.clone()).await,
                euler_cost(&mut lab, &prime).await,
            ];
            (0..)
                .zip(costs)
                .for_each(|(series, cost)| lab.record(series, bits as f64, cost as f64));
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let [composite, strong, euler] =
        [0, 1, 2].map(|series| data.at(series, 512.0).map(|at| at.mean));
    let phrase = Phrase::new("experiment.cost.finding").decimal("ratio", euler? / strong?, 2);
    let phrase = phrase.count("composite", composite?.round() as u64);
    Some(phrase.count("strong", strong?.round() as u64).count("euler", euler?.round() as u64))
}
