//! The Baillie-PSW test: Miller-Rabin to base 2, then a strong Lucas test.
//!
//! The Lucas parameters are Selfridge's: P = 1 and Q = (1 − D)/4, for the first D of 5, −7, 9, …
//! with (D/n) = −1 (R. Baillie and S. Wagstaff, *Lucas pseudoprimes*, 1980). With n + 1 = 2^v·m,
//! a prime has U_m ≡ 0, or V_(m·2^j) ≡ 0 for some j < v. No composite is known to pass both.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::arith::{Ladder, Primes, Ring, RingTask, gcd, jacobi, remainder, root, with_ring};
use crate::{Proof, Verdict, Witness};

/// Primes below this are tried as divisors first, which settles most inputs for less than a power.
const SMALL_DIVISORS: u32 = 256;

/// Tests n ≥ 2. The answer is exact below 2⁶⁴.
///
/// ```
/// # use {garbell_engine::{Verdict, Witness, tuned::baillie_psw}, num_bigint::BigUint};
/// assert_eq!(baillie_psw(&((BigUint::from(1u32) << 127) - 1u32)), Verdict::NoWitness);
/// // 2⁶⁷ − 1 fools base 2, as every Mersenne number of prime exponent does.
/// let verdict = baillie_psw(&((BigUint::from(1u32) << 67) - 1u32));
/// assert!(matches!(verdict, Verdict::Composite(Witness::Lucas(_))));
/// ```
pub fn baillie_psw(n: &BigUint) -> Verdict {
    settle_by_division(n).unwrap_or_else(|| BailliePsw::new(n).finish())
}

/// The least number above n that passes [`baillie_psw`].
pub fn next_prime(n: &BigUint) -> BigUint {
    let mut candidate = (n + 1u32).max(2u32.into());
    // A power costs the cube of the length and a division only the length, so long numbers repay
    // many more divisions.
    let divisors = (n.bits().pow(2) / 256).min(1 << 16) as usize;
    let has_small_divisor =
        |m: &BigUint| Primes::new().take(divisors).any(|p| remainder(m, p) == 0);
    while has_small_divisor(&candidate) || baillie_psw(&candidate).is_composite() {
        candidate += 1u32;
    }
    candidate
}

fn settle_by_division(n: &BigUint) -> Option<Verdict> {
    let small_n = n.to_u32().unwrap_or(u32::MAX);
    Primes::new().take_while(|&p| p < SMALL_DIVISORS).find_map(|p| {
        if p * p > small_n {
            return Some(Verdict::Prime(Proof::TrialDivision));
        }
        (remainder(n, p) == 0).then(|| Verdict::Composite(Witness::Divisor(p.into())))
    })
}

/// The two rounds of the test, one bit of the exponent at a time.
pub struct BailliePsw {
    rounds: Box<dyn Rounds>,
    bits_done: u64,
    bits_in_all: u64,
}

impl BailliePsw {
    /// Starts on an odd n ≥ 3.
    pub fn new(n: &BigUint) -> Self {
        Self { rounds: with_ring(n, Start), bits_done: 0, bits_in_all: 2 * n.bits() }
    }

    /// Takes in up to `bits` more bits, and gives the verdict once there is one.
    pub fn advance(&mut self, bits: u64) -> Option<Verdict> {
        (0..bits).find_map(|_| {
            self.bits_done += 1;
            self.rounds.next_bit()
        })
    }

    /// Runs to the verdict.
    pub fn finish(mut self) -> Verdict {
        loop {
            if let Some(verdict) = self.rounds.next_bit() {
                return verdict;
            }
        }
    }

    /// The share of both rounds that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.bits_done as f64 / self.bits_in_all as f64).min(1.0)
    }
}

trait Rounds {
    fn next_bit(&mut self) -> Option<Verdict>;
}

struct Start;

impl RingTask for Start {
    type Output = Box<dyn Rounds>;
    fn run<R: Ring>(self, ring: R) -> Box<dyn Rounds> {
        let (twos, odd) = split_twos(ring.modulus() - 1u32);
        let round = Round::Power(Ladder::new(&ring, ring.small(2), odd), twos);
        Box::new(Test { minus_one: ring.element(&(ring.modulus() - 1u32)), ring, round })
    }
}

fn split_twos(even: BigUint) -> (u64, BigUint) {
    let twos = even.trailing_zeros().unwrap_or(0);
    (twos, even >> twos)
}

struct Test<R: Ring> {
    ring: R,
    minus_one: R::Element,
    round: Round<R>,
}

