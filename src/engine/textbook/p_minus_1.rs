//! Pollard's p−1 method, one exponent to a step and with no second stage.
//!
//! Raising x to r = 2, 3, … in turn makes it g^(r!). Once the order of g modulo a prime p of n
//! divides r!, x is 1 modulo p, and p shows in gcd(x − 1, n).
//!
//! A prime that has entered that gcd never leaves it, so one gcd of 1 vouches for every step before
//! it. The machine looks a block of steps ahead with a single power and a single gcd, and works out
//! the x of a step inside the block only when a frame asks for it.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use crate::Machine;
use crate::arith::{Primes, gcd, pow_mod};

/// The steps in a block times the bits of n, so that no block takes long.
const BLOCK_BITS: u64 = 1 << 14;
const MAX_BLOCK: u64 = 64;

/// How the run ends. The two failures have different cures.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// A divisor other than 1 and n. It need not be prime, nor the smaller part.
    Split(BigUint),
    /// x became 1 modulo n itself. No higher bound can help, but another base may.
    AllPrimesAtOnce,
    /// Every gcd up to the bound was 1. A higher bound may help.
    BoundReached,
}

/// Where the run stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The last exponent applied, or 1 before the first step.
    pub r: u64,
    /// g^(r!) modulo n.
    pub x: BigUint,
    /// `None` while the gcd is 1 and the bound is not reached.
    pub outcome: Option<Outcome>,
}

/// The value of x at some r.
struct Power {
    r: u64,
    x: BigUint,
}

/// r without the primes that (r − 1)! already holds to a power above 2^`bits`.
fn without_spent_primes(r: u64, bits: u64) -> u64 {
    let if_needed = |prime: u64| match (r - 1) / prime * u64::from(prime.ilog2()) < bits {
        true => prime,
        false => 1,
    };
    let (mut rest, mut kept) = (r, 1);
    for prime in Primes::new().map(u64::from) {
        if prime * prime > rest {
            break;
        }
        while rest.is_multiple_of(prime) {
            (rest, kept) = (rest / prime, kept * if_needed(prime));
        }
    }
    kept * if_needed(rest)
}

/// The method with one base and one bound.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::p_minus_1::{Outcome, PMinus1};
///
/// let run = |n: u32, g: u32| PMinus1::new(&n.into(), &g.into(), 20).finished().frame().outcome;
/// assert_eq!(run(1403, 2), Some(Outcome::Split(61u32.into())));
/// assert_eq!(run(2773, 2), Some(Outcome::BoundReached));
/// assert_eq!(run(2047, 2), Some(Outcome::AllPrimesAtOnce));
/// assert_eq!(run(2047, 12), Some(Outcome::Split(89u32.into())));
/// ```
#[derive(Clone)]
pub struct PMinus1 {
    n: Rc<BigUint>,
    bound: u64,
    r: u64,
    /// The two ends of the block that holds r.
    behind: Rc<Power>,
    ahead: Rc<Power>,
    block: u64,
    skips_spent_primes: bool,
    divisor: Option<BigUint>,
}

impl PMinus1 {
    /// Starts on n ≥ 2, to try r = 2, …, `bound`. A prime that divides the base is never found.
    pub fn new(n: &BigUint, base: &BigUint, bound: u64) -> Self {
        let start = Rc::new(Power { r: 1, x: base % n });
        Self {
            n: Rc::new(n.clone()),
            bound,
            r: 1,
            behind: start.clone(),
            ahead: start,
            block: (BLOCK_BITS / n.bits()).clamp(1, MAX_BLOCK),
            skips_spent_primes: false,
            divisor: None,
        }
    }

    /// The same steps, gcds and outcome for a fraction of the work, but x is no longer g^(r!).
    ///
    /// An order is less than n, so a prime that the exponent already holds to a power above n can
    /// be left out of later exponents.
    #[must_use]
    pub fn outcome_only(self) -> Self {
        Self { skips_spent_primes: true, ..self }
    }

    fn raise(&self, from: &Power, r: u64) -> Power {
        let factor = |r: u64| match self.skips_spent_primes {
            true => without_spent_primes(r, self.n.bits()),
            false => r,
        };
        let exponent = (from.r + 1..=r).fold(BigUint::one(), |product, r| product * factor(r));
        Power { r, x: pow_mod(&from.x, &exponent, &self.n) }
    }

    /// Opens the next block. If a prime turns up in it, the steps go singly from here on.
    fn look_ahead(&mut self) {
        let n = &*self.n;
        let end = self.raise(&self.ahead, self.bound.min(self.r + self.block));
        let divisor = Some(gcd(&(&end.x + n - 1u32), n)).filter(|divisor| !divisor.is_one());
        if divisor.is_some() && self.block > 1 {
            self.block = 1;
            return self.look_ahead();
        }
        self.behind = std::mem::replace(&mut self.ahead, Rc::new(end));
        self.divisor = divisor;
    }
}

impl Machine for PMinus1 {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        if self.r == self.ahead.r {
            self.look_ahead();
        }
        self.r += 1;
    }

    fn steps(&self) -> u64 {
        self.r - 1
    }

    fn is_finished(&self) -> bool {
        self.divisor.is_some() || self.r >= self.bound
    }

    fn frame(&self) -> Frame {
        let outcome = match &self.divisor {
            Some(divisor) if *divisor == *self.n => Some(Outcome::AllPrimesAtOnce),
            Some(divisor) => Some(Outcome::Split(divisor.clone())),
            None => self.is_finished().then_some(Outcome::BoundReached),
        };
        Frame { r: self.r, x: self.raise(&self.behind, self.r).x, outcome }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + 2 * (size_of::<Power>() + self.n.bits() as usize / 8)
    }
}
