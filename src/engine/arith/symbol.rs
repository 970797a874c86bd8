//! The Jacobi symbol.

use num_bigint::BigUint;

use super::remainder;

/// The Jacobi symbol (a/n) for a small a ≠ 0 and an odd n.
///
/// ```
/// # use {garbell_engine::arith::jacobi, num_bigint::BigUint};
/// assert_eq!(jacobi(13, &BigUint::from(21u32)), -1);
/// assert_eq!(jacobi(3, &BigUint::from(9u32)), 0);
/// ```
pub fn jacobi(a: i32, n: &BigUint) -> i8 {
    let mut top = a.unsigned_abs();
    let mut bottom_mod_8 = remainder(n, 8);
    let mut sign = if a < 0 && bottom_mod_8 % 4 == 3 { -1 } else { 1 };
    let mut small_bottom = None;
    while top != 0 {
        let twos = top.trailing_zeros();
        top >>= twos;
        if twos % 2 == 1 && matches!(bottom_mod_8, 3 | 5) {
            sign = -sign;
        }
        if top % 4 == 3 && bottom_mod_8 % 4 == 3 {
            sign = -sign;
        }
        let reduced = small_bottom.map_or_else(|| remainder(n, top), |bottom| bottom % top);
        (small_bottom, bottom_mod_8, top) = (Some(top), top % 8, reduced);
    }
    if small_bottom == Some(1) { sign } else { 0 }
}
