//! The cost of finding a tree against that of checking it, in modular multiplications.

use garbell_engine::Machine;
use garbell_engine::arith::{Primes, remove_factor};
use garbell_engine::certificate::{Certificate, Check, Condition};
use garbell_engine::textbook::certification::{Bases, Criterion, Rounds};
use garbell_engine::textbook::rho::{CycleFinder, Outcome, Rho};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::study::Experiment;
use crate::study::experiment::{Axis, Data, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::{big, passes};

const CHECKING: usize = 0;
const FINDING: usize = 1;
const LEAST_BITS: u64 = 16;
const MOST_BITS: u64 = 96;
const PASSES: usize = 40;
/// A search is dropped after so many multiplications.
const BUDGET: u64 = 3_000_000;
/// The primes below this are divided out before rho starts, and are not counted.
const SMALL: u32 = 30;
const LEAP: u64 = 2048;
/// The finding speaks of the sizes from this on.
const LONG_BITS: f64 = 88.0;

pub const EXPERIMENT: Experiment = Experiment {
    name: "cost",
    x: Axis::new(Scale::Linear, 12.0, 100.0),
    y: Axis::new(Scale::Log, 10.0, 1e7),
    series: &[Series::new("checking", Plotted::Mean), Series::new("finding", Plotted::Each)],
    guesses: &[
        ("root", |bits| (bits / 2.0).exp2()),
        ("fourth_root", |bits| 8.0 * (bits / 4.0).exp2()),
        ("levels", levels),
        ("power", |bits| 1.5 * bits),
    ],
    run: |lab| Box::pin(run(lab)),
    theory,
    notes: |_| Vec::new(),
    finding,
};

/// A tree has about ln b levels. Each holds up to b bits, and raises them to about ln b exponents.
fn levels(bits: f64) -> f64 {
    bits * bits.ln().powi(2)
}

/// Those that square-and-multiply takes for the exponent (n − 1)/q.
fn multiplications(n: &BigUint, q: &BigUint) -> u64 {
    let exponent = (n - 1u32) / q;
    exponent.bits() + exponent.count_ones() - 2
}

/// Finds a whole tree by rho and Lucas's rounds, and counts as it goes.
struct Finder<'a> {
    lab: &'a Lab,
    proved: Vec<Certificate>,
    cost: u64,
}

impl Finder<'_> {
    async fn split(&mut self, n: &BigUint) -> Option<BigUint> {
        for a in 1.. {
            let mut rho = Rho::new(n, &big(a), &big(2), CycleFinder::Floyd);
            while !rho.is_finished() {
                let before = rho.steps();
                rho.leap(LEAP.min(16 + before));
                // Three squarings, and a product towards the gcd.
                self.cost += 4 * (rho.steps() - before);
                (self.cost < BUDGET).then_some(())?;
                self.lab.breathe().await;
            }
            if let Some(Outcome::Split(divisor)) = rho.frame().outcome {
                return Some(divisor);
            }
        }
        None
    }

    async fn primes_of(&mut self, mut rest: BigUint) -> Option<Vec<BigUint>> {
        let small = Primes::new().take_while(|&p| p < SMALL).map(BigUint::from);
        let mut primes = Vec::from_iter(small.filter(|p| remove_factor(&mut rest, p) > 0));
        let mut open = Vec::from_iter((rest.bits() > 1).then_some(rest));
        while let Some(part) = open.pop() {
            if passes(&part) {
                primes.push(part);
            } else {
                let divisor = self.split(&part).await?;
                open.extend([part / &divisor, divisor]);
            }
        }
        primes.sort();
        primes.dedup();
        Some(primes)
    }

    async fn prove(&mut self, n: &BigUint) -> Option<Certificate> {
        if !n.bit(0) {
            return Some(Certificate::bare(n.clone()));
        } else if let Some(known) = self.proved.iter().find(|proof| proof.n == *n) {
            return Some(known.clone());
        }
        let primes = self.primes_of(n - 1u32).await?;
        let mut rounds = Rounds::new(n, &primes, Criterion::Lucas, Bases::From(big(2)), u64::MAX);
        while !rounds.is_finished() {
            rounds.step();
            self.cost += multiplications(n, &rounds.frame()?.divisor);
        }
        let mut proofs = Vec::new();
        for prime in &primes {
            proofs.push(Box::pin(self.prove(prime)).await?);
        }
        self.proved.push(Certificate::new(n.clone(), rounds.frame()?.base, proofs));
        self.proved.last().cloned()
    }
}

fn checking_cost(certificate: Certificate) -> u64 {
    let (mut check, mut cost) = (Check::new(certificate), 0);
    while !check.is_finished() {
        check.step();
        let Some(found) = check.frame() else { continue };
        let node = check.certificate().at(&found.path);
        cost += match found.condition {
            Condition::Fermat { .. } => multiplications(&node.n, &big(1)),
            Condition::Order { index, .. } => multiplications(&node.n, &node.primes[index].proof.n),
            _ => 0,
        };
    }
    cost
}

async fn run(mut lab: Lab) {
    for pass in 0..PASSES {
        for bits in (LEAST_BITS..=MOST_BITS).step_by(4) {
            let n = lab.dice.prime_of_bits(bits);
            let mut finder = Finder { lab: &lab, proved: Vec::new(), cost: 0 };
            if let Some(certificate) = finder.prove(&n).await {
                lab.record(FINDING, bits as f64, finder.cost as f64);
                lab.record(CHECKING, bits as f64, checking_cost(certificate) as f64);
            } else {
                lab.record_capped(FINDING, bits as f64, BUDGET as f64);
            }
            lab.breathe().await;
        }
        lab.progress(pass + 1, PASSES);
    }
}

fn theory(data: &Data) -> Vec<Line> {
    let fitted = data.ratio(CHECKING, levels);
    let steady =
        fitted.map(|c| Line::new("levels", Status::Fitted, CHECKING, move |b| c * levels(b)));
    let hardest = Line::new("hardest", Status::Heuristic, FINDING, |b| 4.0 * (b / 4.0).exp2());
    steady.into_iter().chain([hardest]).collect()
}

fn finding(data: &Data) -> Option<Phrase> {
    let costs = |series| {
        let long = data.of(series).filter(|sample| sample.x >= LONG_BITS);
        let mut costs = Vec::from_iter(long.map(|sample| sample.y as u64));
        costs.sort_unstable();
        Some((*costs.get(costs.len() / 2)?, *costs.last()?))
    };
    let ((check, worst_check), (find, worst_find)) = (costs(CHECKING)?, costs(FINDING)?);
    let key = if worst_find < BUDGET { "finding" } else { "finding_capped" };
    let phrase = Phrase::new(&format!("experiment.cost.{key}")).int("bits", LONG_BITS);
    let phrase = phrase.count("check", check).count("worst_check", worst_check);
    Some(phrase.count("find", find).count("worst_find", worst_find))
}
