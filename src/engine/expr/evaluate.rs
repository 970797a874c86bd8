//! Computes the exact value of a tree, checking the size of each step before taking it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::bounds::Bounds;
use super::functions::Function;
use super::limits::within_limit;
use super::modular;
use super::refusal::{Cause, Edit, Fault, Outcome};
use super::tree::{Expr, Node, Scaling, Sign};

pub(super) fn evaluate(expr: &Expr) -> Outcome<BigInt> {
    match &*expr.node {
        Node::Number(number) => Ok(number.clone().into()),
        Node::Operand(slot) => Ok(slot.borrow().clone()),
        Node::Negation(operand) => Ok(-evaluate(operand)?),
        Node::Sum(terms) => sum(terms),
        Node::Product(factors) => product(factors),
        Node::Power(base, exponent) => {
            power(&evaluate(base)?, &evaluate(exponent)?).map_err(|cause| expr.fault(cause))
        }
        Node::Mod(dividend, modulus) => {
            let value = evaluate(modulus)?;
            if !value.is_positive() {
                return Err(modulus.fault(Cause::ModulusNotPositive));
            }
            modular::residue(dividend, &value)
        }
        Node::Call(function, arguments) => call(expr, *function, arguments),
    }
}

#[inline(never)]
fn sum(terms: &[(Sign, Expr)]) -> Outcome<BigInt> {
    let start = terms[0].1.span.start;
    let mut total = BigInt::zero();
    for (sign, term) in terms {
        let value = evaluate(term).map_err(|fault| offer_numerator(fault, start, term))?;
        match sign {
            Sign::Plus => total += value,
            Sign::Minus => total -= value,
        }
        total = within_limit(total).map_err(|cause| Fault::new(cause, start..term.span.end))?;
    }
    Ok(total)
}

/// If the first division in `term` failed, as in `10^19-1/9`, suggests dividing the whole sum.
#[inline(never)]
fn offer_numerator(mut fault: Fault, sum_start: usize, term: &Expr) -> Fault {
    if let Node::Product(factors) = &*term.node
        && let [(_, numerator), (Scaling::Divide(Some(_)), divisor), ..] = factors.as_slice()
        && fault.cause == Cause::InexactDivision
        && fault.span == (term.span.start..divisor.span.end)
        && sum_start < term.span.start
    {
        let brackets = Edit::bracket(sum_start..numerator.span.end);
        fault.fixes.insert(0, brackets.into());
    }
    fault
}

#[inline(never)]
pub(super) fn product(factors: &[(Scaling, Expr)]) -> Outcome<BigInt> {
    let start = factors[0].1.span.start;
    let mut total = evaluate(&factors[0].1)?;
    for (scaling, factor) in &factors[1..] {
        total = scale(total, scaling, &evaluate(factor)?).map_err(|cause| {
            let fault = Fault::new(cause, start..factor.span.end);
            match scaling {
                Scaling::Divide(Some(sign)) if cause == Cause::InexactDivision => {
                    fault.offer([Edit::replace(sign.clone(), "//")])
                }
                _ => fault,
            }
        })?;
    }
    Ok(total)
}

#[inline(never)]
fn scale(value: BigInt, scaling: &Scaling, by: &BigInt) -> Result<BigInt, Cause> {
    match scaling {
        Scaling::Times => multiply(&value, by),
        _ if by.is_zero() => Err(Cause::DivisionByZero),
        Scaling::FloorDivide => Ok(value.div_floor(by)),
        Scaling::Divide(_) => match value.div_rem(by) {
            (quotient, remainder) if remainder.is_zero() => Ok(quotient),
            _ => Err(Cause::InexactDivision),
        },
    }
}

pub(super) fn multiply(a: &BigInt, b: &BigInt) -> Result<BigInt, Cause> {
    Bounds::of(a).times(Bounds::of(b)).checked()?;
    within_limit(a * b)
}

/// `base` to the `exponent`. As usual in number theory, 0⁰ is 1.
#[inline(never)]
pub(super) fn power(base: &BigInt, exponent: &BigInt) -> Result<BigInt, Cause> {
    if exponent.is_zero() || (base.magnitude().is_one() && exponent.is_even()) {
        return Ok(BigInt::one());
    }
    if base.is_zero() && exponent.is_negative() {
        return Err(Cause::DivisionByZero);
    }
    if base.is_zero() || base.magnitude().is_one() {
        return Ok(base.clone());
    }
    if exponent.is_negative() {
        return Err(Cause::NegativeExponent);
    }
    Bounds::of(base).power(Bounds::of(exponent)).checked()?;
    within_limit(base.pow(exponent.to_u32().ok_or(Cause::TooLarge)?))
}

#[inline(never)]
fn call(expr: &Expr, function: Function, arguments: &[Expr]) -> Outcome<BigInt> {
    let mut values = Vec::with_capacity(arguments.len());
    for argument in arguments {
        values.push(evaluate(argument)?);
    }
    function.apply(&values).map_err(|cause| failed_call(expr, &arguments[0], cause))
}

#[inline(never)]
fn failed_call(call: &Expr, argument: &Expr, cause: Cause) -> Fault {
    let around_argument = |before, after| {
        [
            Edit::replace(call.span.start..argument.span.start, before),
            Edit::replace(argument.span.end..call.span.end, after),
        ]
    };
    let fault = call.fault(cause);
    match cause {
        Cause::InexactRoot => fault.offer(around_argument("isqrt(", ")")),
        Cause::AmbiguousNextPrime => {
            let is_number = matches!(*argument.node, Node::Number(_));
            let (open, close) = if is_number { ("", "") } else { ("(", ")") };
            fault.offer(around_argument("next_prime(", ")")).offer(around_argument(open, close))
        }
        _ => fault,
    }
}
