//! How many odd nodes a whole tree has.

use garbell_engine::certificate::SMALL_BITS;
use garbell_engine::textbook::certification::{Criterion, Plan, Search};
use garbell_wire::Phrase;

use super::trees::nodes;
use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};

const PASSES: usize = 100;

pub const EXPERIMENT: Experiment = Experiment {
    name: "size",
    x: Axis::new(Scale::Linear, 0.0, 68.0),
    y: Axis::new(Scale::Linear, 0.0, 68.0),
    series: &[Series::new("nodes", Plotted::Mean)],
    guesses: &[
        ("square", |bits| bits * bits / 16.0),
        ("bits", |bits| bits),
        ("half", |bits| bits / 2.0),
        ("logarithm", |bits| 2.0 * bits.max(1.0).log2()),
    ],
    run: |lab| Box::pin(run(lab)),
    theory,
    notes: |_| Vec::new(),
    finding,
};

/// Beneath a longer prime, the search would factor only half of each n − 1.
async fn run(mut lab: Lab) {
    let plan = Plan { criterion: Criterion::Lucas, whole_tree: true, ..Plan::within(u64::MAX) };
    for pass in 0..PASSES {
        for bits in (8..=SMALL_BITS).step_by(4) {
            let mut search = Search::new(&lab.dice.prime_of_bits(bits), plan.clone());
            let found = loop {
                match search.round() {
                    Some(found) => break found,
                    None if search.spent().is_multiple_of(16) => lab.breathe().await,
                    None => {}
                }
            };
            if let Ok(tree) = found {
                let odd = nodes(&tree).into_iter().filter(|node| node.n.bit(0));
                lab.record(0, bits as f64, odd.count() as f64);
            }
            lab.breathe().await;
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn theory(_: &Data) -> Vec<Line> {
    vec![Line::new("bound", Status::Theorem, 0, |bits| bits)]
}

fn finding(data: &Data) -> Option<Phrase> {
    let most = data.of(0).filter(|sample| sample.x == 64.0).map(|sample| sample.y as u64).max()?;
    let phrase = Phrase::new("experiment.size.finding").decimal("short", data.at(0, 32.0)?.mean, 1);
    Some(phrase.decimal("long", data.at(0, 64.0)?.mean, 1).count("most", most))
}
