//! Refuses what is certainly too large before anything is computed.
//!
//! Bounds cannot settle values at the very edge of a limit or after a cancellation. Evaluation
//! checks each step again with the real operands.

use super::bounds::Bounds;
use super::evaluate;
use super::limits::{MAX_DIGITS, affords_modular_power};
use super::modular::only_multiplies;
use super::refusal::{Cause, Fault, Outcome};
use super::tree::{Expr, Node, Scaling, Sign};

/// Bounds on the value of `expr`.
pub(super) fn forecast(expr: &Expr) -> Outcome<Bounds> {
    let bounds = match &*expr.node {
        Node::Number(number) => Ok(Bounds::of_natural(number)),
        Node::Operand(slot) => Ok(Bounds::of(&slot.borrow())),
        Node::Negation(operand) => Ok(forecast(operand)?.negated()),
        Node::Sum(terms) => {
            return chain(terms, |sum, sign, term| match sign {
                Sign::Plus => sum.plus(term),
                Sign::Minus => sum.plus(term.negated()),
            });
        }
        Node::Product(factors) => {
            return chain(factors, |product, scaling, factor| match scaling {
                Scaling::Times => product.times(factor),
                Scaling::Divide(_) => product.over(factor),
                Scaling::FloorDivide => product.over(factor).rounded(),
            });
        }
        Node::Power(base, exponent) => {
            let bounds = forecast(base)?.power(forecast(exponent)?);
            settle_edge(base, exponent, bounds)
        }
        Node::Mod(dividend, modulus) => {
            let modulus = forecast(modulus)?;
            forecast_residue(dividend, modulus)?;
            Ok(Bounds::at_most(modulus.high))
        }
        Node::Call(function, arguments) => {
            let arguments: Outcome<Vec<_>> = arguments.iter().map(forecast).collect();
            function.bounds(&arguments?)
        }
    };
    bounds.and_then(Bounds::checked).map_err(|cause| expr.fault(cause))
}

fn chain<T>(items: &[(T, Expr)], step: impl Fn(Bounds, &T, Bounds) -> Bounds) -> Outcome<Bounds> {
    let first = &items[0].1;
    let mut bounds = forecast(first)?;
    for (operator, item) in &items[1..] {
        bounds = step(bounds, operator, forecast(item)?)
            .checked()
            .map_err(|cause| Fault::new(cause, first.span.start..item.span.end))?;
    }
    Ok(bounds)
}

/// `10^100000` is the likeliest way to pass the limit, and by too little for bounds to tell.
#[inline(never)]
fn settle_edge(base: &Expr, exponent: &Expr, bounds: Bounds) -> Result<Bounds, Cause> {
    if let (Node::Number(base), Node::Number(exponent)) = (&*base.node, &*exponent.node)
        && bounds.high >= MAX_DIGITS as f64
    {
        evaluate::power(&base.clone().into(), &exponent.clone().into())?;
    }
    Ok(bounds)
}

/// Checks what [`residue`](super::modular::residue) will have to compute in full.
fn forecast_residue(expr: &Expr, modulus: Bounds) -> Outcome<()> {
    let part = |part| forecast_residue(part, modulus);
    match &*expr.node {
        Node::Negation(operand) => part(operand),
        Node::Sum(terms) => terms.iter().try_for_each(|(_, term)| part(term)),
        Node::Product(factors) if only_multiplies(factors) => {
            factors.iter().try_for_each(|(_, factor)| part(factor))
        }
        Node::Power(base, exponent) => {
            part(base)?;
            let exponent = forecast(exponent)?;
            // A small exponent may yet give a power that can be computed in full.
            let is_huge = Bounds::of(&2.into()).power(exponent).checked().is_err();
            if is_huge && !affords_modular_power(exponent.low, modulus.low.max(0.0)) {
                return Err(expr.fault(Cause::ModularPowerTooLarge));
            }
            Ok(())
        }
        _ => forecast(expr).map(|_| ()),
    }
}
