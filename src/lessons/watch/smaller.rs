//! Numbers that stand in for a split too long to show. Their primes start from the leading digits
//! of the real factors, and have what the method needs.

use garbell_engine::Machine;
use garbell_engine::textbook::p_minus_1::{Outcome, PMinus1};
use garbell_engine::textbook::quadratic_sieve::{Outcome as Sieved, QuadraticSieve};
use garbell_engine::textbook::rho;
use garbell_engine::tuned::{Origin, Part, next_prime};
use garbell_wire::Params;
use num_bigint::BigUint;

use super::{MAX_STEPS, Split, given, sequence};

/// Trial division keeps so many of the small primes, each to no higher a power.
const SMALL_PRIMES: usize = 4;
const MAX_EXPONENT: u32 = 3;
const MAX_DEGREE: u32 = 5;
const SMOOTH_BOUND: u64 = 20;
const BASE_BOUND: u32 = 50;
const MAX_VALUES: u64 = 1000;

/// The primes upwards from the first digits of a number, which are padded with zeros if too few.
fn primes_from(number: &BigUint, digits: usize) -> impl Iterator<Item = BigUint> + use<> {
    let text = number.to_string();
    let leading = text.bytes().chain(std::iter::repeat(b'0')).take(digits);
    let start = leading.fold(0, |value, digit| 10 * value + u32::from(digit - b'0'));
    let first = next_prime(&(start - 1).into());
    std::iter::successors(Some(first), |prime| Some(next_prime(prime)))
}

fn prime_from(number: &BigUint, digits: usize, is_fit: impl Fn(&BigUint) -> bool) -> BigUint {
    primes_from(number, digits).find(is_fit).unwrap_or_default()
}

/// Two different primes of about these lengths, from the least piece and from the rest.
fn pair(split: Split, digits: [usize; 2]) -> (BigUint, BigUint) {
    let p = prime_from(split.least, digits[0], |_| true);
    let q = prime_from(&(split.whole / split.least), digits[1], |q| *q != p);
    (p, q)
}

/// The first small primes, and a larger one if a part was left.
pub fn division(pieces: &[&Part]) -> Params {
    let is_small = |piece: &&&Part| matches!(piece.origin, Origin::TrialDivision { .. });
    let small = pieces.iter().filter(is_small).take(SMALL_PRIMES);
    let mut n: BigUint = small.map(|it| it.base.pow(it.exponent.min(MAX_EXPONENT))).product();
    if let Some(rest) = pieces.iter().find(|piece| !is_small(piece)) {
        n *= prime_from(&rest.base, 3, |_| true);
    }
    given(&[("n", &n)])
}

pub fn power(root: &BigUint, degree: u32) -> Params {
    given(&[("n", &prime_from(root, 3, |_| true).pow(degree.min(MAX_DEGREE)))])
}

/// Two primes that are close, but not so close that the first x splits them.
pub fn close(factor: &BigUint) -> Params {
    let p = prime_from(factor, 4, |_| true);
    given(&[("n", &(next_prime(&(&p + &p / 8u32)) * p))])
}

pub fn rho(split: Split) -> Params {
    let (p, q) = pair(split, [3, 4]);
    let n = p * q;
    let a = sequence(&n, MAX_STEPS, |end| matches!(end, rho::Outcome::Split(_)));
    given(&[("n", &n), ("a", &a.unwrap_or(1))])
}

/// Modulo p the order of 2 is smooth, and modulo q it is not.
pub fn p_minus_1(split: Split) -> Params {
    let is_smooth = |prime: &BigUint| {
        let run = PMinus1::new(prime, &2u32.into(), SMOOTH_BOUND).finished();
        run.frame().outcome != Some(Outcome::BoundReached)
    };
    let p = prime_from(split.found, 4, is_smooth);
    let q = prime_from(&(split.whole / split.found), 4, |q| !is_smooth(q));
    given(&[("n", &(p * q))])
}

/// A small prime beside a larger one.
pub fn curves(split: Split) -> Params {
    let (p, q) = pair(split, [3, 5]);
    given(&[("n", &(p * q))])
}

/// Two primes that a short sieve splits by a product of several relations. Luck, or close primes,
/// could otherwise give a single square value, or a base too poor to find any.
pub fn sieve(split: Split) -> Params {
    let p = prime_from(split.least, 3, |_| true);
    let is_typical = |q: &BigUint| {
        let mut run = QuadraticSieve::new(&(&p * q), BASE_BOUND, None);
        while !run.is_finished() && run.frame().values <= MAX_VALUES {
            run.step();
        }
        let end = run.frame();
        matches!(end.outcome, Some(Sieved::Split(_))) && end.sum.rows.count_ones() > 1
    };
    let q = prime_from(&(split.whole / split.least), 4, is_typical);
    given(&[("n", &(p * q)), ("bound", &BASE_BOUND)])
}

pub fn refinement(split: Split) -> Params {
    let (p, q) = pair(split, [3, 4]);
    given(&[("n", &(&p * q)), ("mode", &"refine"), ("others", &p)])
}
