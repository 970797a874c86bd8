//! Proving a number prime, and with it every prime that the proof leans on.

use num_bigint::BigUint;

use super::{BadList, Bases, Criterion, Factoring, Frame, Outcome, Rounds, validate};
use crate::certificate::{Certificate, SMALL_BITS};
use crate::tuned::BailliePsw;
use crate::{Machine, Verdict, Witness};

/// How to search. The primes beneath n take [`Criterion::beneath`] and the least base that serves.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The criterion for n.
    pub criterion: Criterion,
    /// The bases for n.
    pub bases: Bases,
    /// How many of them may be tried, at least 1.
    pub rounds: u64,
    /// The work allowed in all, in units of a fraction of a millisecond.
    pub budget: u64,
    /// Whether the tree goes all the way down to 2. If not, listed primes below 2⁶⁴ are left bare.
    pub whole_tree: bool,
}

impl Plan {
    /// The quickest way to any proof.
    pub fn within(budget: u64) -> Self {
        let (criterion, bases) = (Criterion::Pocklington, Bases::From(2u32.into()));
        Self { criterion, bases, rounds: u64::MAX, budget, whole_tree: false }
    }
}

/// Why a search ended without a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// n is 0 or 1.
    BelowTwo,
    /// n is even, or failed the test that comes before the search.
    Composite(Witness),
    /// A round showed n composite.
    Caught(Frame),
    /// No base served in the rounds allowed.
    OutOfRounds,
    /// The given list cannot serve.
    BadList(BadList),
    /// The budget ran out.
    OutOfBudget {
        /// The number being proved then: n, or a prime beneath it.
        number: BigUint,
    },
}

/// A search for a certificate, done a short round at a time.
///
/// ```
/// use garbell_engine::textbook::certification::{Plan, Search};
///
/// let n = (num_bigint::BigUint::from(1u32) << 127) - 1u32;
/// let certificate = Search::new(&n, Plan::within(10_000)).finish().unwrap();
/// assert_eq!(certificate.check(), Ok(()));
/// ```
pub struct Search {
    plan: Plan,
    /// n, then the prime that it waits for, and so on.
    goals: Vec<Goal>,
    spent: u64,
    result: Option<Result<Certificate, Failure>>,
}

struct Goal {
    n: BigUint,
    primes: Vec<BigUint>,
    proofs: Vec<Certificate>,
    stage: Stage,
}

enum Stage {
    Testing(BailliePsw),
    Factoring(Factoring),
    Trying(Rounds),
    Descending { base: BigUint },
}

impl Search {
    /// Starts on any n. A test comes first, so that no time goes on factoring for a composite.
    pub fn new(n: &BigUint, plan: Plan) -> Self {
        let mut search = Self::idle(n, plan);
        if search.result.is_none() {
            search.aim_at(n, vec![], Stage::Testing(BailliePsw::new(n)));
        }
        search
    }

    /// Starts as the course does, with no test of n and with a list of primes of n − 1. For Lucas's
    /// criterion, an empty list means that n − 1 is to be factored.
    pub fn with_primes(n: &BigUint, primes: &[BigUint], plan: Plan) -> Self {
        let criterion = plan.criterion;
        let mut search = Self::idle(n, plan);
        if search.result.is_some() {
            return search;
        }
        if primes.is_empty() && criterion == Criterion::Lucas {
            search.aim_at(n, vec![], Stage::Factoring(Factoring::new(n, criterion)));
            return search;
        }
        match validate(n, primes, criterion) {
            Ok(primes) => {
                let stage = Stage::Trying(search.plan.rounds_for(n, &primes, true));
                search.aim_at(n, primes, stage);
            }
            Err(fault) => search.result = Some(Err(Failure::BadList(fault))),
        }
        search
    }

