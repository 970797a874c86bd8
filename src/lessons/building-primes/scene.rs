//! The facts that the figure shows: the primes of the chain, and the candidates of one stage.

use std::sync::Arc;

use garbell_engine::arith::log2;
use garbell_engine::textbook::prime_building::{Fate, PrimeBuilding, Trial};
use num_bigint::BigUint;

/// Small primes, Fermat's condition and the gcd.
pub const GATES: usize = 3;

pub struct Scene {
    /// From the starting prime up.
    pub stairs: Vec<Stair>,
    /// For each gate, the candidates of this stage that fell at it.
    pub rejects: [Vec<Reject>; GATES],
    pub candidate: Option<Candidate>,
}

pub struct Stair {
    pub bits: u64,
    /// Its log₂, or what that is expected to be.
    pub length: f64,
    /// The prime, or the candidate for it.
    pub number: Option<String>,
    /// 2k, for that number.
    pub multiplier: Option<String>,
    pub is_proved: bool,
}

pub struct Reject {
    pub k: String,
    pub n: String,
    pub reason: Reason,
}

pub enum Reason {
    Divisor(String),
    /// The power that is not 1.
    Power(String),
    /// The base that decides nothing.
    Unlucky(String),
}

pub struct Candidate {
    pub k: String,
    pub n: String,
    /// How many gates it has passed.
    pub passed: usize,
    /// It has fallen, and is the last reject of its gate.
    pub has_fallen: bool,
    pub is_proved: bool,
}

/// How many gates a candidate passes.
pub fn gate_reached(fate: &Fate) -> usize {
    match fate {
        Fate::Divisible(_) => 0,
        Fate::FailsFermat => 1,
        Fate::SharesFactor | Fate::UnluckyBase => 2,
        Fate::Unproved | Fate::Proved => GATES,
    }
}

fn reason(trial: &Trial) -> Option<Reason> {
    let last = trial.last_power.as_ref();
    Some(match trial.fate {
        Fate::Divisible(prime) => Reason::Divisor(prime.to_string()),
        Fate::FailsFermat => Reason::Power(last?.power.to_string()),
        Fate::SharesFactor => Reason::Divisor(last?.gcd.as_ref()?.to_string()),
        Fate::UnluckyBase => Reason::Unlucky(last?.base.to_string()),
        Fate::Unproved | Fate::Proved => return None,
    })
}

impl Stair {
    fn of(n: &BigUint, k: Option<&BigUint>, is_proved: bool) -> Self {
        let multiplier = k.map(|k| (k * 2u32).to_string());
        Self { bits: n.bits(), length: log2(n), number: Some(n.to_string()), multiplier, is_proved }
    }

    fn planned(bits: u64) -> Self {
        Self { bits, length: bits as f64 - 1.0, number: None, multiplier: None, is_proved: false }
    }
}

impl Scene {
    /// `settled` is the run as far as its outcomes may be shown. In a sub-step, the last of the
    /// `trials` is still on its way through the gates.
    pub(super) fn new(
        start: &BigUint,
        sizes: &[u64],
        settled: &PrimeBuilding,
        trials: &[Arc<Trial>],
        sub: Option<u64>,
    ) -> Self {
        let last = trials.last();
        let is_proved = sub.is_none() && last.is_some_and(|last| last.fate == Fate::Proved);
        let mut stairs = vec![Stair::of(start, None, true)];
        stairs
            .extend(settled.built().iter().map(|built| Stair::of(&built.n, Some(&built.k), true)));
        stairs.extend(last.filter(|_| !is_proved).map(|it| Stair::of(&it.n, Some(&it.k), false)));
        stairs.extend(sizes.iter().skip(stairs.len() - 1).map(|&bits| Stair::planned(bits)));
        let mut rejects: [Vec<Reject>; GATES] = Default::default();
        for trial in &trials[..trials.len() - usize::from(sub.is_some())] {
            if let Some(reason) = reason(trial) {
                let (k, n) = (trial.k.to_string(), trial.n.to_string());
                rejects[gate_reached(&trial.fate)].push(Reject { k, n, reason });
            }
        }
        let candidate = last.map(|trial| Candidate {
            k: trial.k.to_string(),
            n: trial.n.to_string(),
            passed: sub.map_or(gate_reached(&trial.fate), |sub| sub as usize - 1),
            has_fallen: sub.is_none() && gate_reached(&trial.fate) < GATES,
            is_proved,
        });
        Self { stairs, rejects, candidate }
    }
}
