//! The functions: how each is written, how large it gets and what it computes.

use std::f64::consts::{LOG10_2, LOG10_E};

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::bounds::{Bounds, log_binomial, log_factorial};
use super::combinatorics;
use super::evaluate::multiply;
use super::limits::{MAX_NEXT_PRIME_DIGITS, digit_count, within_limit};
use super::refusal::Cause;
use super::work;
use crate::arith::{gcd, root};
use crate::tuned::{baillie_psw, next_prime};

const LOG10_GOLDEN_RATIO: f64 = 0.208_987_640_249_978_73;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    Factorial,
    DoubleFactorial,
    /// The product of the primes up to the argument.
    Primorial,
    Gcd,
    Lcm,
    Binomial,
    Fibonacci,
    Isqrt,
    /// The square root of a perfect square.
    Sqrt,
    Abs,
    /// The least prime strictly greater than the argument.
    NextPrime,
    /// `nextprime`, for which programs agree only when the argument is not prime.
    NextPrimeOfNonPrime,
}

impl Function {
    /// The name or sign that the echo uses.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Factorial => "!",
            Self::DoubleFactorial => "!!",
            Self::Primorial => "#",
            Self::Gcd => "gcd",
            Self::Lcm => "lcm",
            Self::Binomial => "binomial",
            Self::Fibonacci => "fibonacci",
            Self::Isqrt => "isqrt",
            Self::Sqrt => "sqrt",
            Self::Abs => "abs",
            Self::NextPrime | Self::NextPrimeOfNonPrime => "next_prime",
        }
    }

    pub fn is_postfix(self) -> bool {
        matches!(self, Self::Factorial | Self::DoubleFactorial | Self::Primorial)
    }

    /// Bounds on the result, given bounds on the right number of arguments.
    #[inline(never)]
    pub fn bounds(self, arguments: &[Bounds]) -> Result<Bounds, Cause> {
        let n = arguments[0];
        let (least, most) = n.range();
        let positive = |low, high| Bounds::new(low, high, Sign::Plus);
        let highs = arguments.iter().map(|argument| argument.high);
        let lows = arguments.iter().map(|argument| argument.low);
        Ok(match self {
            Self::Abs => positive(n.low, n.high),
            // It divides each argument that cannot be zero.
            Self::Gcd => {
                let nonzero = arguments.iter().filter(|argument| argument.low >= 0.0);
                Bounds::at_most(nonzero.map(|it| it.high).fold(highs.fold(0.0, f64::max), f64::min))
            }
            Self::Lcm if lows.clone().any(f64::is_infinite) => Bounds::at_most(highs.sum()),
            Self::Lcm => positive(lows.fold(0.0, f64::max), highs.sum()),
            // F(n) lies between φ^(n-2) and φ^n, and F(-n) = ±F(n).
            Self::Fibonacci => Bounds::new(
                (least - 2.0) * LOG10_GOLDEN_RATIO,
                most * LOG10_GOLDEN_RATIO,
                n.sign.max(Sign::NoSign),
            ),
            Self::Sqrt | Self::Isqrt | Self::NextPrime | Self::NextPrimeOfNonPrime
                if !n.is_positive() =>
            {
                Bounds::at_most(n.high + LOG10_2)
            }
            // The rest grow with n, and no faster than nⁿ.
            _ if !n.is_positive() => Bounds::at_most(n.high * most),
            Self::Factorial => positive(log_factorial(least), log_factorial(most) + 0.04),
            // n!! (n-1)!! = n!
            Self::DoubleFactorial => {
                positive(log_factorial(least) / 2.0, log_factorial(most + 1.0) / 2.0 + 0.04)
            }
            // Chebyshev's θ(n) = ln n# is below 1.02 n, and above 0.98 n from 7481 on.
            Self::Primorial => positive(
                if least < 7481.0 { 0.0 } else { 0.98 * least * LOG10_E },
                1.02 * most * LOG10_E,
            ),
            Self::Binomial => binomial_bounds(n, arguments[1]),
            Self::Sqrt => positive(n.low / 2.0, n.high / 2.0),
            Self::Isqrt => positive(n.low / 2.0, n.high / 2.0).rounded(),
            Self::NextPrime | Self::NextPrimeOfNonPrime => {
                if n.low >= MAX_NEXT_PRIME_DIGITS as f64 {
                    return Err(Cause::NextPrimeTooLarge);
                }
                // Bertrand's postulate.
                positive(n.low, n.high + LOG10_2)
            }
        })
    }

    /// The share of the limit on work that it may take, given those bounds.
    #[inline(never)]
    pub fn work(self, arguments: &[Bounds], result: Bounds) -> f64 {
        let highs = arguments.iter().map(|argument| argument.high);
        let largest = highs.clone().fold(result.high, f64::max);
        match self {
            Self::Abs => 0.0,
            Self::Gcd | Self::Lcm => highs.skip(1).map(|high| work::gcd(high, largest)).sum(),
            // These divide many times over.
            Self::Binomial | Self::Isqrt | Self::Sqrt => work::gcd(largest, largest),
            Self::NextPrime | Self::NextPrimeOfNonPrime => work::search(largest),
            _ => work::product(largest, largest),
        }
    }

    /// The result for the right number of arguments.
    #[inline(never)]
    pub fn apply(self, arguments: &[BigInt]) -> Result<BigInt, Cause> {
        let bounds: Vec<Bounds> = arguments.iter().map(Bounds::of).collect();
        self.bounds(&bounds)?.checked()?;
        let n = &arguments[0];
        let small = || n.magnitude().to_u32().ok_or(Cause::TooLarge);
        let magnitudes = arguments.iter().map(BigInt::magnitude);
        within_limit(match self {
            Self::Abs => n.abs(),
            Self::Gcd => magnitudes.fold(BigUint::zero(), |a, b| gcd(&a, b)).into(),
            Self::Lcm => lcm(arguments)?,
            Self::Fibonacci => {
                let value = BigInt::from(combinatorics::fibonacci(small()?));
                let is_negative = n.is_negative() && n.is_even();
                if is_negative { -value } else { value }
            }
            Self::NextPrime | Self::NextPrimeOfNonPrime => self.prime_after(n)?.into(),
            Self::Factorial | Self::DoubleFactorial if n.is_negative() => {
                return Err(Cause::NegativeFactorial);
            }
            _ if n.is_negative() => return Err(Cause::NegativeArgument),
            Self::Factorial => combinatorics::factorial(small()?, 1).into(),
            Self::DoubleFactorial => combinatorics::factorial(small()?, 2).into(),
            Self::Primorial => combinatorics::primorial(small()?).into(),
            Self::Binomial => binomial(n, &arguments[1])?.into(),
            Self::Isqrt => root(n.magnitude(), 2).into(),
            Self::Sqrt => Some(BigInt::from(root(n.magnitude(), 2)))
                .filter(|root| root * root == *n)
                .ok_or(Cause::InexactRoot)?,
        })
    }

    fn prime_after(self, n: &BigInt) -> Result<BigUint, Cause> {
        if *n < BigInt::from(2) {
            return Ok(2u8.into());
        }
        let n = n.magnitude();
        if digit_count(n) > MAX_NEXT_PRIME_DIGITS {
            return Err(Cause::NextPrimeTooLarge);
        }
        if self == Self::NextPrimeOfNonPrime && !baillie_psw(n).is_composite() {
            return Err(Cause::AmbiguousNextPrime);
        }
        Ok(next_prime(n))
    }
}

