//! What Solovay-Strassen and Miller-Rabin share: bases tried one by one, up to the first witness.

use garbell_engine::Random;
use garbell_engine::arith::{Primes, remainder};
use garbell_engine::textbook::primality::{Candidate, Round, Test, multiplications};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Standing, Value};
use num_bigint::BigUint;

use crate::bases::Bases;
use crate::fields::Fields;
use crate::figures::ladder::Ladder;
use crate::figures::record::Record;
use crate::script::conclude;

pub struct Trials {
    pub candidate: Candidate,
    /// The reader's base, and then small primes or random ones.
    pub bases: Vec<BigUint>,
    /// The stream of choices, after the bases were drawn.
    pub random: Random,
    test: Test,
    are_drawn: bool,
}

impl Trials {
    /// Reads `then`, which says how to go on from the first of the `given` bases.
    pub fn read(fields: &mut Fields, given: &Bases, test: Test) -> Result<Self, Refusal> {
        let are_drawn = fields.choice("then", &[("primes", false), ("random", true)])?;
        let rounds = fields.within("rounds", 1..=u64::MAX)? as usize;
        let (n, first) = (&given.n, &given.order[0]);
        let (candidate, mut random) = (Candidate::new(n.clone()), Random::new(fields.seed()?));
        // The seed's first choice is kept for a g typed as `?`.
        random.below(n);
        let mut bases = vec![first.clone()];
        if are_drawn && n.bits() > 2 {
            bases.resize_with(rounds, || candidate.random_base(&mut random));
        } else {
            // A prime of n would expose it by luck, and show nothing of the test.
            let coprime = Primes::new().filter(|&p| remainder(n, p) != 0).map(BigUint::from);
            let in_range = coprime.take_while(|p| p < candidate.minus_one());
            bases.extend(in_range.filter(|p| p != first).take(rounds - 1));
        }
        Ok(Self { candidate, bases, random, test, are_drawn })
    }

    /// A residue, with n − 1 written as −1.
    pub fn signed(&self, residue: &BigUint) -> String {
        crate::wording::signed(&self.candidate, residue)
    }

    /// The multiplications in so many of the test's first powers.
    pub fn cost(&self, powers: usize) -> u64 {
        powers as u64 * multiplications(&self.candidate.exponent(self.test))
    }

    /// The ladder of a round's first power, with so many rungs climbed, or all of them.
    pub fn ladder(&self, round: usize, climbed: Option<u64>) -> Ladder {
        let exponent = self.candidate.exponent(self.test);
        Ladder::new(&self.bases[round], &exponent, self.candidate.n(), climbed)
    }

    /// The caption of the rung last climbed.
    pub fn rung(&self, round: usize, ladder: &Ladder) -> Phrase {
        let beat = ladder.beat(&self.bases[round], self.candidate.n());
        beat.unwrap_or_else(|| Phrase::new("start"))
            .int("whole", self.candidate.exponent(self.test))
    }

    /// The bases up to a round, and what came of that round if it is over.
    pub fn record(&self, round: usize, outcome: Option<&Round>) -> Record {
        Record::new(&self.bases[..=round], outcome.map(|round| round.evidence.is_none()))
    }

    /// The verdict after a witness, or else after every base has passed.
    pub fn conclusion(&self, witness: Option<Phrase>) -> Conclusion {
        if let Some(reason) = witness {
            return conclude(Value::Standing(Standing::Composite), reason);
        }
        let rounds = self.bases.len() as u64;
        let is_bounded = self.are_drawn && rounds > 1;
        let reason = Phrase::new(if is_bounded { "result.drawn" } else { "result.fixed" });
        let reason = reason.count("rounds", rounds).int("drawn", rounds - 1);
        let can_draw = !self.are_drawn && rounds > 1;
        Conclusion {
            retry: can_draw.then(|| Params::default().with("then", "random")),
            ..conclude(Value::Standing(Standing::NoWitness), reason)
        }
    }
}
