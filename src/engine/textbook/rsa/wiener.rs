//! Wiener's attack on a small private exponent (M. Wiener, 1990).
//!
//! From ed = 1 + kφ and φ ≈ n, the fraction k/d is close to e/n. If q < p < 2q, e < φ and
//! d < n^(1/4)/3, it is so close that it must be a convergent of e/n.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::key::{PublicKey, primes_from_phi};
use crate::Machine;
use crate::textbook::euclid::{Division, divisions};

/// A continued fraction, cut short after one more division of Euclid's algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convergent {
    /// The division whose quotient is the last term.
    pub division: Division,
    /// The numerator, in lowest terms.
    pub numerator: BigUint,
    /// The denominator.
    pub denominator: BigUint,
}

#[derive(Clone)]
struct Expansion {
    rest: (BigUint, BigUint),
    numerators: [BigUint; 2],
    denominators: [BigUint; 2],
}

impl Expansion {
    fn new(a: &BigUint, b: &BigUint) -> Self {
        Self {
            rest: (a.clone(), b.clone()),
            numerators: [BigUint::ZERO, BigUint::one()],
            denominators: [BigUint::one(), BigUint::ZERO],
        }
    }
}

impl Iterator for Expansion {
    type Item = Convergent;

    fn next(&mut self) -> Option<Convergent> {
        let division = divisions(self.rest.0.clone(), self.rest.1.clone()).next()?;
        self.rest = (division.divisor.clone(), division.remainder.clone());
        let extend = |terms: &mut [BigUint; 2]| {
            terms[0] += &division.quotient * &terms[1];
            terms.swap(0, 1);
            terms[1].clone()
        };
        let (numerator, denominator) =
            (extend(&mut self.numerators), extend(&mut self.denominators));
        Some(Convergent { division, numerator, denominator })
    }
}

/// The convergents of a/b. They are also the extended Euclidean algorithm: modulo a, each remainder
/// is b times the numerator, with the signs −, +, −, … in turn.
///
/// ```
/// let all = garbell_engine::textbook::rsa::convergents(&160u32.into(), &7u32.into());
/// let all: Vec<String> = all.map(|it| format!("{}/{}", it.numerator, it.denominator)).collect();
/// assert_eq!(all, ["22/1", "23/1", "160/7"]);
/// ```
pub fn convergents(a: &BigUint, b: &BigUint) -> impl Iterator<Item = Convergent> + use<> {
    Expansion::new(a, b)
}

/// A convergent of e/n, tried as k/d.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guess {
    /// k/d.
    pub convergent: Convergent,
    /// (ed − 1)/k, if it is whole.
    pub phi: Option<BigUint>,
    /// The two factors of n that this φ gives, if it gives any.
    pub factors: Option<(BigUint, BigUint)>,
}

/// The attack, one convergent to a step. It passes over 0/1, which cannot be k/d.
///
/// ```
/// use garbell_engine::{Machine, textbook::rsa::{PublicKey, Wiener}};
///
/// let key = PublicKey { n: 90581u32.into(), e: 17993u32.into() };
/// let guess = Wiener::new(&key).finished().frame().unwrap();
/// assert_eq!((guess.convergent.denominator, guess.phi), (5u32.into(), Some(89964u32.into())));
/// ```
#[derive(Clone)]
pub struct Wiener {
    key: PublicKey,
    expansion: Expansion,
    last: Option<Guess>,
    steps: u64,
}

impl Wiener {
    /// Starts on a key.
    pub fn new(key: &PublicKey) -> Self {
        let mut expansion = Expansion::new(&key.e, &key.n);
        if key.e < key.n {
            expansion.next();
        }
        Self { key: key.clone(), expansion, last: None, steps: 0 }
    }
}

impl Machine for Wiener {
    /// `None` before the first step.
    type Frame = Option<Guess>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        self.last = self.expansion.next().map(|convergent| {
            let multiple = &self.key.e * &convergent.denominator - 1u32;
            let (phi, left) = multiple.div_rem(&convergent.numerator);
            let phi = left.is_zero().then_some(phi);
            let factors = phi.as_ref().and_then(|phi| primes_from_phi(&self.key.n, phi));
            Guess { convergent, phi, factors }
        });
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.expansion.rest.1.is_zero()
            || self.last.as_ref().is_some_and(|last| last.factors.is_some())
    }

    fn frame(&self) -> Option<Guess> {
        self.last.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.key.n.bits() as usize
    }
}
