//! Lesson 7: building certified primes. A step is one candidate, or another base for it; its
//! sub-steps are the gates.

mod figure;
mod inputs;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;

use garbell_engine::Machine;
use garbell_engine::certificate::Certificate;
use garbell_engine::textbook::prime_building::{
    Fate, PrimeBuilding, Trial, multipliers, small_prime_bound,
};
use garbell_engine::tuned::{baillie_psw, next_prime};
use garbell_engine::{Verdict, Witness};
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Standing, Value};
use num_bigint::BigUint;

use crate::certificates::exports;
use crate::script::{Moment, Picture, Script, conclude};
pub use inputs::open;
use scene::{Scene, gate_reached};

struct BuildingScript {
    start: Certificate,
    /// The bits of each prime to build.
    sizes: Vec<u64>,
    /// The k of the one candidate, if only one is tried.
    single: Option<BigUint>,
}

fn key(fate: &Fate) -> &'static str {
    match fate {
        Fate::Divisible(_) => "divisible",
        Fate::FailsFermat => "witness",
        Fate::SharesFactor => "shared_factor",
        Fate::UnluckyBase => "unlucky",
        Fate::Unproved => "unproved",
        Fate::Proved => "proved",
    }
}

/// A phrase with all that there is to say of a trial.
fn about(key: &str, trial: &Trial) -> Phrase {
    let (n, twice) = (&trial.n, &trial.k * 2u32);
    let phrase = Phrase::new(key).int("n", n).int("k", &trial.k).int("q", (n - 1u32) / &twice);
    let phrase = phrase.int("twice", twice).int("e", n - 1u32).int("bound", small_prime_bound(n));
    match (&trial.fate, &trial.last_power) {
        (Fate::Divisible(prime), _) => phrase.int("d", prime).int("cofactor", n / prime),
        (_, Some(last)) => {
            let phrase = phrase.int("g", &last.base).int("power", &last.power);
            phrase.int("d", last.gcd.clone().unwrap_or_default()).count("bits", n.bits())
        }
        _ => phrase,
    }
}

impl BuildingScript {
    fn opening(&self) -> Phrase {
        let (q, bits) = (&self.start.n, self.sizes[0]);
        let (least, most) = multipliers(q, bits).unwrap_or_default();
        let beat = match &self.single {
            Some(k) => Phrase::new("start_single").int("k", k).int("twice", k * 2u32),
            None => Phrase::new("start").int("least", least).int("most", most),
        };
        beat.int("q", q).int("bits", bits)
    }

    /// The conclusion about one candidate that was not proved prime.
    fn of_single(trial: &Trial) -> Conclusion {
        let not_proved = |reason| conclude(Value::Word("not_proved".to_owned()), reason);
        match (&trial.fate, baillie_psw(&trial.n)) {
            (Fate::Unproved, Verdict::Composite(Witness::Divisor(divisor))) => {
                let reason = Phrase::new("result.fooled").int("n", &trial.n);
                not_proved(reason.int("cofactor", &trial.n / &divisor).int("d", divisor))
            }
            (Fate::Unproved, _) => not_proved(about("result.unproved", trial)),
            (Fate::UnluckyBase, _) => {
                conclude(Value::Standing(Standing::GaveUp), about("result.unlucky", trial))
            }
            (fate, _) => {
                let key =
                    if *fate == Fate::FailsFermat { "result.witness" } else { "result.factor" };
                conclude(Value::Standing(Standing::Composite), about(key, trial))
            }
        }
    }
}

impl Script for BuildingScript {
    type Machine = PrimeBuilding;

    /// Forming the candidate, and each gate that it passes.
    fn substeps(&self, after: &PrimeBuilding) -> u64 {
        after.frame().map_or(0, |trial| gate_reached(&trial.fate).min(2) as u64 + 1)
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<PrimeBuilding>) -> Picture {
        let beat = match (after.frame(), sub) {
            (None, _) => self.opening(),
            (Some(trial), None) => about(key(&trial.fate), &trial),
            (Some(trial), Some(sub)) => {
                about(["form", "sifted", "fermat"][sub as usize - 1], &trial)
            }
        };
        let settled = if sub.is_some() { before } else { after };
        let primes = settled.built().len() as u64;
        Picture {
            beat,
            tally: Phrase::new("tally")
                .count("candidates", after.candidates())
                .count("primes", primes),
            scene: Box::new(Scene::new(&self.start.n, &self.sizes, settled, after.trials(), sub)),
        }
    }

    fn row(&self, after: &PrimeBuilding) -> Option<Phrase> {
        let trial = after.frame()?;
        let row = Phrase::new("row").int("k", &trial.k).int("n", &trial.n);
        Some(row.word("fate", key(&trial.fate)))
    }

    fn conclusion(&self, end: &PrimeBuilding) -> Conclusion {
        let (top, stages) = (end.top(), end.built().len());
        match (self.sizes.get(stages), end.frame()) {
            (None, _) => Conclusion {
                standing: Some(Standing::Proved),
                exports: exports(&(&end.certificate(self.start.clone())).into()),
                ..conclude(
                    Value::Int(top.to_string()),
                    Phrase::new("result.proved").count("stages", stages as u64),
                )
            },
            (_, Some(trial)) if self.single.is_some() => Self::of_single(&trial),
            (Some(bits), _) => {
                let reason = Phrase::new("result.stuck").int("q", top).int("bits", bits);
                let retry = Params::default().with("n", &next_prime(&self.start.n).to_string());
                let gave_up = conclude(Value::Standing(Standing::GaveUp), reason);
                Conclusion { retry: Some(retry), ..gave_up }
            }
        }
    }
}
