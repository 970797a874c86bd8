//! Keys, and messages as numbers.

use num_bigint::BigUint;
use num_traits::{CheckedSub, One};

use super::MAX_BITS;
use crate::arith::{gcd, pow_mod, root};
use crate::tuned::baillie_psw;

/// Why a key cannot be made or used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A size, or the number of keys, is outside this module's limits.
    PastLimit,
    /// This number was given as a prime, and is not one.
    NotPrime(BigUint),
    /// p = q. The root of n gives them away, and (p − 1)(q − 1) is not φ(n).
    EqualPrimes,
    /// e is 0 or 1, so it would erase the message or leave it as it is.
    SmallExponent,
    /// e shares this divisor with φ(n), and so has no inverse.
    NotCoprime(BigUint),
    /// The message or the ciphertext is not below n.
    LongMessage,
    /// The modulus under attack is even or 1, so it needs no attack.
    TrivialModulus,
}

/// What everyone may know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKey {
    /// The modulus.
    pub n: BigUint,
    /// The exponent that encrypts.
    pub e: BigUint,
}

impl PublicKey {
    /// m^e modulo n, for m < n.
    pub fn encrypt(&self, message: &BigUint) -> Result<BigUint, Fault> {
        self.admit(message).map(|()| pow_mod(message, &self.e, &self.n))
    }

    pub(super) fn admit(&self, message: &BigUint) -> Result<(), Fault> {
        if *message < self.n { Ok(()) } else { Err(Fault::LongMessage) }
    }

    pub(super) fn check_sizes(&self) -> Result<(), Fault> {
        match (self.n.bits(), self.e.bits()) {
            (n, e) if n.max(e) > MAX_BITS => Err(Fault::PastLimit),
            (_, 0 | 1) => Err(Fault::SmallExponent),
            _ => Ok(()),
        }
    }
}

/// What only the owner knows.
///
/// ```
/// use garbell_engine::textbook::rsa::PrivateKey;
///
/// let key = PrivateKey::new(&11u32.into(), &17u32.into(), &7u32.into()).unwrap();
/// assert_eq!(key.d, 23u32.into());
/// assert_eq!(key.public.encrypt(&42u32.into()), Ok(15u32.into()));
/// assert_eq!(key.decrypt(&15u32.into()), Ok(42u32.into()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrivateKey {
    /// One prime.
    pub p: BigUint,
    /// The other.
    pub q: BigUint,
    /// (p − 1)(q − 1).
    pub phi: BigUint,
    /// The inverse of e modulo φ.
    pub d: BigUint,
    /// The half that is published.
    pub public: PublicKey,
}

impl PrivateKey {
    /// The key of two different primes. Above 2⁶⁴ they are tested by Baillie-PSW, not proved.
    pub fn new(p: &BigUint, q: &BigUint, e: &BigUint) -> Result<Self, Fault> {
        let public = PublicKey { n: p * q, e: e.clone() };
        public.check_sizes()?;
        check_primes(p, q)?;
        let phi = phi(p, q);
        Ok(Self { p: p.clone(), q: q.clone(), d: inverse(e, &phi)?, phi, public })
    }

    /// c^d modulo n, for c < n.
    pub fn decrypt(&self, ciphertext: &BigUint) -> Result<BigUint, Fault> {
        self.public.admit(ciphertext).map(|()| pow_mod(ciphertext, &self.d, &self.public.n))
    }
}

pub(super) fn check_primes(p: &BigUint, q: &BigUint) -> Result<(), Fault> {
    // The smaller comes first: beside a 0, the other may be of any length.
    let fails = |number: &&BigUint| number.bits() < 2 || baillie_psw(number).is_composite();
    match [p.min(q), p.max(q)].into_iter().find(fails) {
        Some(number) => Err(Fault::NotPrime(number.clone())),
        None if p == q => Err(Fault::EqualPrimes),
        None => Ok(()),
    }
}

pub(super) fn phi(p: &BigUint, q: &BigUint) -> BigUint {
    (p - 1u32) * (q - 1u32)
}

pub(super) fn inverse(e: &BigUint, phi: &BigUint) -> Result<BigUint, Fault> {
    e.modinv(phi).ok_or_else(|| Fault::NotCoprime(gcd(e, phi)))
}

/// The p ≤ q with pq = n and (p − 1)(q − 1) = `phi`: the roots of x² − (n − φ + 1)x + n.
///
/// ```
/// let primes = garbell_engine::textbook::rsa::primes_from_phi(&187u32.into(), &160u32.into());
/// assert_eq!(primes, Some((11u32.into(), 17u32.into())));
/// ```
pub fn primes_from_phi(n: &BigUint, phi: &BigUint) -> Option<(BigUint, BigUint)> {
    let sum = (n + 1u32).checked_sub(phi)?;
    let gap = root(&(&sum * &sum).checked_sub(&(n * 4u32))?, 2);
    let (p, q) = ((&sum - &gap) / 2u32, (&sum + &gap) / 2u32);
    (!p.is_one() && &p * &q == *n && &p + &q == sum).then_some((p, q))
}

/// A text as a number: its UTF-8 bytes are the digits in base 256.
///
/// ```
/// assert_eq!(garbell_engine::textbook::rsa::encode("Hi"), (72u32 * 256 + 105).into());
/// ```
pub fn encode(text: &str) -> BigUint {
    BigUint::from_bytes_be(text.as_bytes())
}

/// The text that a number spells, if it is one that can be printed.
pub fn decode(number: &BigUint) -> Option<String> {
    String::from_utf8(number.to_bytes_be()).ok().filter(|text| !text.contains(char::is_control))
}
