//! What is known about whether a number is prime, and the evidence for it.

use num_bigint::BigUint;

/// The outcome of a primality test. There is no "probably prime": chance belongs to the choice of
/// bases, never to the number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Certainly prime.
    Prime(Proof),
    /// Certainly composite.
    Composite(Witness),
    /// It passed both rounds of Baillie-PSW, and is too large for that to be a proof.
    NoWitness,
}

/// Why a number is certainly prime.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// No prime up to its square root divides it.
    TrialDivision,
    /// It passed Baillie-PSW and is below 2⁶⁴, where an exhaustive search (Feitsma and Galway's
    /// list of base-2 pseudoprimes, checked by Gilchrist) found no composite that does.
    BailliePsw,
}

/// Why a number is certainly composite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// A divisor other than 1 and the number itself.
    Divisor(BigUint),
    /// It fails the Miller-Rabin test to this base.
    StrongBase(u32),
    /// It fails the strong Lucas test with P = 1 and this discriminant.
    Lucas(i32),
}

impl Verdict {
    /// Whether a witness was found.
    pub fn is_composite(&self) -> bool {
        matches!(self, Self::Composite(_))
    }
}
