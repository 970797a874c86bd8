//! The chain modulo n, and modulo the two of its primes that are furthest out of step.

use garbell_engine::textbook::primality::{Candidate, Link};
use num_bigint::BigUint;
use num_traits::One;

use super::scene::{Lane, Path, Term};

/// More terms than this never fit a plate.
const RECENT: u64 = 9;
/// The primes among which two are chosen.
const CANDIDATES: usize = 12;

fn squares<'a>(modulus: &'a Candidate, first: &BigUint) -> impl Iterator<Item = BigUint> + 'a {
    std::iter::successors(Some(first % modulus.n()), |x| Some(modulus.square(x)))
}

/// The chain up to a link, modulo n or a divisor of it.
pub fn path(modulus: &BigUint, link: Option<&Link>) -> Path {
    let ring = Candidate::new(modulus.clone());
    let term = |(place, value): (u64, BigUint)| {
        let lane = match ring.sign(&value) {
            None => Lane::Other,
            Some(1) => Lane::One,
            Some(_) => Lane::MinusOne,
        };
        Term { place, lane, value: value.to_string() }
    };
    let terms = link.map(|link| {
        let all = (0..=link.squarings).zip(squares(&ring, &link.first));
        all.filter(|(place, _)| *place == 0 || place + RECENT > link.squarings).map(term).collect()
    });
    Path { modulus: modulus.to_string(), terms: terms.unwrap_or_default() }
}

/// The chain modulo the primes at which it reaches 1 first and last, the smaller prime first. If it
/// drops to 1 modulo n, these two read 1 and −1 just before.
pub fn shadows(primes: &[(BigUint, u32)], twos: u64, link: Option<&Link>) -> Vec<Path> {
    let primes = &primes[..primes.len().min(CANDIDATES)];
    let arrival = |(prime, _): &(BigUint, u32)| {
        let ring = Candidate::new(prime.clone());
        let chain =
            |link: &Link| (0..=twos).zip(squares(&ring, &link.first)).position(|(_, x)| x.is_one());
        link.and_then(chain).unwrap_or(usize::MAX)
    };
    let arrivals: Vec<usize> = primes.iter().map(arrival).collect();
    // On a tie, these give the first prime and the last.
    let earliest = (0..primes.len()).min_by_key(|&index| arrivals[index]);
    let latest = (0..primes.len()).max_by_key(|&index| arrivals[index]);
    let chosen = (0..primes.len()).filter(|&index| [earliest, latest].contains(&Some(index)));
    chosen.map(|index| path(&primes[index].0, link)).collect()
}
