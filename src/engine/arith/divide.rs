//! Division of a big integer by a small one.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

/// n mod `divisor`, without allocating. The divisor must not be 0.
pub fn remainder(n: &BigUint, divisor: u32) -> u32 {
    let fold = |high: u64, word: u32| (high << 32 | u64::from(word)) % u64::from(divisor);
    n.iter_u32_digits().rev().fold(0, fold) as u32
}

/// Divides n > 0 by `factor` > 1 as often as it goes, and says how often.
///
/// It divides by the factor's square first, recursively, so an exponent e costs about 2·log₂ e
/// divisions.
pub fn remove_factor(n: &mut BigUint, factor: &BigUint) -> u32 {
    if !divide_exactly(n, factor) {
        return 0;
    }
    let squares = remove_factor(n, &(factor * factor));
    1 + 2 * squares + u32::from(divide_exactly(n, factor))
}

fn divide_exactly(n: &mut BigUint, divisor: &BigUint) -> bool {
    let (quotient, remainder) = n.div_rem(divisor);
    if remainder.is_zero() {
        *n = quotient;
    }
    remainder.is_zero()
}
