//! Finds the order of the base modulo the primes of n, as prime bricks.

use garbell_engine::arith::{pow_mod, remove_factor};
use garbell_engine::textbook::p_minus_1::Frame;
use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::scene::{Dial, Shadow};
use crate::figures::bricks::{Brick, NEVER, finish, least_factorial};
use crate::secret_primes::SecretPrimes;

/// The smallest primes are examined, and the two that the method would find first are shown.
const CANDIDATES: usize = 8;
const SHOWN: usize = 2;
/// The largest order that is drawn dot by dot.
const MAX_DIAL: usize = 120;

/// The work on one prime p: factoring p − 1, and then trying each of its primes in the order.
struct Order {
    prime: BigUint,
    factors: SecretPrimes,
    tried: usize,
    /// What is left of p − 1 without the primes tried.
    rest: BigUint,
    bricks: Vec<Brick>,
    /// The order, if it is small enough for a dial.
    size: Option<usize>,
}

impl Order {
    fn new(prime: &BigUint) -> Self {
        let rest = prime - 1u32;
        let (prime, factors) = (prime.clone(), SecretPrimes::new(&rest));
        Self { prime, factors, tried: 0, rest, bricks: Vec::new(), size: Some(1) }
    }

    /// Does one round of work, and says whether it was the last.
    fn advance(&mut self, base: &BigUint) -> bool {
        if !self.factors.prepare(|| None) {
            return false;
        }
        let group = &self.prime - 1u32;
        let Some((factor, exponent)) = self.factors.found().get(self.tried) else {
            if !pow_mod(base, &(group / &self.rest), &self.prime).is_one() {
                self.bricks.push(Brick { prime: "?".into(), leaves_at: NEVER });
                self.size = None;
            }
            return true;
        };
        self.tried += 1;
        remove_factor(&mut self.rest, factor);
        // With every other prime raised away, the order that remains is a power of this one.
        let mut power = pow_mod(base, &(group / factor.pow(*exponent)), &self.prime);
        for copy in 1..=u64::from(*exponent) {
            if power.is_one() {
                break;
            }
            power = pow_mod(&power, factor, &self.prime);
            let leaves_at =
                factor.to_u64().and_then(|prime| least_factorial(prime, copy)).unwrap_or(NEVER);
            self.bricks.push(Brick { prime: factor.to_string(), leaves_at });
            let size = self.size.and_then(|size| size.checked_mul(factor.to_usize()?));
            self.size = size.filter(|&size| size <= MAX_DIAL);
        }
        false
    }

    fn dial(&self, base: &BigUint, x: &BigUint) -> Option<Dial> {
        let next = |power: &BigUint| Some(power * base % &self.prime);
        let powers = std::iter::successors(Some(BigUint::one()), next).take(self.size?);
        let powers: Vec<String> = powers.map(|power| power.to_string()).collect();
        let residue = (x % &self.prime).to_string();
        let place = powers.iter().position(|power| *power == residue)?;
        let order =
            (1..=powers.len()).find(|order| (order * place).is_multiple_of(powers.len()))?;
        Some(Dial { powers, order, place })
    }
}

pub(super) struct XRay {
    base: BigUint,
    primes: SecretPrimes,
    /// The primes that `pending` and `known` are of.
    examined: Vec<(BigUint, u32)>,
    pending: Vec<Order>,
    /// Soonest found first.
    known: Vec<Order>,
}

impl XRay {
    pub fn new(n: &BigUint, base: &BigUint) -> Self {
        let (base, primes) = (base.clone(), SecretPrimes::new(n));
        Self { base, primes, examined: Vec::new(), pending: Vec::new(), known: Vec::new() }
    }

    /// Does one round of work, and says whether there was none left to do.
    pub fn prepare(&mut self, split: impl FnOnce() -> Option<BigUint>) -> bool {
        if self.examined != self.primes.found() {
            self.examined = self.primes.found().to_vec();
            let primes = self.examined.iter().map(|(prime, _)| prime);
            let units = primes.filter(|&prime| !(&self.base % prime).is_zero());
            (self.pending, self.known) = (units.take(CANDIDATES).map(Order::new).collect(), vec![]);
        } else if let Some(mut order) = self.pending.pop() {
            if order.advance(&self.base) {
                let r = finish(&order.bricks);
                let place = self.known.partition_point(|known| finish(&known.bricks) < r);
                self.known.insert(place, order);
            } else {
                self.pending.push(order);
            }
        } else {
            // A prime that is already known is no reason to search again.
            let is_new =
                |divisor: &BigUint| self.examined.iter().all(|(prime, _)| prime != divisor);
            return self.primes.prepare(|| split().filter(is_new));
        }
        false
    }

    pub fn shadows(&self, frame: &Frame) -> Vec<Shadow> {
        let shadow = |order: &Order| Shadow {
            prime: order.prime.to_string(),
            bricks: order.bricks.clone(),
            dial: order.dial(&self.base, &frame.x),
        };
        let shown = if self.pending.is_empty() { SHOWN } else { 0 };
        self.known.iter().take(shown).map(shadow).collect()
    }
}