fn lcm(arguments: &[BigInt]) -> Result<BigInt, Cause> {
    if arguments.iter().any(Zero::is_zero) {
        return Ok(BigInt::zero());
    }
    arguments.iter().try_fold(BigInt::one(), |multiple, next| {
        let missing = next.magnitude() / gcd(multiple.magnitude(), next.magnitude());
        multiply(&multiple, &missing.into())
    })
}

fn binomial_bounds(n: Bounds, k: Bounds) -> Bounds {
    // C(n, k) = C(n, n - k), and it grows with the smaller of the two.
    let rest = n.plus(k.negated());
    let high = (n.high * k.range().1).min(n.range().1 * LOG10_2);
    if !k.is_positive() || !rest.is_positive() {
        return Bounds::at_most(high);
    }
    let fewest = k.range().0.min(rest.range().0);
    let low = log_binomial(n.low, fewest).max(0.0);
    Bounds::new(low, high, Sign::Plus)
}

fn binomial(n: &BigInt, k: &BigInt) -> Result<BigUint, Cause> {
    let k = k.min(&(n - k)).clone();
    if k.is_negative() {
        return Ok(BigUint::zero());
    }
    binomial_bounds(Bounds::of(n), Bounds::of(&k)).checked()?;
    let k = k.to_u32().ok_or(Cause::TooLarge)?;
    Ok(combinatorics::binomial(n.magnitude(), k))
}
