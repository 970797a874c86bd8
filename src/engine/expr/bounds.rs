//! Bounds on the size of a value that has not been computed.

use std::f64::consts::{LN_10, LOG10_2, PI};

use num_bigint::{BigInt, BigUint, Sign};

use super::limits::{MAX_DIGITS, log10};
use super::refusal::Cause;

/// Every step widens its bounds by this, which is more than floating point can lose in it.
const ROUNDING: f64 = 1e-9;

/// Bounds on the decimal logarithm of an integer's magnitude.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    /// Minus infinity if the value may be zero, and otherwise at least 0.
    pub low: f64,
    /// At least 0, and never far above the limit, since larger values are refused.
    pub high: f64,
    /// `NoSign` if it is not known, or if the value may be zero.
    pub sign: Sign,
}

impl Bounds {
    pub fn new(low: f64, high: f64, sign: Sign) -> Self {
        // `min` also turns the NaN of zero times infinity into "as large as anything".
        let high = (high + ROUNDING).min(MAX_DIGITS as f64 + 1.0).max(0.0);
        let (low, sign) = if low >= 0.0 {
            ((low - ROUNDING).max(0.0), sign)
        } else {
            (f64::NEG_INFINITY, Sign::NoSign)
        };
        Self { low, high, sign }
    }

    pub fn at_most(high: f64) -> Self {
        Self::new(f64::NEG_INFINITY, high, Sign::NoSign)
    }

    pub fn of_natural(n: &BigUint) -> Self {
        let log = log10(n);
        Self::new(log, log, Sign::Plus)
    }

    pub fn of(n: &BigInt) -> Self {
        let sign = n.sign();
        Self { sign, ..Self::of_natural(n.magnitude()) }
    }

    /// Refuses a value that is certainly too large.
    pub fn checked(self) -> Result<Self, Cause> {
        if self.low >= MAX_DIGITS as f64 {
            return Err(Cause::TooLarge);
        }
        Ok(self)
    }

    pub fn is_positive(self) -> bool {
        self.sign == Sign::Plus
    }

    /// The least and greatest magnitude, capped where any growing function is long past the limit.
    pub fn range(self) -> (f64, f64) {
        let value = |log: f64| 10f64.powf(log.min(100.0));
        (value(self.low), value(self.high))
    }

    pub fn negated(self) -> Self {
        let sign = -self.sign;
        Self { sign, ..self }
    }

    pub fn plus(self, other: Self) -> Self {
        let (big, small) = if self.low >= other.low { (self, other) } else { (other, self) };
        let log_of_sum = |a: f64, b: f64| a.max(b) + (1.0 + 10f64.powf(-(a - b).abs())).log10();
        let low = if big.sign == small.sign && big.sign != Sign::NoSign {
            log_of_sum(big.low, small.low)
        } else if big.low > small.high + 0.01 {
            big.low + (1.0 - 10f64.powf(small.high - big.low)).log10()
        } else {
            f64::NEG_INFINITY
        };
        Self::new(low, log_of_sum(big.high, small.high), big.sign)
    }

    pub fn times(self, other: Self) -> Self {
        let sign = self.sign * other.sign;
        Self::new(self.low + other.low, self.high + other.high, sign)
    }

    /// An exact quotient.
    pub fn over(self, other: Self) -> Self {
        let high = self.high - other.low.max(0.0);
        Self::new(self.low - other.high, high, self.sign * other.sign)
    }

    /// The same value rounded to an integer, which at most halves or doubles it.
    pub fn rounded(self) -> Self {
        Self::new(self.low - LOG10_2, self.high + LOG10_2, self.sign)
    }

    pub fn power(self, exponent: Self) -> Self {
        let (least, most) = exponent.range();
        if !exponent.is_positive() {
            return Self::at_most(self.high * most);
        }
        let sign = self.sign.max(Sign::NoSign);
        Self::new(self.low * least, self.high * most, sign)
    }
}

/// Stirling's lower bound on log₁₀ n!, less than 0.04 short, for n ≥ 1.
pub(super) fn log_factorial(n: f64) -> f64 {
    (n * n.ln() - n + (2.0 * PI * n).ln() / 2.0).max(0.0) / LN_10
}

/// A lower bound on log₁₀ C(n, k), less than 0.2 short, for 1 ≤ k ≤ n/2.
pub(super) fn log_binomial(log_n: f64, k: f64) -> f64 {
    // C(n, k) ≥ exp(n H(k/n)) / √(8k), with the entropy H arranged so that n can be huge.
    let log_ratio = (log_n - k.log10()).max(LOG10_2);
    let share = 10f64.powf(-log_ratio.min(100.0));
    let rest = -(1.0 - share) * (-share).ln_1p() / share;
    k * (log_ratio + rest / LN_10) - (8.0 * k).log10() / 2.0
}
