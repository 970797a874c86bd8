//! Many bases of one number, with a record of how each fared.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use crate::Machine;
use crate::arith::gcd;
use crate::textbook::primality::{Candidate, Test};

/// The square of a length in bits that makes one unit of work.
const BITS_SQUARED_PER_UNIT: u64 = 4096;

/// What came of a base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fate {
    passed: [bool; 3],
    /// It has a factor in common with n.
    pub shares_factor: bool,
}

impl Fate {
    /// Whether it was put through this test, and passed.
    pub fn passed(self, test: Test) -> bool {
        self.passed[test as usize]
    }
}

/// Some tests on a list of bases, one base to a step. A witness does not end the run, so that the
/// liars can be counted.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::{comparison::Survey, primality::Test};
///
/// let bases = (1..65u32).map(Into::into).collect();
/// let survey = Survey::new(65u32.into(), &Test::ALL, bases).finished();
/// assert_eq!(Test::ALL.map(|test| survey.passes(test)), [16, 8, 6]);
/// assert_eq!(survey.first_witness(Test::Fermat), Some(1));
/// ```
#[derive(Clone, Debug)]
pub struct Survey {
    candidate: Arc<Candidate>,
    tests: &'static [Test],
    bases: Arc<[BigUint]>,
    fates: Vec<Fate>,
    first_witnesses: [Option<usize>; 3],
}

impl Survey {
    /// Starts on an n that is a [`Candidate`] for these tests, with bases in `1..n`.
    pub fn new(n: BigUint, tests: &'static [Test], bases: Arc<[BigUint]>) -> Self {
        let candidate = Arc::new(Candidate::new(n));
        Self { candidate, tests, bases, fates: Vec::new(), first_witnesses: [None; 3] }
    }

    /// The number under test.
    pub fn candidate(&self) -> &Candidate {
        &self.candidate
    }

    /// What came of each base tried so far, in order.
    pub fn fates(&self) -> &[Fate] {
        &self.fates
    }

    /// How many of them passed a test.
    pub fn passes(&self, test: Test) -> u64 {
        self.fates.iter().filter(|fate| fate.passed(test)).count() as u64
    }

    /// The place in the list of the first base that failed a test, if one has.
    pub fn first_witness(&self, test: Test) -> Option<usize> {
        self.first_witnesses[test as usize]
    }
}

impl Machine for Survey {
    /// The last base tried, and its fate.
    type Frame = Option<(BigUint, Fate)>;

    fn step(&mut self) {
        let place = self.fates.len();
        let Some(base) = self.bases.get(place) else { return };
        let mut passed = [false; 3];
        for &test in self.tests {
            passed[test as usize] = self.candidate.passes(test, base);
            if !passed[test as usize] {
                self.first_witnesses[test as usize].get_or_insert(place);
            }
        }
        let shares_factor = !passed.contains(&true) && !gcd(base, self.candidate.n()).is_one();
        self.fates.push(Fate { passed, shares_factor });
    }

    fn steps(&self) -> u64 {
        self.fates.len() as u64
    }

    fn is_finished(&self) -> bool {
        self.fates.len() == self.bases.len()
    }

    fn frame(&self) -> Self::Frame {
        let fate = *self.fates.last()?;
        Some((self.bases[self.fates.len() - 1].clone(), fate))
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(self.fates())
    }

    /// The first witness of each test is an event.
    fn is_event(&self) -> bool {
        self.first_witnesses.iter().flatten().any(|place| place + 1 == self.fates.len())
    }

    fn work(&self) -> u64 {
        self.steps() * self.candidate.n().bits().pow(2) / BITS_SQUARED_PER_UNIT
    }
}
