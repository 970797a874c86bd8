//! Montgomery arithmetic on a fixed number of limbs, shaped for wasm32.
//!
//! With R = 2^(W·L), the residue a is stored as aR, and a product is (ab + mn)/R for the m that
//! makes the division exact (P. L. Montgomery, *Modular multiplication without trial division*,
//! 1985). Two choices remove nearly all carries and branches:
//!
//! - WebAssembly has neither a carry flag nor a 128-bit product. Limbs of W ≤ 31 bits let a whole
//!   column of partial products be summed in one `u64`, with a single carry at its end.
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
    /// How many products of two limbs a `u64` can sum.
    const PRODUCTS_PER_WORD: usize = 1 << (64 - 2 * W);

    pub fn new(modulus: &BigUint) -> Self {
        const { assert!(L <= 12 && L <= Self::PRODUCTS_PER_WORD) };
        let n = Self::split(modulus);
        Self {
            modulus: modulus.clone(),
            n,
            twice_n: Self::split(&(modulus << 1)),
            r_squared: Self::split(&((BigUint::from(1u32) << (2 * L * W as usize)) % modulus)),
            negated_inverse: limbs::negated_inverse(n[0]),
        }
    }

    #[inline(never)]
    fn split(value: &BigUint) -> [u32; L] {
        let mut limbs = [0; L];
        limbs::split(value, W, &mut limbs);
        limbs
    }

    /// A column that can take L more products. If it has no room, its high part spills into the next.
    #[inline(always)]
    fn with_room(column: u64, spill: &mut u64) -> u64 {
        if 2 * L <= Self::PRODUCTS_PER_WORD {
            return column;
        }
        (column & u64::from(Self::MASK)) + std::mem::replace(spill, column >> W)
    }

    /// Divides by R the number whose k-th column is `column(k)`.
    #[inline(always)]
    fn reduce(&self, column: impl Columns) -> [u32; L] {
        let (mut m, mut result) = ([0u32; L], [0u32; L]);
        let (mut previous, mut spill) = (0u64, 0u64);
        each_limb!(k < L, {
            let mut sum = Self::with_room(column.at(k), &mut spill);
            each_limb!(i < k, {
                sum += product(m[i], self.n[k - i]);
            });
            sum += previous >> W;
            m[k] = (sum as u32).wrapping_mul(self.negated_inverse) & Self::MASK;
            previous = sum + product(m[k], self.n[0]);
        });
        each_limb!(k < L, {
            let mut sum = Self::with_room(column.at(L + k), &mut spill);
            each_limb!(i < L, {
                if i > k {
                    sum += product(m[i], self.n[L + k - i]);
                }
            });
            previous = sum + (previous >> W);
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

/// A double-length number whose columns are summed only as they are needed, to spare registers.
trait Columns {
    fn at(&self, k: usize) -> u64;
}

/// a·b.
struct Product<'a, const L: usize>(&'a [u32; L], &'a [u32; L]);

impl<const L: usize> Columns for Product<'_, L> {
    #[inline(always)]
    fn at(&self, k: usize) -> u64 {
        let mut sum = 0;
        each_limb!(i < L, {
            if i <= k && k - i < L {
                sum += product(self.0[i], self.1[k - i]);
            }
        });
        sum
    }
}

/// a² + c, with each cross term taken once and doubled.
struct SquarePlus<'a, const L: usize>(&'a [u32; L], &'a [u32; L]);

impl<const L: usize> Columns for SquarePlus<'_, L> {
    #[inline(always)]
    fn at(&self, k: usize) -> u64 {
        let (Self(a, c), mut cross) = (self, 0);
        each_limb!(i < L, {
            if 2 * i < k && k - i < L {
                cross += product(a[i], a[k - i]);
            }
        });
        let diagonal = if k.is_multiple_of(2) { product(a[k / 2], a[k / 2]) } else { 0 };
        2 * cross + diagonal + if k < L { u64::from(c[k]) } else { 0 }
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

    #[inline(never)]
    fn add(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        let mut columns = [0; L];
        each_limb!(i < L, {
            columns[i] = i64::from(a[i]) + i64::from(b[i]) - i64::from(self.twice_n[i]);
        });
        self.settle(columns)
    }

    #[inline(never)]
    fn sub(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        let mut columns = [0; L];
        each_limb!(i < L, {
            columns[i] = i64::from(a[i]) - i64::from(b[i]);
        });
        self.settle(columns)
    }

    #[inline(never)]
    fn mul(&self, a: &[u32; L], b: &[u32; L]) -> [u32; L] {
        self.reduce(Product(a, b))
    }

    #[inline(never)]
    fn square(&self, a: &[u32; L]) -> [u32; L] {
        self.reduce(SquarePlus(a, &[0; L]))
    }

    // Scaled by R once more, the constant can be added before the division by R, where it is free:
    // (2n − 1)² + 2n is still below 4n².
    fn addend(&self, constant: &[u32; L]) -> [u32; L] {
        self.mul(constant, &self.r_squared)
    }

    #[inline(always)]
    fn square_plus(&self, a: &[u32; L], addend: &[u32; L]) -> [u32; L] {
        self.reduce(SquarePlus(a, addend))
    }

    // Each difference is x plus a number below n, left unreduced below 3n. The running product
    // then stays below 4n, since 4n·3n/R + n < 4n, and is brought into range once, at the end.
    #[inline(always)]
    fn product_of_differences(
        &self,
        fixed: &[u32; L],
        count: u64,
        mut next: impl FnMut() -> [u32; L],
    ) -> [u32; L] {
        let negated =
            Self::split(&((&self.modulus * 2u32 - limbs::join(fixed, W)) % &self.modulus));
        let can_skip_carries = 3 * L <= Self::PRODUCTS_PER_WORD;
        let mut running = self.small(1);
        for _ in 0..count {
            let mut difference = next();
            each_limb!(i < L, {
                difference[i] += negated[i];
                if i > 0 && !can_skip_carries {
                    difference[i] += difference[i - 1] >> W;
                    difference[i - 1] &= Self::MASK;
                }
            });
            running = self.reduce(Product(&running, &difference));
        }
        self.add(&running, &[0; L])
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
