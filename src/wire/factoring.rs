//! The calculator's job and its reports.

use serde::{Deserialize, Serialize};

use crate::notebook::Watch;
use crate::{Factor, Int, Params, Product, Standing};

/// A piece of a run's record, which only the worker reads. Its first byte is its format's version.
pub type Entry = serde_bytes::ByteBuf;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Factoring {
    /// `n` and `seed` as typed and, unless absent or blank, `known` and `workers`. `known` lists
    /// divisors of n.
    pub inputs: Params,
    /// Goes on with the worker's own run, if it has one of the same `n`, `seed` and `known`.
    pub resume: bool,
    /// Otherwise it starts from these: the entries of all earlier reports, in order. Until it has
    /// read them, its reports say [`Work::Recalling`].
    pub journal: Vec<Entry>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub negative: bool,
    /// Bases ascending. With the sign, their product is n.
    pub parts: Vec<Part>,
    /// The parts that have been split, oldest first: the inner nodes of the tree.
    pub ancestors: Vec<Part>,
    /// For each ancestor, the lesson that shows how it was split. Its inputs have `n` only if a
    /// smaller number stands in for the ancestor.
    pub lessons: Vec<Watch>,
    /// The greatest common divisor of the parts' exponents.
    pub degree: u32,
    /// `None` once the factorisation is complete. Reports go on while proofs are sought.
    pub activity: Option<Work>,
    /// How the work stands on the composite in hand.
    pub outlook: Option<Outlook>,
    /// Of |n|, once the factorisation is complete. For a long n they come a report later.
    pub functions: Option<Functions>,
    /// The proof now sought. If the last report has one, it was stopped and can be resumed.
    pub proving: Option<Proving>,
    /// The time spent factoring, earlier sittings included and proofs not.
    pub ms: f64,
    /// The workers now running, and the WebAssembly memory that they hold together.
    pub workers: u32,
    pub memory_bytes: f64,
    /// What has been learnt since the last report. A sieve of 90 digits writes tens of megabytes.
    pub journal: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// Tells it from the other parts and ancestors of one report.
    pub id: u32,
    /// The ancestor that it came from. All that trial division finds has one parent.
    pub parent: Option<u32>,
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
    /// Proved. The link opens the certificate, if the lesson can read one so long.
    Certified(Option<Params>),
    /// No proof has been sought yet.
    NoWitness,
    /// No witness, and no proof within the budget.
    Unproved,
    Divisor(Int),
    StrongBase(u32),
    Lucas(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    Given,
    /// The user knew it.
    Known,
    Found(Work),
    Root(u32),
    Refinement,
    Cofactor,
}

/// A method, with how far it has gone.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    /// Reading the journal of an earlier sitting.
    Recalling {
        share: f64,
    },
    Dividing {
        divisions: u32,
    },
    TakingRoots,
    Testing {
        share: f64,
    },
    Rho {
        steps: u64,
    },
    PMinus1 {
        bound: u32,
    },
    PMinus1Stage2 {
        b1: u64,
        bound: u64,
    },
    Fermat {
        steps: u64,
    },
    /// Curves or division, on a number below 2⁶⁴.
    Word,
    /// The curves tried in all, and the first bound of the latest.
    Ecm {
        curves: u32,
        b1: u64,
    },
    Siqs {
        relations: u32,
        needed: u32,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    /// The id of the part in hand.
    pub part: u32,
    /// The time left if no lucky factor turns up. `None` means hopeless: a part is longer than the
    /// sieve's 100 digits, so only curves are left, and they need never end.
    pub ms_left: Option<f64>,
    /// The curves tried on it and on its ancestors, by rising bound.
    pub curves: Vec<Curves>,
    /// For sizes of prime in digits, rising: the chance that those curves would have found one.
    pub coverage: Vec<(u32, f64)>,
    /// Present once sieving has begun.
    pub sieve: Option<Sieving>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves {
    /// The size of factor that they are aimed at.
    pub digits: u32,
    pub b1: u64,
    pub b2: u64,
    pub tried: u32,
    /// How many it takes, on average, to find a factor of that size.
    pub expected: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sieving {
    pub full: u32,
    /// Relations made of partial ones. With the full ones they must reach `needed`.
    pub combined: u32,
    pub partial: u32,
    pub needed: u32,
    /// The share of the sieving time that is spent. It runs ahead of the share of relations.
    pub share: f64,
    /// The share of the matrix and square root that is done, once there are enough relations.
    pub solving: Option<f64>,
    pub multiplier: u32,
    pub largest_prime: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Functions {
    pub divisors: Int,
    pub sigma: Int,
    pub phi: Int,
    pub lambda: Int,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proving {
    /// The id of the part.
    pub part: u32,
    /// The share of its budget that is spent.
    pub share: f64,
}

impl Part {
    pub fn standing(&self) -> Standing {
        match self.evidence {
            Evidence::Untested => Standing::Untested,
            Evidence::PrimeByDivision | Evidence::PrimeByBailliePsw | Evidence::Certified(_) => {
                Standing::Proved
            }
            Evidence::NoWitness | Evidence::Unproved => Standing::NoWitness,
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
