//! Arithmetic by brute force, which shares nothing with the engine.

pub fn is_prime(n: i64) -> bool {
    n > 1 && (2..).take_while(|d| d * d <= n).all(|d| n % d != 0)
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// By one multiplication after another.
pub fn power(base: i64, exponent: i64, modulus: i64) -> i64 {
    (0..exponent).fold(1 % modulus, |power, _| (power * base).rem_euclid(modulus))
}

/// The order of a unit.
pub fn order(g: i64, modulus: i64) -> i64 {
    let powers =
        std::iter::successors(Some(g.rem_euclid(modulus)), |x| Some((x * g).rem_euclid(modulus)));
    1 + powers.take_while(|&power| power != 1).count() as i64
}

/// The prime factors, ascending and with repeats.
pub fn factors(n: i64) -> Vec<i64> {
    match (2..).take_while(|d| d * d <= n).find(|d| n % d == 0) {
        Some(least) => [vec![least], factors(n / least)].concat(),
        None => Vec::from_iter((n > 1).then_some(n)),
    }
}
