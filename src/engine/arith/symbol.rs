//! The Jacobi symbol: by division while the numbers are long, then by subtraction on machine words.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

/// The Jacobi symbol (a/n) of any integer a and an odd n.
///
/// ```
/// # use {garbell_engine::arith::jacobi, num_bigint::BigUint};
/// assert_eq!(jacobi(13, &BigUint::from(21u32)), -1);
/// assert_eq!(jacobi(BigUint::from(3u32), &BigUint::from(9u32)), 0);
/// ```
pub fn jacobi(a: impl Into<BigInt>, n: &BigUint) -> i8 {
    let (sign, magnitude) = a.into().into_parts();
    of_long(if sign == Sign::Minus && n.bit(1) { -1 } else { 1 }, magnitude, n.clone())
}

fn of_long(mut sign: i8, mut top: BigUint, mut bottom: BigUint) -> i8 {
    let low_word = |x: &BigUint| x.iter_u32_digits().next().unwrap_or(0);
    loop {
        top %= &bottom;
        if let (Some(top), Some(bottom)) = (top.to_u128(), bottom.to_u128()) {
            return of_words(sign, top, bottom);
        }
        let Some(twos) = top.trailing_zeros() else { return 0 };
        top >>= twos;
        sign *= twos_sign(twos as u32, low_word(&bottom));
        sign *= flip_sign(low_word(&top), low_word(&bottom));
        std::mem::swap(&mut top, &mut bottom);
    }
}

fn of_words(mut sign: i8, mut top: u128, mut bottom: u128) -> i8 {
    while top != 0 && bottom != 1 {
        let twos = top.trailing_zeros();
        top >>= twos;
        sign *= twos_sign(twos, bottom as u32);
        if top < bottom {
            sign *= flip_sign(top as u32, bottom as u32);
            (top, bottom) = (bottom, top);
        }
        top -= bottom;
    }
    if bottom == 1 { sign } else { 0 }
}

/// (2/bottom) to the power `twos`.
fn twos_sign(twos: u32, bottom: u32) -> i8 {
    if twos % 2 == 1 && matches!(bottom % 8, 3 | 5) { -1 } else { 1 }
}

/// The sign in the law of reciprocity.
fn flip_sign(top: u32, bottom: u32) -> i8 {
    if top % 4 == 3 && bottom % 4 == 3 { -1 } else { 1 }
}
