//! Holds an expression to a lower limit than the usual one, so that it is always quick to compute.

use super::compute;
use super::limits::digit_count;
use super::modular::only_multiplies;
use super::refusal::{Cause, Outcome};
use super::tree::{Expr, Node};

/// Computes each part after its own parts, so that no step is taken with a large operand.
pub(super) fn weigh(expr: &Expr, digits: usize) -> Outcome<()> {
    let part = |part| weigh(part, digits);
    match &*expr.node {
        Node::Number(_) | Node::Operand(_) => {}
        Node::Negation(operand) => part(operand)?,
        Node::Sum(terms) => terms.iter().try_for_each(|(_, term)| part(term))?,
        Node::Product(factors) => factors.iter().try_for_each(|(_, factor)| part(factor))?,
        Node::Power(base, exponent) => part(base).and_then(|()| part(exponent))?,
        Node::Mod(dividend, modulus) => {
            part(modulus).and_then(|()| weigh_residue(dividend, digits))?;
        }
        Node::Call(_, arguments) => arguments.iter().try_for_each(part)?,
    }
    let is_small = digit_count(compute(expr)?.magnitude()) <= digits;
    if is_small { Ok(()) } else { Err(expr.fault(Cause::TooLarge)) }
}

/// Weighs what [`residue`](super::modular::residue) will have to compute in full.
fn weigh_residue(expr: &Expr, digits: usize) -> Outcome<()> {
    let part = |part| weigh_residue(part, digits);
    match &*expr.node {
        Node::Negation(operand) => part(operand),
        Node::Sum(terms) => terms.iter().try_for_each(|(_, term)| part(term)),
        Node::Product(factors) if only_multiplies(factors) => {
            factors.iter().try_for_each(|(_, factor)| part(factor))
        }
        Node::Power(base, exponent) => part(base).and_then(|()| weigh(exponent, digits)),
        _ => weigh(expr, digits),
    }
}
