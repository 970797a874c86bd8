//! The chain of a small case, and figures of it that give no verdict away.

use garbell_engine::Machine;
use garbell_engine::textbook::primality::{Chain, Evidence, Link};
use garbell_wire::Phrase;

use crate::fermat_test::study::case::Case;
use crate::figures::record::Record;
use crate::miller_rabin::scene::Scene;
use crate::miller_rabin::{TEST, xray};
use crate::study::small::{big, small};

/// How a chain ends.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Passes,
    /// It reaches 1 from this other root of 1.
    Drops(i64),
    Misses,
}

impl Fate {
    pub fn of(case: Case) -> Self {
        match case.evidence(TEST) {
            None => Self::Passes,
            Some(Evidence::RootOfOne(root)) => Self::Drops(small(&root)),
            Some(_) => Self::Misses,
        }
    }

    /// A place among passing, dropping and missing.
    pub fn kind(self) -> usize {
        match self {
            Self::Passes => 0,
            Self::Drops(_) => 1,
            Self::Misses => 2,
        }
    }
}

pub fn twos(case: Case) -> u64 {
    case.candidate().twos()
}

/// The links that the test computes.
pub fn links(case: Case) -> Vec<Link> {
    let (mut machine, mut links) = (Chain::new(case.candidate(), vec![big(case.g)]), Vec::new());
    while !machine.is_finished() {
        machine.step();
        links.extend(machine.frame());
    }
    links
}

/// The whole chain, up to g^(n−1), with n − 1 written as −1.
pub fn terms(case: Case) -> Vec<i64> {
    let (candidate, count) = (case.candidate(), twos(case) as usize + 1);
    let first = candidate.power(TEST, &big(case.g));
    let squares = std::iter::successors(Some(first), |x| Some(candidate.square(x)));
    squares.take(count).map(|x| case.signed(small(&x))).collect()
}

pub fn phrase(case: Case, key: &str) -> Phrase {
    case.phrase(key).count("v", twos(case)).int("m", case.exponent(TEST))
}

/// The chain of the last of these bases, up to a link. The others have passed.
pub fn scene(tried: &[Case], link: Option<&Link>) -> Scene {
    let (case, bases) = (tried[0], Vec::from_iter(tried.iter().map(|case| big(case.g))));
    Scene {
        twos: twos(case),
        odd: Some(case.exponent(TEST) as u64),
        halvings: twos(case),
        path: xray::path(&big(case.n), link),
        ending: None,
        ladder: None,
        record: Record::new(&bases, None),
        xray: None,
    }
}

/// Why the chain passes or does not, and the mistake in saying otherwise.
pub fn reasons(case: Case) -> [Phrase; 2] {
    let (key, x) = match Fate::of(case) {
        Fate::Passes if case.power(TEST) == 1 => ("one", 1),
        Fate::Passes => ("minus_one", -1),
        Fate::Drops(root) => ("drops", root),
        Fate::Misses => ("misses", terms(case).pop().unwrap_or_default()),
    };
    ["why", "slip"].map(|kind| case.phrase(&format!("fate.{kind}.{key}")).int("x", x))
}
