//! Fermat's factoring method, one x to a step.
//!
//! Every way of writing an odd n as a·b is a way of writing it as x² − y², with x = (a + b)/2. So x
//! rises from ⌈√n⌉ until x² − n is a square, and the two closest factors come first.
//!
//! Most x are ruled out by a residue, which depends only on how far x has risen. Such a step costs
//! the same for any n, and the long numbers are worked out only when a frame asks for them.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use crate::Machine;
use crate::arith::{gcd, remainder, root};

/// Each rules out about half of the x, and none is wider than a `u64` mask.
const MODULI: [u32; 15] = [16, 9, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

/// How the search ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// n as a product of two numbers above 1, the smaller first. They need not be prime.
    Split(BigUint, BigUint),
    /// The last difference of squares, 1·n, came with no split before it, which proves n prime.
    Prime,
    /// The bound ran out. Nothing is known but that n has no two factors this close.
    BoundReached,
}

/// The x last tried, or the first to be tried if there has been no step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The side of the square.
    pub x: BigUint,
    /// x² − n, or x² − k·n with a multiplier k.
    pub excess: BigUint,
    /// The integer part of the root of the excess.
    pub y: BigUint,
    /// Whether the excess is exactly y².
    pub is_square: bool,
    /// The first small modulus to which the excess is not a square, if there is one.
    pub ruled_out_by: Option<u32>,
    /// `None` while there is more to do.
    pub outcome: Option<Outcome>,
}

/// What never changes during a run.
struct Search {
    n: BigUint,
    multiple: BigUint,
    first_x: BigUint,
    /// For each modulus m, bit i says whether the x at i above the first, modulo m, may succeed.
    masks: [u64; MODULI.len()],
}

/// The search for n = x² − y².
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::fermat_factoring::{FermatFactoring, Outcome};
///
/// let search = FermatFactoring::new(&5959u32.into()).unwrap();
/// let end = search.clone().finished().frame();
/// assert_eq!(end.outcome, Some(Outcome::Split(59u32.into(), 101u32.into())));
/// let end = search.up_to_y(&20u32.into()).finished().frame();
/// assert_eq!(end.outcome, Some(Outcome::BoundReached));
/// ```
#[derive(Clone)]
pub struct FermatFactoring {
    search: Rc<Search>,
    max_steps: u64,
    steps: u64,
    at_square: bool,
    found: Option<Outcome>,
}

impl FermatFactoring {
    /// Starts on n, with no bound. `None` unless n is odd and above 1.
    pub fn new(n: &BigUint) -> Option<Self> {
        Self::with_multiplier(n, 1)
    }

    /// Looks for k·n = x² − y², which is quick if two factors of n are nearly in a ratio whose
    /// terms multiply to k, or to k/4. A gcd with n then removes the multiplier.
    ///
    /// `None` also if k is 0 or twice an odd number, for then no difference of squares helps.
    pub fn with_multiplier(n: &BigUint, k: u32) -> Option<Self> {
        if !n.bit(0) || n.is_one() || k == 0 || k % 4 == 2 {
            return None;
        }
        let multiple = n * k;
        let first_x = root(&(&multiple - 1u32), 2) + 1u32;
        let masks = MODULI.map(|m| mask(remainder(&multiple, m), remainder(&first_x, m), m));
        let search = Rc::new(Search { n: n.clone(), multiple, first_x, masks });
        Some(Self { search, max_steps: u64::MAX, steps: 0, at_square: false, found: None })
    }

    /// Gives up after so many values of x.
    #[must_use]
    pub fn up_to_steps(self, steps: u64) -> Self {
        Self { max_steps: self.max_steps.min(steps), ..self }
    }

    /// Gives up before any x whose y would exceed the bound.
    #[must_use]
    pub fn up_to_y(self, bound: &BigUint) -> Self {
        let last_x = root(&(&self.search.multiple + bound * bound), 2);
        let steps = last_x + 1u32 - &self.search.first_x;
        self.up_to_steps(steps.to_u64().unwrap_or(u64::MAX))
    }

    /// The most steps that the bounds allow.
    ///
    /// ```
    /// use garbell_engine::textbook::fermat_factoring::FermatFactoring;
    ///
    /// let search = FermatFactoring::new(&5959u32.into()).unwrap();
    /// assert_eq!(search.up_to_steps(2).max_steps(), 2);
    /// ```
    pub fn max_steps(&self) -> u64 {
        self.max_steps
    }

    fn rise(&self) -> u64 {
        self.steps.saturating_sub(1)
    }

    fn ruled_out_by(&self) -> Option<u32> {
        let rules_out = |&(&m, &mask): &(&u32, &u64)| mask >> (self.rise() % u64::from(m)) & 1 == 0;
        MODULI.iter().zip(&self.search.masks).find(rules_out).map(|(&m, _)| m)
    }

    /// What a difference of squares says about n. With a multiplier it may only split that off.
    fn outcome_of(&self, x: &BigUint, y: &BigUint) -> Option<Outcome> {
        let n = &self.search.n;
        let sides = [x - y, x + y];
        let proper = sides.iter().map(|side| gcd(side, n)).find(|d| !d.is_one() && d != n);
        let Some(divisor) = proper else {
            // The shorter side only shrinks, and ends at 1, or at 2 if the multiple is even.
            return (sides[0] <= 2u32.into()).then_some(Outcome::Prime);
        };
        let cofactor = n / &divisor;
        Some(match divisor <= cofactor {
            true => Outcome::Split(divisor, cofactor),
            false => Outcome::Split(cofactor, divisor),
        })
    }
}

/// The i below m for which (x + i)² − n is a square modulo m, as bits.
fn mask(n: u32, x: u32, m: u32) -> u64 {
    let squares = (0..m).fold(0u64, |squares, y| squares | 1 << (y * y % m));
    (0..m).fold(0, |mask, i| mask | (squares >> (((x + i).pow(2) + m - n) % m) & 1) << i)
}

impl Machine for FermatFactoring {
    type Frame = Frame;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.steps += 1;
        self.at_square = false;
        if self.ruled_out_by().is_some() {
            return;
        }
        let Frame { x, y, is_square, .. } = self.frame();
        if is_square {
            (self.at_square, self.found) = (true, self.outcome_of(&x, &y));
        }
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.found.is_some() || self.steps >= self.max_steps
    }

    fn frame(&self) -> Frame {
        let x = &self.search.first_x + self.rise();
        let excess = &x * &x - &self.search.multiple;
        let y = root(&excess, 2);
        Frame {
            is_square: &y * &y == excess,
            ruled_out_by: self.ruled_out_by(),
            outcome: self.found.clone().or(self.is_finished().then_some(Outcome::BoundReached)),
            x,
            excess,
            y,
        }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>()
    }

    fn is_event(&self) -> bool {
        self.at_square
    }
}
