//! The syntax tree.
//!
//! Sums and products are flat, and every other way to grow adds a bracket to the echo. Capping the
//! echo's brackets therefore caps the tree's height, so walking it by recursion is safe.

use num_bigint::BigUint;

use super::echo;
use super::formula::Slot;
use super::functions::Function;
use super::limits::MAX_DEPTH;
use super::refusal::{Cause, Fault, Outcome, Span};

#[derive(Debug)]
pub(super) struct Expr {
    pub node: Box<Node>,
    pub span: Span,
    /// How deep the brackets of its echo nest.
    pub depth: usize,
}

#[derive(Debug)]
pub(super) enum Node {
    Number(BigUint),
    Operand(Slot),
    Negation(Expr),
    /// Two or more terms, the first with [`Sign::Plus`].
    Sum(Vec<(Sign, Expr)>),
    /// Two or more factors, taken from left to right, the first with [`Scaling::Times`].
    Product(Vec<(Scaling, Expr)>),
    /// Base and exponent.
    Power(Expr, Expr),
    /// Dividend and modulus.
    Mod(Expr, Expr),
    Call(Function, Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Scaling {
    Times,
    /// Exact division, and where its sign is. `\frac` has none.
    Divide(Option<Span>),
    FloorDivide,
}

impl Expr {
    pub fn new(node: Node, span: Span) -> Outcome<Self> {
        let depth = echo::depth(&node);
        if depth > MAX_DEPTH {
            return Err(Fault::new(Cause::TooDeep, span));
        }
        let node = Box::new(node);
        Ok(Self { node, span, depth })
    }

    /// A power or a remainder, covering both its operands.
    pub fn binary(node: fn(Expr, Expr) -> Node, left: Expr, right: Expr) -> Outcome<Self> {
        let span = left.span.start..right.span.end;
        Self::new(node(left, right), span)
    }

    /// A sum or a product of one or more `items`; a single item stands for itself.
    pub fn chain<T>(node: fn(Vec<(T, Expr)>) -> Node, mut items: Vec<(T, Expr)>) -> Outcome<Self> {
        if items.len() == 1 {
            return Ok(items.remove(0).1);
        }
        let span = items[0].1.span.start..items[items.len() - 1].1.span.end;
        Self::new(node(items), span)
    }

    pub fn fault(&self, cause: Cause) -> Fault {
        Fault::new(cause, self.span.clone())
    }
}
