//! The calculator's job and its reports.

use serde::{Deserialize, Serialize};

use crate::{Factor, Int, Params, Product, Standing};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Factoring {
    /// `n` and `seed`, as typed.
    pub inputs: Params,
    /// The last report of a run to go on from, after Stop or the death of a worker.
    pub resume: Option<Report>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub negative: bool,
    /// Bases ascending. With the sign, their product is n.
    pub parts: Vec<Part>,
    /// The greatest common divisor of their exponents.
    pub degree: u32,
    /// `None` once the factorisation is complete.
    pub activity: Option<Work>,
    pub ms: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub base: Int,
    pub exponent: u32,
    /// log₂ of base^exponent.
    pub bits: f64,
    pub evidence: Evidence,
    pub origin: Origin,
    pub found_at_ms: f64,
    pub resisted: Vec<Work>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Evidence {
    Untested,
    PrimeByDivision,
    PrimeByBailliePsw,
    NoWitness,
    Divisor(Int),
    StrongBase(u32),
    Lucas(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    Given,
    Found(Work),
    Root(u32),
    Refinement,
    Cofactor,
}

/// A method, with how far it has gone.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    Dividing { divisions: u32 },
    TakingRoots,
    Testing { share: f64 },
    Rho { steps: u64 },
    PMinus1 { bound: u32 },
    Fermat { steps: u64 },
}

impl Part {
    pub fn standing(&self) -> Standing {
        match self.evidence {
            Evidence::Untested => Standing::Untested,
            Evidence::PrimeByDivision | Evidence::PrimeByBailliePsw => Standing::Proved,
            Evidence::NoWitness => Standing::NoWitness,
            Evidence::Divisor(_) | Evidence::StrongBase(_) | Evidence::Lucas(_) => {
                Standing::Composite
            }
        }
    }

    pub fn is_unfinished(&self) -> bool {
        matches!(self.standing(), Standing::Untested | Standing::Composite)
    }
}

impl Report {
    pub fn product(&self) -> Product {
        let factor = |part: &Part| Factor {
            base: part.base.clone(),
            exponent: part.exponent,
            unfinished: part.is_unfinished(),
        };
        Product { negative: self.negative, factors: self.parts.iter().map(factor).collect() }
    }
}
