//! The primes of n − 1 that a criterion needs: found by factoring, or given and vetted.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::Criterion;
use crate::Verdict;
use crate::arith::remove_factor;
use crate::tuned::{Factoriser, Part, baillie_psw};

/// Why a list of primes cannot serve.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BadList {
    /// This member is 0, 1 or composite.
    NotPrime(BigUint),
    /// This member does not divide n − 1.
    NotADivisor(BigUint),
    /// The members leave this much of n − 1, which is more than the criterion allows.
    Unfactored(BigUint),
}

impl Criterion {
    fn is_met(self, n: &BigUint, unfactored: &BigUint) -> bool {
        unfactored.is_one() || self == Self::Pocklington && ((n - 1u32) / unfactored).pow(2) > *n
    }
}

/// Vets a list of primes of n − 1 for an odd n ≥ 3, and gives it in increasing order, without
/// repeats. Pocklington's list gains 2, as in the course. A member above 2⁶⁴ has only passed a
/// test: [`Search`](super::Search) goes on to prove it.
///
/// ```
/// use garbell_engine::textbook::certification::{BadList, Criterion, validate};
///
/// let vetted = validate(&85u32.into(), &[2u32.into()], Criterion::Lucas);
/// assert_eq!(vetted, Err(BadList::Unfactored(21u32.into())));
/// ```
pub fn validate(
    n: &BigUint,
    given: &[BigUint],
    criterion: Criterion,
) -> Result<Vec<BigUint>, BadList> {
    let two = (criterion == Criterion::Pocklington).then(|| BigUint::from(2u32));
    let mut primes = vec![];
    let mut unfactored = n - 1u32;
    for member in given.iter().chain(&two) {
        let Err(place) = primes.binary_search(member) else { continue };
        if member.bits() > 1 && !(n - 1u32).is_multiple_of(member) {
            return Err(BadList::NotADivisor(member.clone()));
        }
        if member.bits() < 2 || baillie_psw(member).is_composite() {
            return Err(BadList::NotPrime(member.clone()));
        }
        remove_factor(&mut unfactored, member);
        primes.insert(place, member.clone());
    }
    if criterion.is_met(n, &unfactored) { Ok(primes) } else { Err(BadList::Unfactored(unfactored)) }
}

/// Factors n − 1 as far as a criterion needs, a short round at a time.
pub struct Factoring {
    n: BigUint,
    criterion: Criterion,
    factoriser: Factoriser,
    revision_seen: usize,
}

impl Factoring {
    /// Starts on n ≥ 3.
    pub fn new(n: &BigUint, criterion: Criterion) -> Self {
        let factoriser = Factoriser::new(&(n - 1u32), 0);
        Self { n: n.clone(), criterion, factoriser, revision_seen: 0 }
    }

    /// Works for a fraction of a millisecond. Once there are enough primes, gives them in
    /// increasing order.
    pub fn round(&mut self) -> Option<Vec<BigUint>> {
        let is_unfinished = self.factoriser.round();
        // A number of one word is factored to the end, which is quick and leaves a better choice.
        if is_unfinished
            && (self.n.bits() <= 64 || self.revision_seen == self.factoriser.revision())
        {
            return None;
        }
        self.revision_seen = self.factoriser.revision();
        self.choose()
    }

    /// The primes of n − 1 found so far, whether or not they are enough.
    pub fn found(&self) -> Vec<BigUint> {
        self.factoriser.parts().into_iter().filter(Part::has_passed).map(|part| part.base).collect()
    }

    /// Takes primes until there are enough: those already proved before those that would need a
    /// search of their own, and the larger first. Then it drops the small ones that it can spare.
    fn choose(&self) -> Option<Vec<BigUint>> {
        let parts = self.factoriser.parts();
        let largest_first = || parts.iter().rev();
        let proved = largest_first().filter(|part| matches!(part.verdict, Some(Verdict::Prime(_))));
        let unproved = largest_first().filter(|part| part.verdict == Some(Verdict::NoWitness));
        let mut candidates = proved.chain(unproved);
        let (mut chosen, mut unfactored) = (Vec::<&Part>::new(), &self.n - 1u32);
        while !self.criterion.is_met(&self.n, &unfactored) {
            let part = candidates.next()?;
            unfactored /= part.base.pow(part.exponent);
            chosen.insert(chosen.partition_point(|other| other.base < part.base), part);
        }
        let can_spare = |part: &&Part| {
            unfactored *= part.base.pow(part.exponent);
            self.criterion.is_met(&self.n, &unfactored)
        };
        Some(chosen.into_iter().skip_while(can_spare).map(|part| part.base.clone()).collect())
    }
}
