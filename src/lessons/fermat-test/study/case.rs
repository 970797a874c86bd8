//! A small number and a base, and what the three tests make of them.

use std::ops::RangeInclusive;

use garbell_engine::arith::jacobi;
use garbell_engine::textbook::primality::{Candidate, Evidence, Rounds, Test};
use garbell_engine::{Machine, Random};
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;

use crate::bases::Bases;
use crate::fields::Fields;
use crate::study::small::{big, gcd, is_prime, small};
use crate::study::{Dice, Flow, by_hand, not_by_hand};
use crate::trials::Trials;

/// Enough for 1729, whose first three bases lie.
const MAX_TRIALS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub struct Case {
    pub n: i64,
    pub g: i64,
}

impl Case {
    /// Any base but ±1.
    pub fn draw(dice: &mut Dice, n: i64) -> Self {
        Self { n, g: dice.within(2..=n - 2) }
    }

    /// Every base but ±1.
    pub fn all(n: i64) -> impl Iterator<Item = Self> {
        (2..n - 1).map(move |g| Self { n, g })
    }

    pub fn with(self, g: i64) -> Self {
        Self { g: g.rem_euclid(self.n), ..self }
    }

    pub fn candidate(self) -> Candidate {
        Candidate::new(big(self.n))
    }

    pub fn exponent(self, test: Test) -> i64 {
        small(&self.candidate().exponent(test))
    }

    /// The first power that a test takes.
    pub fn power(self, test: Test) -> i64 {
        small(&self.candidate().power(test, &big(self.g)))
    }

    pub fn symbol(self) -> i64 {
        jacobi(big(self.g), &big(self.n)).into()
    }

    pub fn evidence(self, test: Test) -> Option<Evidence> {
        self.candidate().witness(test, &big(self.g))
    }

    pub fn passes(self, test: Test) -> bool {
        self.evidence(test).is_none()
    }

    /// How many tests the base passes. They are always the first so many.
    pub fn depth(self) -> usize {
        Test::ALL.into_iter().take_while(|&test| self.passes(test)).count()
    }

    pub fn is_unit(self) -> bool {
        gcd(self.g, self.n) == 1
    }

    pub fn is_trivial(self) -> bool {
        self.signed(self.g).abs() <= 1
    }

    /// A residue, with n − 1 written as −1.
    pub fn signed(self, residue: i64) -> i64 {
        if residue == self.n - 1 { -1 } else { residue }
    }

    pub fn inputs(self) -> [(&'static str, i64); 2] {
        [("n", self.n), ("g", self.g)]
    }

    pub fn params(self) -> Params {
        self.inputs().into_iter().map(|(name, value)| (name, value.to_string())).collect()
    }

    pub fn phrase(self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("g", self.g).int("last", self.n - 1)
    }
}

pub fn odd(dice: &mut Dice, range: RangeInclusive<i64>) -> i64 {
    dice.until(|dice| Some(dice.within(range.clone())).filter(|n| n % 2 == 1))
}

pub fn odd_composite(dice: &mut Dice, range: RangeInclusive<i64>) -> i64 {
    dice.until(|dice| Some(odd(dice, range.clone())).filter(|&n| !is_prime(n)))
}

/// The first base of a run by hand on an n up to `most`, and all those that the player would try.
pub fn read(fields: &mut Fields, tests: &'static [Test], most: i64) -> Flow<(Case, Bases)> {
    let n = by_hand(fields, "n", 5..=most)?;
    if n % 2 == 0 && tests != [Test::Fermat] {
        return not_by_hand("n", Phrase::new("walk.even"));
    }
    let mut random = Random::new(fields.seed()?);
    match small(&fields.residue("g", &big(n), &mut random)?) {
        0 => not_by_hand("g", Phrase::new("walk.zero")),
        g => Ok((Case { n, g }, Bases::read(fields, tests)?)),
    }
}

/// The bases of a run that stops at its first witness, as many as are worked by hand.
pub fn read_trials(fields: &mut Fields, tests: &'static [Test; 1]) -> Flow<Vec<Case>> {
    let (first, bases) = read(fields, tests, 9999)?;
    let trials = Trials::read(fields, &bases, tests[0])?;
    Ok(trials.bases.iter().take(MAX_TRIALS).map(|base| first.with(small(base))).collect())
}

/// Rounds on random bases, up to the first witness or the limit.
pub fn random_rounds(dice: &mut Dice, test: Test, n: &BigUint, limit: u64) -> Rounds {
    let run = Rounds::new(test, n.clone(), limit, dice.0.clone()).finished();
    dice.0 = run.random().clone();
    run
}
