//! Computes the left side of `mod` in residues, so that a power there is never built in full.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::evaluate::{evaluate, power};
use super::limits::{MAX_INVERSE_DIGITS, affords_modular_power, digit_count};
use super::refusal::{Cause, Outcome};
use super::tree::{Expr, Node, Scaling, Sign};
use crate::arith::pow_mod;

/// Whether the product has no division, which would need its operands in full.
pub(super) fn only_multiplies(factors: &[(Scaling, Expr)]) -> bool {
    factors.iter().all(|(by, _)| *by == Scaling::Times)
}

/// The least non-negative residue of `expr` for a positive `modulus`.
pub(super) fn residue(expr: &Expr, modulus: &BigInt) -> Outcome<BigInt> {
    let value = match &*expr.node {
        Node::Negation(operand) => -residue(operand, modulus)?,
        Node::Sum(terms) => {
            let mut total = BigInt::zero();
            for (sign, term) in terms {
                let term = residue(term, modulus)?;
                total += if *sign == Sign::Plus { term } else { -term };
            }
            total
        }
        Node::Product(factors) if only_multiplies(factors) => {
            let mut total = BigInt::one();
            for (_, factor) in factors {
                total = total * residue(factor, modulus)? % modulus;
            }
            total
        }
        Node::Power(base, exponent) => {
            modular_power(residue(base, modulus)?, &evaluate(exponent)?, modulus)
                .map_err(|cause| expr.fault(cause))?
        }
        _ => evaluate(expr)?,
    };
    Ok(value.mod_floor(modulus))
}

/// A number congruent to the residue `base` to the `exponent`.
#[inline(never)]
fn modular_power(mut base: BigInt, exponent: &BigInt, modulus: &BigInt) -> Result<BigInt, Cause> {
    if modulus.is_one() {
        return Ok(BigInt::zero());
    }
    let modulus_digits = digit_count(modulus.magnitude());
    if exponent.is_negative() {
        if modulus_digits > MAX_INVERSE_DIGITS {
            return Err(Cause::ModularPowerTooLarge);
        }
        base = base.modinv(modulus).ok_or(Cause::NoInverse)?;
    }
    let exponent_digits = digit_count(exponent.magnitude());
    if affords_modular_power(exponent_digits as f64, modulus_digits as f64) {
        return Ok(pow_mod(base.magnitude(), exponent.magnitude(), modulus.magnitude()).into());
    }
    // `(-2)^1000 mod 10^99999` is cheap after all.
    if &base * 2u8 > *modulus {
        base -= modulus;
    }
    power(&base, &exponent.abs()).map_err(|_| Cause::ModularPowerTooLarge)
}
