//! Why some numbers make no key, and what would do instead.

use garbell_engine::Verdict;
use garbell_engine::arith::gcd;
use garbell_engine::textbook::rsa::{Fault, MAX_BITS, MAX_KEYS, PublicKey};
use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use num_bigint::BigUint;
use num_traits::One;

use crate::fields::refuse;
use crate::notes::Traits;

/// Above this the search for a prime to offer would hold up the refusal.
const MAX_OFFERED_BITS: u64 = 256;

/// Refuses with the lesson's text `hopeless.<key>`.
pub fn hopeless(field: &str, cause: Phrase, offer: Option<String>) -> Refusal {
    let cause = Phrase { key: format!("hopeless.{}", cause.key), ..cause };
    refuse(field, cause, offer.as_deref().as_slice())
}

pub fn too_long(field: &str) -> Refusal {
    hopeless(field, Phrase::new("too_long").count("limit", MAX_BITS), None)
}

/// `bound` is n, or the least that n can be.
pub fn long_message(bound: &BigUint, is_text: bool) -> Refusal {
    let cause = match is_text {
        // The top bit of a plain letter is 0.
        true => Phrase::new("long_text").count("bytes", bound.bits() / 8),
        false => Phrase::new("long_message").int("n", bound),
    };
    hopeless("message", cause, (!is_text).then(|| "2".into()))
}

pub fn long_ciphertext(n: &BigUint) -> Refusal {
    hopeless("c", Phrase::new("long_ciphertext").int("n", n), None)
}

/// The first exponent above e and 2 that has an inverse.
pub fn next_exponent(e: &BigUint, phi: &BigUint) -> String {
    let mut next = (e + 1u32).max(3u32.into());
    while !gcd(&next, phi).is_one() {
        next += 1u32;
    }
    next.to_string()
}

pub fn of_primes(
    fault: Fault,
    primes: &[(&str, BigUint); 2],
    e: &BigUint,
    is_text: bool,
) -> Refusal {
    let [(p_field, p), (q_field, q)] = primes;
    let replace = |field: &str, number: &BigUint, other: &BigUint| {
        let next = (number.bits() <= MAX_OFFERED_BITS).then(|| next_prime(number))?;
        let next = if next == *other { next_prime(other) } else { next };
        Some(if field == "n" { format!("{other}*{next}") } else { next.to_string() })
    };
    match fault {
        Fault::NotPrime(number) => {
            let (field, other) = if number == *p { (p_field, q) } else { (q_field, p) };
            let offer = replace(field, &number, other);
            hopeless(field, Phrase::new("not_prime").int("number", number), offer)
        }
        Fault::EqualPrimes => hopeless(q_field, Phrase::new("equal"), replace(q_field, q, p)),
        Fault::SmallExponent => small_exponent("e"),
        Fault::NotCoprime(divisor) => {
            let phi = (p - 1u32) * (q - 1u32);
            let cause = Phrase::new("not_coprime").int("e", e).int("phi", &phi).int("d", divisor);
            hopeless("e", cause, Some(next_exponent(e, &phi)))
        }
        Fault::LongMessage => long_message(&(p * q), is_text),
        Fault::PastLimit | Fault::TrivialModulus => too_long(q_field),
    }
}

fn small_exponent(field: &str) -> Refusal {
    hopeless(field, Phrase::new("small_exponent"), (field == "e").then(|| "65537".into()))
}

pub fn of_draw(fault: Fault, e: &BigUint, least: &BigUint, is_text: bool) -> Refusal {
    match fault {
        Fault::LongMessage => long_message(least, is_text),
        Fault::SmallExponent => small_exponent("e"),
        _ => hopeless("e", Phrase::new("even_exponent"), Some((e + 1u32).to_string())),
    }
}

pub fn of_text(fault: garbell_keys::Fault) -> Refusal {
    match fault {
        garbell_keys::Fault::TooMany => too_many("key"),
        _ => {
            let cause = Phrase::new(fault.code()).word("name", fault.algorithm().unwrap_or("DSA"));
            hopeless("key", cause, None)
        }
    }
}

fn too_many(field: &str) -> Refusal {
    hopeless(field, Phrase::new("too_many").count("limit", MAX_KEYS as u64), None)
}

/// Refuses keys past the limits, and a target that is seen to be no RSA key without any race.
pub fn check_keys(keys: &[PublicKey], target: &PublicKey, is_pasted: bool) -> Result<(), Refusal> {
    let field = |typed: &'static str| if is_pasted { "key" } else { typed };
    let PublicKey { n, e } = target;
    if keys.len() > MAX_KEYS {
        return Err(too_many(field("others")));
    }
    for (number, key) in (1u64..).zip(keys) {
        let bits = key.n.bits().max(key.e.bits());
        if bits > MAX_BITS {
            let cause = Phrase::new("long_key").int("number", number).count("bits", bits);
            return Err(hopeless(field("others"), cause.count("limit", MAX_BITS), None));
        }
    }
    let cause = match Traits::of(n) {
        _ if n.bits() < 2 => Phrase::new("unit"),
        Traits { power: Some((root, degree)), .. } => {
            Phrase::new("power").int("root", root).int("degree", degree)
        }
        Traits { verdict: Some(Verdict::Prime(_)), .. } => Phrase::new("prime"),
        Traits { verdict: Some(Verdict::NoWitness), .. } => Phrase::new("no_witness"),
        _ if !n.bit(0) => Phrase::new("even").int("half", n / 2u32),
        _ if e.bits() < 2 => return Err(small_exponent(field("e"))),
        _ => return Ok(()),
    };
    Err(hopeless(field("n"), cause.int("n", n), None))
}
