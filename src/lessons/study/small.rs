//! The engine's arithmetic, on numbers of the size that is worked by hand.

use garbell_engine::arith::pow_mod;
use garbell_engine::tuned::baillie_psw;
use garbell_wire::{Factor, Product, Value};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The size of a number, without its sign.
pub fn big(n: i64) -> BigUint {
    n.unsigned_abs().into()
}

pub fn small(n: &BigUint) -> i64 {
    n.to_i64().expect("a task's numbers are small")
}

/// Whether Baillie-PSW finds no witness.
pub fn passes(n: &BigUint) -> bool {
    n.bits() > 1 && !baillie_psw(n).is_composite()
}

pub fn is_prime(n: i64) -> bool {
    n > 1 && passes(&big(n))
}

pub fn gcd(a: i64, b: i64) -> i64 {
    a.gcd(&b)
}

pub fn power(base: i64, exponent: i64, modulus: i64) -> i64 {
    small(&pow_mod(&big(base.rem_euclid(modulus)), &big(exponent), &big(modulus)))
}

pub fn inverse(a: i64, modulus: i64) -> Option<i64> {
    let found = a.rem_euclid(modulus).extended_gcd(&modulus);
    (found.gcd == 1).then(|| found.x.rem_euclid(modulus))
}

/// The prime factors, ascending and with repeats.
pub fn factors(mut n: i64) -> Vec<i64> {
    let (mut found, mut p) = (Vec::new(), 2);
    while p * p <= n {
        if n % p == 0 {
            found.push(p);
            n /= p;
        } else {
            p += 1;
        }
    }
    found.extend((n > 1).then_some(n));
    found
}

/// The prime factors, ascending and each once.
pub fn primes_of(n: i64) -> Vec<i64> {
    let mut primes = factors(n);
    primes.dedup();
    primes
}

/// A product to show, from each base, its exponent, and whether it is unfinished.
pub fn product(powers: impl IntoIterator<Item = (i64, u32, bool)>) -> Value {
    let mut powers = Vec::from_iter(powers);
    powers.sort_unstable();
    let factor = |(base, exponent, unfinished): (i64, u32, bool)| Factor {
        base: base.to_string(),
        exponent,
        unfinished,
    };
    Value::Product(Product { negative: false, factors: powers.into_iter().map(factor).collect() })
}

pub fn factorisation(n: i64) -> Value {
    product(factors(n).chunk_by(i64::eq).map(|copies| (copies[0], copies.len() as u32, false)))
}

/// The order of a unit modulo a prime.
pub fn order(g: i64, p: i64) -> i64 {
    let lower = |order: i64, q: i64| if power(g, order / q, p) == 1 { order / q } else { order };
    factors(p - 1).into_iter().fold(p - 1, lower)
}
