//! Finds the shape of the sequence modulo the primes of n.

use garbell_engine::Machine;
use garbell_engine::textbook::orbit::{Orbit, OrbitSearch};
use garbell_engine::textbook::rho::{self, CycleFinder, Outcome, Rho};
use num_bigint::BigUint;

use super::scene::Shadow;
use crate::secret_primes::SecretPrimes;

/// The smallest primes are examined, and the two that rho would meet first are shown.
const CANDIDATES: usize = 4;
const SHOWN: usize = 2;
/// The longest K + T that is drawn. Finding it takes at most five moves for each term.
const MAX_ORBIT: u64 = 10_000_000;
const MOVES_PER_ROUND: u64 = 20_000;
/// Above this size an orbit short enough to draw is too rare to look for.
const MAX_PRIME_BITS: u64 = 56;
/// The longest K + T that is drawn node by node.
const MAX_NODES: u64 = 40;

pub(super) struct XRay {
    a: BigUint,
    x0: BigUint,
    finder: CycleFinder,
    primes: SecretPrimes,
    /// The primes that `searches` and `known` are of.
    examined: Vec<(BigUint, u32)>,
    searches: Vec<(BigUint, OrbitSearch, u64)>,
    known: Vec<(BigUint, Option<Orbit>)>,
}

impl XRay {
    pub fn new(n: &BigUint, a: &BigUint, x0: &BigUint, finder: CycleFinder) -> Self {
        let (primes, a, x0) = (SecretPrimes::new(n), a.clone(), x0.clone());
        Self { a, x0, finder, primes, examined: vec![], searches: vec![], known: vec![] }
    }

    /// Does one round of work, and says whether there was none left to do.
    pub fn prepare(&mut self, frontier: &Rho) -> bool {
        let split = || match frontier.is_finished().then(|| frontier.frame().outcome)?? {
            Outcome::Split(divisor) => Some(divisor),
            Outcome::AllPrimesAtOnce => None,
        };
        if !self.primes.prepare(split) {
            return false;
        }
        if self.examined != self.primes.found() {
            self.start_searches();
        } else if let Some((prime, mut search, moves)) = self.searches.pop() {
            match search.advance(MOVES_PER_ROUND) {
                None if moves < 5 * MAX_ORBIT => {
                    self.searches.push((prime, search, moves + MOVES_PER_ROUND))
                }
                orbit => self.learn(prime, orbit),
            }
        } else {
            return true;
        }
        false
    }

    fn start_searches(&mut self) {
        self.examined = self.primes.found().to_vec();
        self.searches.clear();
        self.known.clear();
        for (prime, _) in self.examined.clone().into_iter().take(CANDIDATES) {
            if prime.bits() > MAX_PRIME_BITS {
                self.learn(prime, None);
            } else {
                let search = OrbitSearch::new(&prime, &self.a, &self.x0);
                self.searches.push((prime, search, 0));
            }
        }
    }

    fn learn(&mut self, prime: BigUint, orbit: Option<Orbit>) {
        self.known.push((prime, orbit.filter(|orbit| orbit.tail + orbit.period <= MAX_ORBIT)));
        let meeting =
            |orbit: Option<Orbit>| orbit.map_or(u64::MAX, |orbit| orbit.meeting_step(self.finder));
        self.known.sort_unstable_by_key(|(prime, orbit)| (meeting(*orbit), prime.clone()));
    }

    /// The sequence modulo each prime shown, given the two markers' values modulo n.
    pub fn shadows(&self, behind: &BigUint, ahead: &BigUint) -> Vec<Shadow> {
        let shadow = |(prime, orbit): &(BigUint, Option<Orbit>)| {
            let nodes =
                orbit.map(|orbit| orbit.tail + orbit.period).filter(|&nodes| nodes <= MAX_NODES);
            let terms = rho::terms(prime, &self.a, &self.x0).take(nodes.unwrap_or(0) as usize);
            Shadow {
                prime: prime.to_string(),
                orbit: orbit.map(|orbit| (orbit.tail, orbit.period)),
                nodes: terms.map(|term| term.to_string()).collect(),
                behind: (behind % prime).to_string(),
                ahead: (ahead % prime).to_string(),
            }
        };
        let shown = if self.searches.is_empty() { SHOWN } else { 0 };
        self.known.iter().take(shown).map(shadow).collect()
    }
}
