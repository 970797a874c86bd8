//! Refuses what is certainly too large, or may take too much work, before anything is computed.
//!
//! Bounds cannot settle values at the very edge of a limit or after a cancellation. Evaluation
//! checks each step again with the real operands.

use super::bounds::Bounds;
use super::evaluate;
use super::limits::{MAX_DIGITS, affords_modular_power};
use super::modular::only_multiplies;
use super::refusal::{Cause, Fault, Outcome};
use super::tree::{Expr, Node, Scaling, Sign};
use super::work::{self, Work};

/// Bounds on the value of `expr`, whose steps are added to `work`.
pub(super) fn forecast(expr: &Expr, work: &mut Work) -> Outcome<Bounds> {
    let bounds = match &*expr.node {
        Node::Number(number) => Ok(Bounds::of_natural(number)),
        Node::Operand(slot) => Ok(Bounds::of(&slot.borrow())),
        Node::Negation(operand) => Ok(forecast(operand, work)?.negated()),
        Node::Sum(terms) => {
            return chain(terms, work, |sum, sign, term| match sign {
                Sign::Plus => (sum.plus(term), 0.0),
                Sign::Minus => (sum.plus(term.negated()), 0.0),
            });
        }
        Node::Product(factors) => {
            return chain(factors, work, |product, scaling, factor| {
                let bounds = match scaling {
                    Scaling::Times => product.times(factor),
                    Scaling::Divide(_) => product.over(factor),
                    Scaling::FloorDivide => product.over(factor).rounded(),
                };
                (bounds, work::product(product.high, factor.high))
            });
        }
        Node::Power(base, exponent) => {
            let bounds = forecast(base, work)?.power(forecast(exponent, work)?);
            work.spend(work::product(bounds.high, bounds.high))
                .and_then(|()| settle_edge(base, exponent, bounds))
        }
        Node::Mod(dividend, modulus) => {
            let modulus = forecast(modulus, work)?;
            forecast_residue(dividend, modulus, work)?;
            Ok(Bounds::at_most(modulus.high))
        }
        Node::Call(function, arguments) => {
            let arguments = arguments.iter().map(|argument| forecast(argument, work));
            let arguments = arguments.collect::<Outcome<Vec<_>>>()?;
            function
                .bounds(&arguments)
                .and_then(|bounds| work.spend(function.work(&arguments, bounds)).map(|()| bounds))
        }
    };
    bounds.and_then(Bounds::checked).map_err(|cause| expr.fault(cause))
}

/// `step` gives the bounds after one more item, and the work that it takes.
fn chain<T>(
    items: &[(T, Expr)],
    work: &mut Work,
    step: impl Fn(Bounds, &T, Bounds) -> (Bounds, f64),
) -> Outcome<Bounds> {
    let first = &items[0].1;
    let mut bounds = forecast(first, work)?;
    for (operator, item) in &items[1..] {
        let (next, share) = step(bounds, operator, forecast(item, work)?);
        bounds = next
            .checked()
            .and_then(|next| work.spend(share).map(|()| next))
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
fn forecast_residue(expr: &Expr, modulus: Bounds, work: &mut Work) -> Outcome<()> {
    let mut part = |part| forecast_residue(part, modulus, work);
    let share = match &*expr.node {
        Node::Negation(operand) => return part(operand),
        Node::Sum(terms) => return terms.iter().try_for_each(|(_, term)| part(term)),
        Node::Product(factors) if only_multiplies(factors) => {
            factors.iter().try_for_each(|(_, factor)| part(factor))?;
            factors.len() as f64 * work::product(modulus.high, modulus.high)
        }
        Node::Power(base, exponent) => {
            part(base)?;
            let exponent = forecast(exponent, work)?;
            // A small exponent may yet give a power that can be computed in full.
            let is_huge = Bounds::of(&2.into()).power(exponent).checked().is_err();
            if is_huge && !affords_modular_power(exponent.low, modulus.low.max(0.0)) {
                return Err(expr.fault(Cause::ModularPowerTooLarge));
            }
            let inverse = if exponent.is_positive() { 0.0 } else { work::inverse(modulus.high) };
            inverse + work::modular_power(exponent.high, modulus.high)
        }
        _ => work::product(forecast(expr, work)?.high, modulus.high),
    };
    work.spend(share).map_err(|cause| expr.fault(cause))
}
