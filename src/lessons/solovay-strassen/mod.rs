//! Lesson 3: Solovay-Strassen. Each base takes three steps: the power, whose sub-steps are the rungs
//! of its ladder; the symbol, whose sub-steps are its rules; and their comparison. After a witness,
//! the mosaic shows that at most half the bases could have lied.

mod census;
mod figure;
pub(crate) mod prediction;
mod rules;
mod run;
pub mod scene;
pub(crate) mod study;

use garbell_engine::Machine;
use garbell_engine::arith::gcd;
use garbell_engine::textbook::primality::{Balance, Evidence, Test, Weighing, reduction};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Phrase, Value};
use num_traits::{One, Zero};

use crate::bases::Bases;
use crate::fields::Fields;
use crate::figures::Figure;
use crate::script::{Moment, Picture, Script};
use crate::stage::{Stage, stage};
use crate::trials::Trials;
use census::Census;
use run::{Act, Run};

const TEST: Test = Test::SolovayStrassen;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let given = Bases::read(fields, &[TEST])?;
    let mut trials = Trials::read(fields, &given, TEST)?;
    // The products of a sample's liars would fall outside it.
    let last = if given.is_sample { Act::Census } else { Act::Pairing };
    let run = Run::new(Balance::new(trials.candidate.clone(), trials.bases.clone()), last);
    let census = Census::new(given, &trials.candidate, &mut trials.random);
    Ok(stage(BalanceScript { trials, census }, run))
}

struct BalanceScript {
    trials: Trials,
    census: Census,
}

impl BalanceScript {
    /// The key of a whole step of the test.
    fn key(&self, weighing: &Weighing) -> &'static str {
        let is_sign = self.trials.candidate.sign(&weighing.power).is_some();
        match (weighing.symbol, weighing.outcome.as_ref().map(|round| &round.evidence)) {
            (None, _) if is_sign => "power",
            (None, _) => "power_other",
            (Some(0), None) => "symbol_zero",
            (_, None) => "symbol",
            (_, Some(None)) => "level",
            (_, Some(Some(Evidence::OppositeSymbol(_)))) => "opposite",
            _ if weighing.power.is_zero() => "zeros",
            _ => "unequal",
        }
    }

    fn weigh(&self, weighing: Option<Weighing>, sub: Option<u64>) -> (Phrase, scene::Weighing) {
        let trials = &self.trials;
        let round = weighing.as_ref().map_or(0, |weighing| weighing.round);
        let (g, n) = (&trials.bases[round], trials.candidate.n());
        let symbol = weighing.as_ref().and_then(|weighing| weighing.symbol);
        let (rungs, rules) = match (&weighing, symbol) {
            (None, _) => (Some(0), Some(0)),
            (_, None) => (sub, Some(0)),
            _ => (None, sub),
        };
        let scene = scene::Weighing {
            ladder: trials.ladder(round, rungs),
            lines: rules::lines(g, n, rules.map_or(usize::MAX, |rules| rules as usize)),
            power: weighing.as_ref().filter(|_| rungs.is_none()).map(|at| trials.signed(&at.power)),
            symbol: symbol.filter(|_| rules.is_none()),
            record: trials.record(round, weighing.as_ref().and_then(|at| at.outcome.as_ref())),
        };
        let phrase = match (&weighing, sub) {
            (None, _) => Phrase::new("start"),
            (_, Some(_)) => {
                rules::caption(&scene.lines).unwrap_or_else(|| trials.rung(round, &scene.ladder))
            }
            (Some(weighing), None) => Phrase::new(self.key(weighing))
                .int("x", trials.signed(&weighing.power))
                .int("s", symbol.unwrap_or(0)),
        };
        (phrase.int("g", g).int("half", trials.candidate.exponent(TEST)), scene)
    }
}

impl Script for BalanceScript {
    type Machine = Run;

    fn prepare(&mut self, frontier: &Run) -> bool {
        frontier.frame() == Act::Test || self.census.prepare()
    }

    fn substeps(&self, after: &Run) -> u64 {
        let Trials { candidate, bases, .. } = &self.trials;
        match (after.frame(), after.balance.frame()) {
            (Act::Pairing, _) => self.census.liars(),
            (Act::Test, Some(Weighing { symbol: None, .. })) => candidate.exponent(TEST).bits(),
            (Act::Test, Some(Weighing { outcome: None, round, .. })) => {
                reduction(bases[round].clone(), candidate.n().clone()).count() as u64
            }
            _ => 0,
        }
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<Run>) -> Picture {
        let (beat, scene): (Phrase, Box<dyn Figure>) = match (after.frame(), after.witness()) {
            (Act::Test, _) | (_, None) => {
                let (beat, scene) = self.weigh(after.balance.frame(), sub);
                (beat, Box::new(scene))
            }
            (act, Some(witness)) => {
                let (beat, scene) = match act {
                    Act::Pairing => self.census.pair(&witness.base, sub),
                    _ => self.census.count(),
                };
                (beat, Box::new(scene))
            }
        };
        let steps = if sub.is_some() { before } else { after }.balance.steps();
        let tally = Phrase::new("tally")
            .count("multiplications", self.trials.cost(steps.div_ceil(3) as usize))
            .count("symbols", (steps + 1) / 3);
        Picture { beat: beat.int("n", self.trials.candidate.n()), tally, scene }
    }

    fn row(&self, after: &Run) -> Option<Phrase> {
        let weighing = after.balance.frame().filter(|_| after.frame() == Act::Test)?;
        let (what, value) = match (weighing.symbol, weighing.outcome) {
            (None, _) => ("power", Value::Int(self.trials.signed(&weighing.power))),
            (Some(symbol), None) => ("symbol", Value::Int(symbol.to_string())),
            (_, Some(round)) => {
                ("outcome", Value::Word(round.evidence.map_or("passes", |_| "witness").into()))
            }
        };
        let row = Phrase::new("row").int("g", &self.trials.bases[weighing.round]);
        Some(row.word("what", what).with("value", value))
    }

    fn conclusion(&self, end: &Run) -> Conclusion {
        self.trials.conclusion(end.witness().map(|round| {
            let shared = gcd(&round.base, self.trials.candidate.n());
            let key = if shared.is_one() { "result.witness" } else { "result.shared" };
            Phrase::new(key).int("g", round.base).int("d", shared)
        }))
    }
}
