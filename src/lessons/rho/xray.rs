//! Finds the primes of n behind the scenes, and the shape of the sequence modulo each.

use garbell_engine::Machine;
use garbell_engine::textbook::orbit::{Orbit, OrbitSearch};
use garbell_engine::textbook::rho::{self, CycleFinder, Outcome, Rho};
use garbell_engine::tuned::Factoriser;
use garbell_wire::scene::rho::Shadow;
use num_bigint::BigUint;

/// Rounds of the factoriser: a fraction of a second, and enough for primes of 12 or 13 digits.
const FACTORING_ROUNDS: u32 = 1500;
/// On a longer number those rounds would hold up the lesson, so it waits for rho to split it.
const MAX_FACTORED_BITS: u64 = 2048;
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
    n: BigUint,
    a: BigUint,
    x0: BigUint,
    finder: CycleFinder,
    factoring: Option<(Factoriser, u32)>,
    /// Factoring ran out of rounds, so a split found by the lesson's own run would help.
    wants_split: bool,
    searches: Vec<(BigUint, OrbitSearch, u64)>,
    known: Vec<(BigUint, Option<Orbit>)>,
}

/// A factoriser for those of the numbers that are short enough, and its count of rounds.
fn factoring(numbers: impl IntoIterator<Item = BigUint>) -> Option<(Factoriser, u32)> {
    let short = numbers.into_iter().filter(|number| number.bits() <= MAX_FACTORED_BITS);
    let powers: Vec<_> = short.map(|number| (number, 1)).collect();
    (!powers.is_empty()).then(|| (Factoriser::of_product(powers, 0), 0))
}

impl XRay {
    pub fn new(n: &BigUint, a: &BigUint, x0: &BigUint, finder: CycleFinder) -> Self {
        let factoring = factoring([n.clone()]);
        let (n, a, x0) = (n.clone(), a.clone(), x0.clone());
        Self { n, a, x0, finder, factoring, wants_split: true, searches: vec![], known: vec![] }
    }

    /// Does one round of work, and says whether there was none left to do.
    pub fn prepare(&mut self, frontier: &Rho) -> bool {
        if let Some((mut factoriser, rounds)) = self.factoring.take() {
            if rounds < FACTORING_ROUNDS && factoriser.round() {
                self.factoring = Some((factoriser, rounds + 1));
            } else {
                self.wants_split &= factoriser.activity().is_some();
                self.start_searches(&factoriser);
            }
        } else if let Some((prime, mut search, moves)) = self.searches.pop() {
            match search.advance(MOVES_PER_ROUND) {
                None if moves < 5 * MAX_ORBIT => {
                    self.searches.push((prime, search, moves + MOVES_PER_ROUND))
                }
                orbit => self.learn(prime, orbit),
            }
        } else if self.wants_split
            && frontier.is_finished()
            && let Some(Outcome::Split(divisor)) = frontier.frame().outcome
        {
            (self.factoring, self.wants_split) = (factoring([&self.n / &divisor, divisor]), false);
        } else {
            return true;
        }
        false
    }

    fn start_searches(&mut self, factoriser: &Factoriser) {
        self.known.clear();
        let parts = factoriser.parts().into_iter();
        let primes = parts
            .filter(|part| part.verdict.as_ref().is_some_and(|verdict| !verdict.is_composite()));
        for prime in primes.take(CANDIDATES).map(|part| part.base) {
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