enum Round<R: Ring> {
    /// Raising 2 to the odd part of n − 1; then so many values to compare with −1.
    Power(Ladder<R>, u64),
    Squares(R::Element, u64),
    Lucas(Lucas<R>),
}

impl<R: Ring> Test<R> {
    fn start_lucas(&mut self) -> Option<Verdict> {
        match selfridge_discriminant(self.ring.modulus()) {
            Ok(discriminant) => self.round = Round::Lucas(Lucas::new(&self.ring, discriminant)),
            Err(divisor) => return Some(Verdict::Composite(Witness::Divisor(divisor))),
        }
        None
    }
}

impl<R: Ring> Rounds for Test<R> {
    fn next_bit(&mut self) -> Option<Verdict> {
        let ring = &self.ring;
        match &mut self.round {
            Round::Power(ladder, twos) => {
                if !ladder.climb(ring) {
                    if ring.equal(ladder.power(), &ring.small(1)) {
                        return self.start_lucas();
                    }
                    self.round = Round::Squares(ladder.power().clone(), *twos);
                }
                None
            }
            Round::Squares(_, 0) => Some(Verdict::Composite(Witness::StrongBase(2))),
            Round::Squares(x, _) if ring.equal(x, &self.minus_one) => self.start_lucas(),
            Round::Squares(x, left) => {
                (*x, *left) = (ring.square(x), *left - 1);
                None
            }
            Round::Lucas(lucas) => lucas.next_bit(ring).map(|passed| match passed {
                false => Verdict::Composite(Witness::Lucas(lucas.discriminant)),
                true if ring.modulus().bits() <= 64 => Verdict::Prime(Proof::BailliePsw),
                true => Verdict::NoWitness,
            }),
        }
    }
}

/// Selfridge's D, or a proper divisor of n met on the way.
fn selfridge_discriminant(n: &BigUint) -> Result<i32, BigUint> {
    // A square has no D at all.
    let root = root(n, 2);
    if &root * &root == *n {
        return Err(root);
    }
    let mut discriminant: i32 = 5;
    loop {
        match jacobi(discriminant, n) {
            -1 => return Ok(discriminant),
            0 => {
                let divisor = gcd(&discriminant.unsigned_abs().into(), n);
                if divisor != *n {
                    return Err(divisor);
                }
            }
            _ => {}
        }
        discriminant = -(discriminant + 2 * discriminant.signum());
    }
}

/// V_k, V_(k+1) and Q^k, for k the leading bits of the odd part of n + 1.
struct Lucas<R: Ring> {
    discriminant: i32,
    q: R::Element,
    v: R::Element,
    v_next: R::Element,
    q_power: R::Element,
    odd: BigUint,
    bits_left: u64,
    doublings_left: u64,
}

impl<R: Ring> Lucas<R> {
    fn new(ring: &R, discriminant: i32) -> Self {
        let q = (1 - discriminant) / 4;
        let magnitude = ring.small(q.unsigned_abs());
        let (twos, odd) = split_twos(ring.modulus() + 1u32);
        Self {
            discriminant,
            q: if q < 0 { ring.sub(&ring.small(0), &magnitude) } else { magnitude },
            v: ring.small(2),
            v_next: ring.small(1),
            q_power: ring.small(1),
            bits_left: odd.bits(),
            odd,
            doublings_left: twos,
        }
    }

    /// Whether n passes, once that is known.
    fn next_bit(&mut self, ring: &R) -> Option<bool> {
        let doubled = |v: &R::Element, q: &R::Element| ring.sub(&ring.square(v), &ring.add(q, q));
        if self.bits_left == 0 {
            if ring.is_zero(&self.v) {
                return Some(true);
            }
            self.v = doubled(&self.v, &self.q_power);
            self.q_power = ring.square(&self.q_power);
            self.doublings_left -= 1;
            return (self.doublings_left == 0).then_some(false);
        }
        self.bits_left -= 1;
        let between = ring.sub(&ring.mul(&self.v, &self.v_next), &self.q_power);
        if self.odd.bit(self.bits_left) {
            let q_next = ring.mul(&self.q_power, &self.q);
            (self.v, self.v_next) = (between, doubled(&self.v_next, &q_next));
            self.q_power = ring.mul(&self.q_power, &q_next);
        } else {
            (self.v, self.v_next) = (doubled(&self.v, &self.q_power), between);
            self.q_power = ring.square(&self.q_power);
        }
        // D·U_k = 2·V_(k+1) − V_k, and D is a unit.
        let u_is_zero = || ring.equal(&ring.add(&self.v_next, &self.v_next), &self.v);
        (self.bits_left == 0 && u_is_zero()).then_some(true)
    }
}
