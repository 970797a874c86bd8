//! Factorials and their relatives, for arguments whose results are known to be small enough.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::arith::Primes;

/// Multiplies by halves, since fast multiplication needs operands of similar size.
fn product(factors: &[BigUint]) -> BigUint {
    if factors.len() <= 8 {
        return factors.iter().product();
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    product(left) * product(right)
}

/// n (n - step) (n - 2 step) … over the positive terms.
pub(super) fn factorial(n: u32, step: usize) -> BigUint {
    let factors: Vec<BigUint> = (1..=n).rev().step_by(step).map(BigUint::from).collect();
    product(&factors)
}

/// The product of the primes up to `n`.
pub(super) fn primorial(n: u32) -> BigUint {
    let primes = Primes::new().take_while(|&prime| prime <= n);
    product(&primes.map(BigUint::from).collect::<Vec<_>>())
}

/// C(n, k) for k ≤ n. The primes of k! are cancelled first, so nothing outgrows the result.
pub(super) fn binomial(n: &BigUint, k: u32) -> BigUint {
    let mut factors: Vec<BigUint> = (0..k).map(|below| n - below).collect();
    for prime in Primes::new().take_while(|&prime| prime <= k) {
        // Legendre's formula for the exponent of the prime in k!.
        let quotients = std::iter::successors(Some(k / prime), |quotient| Some(quotient / prime));
        let mut owed: u32 = quotients.take_while(|&quotient| quotient > 0).sum();
        let first_multiple = (n % prime).to_usize().unwrap_or(0);
        for factor in factors[first_multiple..].iter_mut().step_by(prime as usize) {
            while owed > 0 && (&*factor % prime).is_zero() {
                *factor /= prime;
                owed -= 1;
            }
        }
    }
    product(&factors)
}

/// F(n), by doubling: F(2m) = F(m) (2 F(m+1) - F(m)) and F(2m+1) = F(m)² + F(m+1)².
pub(super) fn fibonacci(n: u32) -> BigUint {
    let (mut current, mut next) = (BigUint::zero(), BigUint::one());
    for bit in (0..u32::BITS - n.leading_zeros()).rev() {
        let even = &current * (&next * 2u8 - &current);
        let odd = &current * &current + &next * &next;
        (current, next) = if n >> bit & 1 == 1 { (odd.clone(), even + odd) } else { (even, odd) };
    }
    current
}
