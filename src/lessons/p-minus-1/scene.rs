//! The facts behind the figure of p−1.

/// One value of x.
pub struct Link {
    /// The exponent that made it, or 1 for the base.
    pub r: u64,
    pub x: String,
    /// False while the power is still being computed.
    pub is_whole: bool,
    /// gcd(x − 1, n), once it has been taken.
    pub gcd: Option<String>,
}

/// One prime of an order. A repeated prime is a brick for each time that it divides.
#[derive(Clone)]
pub struct Brick {
    /// "?" for a part of p − 1 that could not be factored.
    pub prime: String,
    /// The least r whose factorial covers it, or [`NEVER`].
    pub leaves_at: u64,
}

/// The r of a brick that is unknown, or too large to count up to.
pub const NEVER: u64 = u64::MAX;

/// The run modulo one prime of n.
pub struct Shadow {
    pub prime: String,
    /// The order of the base, primes ascending.
    pub bricks: Vec<Brick>,
    pub dial: Option<Dial>,
}

/// The powers of the base, if they are few.
pub struct Dial {
    /// g⁰, g¹, g², …, as many as the order of g.
    pub powers: Vec<String>,
    /// The order of x, which divides that of g.
    pub order: usize,
    /// The place of x among the powers.
    pub place: usize,
}

pub struct Scene {
    /// n, or the divisor and its cofactor, each with its length in bits.
    pub parts: Vec<(String, f64)>,
    /// x is the base to the factorial of this.
    pub r: u64,
    pub links: Vec<Link>,
    /// The prime that would be found first comes first.
    pub xray: Option<Vec<Shadow>>,
}

/// How many times a prime divides r!, by Legendre's formula.
pub fn times_in_factorial(prime: u64, r: u64) -> u64 {
    std::iter::successors(Some(r / prime), |&q| (q > 0).then_some(q / prime)).sum()
}

/// The r at which the last of these bricks goes.
pub fn finish(bricks: &[Brick]) -> u64 {
    bricks.iter().map(|brick| brick.leaves_at).max().unwrap_or(1)
}
