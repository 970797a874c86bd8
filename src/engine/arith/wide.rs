//! Montgomery arithmetic for an odd modulus of any size.
//!
//! The method is that of the fixed-size ring, with the limbs on the heap: 28 bits to a limb, so
//! that long runs of partial products can be summed before anything is carried.

use num_bigint::BigUint;

use super::{Ring, gcd::gcd_unless_one, limbs};

const WIDTH: u32 = 28;
const MASK: u32 = (1 << WIDTH) - 1;
/// Rows between carries. Each adds under 3·2⁵⁶ to a column, which must stay below 2⁶⁴.
const ROWS_PER_CARRY: usize = 64;

pub(super) struct Wide {
    modulus: BigUint,
    n: Vec<u32>,
    twice_n: Vec<u32>,
    negated_inverse: u32,
}

impl Wide {
    pub fn new(modulus: &BigUint) -> Self {
        let length = (modulus.bits() + 2).div_ceil(WIDTH.into()) as usize;
        let n = split(modulus, length);
        Self {
            modulus: modulus.clone(),
            twice_n: split(&(modulus << 1), length),
            negated_inverse: limbs::negated_inverse(n[0]),
            n,
        }
    }

    /// Sums the rows that `add_row` supplies and divides by R. Row i touches no column below i.
    fn reduce_rows(&self, add_row: impl Fn(usize, &mut [u64])) -> Vec<u32> {
        let length = self.n.len();
        let mut columns = vec![0u64; 2 * length + 1];
        for i in 0..length {
            add_row(i, &mut columns);
            let m = (columns[i] as u32).wrapping_mul(self.negated_inverse) & MASK;
            add_multiple(&mut columns[i..], &self.n, m);
            columns[i + 1] += columns[i] >> WIDTH;
            if (i + 1) % ROWS_PER_CARRY == 0 {
                carry_along(&mut columns[i + 1..]);
            }
        }
        carry_along(&mut columns[length..]);
        columns[length..2 * length].iter().map(|&limb| limb as u32).collect()
    }

    /// Carries a signed number in `−2n..2n` into limbs, adding 2n if it is negative.
    fn settle(&self, column: impl Fn(usize) -> i64) -> Vec<u32> {
        let indices = 0..self.n.len();
        let sign = indices.clone().fold(0, |carry, i| (carry + column(i)) >> WIDTH);
        let mut carry = 0;
        let limb = |i: usize| {
            let sum = carry + column(i) + (i64::from(self.twice_n[i]) & sign);
            carry = sum >> WIDTH;
            sum as u32 & MASK
        };
        indices.map(limb).collect()
    }
}

fn split(value: &BigUint, length: usize) -> Vec<u32> {
    let mut limbs = vec![0; length];
    limbs::split(value, WIDTH, &mut limbs);
    limbs
}

fn add_multiple(columns: &mut [u64], limbs: &[u32], multiplier: u32) {
    for (column, &limb) in columns.iter_mut().zip(limbs) {
        *column += u64::from(limb) * u64::from(multiplier);
    }
}

fn carry_along(columns: &mut [u64]) {
    let mut carry = 0;
    for column in columns {
        carry += *column;
        *column = carry & u64::from(MASK);
        carry >>= WIDTH;
    }
}

impl Ring for Wide {
    type Element = Vec<u32>;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn element(&self, value: &BigUint) -> Vec<u32> {
        let length = self.n.len();
        split(&((value << (length * WIDTH as usize)) % &self.modulus), length)
    }

    fn value(&self, a: &Vec<u32>) -> BigUint {
        let unscaled = self.reduce_rows(|i, columns| columns[i] += u64::from(a[i]));
        limbs::join(&unscaled, WIDTH) % &self.modulus
    }

    fn add(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        self.settle(|i| i64::from(a[i]) + i64::from(b[i]) - i64::from(self.twice_n[i]))
    }

    fn sub(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        self.settle(|i| i64::from(a[i]) - i64::from(b[i]))
    }

    fn mul(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        self.reduce_rows(|i, columns| add_multiple(&mut columns[i..], b, a[i]))
    }

    fn square(&self, a: &Vec<u32>) -> Vec<u32> {
        self.reduce_rows(|i, columns| {
            columns[2 * i] += u64::from(a[i]) * u64::from(a[i]);
            add_multiple(&mut columns[2 * i + 1..], &a[i + 1..], 2 * a[i]);
        })
    }

    fn is_zero(&self, a: &Vec<u32>) -> bool {
        a.iter().all(|&limb| limb == 0) || *a == self.n
    }

    fn shared_factor(&self, a: &Vec<u32>) -> Option<BigUint> {
        gcd_unless_one(&limbs::join(a, WIDTH), &self.modulus)
    }
}
