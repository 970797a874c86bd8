//! Euclid's algorithm, one division at a time.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

/// dividend = quotient·divisor + remainder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the equation names the fields")]
pub struct Division {
    pub dividend: BigUint,
    pub divisor: BigUint,
    pub quotient: BigUint,
    pub remainder: BigUint,
}

/// The divisions that find gcd(a, b), which is the last divisor. There are none if b is 0.
///
/// ```
/// let divisions = garbell_engine::textbook::euclid::divisions(7387u32.into(), 1079u32.into());
/// let divisors: Vec<String> = divisions.map(|division| division.divisor.to_string()).collect();
/// assert_eq!(divisors, ["1079", "913", "166", "83"]);
/// ```
pub fn divisions(mut a: BigUint, mut b: BigUint) -> impl Iterator<Item = Division> {
    std::iter::from_fn(move || {
        if b.is_zero() {
            return None;
        }
        let (quotient, remainder) = a.div_rem(&b);
        let divisor = std::mem::replace(&mut b, remainder.clone());
        let dividend = std::mem::replace(&mut a, divisor.clone());
        Some(Division { dividend, divisor, quotient, remainder })
    })
}
