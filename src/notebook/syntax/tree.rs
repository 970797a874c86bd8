//! The syntax tree. Its height is capped, so walking it by recursion is safe.

use garbell_engine::expr::Formula;

use crate::fault::{At, Fallible, Span};
use crate::functions::Callee;
use crate::list::{MAX_NESTING, too_deep};
use crate::value::Value;

pub struct Expr {
    pub node: Node,
    pub span: Span,
    height: usize,
}

pub enum Node {
    Constant(Value),
    Variable(String),
    /// A formula and what fills its gaps.
    Arithmetic(Formula, Vec<Expr>),
    List(Vec<Expr>),
    Call(Callee, Vec<Expr>),
    /// A list and a place in it.
    Index(Box<[Expr; 2]>, Origin),
    /// A list, the first place taken and the first not taken.
    Slice(Box<[Expr; 3]>),
    /// A chain such as `a < b <= c`, with one relation fewer than operands.
    Compare(Vec<Expr>, Vec<Relation>),
    /// `or` stops at the first true operand, and `and` at the first false one.
    Junction {
        stops_at: bool,
        operands: Vec<Expr>,
    },
    Not(Box<Expr>),
    Comprehension(Box<Expr>, Vec<Clause>),
    /// Several names take a list apart.
    Assign(Vec<String>, Box<Expr>),
    Timed(Vec<Expr>),
}

/// The number of a list's first entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Zero,
    One,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
}

pub enum Clause {
    For(Vec<String>, Expr),
    If(Expr),
}

impl Expr {
    pub fn new(node: Node, span: Span) -> Fallible<Self> {
        let tallest = |parts: &[Expr]| parts.iter().map(|part| part.height).max().unwrap_or(0);
        let height = 1 + match &node {
            Node::Constant(_) | Node::Variable(_) => 0,
            Node::Arithmetic(_, parts)
            | Node::List(parts)
            | Node::Call(_, parts)
            | Node::Compare(parts, _)
            | Node::Junction { operands: parts, .. }
            | Node::Timed(parts) => tallest(parts),
            Node::Index(parts, _) => tallest(&**parts),
            Node::Slice(parts) => tallest(&**parts),
            Node::Not(part) | Node::Assign(_, part) => part.height,
            // Each clause runs inside the one before.
            Node::Comprehension(body, clauses) => {
                clauses.iter().fold(body.height, |height, clause| {
                    let (Clause::For(_, part) | Clause::If(part)) = clause;
                    1 + height.max(part.height)
                })
            }
        };
        // One more, for the number at the heart of the deepest list.
        if height > MAX_NESTING + 1 {
            return Err(too_deep().at(&span));
        }
        Ok(Self { node, span, height })
    }
}
