//! Coprime refinement: the course's *Refina*.

use num_bigint::BigUint;
use num_traits::One;

use super::gcd;
use crate::Machine;

/// A base and its exponent.
pub type Power = (BigUint, u32);

/// Rewrites a product of powers with pairwise coprime bases, in increasing order.
///
/// While two bases share d > 1, x^v·y^w becomes (x/d)^v·d^(v+w)·(y/d)^w. Only gcds are taken, so
/// the bases need not be prime. Every base given must be positive.
///
/// ```
/// # use {garbell_engine::arith::refine, num_bigint::BigUint};
/// let power = |base: u32, exponent| (BigUint::from(base), exponent);
/// assert_eq!(refine(vec![power(36, 1), power(210, 1)]), [power(6, 3), power(35, 1)]);
/// ```
pub fn refine(powers: Vec<Power>) -> Vec<Power> {
    Refinement::new(powers).finished().powers()
}

/// Two powers whose bases share d > 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlap {
    /// x^v.
    pub left: Power,
    /// y^w.
    pub right: Power,
    /// d = gcd(x, y).
    pub shared: BigUint,
}

impl Overlap {
    /// What takes their place: (x/d)^v, d^(v+w) and (y/d)^w. A quotient may be 1.
    pub fn parts(&self) -> [Power; 3] {
        let Self { left: (x, v), right: (y, w), shared: d } = self;
        [(x / d, *v), (d.clone(), v + w), (y / d, *w)]
    }
}

/// [`refine`], one gcd to a step.
///
/// ```
/// use garbell_engine::{Machine, arith::Refinement};
///
/// let mut run = Refinement::new(vec![(83u32.into(), 1), (8383u32.into(), 1)]);
/// run.step();
/// assert_eq!(run.frame().unwrap().shared, 83u32.into());
/// assert_eq!(run.finished().powers(), [(83u32.into(), 2), (101u32.into(), 1)]);
/// ```
#[derive(Clone, Debug)]
pub struct Refinement {
    /// In increasing order.
    coprime: Vec<Power>,
    /// The last of these is being compared with each of the coprime ones.
    waiting: Vec<Power>,
    compared: usize,
    last: Option<Overlap>,
    steps: u64,
}

impl Refinement {
    /// Starts on positive bases, whose product must have fewer than 2³² bits. A base 1 is dropped.
    pub fn new(mut waiting: Vec<Power>) -> Self {
        waiting.retain(|(base, _)| !base.is_one());
        let mut run = Self { coprime: Vec::new(), waiting, compared: 0, last: None, steps: 0 };
        run.admit();
        run
    }

    /// The powers as they stand. At the end their bases are coprime and in increasing order.
    pub fn powers(&self) -> Vec<Power> {
        [self.coprime.as_slice(), &self.waiting].concat()
    }

    /// A power that has met all the coprime ones joins them.
    fn admit(&mut self) {
        if self.compared == self.coprime.len()
            && let Some(power) = self.waiting.pop()
        {
            let place = self.coprime.partition_point(|(base, _)| *base < power.0);
            self.coprime.insert(place, power);
            self.compared = 0;
        }
    }
}

impl Machine for Refinement {
    /// What the last gcd found, unless it was 1.
    type Frame = Option<Overlap>;

    fn step(&mut self) {
        let Some(left) = self.waiting.pop() else { return };
        self.steps += 1;
        let shared = gcd(&left.0, &self.coprime[self.compared].0);
        if shared.is_one() {
            self.waiting.push(left);
            (self.compared, self.last) = (self.compared + 1, None);
        } else {
            let overlap = Overlap { left, right: self.coprime.remove(self.compared), shared };
            self.waiting.extend(overlap.parts().into_iter().filter(|(base, _)| !base.is_one()));
            (self.compared, self.last) = (0, Some(overlap));
        }
        self.admit();
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    fn frame(&self) -> Option<Overlap> {
        self.last.clone()
    }

    fn bytes(&self) -> usize {
        let bytes = |(base, _): &Power| size_of::<Power>() + base.bits() as usize / 8;
        self.coprime.iter().chain(&self.waiting).map(bytes).sum()
    }
}
