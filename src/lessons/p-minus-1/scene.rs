//! The facts behind the figure of p−1.

use crate::figures::bricks::Brick;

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
