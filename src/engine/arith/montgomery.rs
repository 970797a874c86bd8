//! Montgomery arithmetic on a fixed number of limbs, shaped for wasm32.
//!
//! With R = 2^(W·L), the residue a is stored as aR, and a product is (ab + mn)/R for the m that
//! makes the division exact (P. L. Montgomery, *Modular multiplication without trial division*,
//! 1985). Two choices remove nearly all carries and branches:
//!
//! - WebAssembly has neither a carry flag nor a 128-bit product. Limbs of W ≤ 31 bits let a whole
//!   column of 2L partial products be summed in one `u64`, with a single carry at its end.
//! - Elements lie in `0..2n`, not `0..n`. Since R > 4n, a product is below 4n²/R + n < 2n and
//!   needs no final subtraction.

use num_bigint::BigUint;

use super::{
    Ring,
    gcd::{gcd_u128, gcd_unless_one},
    limbs,
};

/// Repeats `$body` for each limb index. The compiler will not unroll nested loops for wasm32, and
/// rolled up they keep the limbs in memory.
macro_rules! each_limb {
    ($index:ident < $count:expr, $body:block) => {
        each_limb!($index < $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11)
    };
    ($index:ident < $count:expr, $body:block, $($value:literal)*) => {$({
        let $index: usize = $value;
        if $index < $count $body
    })*};
}

/// The integers modulo an odd n, on `L` limbs of `W` bits.
pub(super) struct Montgomery<const L: usize, const W: u32> {
    modulus: BigUint,
    n: [u32; L],
    twice_n: [u32; L],
    r_squared: [u32; L],
    negated_inverse: u32,
}

impl<const L: usize, const W: u32> Montgomery<L, W> {
    pub const MAX_BITS: u64 = L as u64 * W as u64 - 2;
    const MASK: u32 = (1 << W) - 1;

    pub fn new(modulus: &BigUint) -> Self {
        const { assert!(L <= 12 && 2 * L <= 1 << (64 - 2 * W), "a column must fit in 64 bits") };
        let n = Self::split(modulus);
        Self {
            modulus: modulus.clone(),
            n,
            twice_n: Self::split(&(modulus << 1)),
            r_squared: Self::split(&((BigUint::from(1u32) << (2 * L * W as usize)) % modulus)),
            negated_inverse: limbs::negated_inverse(n[0]),
        }
    }

    fn split(value: &BigUint) -> [u32; L] {
        let mut limbs = [0; L];
        limbs::split(value, W, &mut limbs);
        limbs
    }

    /// Divides by R the number whose columns are `low` followed by `high`.
    #[inline(always)]
    fn reduce(&self, low: [u64; L], high: [u64; L]) -> [u32; L] {
        let (mut m, mut result) = ([0u32; L], [0u32; L]);
        let mut previous = 0u64;
        each_limb!(k < L, {
            let mut column = low[k];
            each_limb!(i < k, {
                column += product(m[i], self.n[k - i]);
            });
            column += previous >> W;
            m[k] = (column as u32).wrapping_mul(self.negated_inverse) & Self::MASK;
            previous = column + product(m[k], self.n[0]);
        });
        each_limb!(k < L, {
            let mut column = high[k];
            each_limb!(i < L, {
                if i > k {
                    column += product(m[i], self.n[L + k - i]);
                }
            });
            previous = column + (previous >> W);
            result[k] = previous as u32 & Self::MASK;
        });
        result
    }

    /// Carries a signed number in `−2n..2n` into limbs, adding 2n if it is negative.
    #[inline(always)]
    fn settle(&self, columns: [i64; L]) -> [u32; L] {
        let mut sign = 0i64;
        each_limb!(i < L, {
            sign = (sign + columns[i]) >> W;
        });
        let mut result = [0; L];
        let mut sum = 0i64;
        each_limb!(i < L, {
            sum = (sum >> W) + columns[i] + (i64::from(self.twice_n[i]) & sign);
            result[i] = sum as u32 & Self::MASK;
        });
        result
    }
}

#[inline(always)]
fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

#[inline(always)]
fn accumulate<const L: usize>(low: &mut [u64; L], high: &mut [u64; L], column: usize, term: u64) {
    if column < L {
        low[column] += term;
    } else {
        high[column - L] += term;
    }
}

impl<const L: usize, const W: u32> Ring for Montgomery<L, W> {
    type Element = [u32; L];

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    #[inline(never)]
    fn element(&self, value: &BigUint) -> [u32; L] {
        self.mul(&Self::split(&(value % &self.modulus)), &self.r_squared)
    }

    #[inline(never)]
    fn value(&self, a: &[u32; L]) -> BigUint {
        let mut unscaled_one = [0; L];
        unscaled_one[0] = 1;
        limbs::join(&self.mul(a, &unscaled_one), W) % &self.modulus
    }

    #[inline]
    fn add(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        let mut columns = [0; L];
        each_limb!(i < L, {
            columns[i] = i64::from(a[i]) + i64::from(b[i]) - i64::from(self.twice_n[i]);
        });
        self.settle(columns)
    }

    #[inline]
    fn sub(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        let mut columns = [0; L];
        each_limb!(i < L, {
            columns[i] = i64::from(a[i]) - i64::from(b[i]);
        });
        self.settle(columns)
    }

    #[inline]
    fn mul(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        let (mut low, mut high) = ([0; L], [0; L]);
        each_limb!(i < L, {
            each_limb!(j < L, {
                accumulate(&mut low, &mut high, i + j, product(a[i], b[j]));
            });
        });
        self.reduce(low, high)
    }

    #[inline]
    fn square(&self, a: &[u32; L]) -> [u32; L] {
        let (mut low, mut high) = ([0; L], [0; L]);
        each_limb!(i < L, {
            accumulate(&mut low, &mut high, 2 * i, product(a[i], a[i]));
            each_limb!(j < i, {
                accumulate(&mut low, &mut high, i + j, product(2 * a[i], a[j]));
            });
        });
        self.reduce(low, high)
    }

    fn is_zero(&self, a: &[u32; L]) -> bool {
        *a == [0; L] || *a == self.n
    }

    // R is a unit, so the stored form aR has the same gcd with n as a itself.
    fn shared_factor(&self, a: &[u32; L]) -> Option<BigUint> {
        if L as u32 * W > u128::BITS {
            return gcd_unless_one(&limbs::join(a, W), &self.modulus);
        }
        let pack = |limbs: &[u32; L]| {
            limbs.iter().rev().fold(0u128, |high, &limb| high << W | u128::from(limb))
        };
        let divisor = gcd_u128(pack(a), pack(&self.n));
        (divisor != 1).then(|| divisor.into())
    }
}