    /// A search with no goal yet, which already has its result if n is even or 1.
    fn idle(n: &BigUint, plan: Plan) -> Self {
        let result = match n.bits() {
            0 | 1 => Some(Err(Failure::BelowTwo)),
            _ if n.bit(0) => None,
            2 => Some(Ok(Certificate::bare(n.clone()))),
            _ => Some(Err(Failure::Composite(Witness::Divisor(2u32.into())))),
        };
        Self { plan, goals: vec![], spent: 0, result }
    }

    /// Works for a fraction of a millisecond or one modular power. Gives the result once known.
    pub fn round(&mut self) -> Option<Result<Certificate, Failure>> {
        if let Some(goal) = self.goals.pop() {
            self.spent += 1;
            self.result = match self.spent > self.plan.budget {
                true => Some(Err(Failure::OutOfBudget { number: goal.n })),
                false => self.work_on(goal).transpose(),
            };
        }
        if self.result.is_some() {
            self.goals.clear();
        }
        self.result.clone()
    }

    /// Runs to the result.
    pub fn finish(mut self) -> Result<Certificate, Failure> {
        loop {
            if let Some(result) = self.round() {
                return result;
            }
        }
    }

    /// How much of the budget has gone.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    fn aim_at(&mut self, n: &BigUint, primes: Vec<BigUint>, stage: Stage) {
        self.goals.push(Goal { n: n.clone(), primes, proofs: vec![], stage });
    }

    fn work_on(&mut self, mut goal: Goal) -> Result<Option<Certificate>, Failure> {
        let is_root = self.goals.is_empty();
        match &mut goal.stage {
            Stage::Testing(test) => match test.advance(32) {
                Some(Verdict::Composite(witness)) => return Err(Failure::Composite(witness)),
                Some(_) => {
                    goal.stage = Stage::Factoring(Factoring::new(&goal.n, self.plan.criterion));
                }
                None => {}
            },
            Stage::Factoring(factoring) => {
                if let Some(primes) = factoring.round() {
                    goal.stage = Stage::Trying(self.plan.rounds_for(&goal.n, &primes, is_root));
                    goal.primes = primes;
                }
            }
            Stage::Trying(rounds) => {
                rounds.step();
                self.spent += (goal.n.bits() / 512).pow(3);
                if let Some(last) = rounds.frame().filter(|_| rounds.is_finished()) {
                    goal.stage = match last.outcome {
                        Outcome::GoodBase => Stage::Descending { base: last.base },
                        _ if !is_root => return Err(Failure::BadList(BadList::NotPrime(goal.n))),
                        Outcome::Composite => return Err(Failure::Caught(last)),
                        _ => return Err(Failure::OutOfRounds),
                    };
                }
            }
            Stage::Descending { base } => {
                let base = base.clone();
                return Ok(self.descend(goal, base));
            }
        }
        self.goals.push(goal);
        Ok(None)
    }

    /// Turns to the goal's next prime or, if all are proved, hands its certificate up.
    fn descend(&mut self, mut goal: Goal, base: BigUint) -> Option<Certificate> {
        let Some(prime) = goal.primes.get(goal.proofs.len()).cloned() else {
            let certificate = Certificate::new(goal.n, base, goal.proofs);
            let Some(waiting) = self.goals.last_mut() else { return Some(certificate) };
            waiting.proofs.push(certificate);
            return None;
        };
        if !prime.bit(0) || !self.plan.whole_tree && prime.bits() <= SMALL_BITS {
            goal.proofs.push(Certificate::bare(prime));
            self.goals.push(goal);
        } else {
            self.goals.push(goal);
            let factoring = Factoring::new(&prime, Criterion::beneath(&prime));
            self.aim_at(&prime, vec![], Stage::Factoring(factoring));
        }
        None
    }
}

impl Plan {
    fn rounds_for(&self, n: &BigUint, primes: &[BigUint], is_root: bool) -> Rounds {
        match is_root {
            true => Rounds::new(n, primes, self.criterion, self.bases.clone(), self.rounds),
            false => {
                Rounds::new(n, primes, Criterion::beneath(n), Bases::From(2u32.into()), u64::MAX)
            }
        }
    }
}
