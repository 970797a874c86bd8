//! The checker's walk: a number's own conditions, then the certificate of each prime that it lists.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use super::conditions::{self, Checked};
use super::{Certificate, Condition, Finding, Flaw, Outcome, Rejection};
use crate::Machine;

/// Bases tried for a prime that comes without one. If n is prime, at least half of all bases serve.
const TRIES: u32 = 80;

/// A certificate being checked. A step is one condition, and costs about one modular power.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::certificate::{Check, Evidence, read};
///
/// let check = Check::new(read("[561, true, 5, [2, 5]]").unwrap()).finished();
/// assert_eq!(check.rejection().unwrap().evidence(), Some(&Evidence::Divisor(33u32.into())));
/// ```
#[derive(Clone)]
pub struct Check {
    root: Arc<Certificate>,
    /// The number whose conditions come next, or `None` at the end.
    place: Option<Place>,
    accepted: Vec<Vec<usize>>,
    last: Option<Finding>,
    steps: u64,
}

#[derive(Clone)]
struct Place {
    path: Vec<usize>,
    next: Next,
    complete: bool,
    /// The last base to pass Fermat's condition.
    passed: Option<BigUint>,
    /// The base to use where the certificate gives none.
    guess: BigUint,
    tries: u32,
}

#[derive(Clone)]
enum Next {
    Factors,
    Size(BigUint),
    Prime(usize),
}

impl Place {
    fn new(path: Vec<usize>) -> Self {
        let guess = 2u32.into();
        Self { path, next: Next::Factors, complete: false, passed: None, guess, tries: 0 }
    }

    fn check(&self, node: &Certificate) -> Checked {
        match &self.next {
            Next::Factors if node.primes.is_empty() => conditions::small(&node.n),
            Next::Factors => conditions::factors(node),
            Next::Size(unfactored) => conditions::size(&node.n, unfactored),
            Next::Prime(index) => {
                let base = self.given_base(node).unwrap_or(&self.guess).clone();
                match self.passed.as_ref() == Some(&base) {
                    true => conditions::order(node, *index, base, self.complete),
                    false => conditions::fermat(&node.n, base),
                }
            }
        }
    }

    fn given_base<'a>(&self, node: &'a Certificate) -> Option<&'a BigUint> {
        let Next::Prime(index) = self.next else { return None };
        node.primes[index].base.as_ref().or(node.base.as_ref())
    }

    /// Guesses grow fast, since all the small bases fail together for a prime such as 27! + 1.
    fn guess_again(&mut self, n: &BigUint) -> Outcome {
        self.tries += 1;
        self.guess = (self.guess.pow(2) + self.tries) % n;
        if self.tries < TRIES { Outcome::AnotherBase } else { Outcome::Fails(Flaw::NoBaseFound) }
    }

    /// Moves past a condition that holds, and says whether the number has any left.
    fn pass(&mut self, condition: &Condition, node: &Certificate) -> bool {
        match condition {
            Condition::Small | Condition::Repeated => return false,
            Condition::Factors { unfactored } if unfactored.is_one() => {
                (self.complete, self.next) = (true, Next::Prime(0));
            }
            Condition::Factors { unfactored } => self.next = Next::Size(unfactored.clone()),
            Condition::SquareRoot | Condition::CubeRoot => self.next = Next::Prime(0),
            Condition::Fermat { base, .. } => self.passed = Some(base.clone()),
            Condition::Order { index, .. } => {
                (self.tries, self.next) = (0, Next::Prime(index + 1));
                return index + 1 < node.primes.len();
            }
        }
        true
    }
}

impl Check {
    /// Starts at the root.
    pub fn new(certificate: Certificate) -> Self {
        let place = Some(Place::new(vec![]));
        Self { root: Arc::new(certificate), place, accepted: vec![], last: None, steps: 0 }
    }

    /// What is being checked.
    pub fn certificate(&self) -> &Certificate {
        &self.root
    }

    /// The path of the number whose condition comes next.
    pub fn upcoming(&self) -> Option<&[usize]> {
        self.place.as_ref().map(|place| &place.path[..])
    }

    /// Whether the number at this path is proved by now. The empty path asks about the root.
    pub fn has_proved(&self, path: &[usize]) -> bool {
        self.accepted.iter().any(|accepted| path.starts_with(accepted))
    }

    /// The condition that failed, if one has.
    pub fn rejection(&self) -> Option<Rejection> {
        let Finding { path, outcome: Outcome::Fails(flaw), .. } = self.last.clone()? else {
            return None;
        };
        Some(Rejection { number: self.root.at(&path).n.clone(), path, flaw })
    }

    /// Accepts a number, and each above it that waited only for this one. Gives the next to check.
    fn accept(&mut self, mut path: Vec<usize>) -> Option<Vec<usize>> {
        loop {
            self.accepted.push(path.clone());
            let sibling = path.pop()? + 1;
            if sibling < self.root.at(&path).primes.len() {
                path.push(sibling);
                return Some(path);
            }
        }
    }
}

impl Machine for Check {
    /// `None` before the first step.
    type Frame = Option<Finding>;

    fn step(&mut self) {
        let Some(mut place) = self.place.take() else { return };
        let (root, path) = (self.root.clone(), place.path.clone());
        let node = root.at(&path);
        let is_repeated = matches!(place.next, Next::Factors)
            && self.accepted.iter().any(|accepted| root.at(accepted) == node);
        let (condition, flaw) =
            if is_repeated { (Condition::Repeated, None) } else { place.check(node) };
        let outcome = match flaw {
            None => Outcome::Holds,
            Some(Flaw::BadBase) if place.given_base(node).is_none() => place.guess_again(&node.n),
            Some(flaw) => Outcome::Fails(flaw),
        };
        self.place = match outcome {
            Outcome::Fails(_) => None,
            Outcome::AnotherBase => Some(place),
            Outcome::Holds if place.pass(&condition, node) => Some(place),
            Outcome::Holds if is_repeated || node.primes.is_empty() => {
                self.accept(place.path).map(Place::new)
            }
            Outcome::Holds => Some(Place::new([&path[..], &[0]].concat())),
        };
        self.last = Some(Finding { path, condition, outcome });
        self.steps += 1;
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.place.is_none()
    }

    fn frame(&self) -> Option<Finding> {
        self.last.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + 64 * self.accepted.len() + self.root.n.bits() as usize
    }

    fn work(&self) -> u64 {
        self.steps * self.root.n.bits().max(1)
    }
}
