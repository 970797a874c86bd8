//! What the factoriser holds, and what it has done.

use num_bigint::BigUint;

use super::{Attempt, Overlap};

/// What is known of a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Nothing yet.
    Untested,
    /// Composite, and no method has tried to split it.
    Pending,
    /// Composite, and rho ran out of budget on it.
    Resisted,
    /// It passed every round of the test, which is no proof.
    NoWitness,
    /// Prime, by division.
    Proved,
}

impl Status {
    /// Whether it is certainly composite: the course's mark `**`.
    pub fn is_composite(self) -> bool {
        matches!(self, Self::Pending | Self::Resisted)
    }
}

/// One factor of the product.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// The number.
    pub base: BigUint,
    /// How often it divides.
    pub exponent: u32,
    /// What is known of the base.
    pub status: Status,
}

/// One use of a method.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Deed {
    /// The number worked on. It is 1 for a refinement, which works on several.
    pub subject: BigUint,
    /// Divisions, rounds, comparisons or gcds, as the method goes.
    pub cost: u64,
    /// What came of it.
    pub finding: Finding,
}

/// The outcome of a [`Deed`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding {
    /// Trial division is over.
    Divided {
        /// The primes removed, with their exponents.
        found: Vec<(u32, u32)>,
        /// What remains, which may be 1.
        cofactor: BigUint,
    },
    /// Prime, since no prime below this one divides it and it is less than this one's square.
    BelowSquare(u32),
    /// Prime: it had no witness and was small, so it was divided up to its root.
    Settled,
    /// Composite: this prime divides it.
    Divisible(u32),
    /// Composite: this base is a witness.
    Witness(BigUint),
    /// It passed every round.
    NoWitness,
    /// It is this root to this power.
    Power(BigUint, u32),
    /// It is not a perfect power.
    NoPower,
    /// Rho found this divisor, on this sequence.
    Split(BigUint, Attempt),
    /// Rho gave up, on this sequence.
    Resisted(Attempt),
    /// Two pieces shared a factor.
    Overlap(Overlap),
    /// The remaining gcds were all 1.
    Coprime,
}

/// A method that may need more than one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Method {
    Division,
    Test,
    Rho,
    Refinement,
}

/// How far an unfinished use of a method has got.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progress {
    /// The method.
    pub method: Method,
    /// As in a [`Deed`].
    pub subject: BigUint,
    /// The cost so far.
    pub cost: u64,
}
