//! Which bases fool which test. A step is one base; its sub-steps are the three tests.

use garbell_engine::Machine;
use garbell_engine::arith::jacobi;
use garbell_engine::textbook::comparison::{Fate, Survey};
use garbell_engine::textbook::primality::{Candidate, Test};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use num_bigint::BigUint;
use num_traits::One;

use super::scene::{Liars, TESTS};
use crate::bases::Bases;
use crate::fields::Fields;
use crate::script::{Moment, Picture, Script};
use crate::stage::{Stage, stage};
use crate::wording::signed;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let bases = Bases::read(fields, &Test::ALL)?;
    let survey = bases.survey();
    Ok(stage(LiarsScript { bases }, survey))
}

struct LiarsScript {
    bases: Bases,
}

/// How many tests a base passed. They are always the first so many.
fn depth(fate: Fate) -> usize {
    Test::ALL.into_iter().filter(|&test| fate.passed(test)).count()
}

/// The power of the base that decides a test, as `@g^@e ≡ @x`, and the Jacobi symbol.
fn evidence(key: &str, candidate: &Candidate, test: Test, base: &BigUint) -> Phrase {
    let (mut exponent, mut power) = (candidate.exponent(test), candidate.power(test, base));
    while test == Test::MillerRabin && exponent < *candidate.minus_one() {
        let square = candidate.square(&power);
        if square.is_one() {
            break;
        }
        (exponent, power) = (exponent << 1u32, square);
    }
    let power = signed(candidate, &power);
    let phrase = Phrase::new(key).int("g", base).int("e", exponent).int("x", power);
    phrase.int("symbol", jacobi(base.clone(), candidate.n()))
}

fn beat(after: &Survey, base: &BigUint, fate: Fate, sub: Option<u64>) -> Phrase {
    let is_exposed = after.first_witness(Test::MillerRabin).is_some();
    let (key, test) = match (sub, depth(fate)) {
        (Some(1), 0) => ("fermat_fails", Test::Fermat),
        (Some(1), _) => ("fermat_passes", Test::Fermat),
        (Some(2), 0 | 1) => ("euler_fails", Test::SolovayStrassen),
        (Some(2), _) => ("euler_passes", Test::SolovayStrassen),
        (Some(_), 0) => ("strong_misses", Test::MillerRabin),
        (Some(_), 3) => ("strong_passes", Test::MillerRabin),
        (Some(_), _) => ("strong_drops", Test::MillerRabin),
        (None, 0) if fate.shares_factor => ("shared", Test::Fermat),
        (None, 0) => ("fools_none", Test::Fermat),
        (None, 1) => ("fools_one", Test::SolovayStrassen),
        (None, 2) => ("fools_two", Test::MillerRabin),
        (None, _) => (if is_exposed { "fools_all" } else { "passes_all" }, Test::MillerRabin),
    };
    evidence(key, after.candidate(), test, base)
}

/// Adds how many bases have passed each test.
fn with_counts(phrase: Phrase, survey: &Survey) -> Phrase {
    let add = |phrase: Phrase, test| phrase.count(TESTS[test as usize], survey.passes(test));
    Test::ALL.into_iter().fold(phrase, add)
}

impl LiarsScript {
    /// The last base has been through only `taken` of the tests.
    fn scene(&self, fates: &[Fate], taken: usize) -> Liars {
        let place = fates.len().saturating_sub(1);
        let mosaics = Test::ALL.map(|test| {
            let known = if (test as usize) < taken { fates } else { &fates[..place] };
            self.bases.mosaic(known, test, Some(place))
        });
        let mut boxes: [Vec<usize>; 3] = Default::default();
        for (index, &fate) in fates.iter().enumerate() {
            let depth = if index == place { depth(fate).min(taken) } else { depth(fate) };
            if depth > 0 {
                boxes[depth - 1].push(self.bases.tile(index));
            }
        }
        Liars { mosaics, boxes }
    }
}

impl Script for LiarsScript {
    type Machine = Survey;

    fn substeps(&self, _: &Survey) -> u64 {
        3
    }

    fn picture(&self, moment: &Moment<Survey>) -> Picture {
        let (after, candidate) = (moment.after, moment.after.candidate());
        let is_complete = self.bases.are_all() && after.is_finished() && moment.sub.is_none();
        let beat = match after.frame() {
            Some((base, _)) if base.is_one() && is_complete => {
                with_counts(Phrase::new("sorted"), after)
            }
            Some((base, fate)) => beat(after, &base, fate, moment.sub),
            None => Phrase::new("start")
                .int("v", candidate.twos())
                .int("m", candidate.exponent(Test::MillerRabin)),
        };
        let taken = moment.sub.unwrap_or(3);
        Picture {
            beat: beat.int("n", candidate.n()),
            tally: Phrase::new("tally")
                .count("bases", after.steps())
                .count("rounds", 3 * after.steps() + taken - 3),
            scene: Box::new(self.scene(after.fates(), taken as usize)),
        }
    }

    fn row(&self, after: &Survey) -> Option<Phrase> {
        let (base, fate) = after.frame()?;
        Some(Test::ALL.into_iter().fold(Phrase::new("row").int("g", base), |row, test| {
            row.word(TESTS[test as usize], if fate.passed(test) { "passes" } else { "witness" })
        }))
    }

    fn conclusion(&self, end: &Survey) -> Conclusion {
        let conclusion = self.bases.conclusion(end, Test::MillerRabin);
        Conclusion { reason: with_counts(conclusion.reason, end), ..conclusion }
    }
}
