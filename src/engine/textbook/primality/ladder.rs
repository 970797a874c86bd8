//! Square-and-multiply, with every intermediate power on show.

use num_bigint::BigUint;

/// The state after one more bit of the exponent, taken from the top.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rung {
    /// Whether the bit was 1, so that the square was also multiplied by the base.
    pub bit: bool,
    /// The number that the bits so far spell.
    pub exponent: BigUint,
    /// The base to that exponent, modulo n.
    pub power: BigUint,
}

/// One rung for each bit of the exponent. The first holds the base, and the last the whole power.
///
/// ```
/// # use {garbell_engine::textbook::primality::rungs, num_bigint::BigUint};
/// let [base, exponent, n] = [2u32, 14, 15].map(BigUint::from);
/// let ladder = rungs(&base, &exponent, &n).map(|rung| format!("{}: {}", rung.exponent, rung.power));
/// assert_eq!(ladder.collect::<Vec<_>>(), ["1: 2", "3: 8", "7: 8", "14: 4"]);
/// ```
pub fn rungs<'a>(
    base: &'a BigUint,
    exponent: &'a BigUint,
    n: &'a BigUint,
) -> impl Iterator<Item = Rung> + 'a {
    let mut power = BigUint::from(1u32);
    (0..exponent.bits()).rev().map(move |place| {
        let bit = exponent.bit(place);
        power = &power * &power % n;
        if bit {
            power = &power * base % n;
        }
        Rung { bit, exponent: exponent >> place, power: power.clone() }
    })
}

/// The modular multiplications, squarings included, that a power costs. The first rung is free.
pub fn multiplications(exponent: &BigUint) -> u64 {
    (exponent.bits() + exponent.count_ones()).saturating_sub(2)
}
