//! The Jacobi symbol, one rule at a time. [`jacobi`](crate::arith::jacobi) gives the value alone.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::arith::remainder;

/// A way to rewrite a symbol without knowing the factors of either number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The top matters only modulo the bottom.
    Reduce,
    /// So many twos leave the top. Each changes the sign if the bottom is 3 or 5 modulo 8.
    RemoveTwos(u64),
    /// Top and bottom change places, and the sign changes if both are 3 modulo 4.
    Flip,
}

/// sign·(top/bottom), with an odd bottom.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the formula names the fields")]
pub struct Symbol {
    pub sign: i8,
    pub top: BigUint,
    pub bottom: BigUint,
}

impl Symbol {
    /// The value, if it can be read off with no further rule.
    pub fn value(&self) -> Option<i8> {
        if self.top.is_one() || self.bottom.is_one() {
            return Some(self.sign);
        }
        self.top.is_zero().then_some(0)
    }

    fn rewrite(&mut self) -> Rule {
        let (rule, changes_sign) = if self.top >= self.bottom {
            self.top %= &self.bottom;
            (Rule::Reduce, false)
        } else if self.top.is_even() {
            let twos = self.top.trailing_zeros().unwrap_or(0);
            self.top >>= twos;
            (Rule::RemoveTwos(twos), twos % 2 == 1 && matches!(remainder(&self.bottom, 8), 3 | 5))
        } else {
            std::mem::swap(&mut self.top, &mut self.bottom);
            (Rule::Flip, self.top.bit(1) && self.bottom.bit(1))
        };
        if changes_sign {
            self.sign = -self.sign;
        }
        rule
    }
}

/// The rules that evaluate (a/n) for an odd n, each with the equal symbol that it leaves. The last
/// of these has a [value](Symbol::value). There are none if (a/n) has one already.
///
/// ```
/// use garbell_engine::textbook::primality::{Rule, reduction};
///
/// let (rules, symbols): (Vec<_>, Vec<_>) = reduction(13u32.into(), 21u32.into()).unzip();
/// assert_eq!(rules, [Rule::Flip, Rule::Reduce, Rule::RemoveTwos(3)]);
/// assert_eq!(symbols[2].value(), Some(-1));
/// ```
pub fn reduction(a: BigUint, n: BigUint) -> impl Iterator<Item = (Rule, Symbol)> {
    let mut symbol = Symbol { sign: 1, top: a, bottom: n };
    std::iter::from_fn(move || symbol.value().is_none().then(|| (symbol.rewrite(), symbol.clone())))
}
