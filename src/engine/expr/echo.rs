//! Writes a tree back as plain text, with brackets wherever precedence could surprise.

use num_bigint::BigInt;

use super::limits::MAX_CHARS;
use super::tree::{Expr, Node, Scaling, Sign};

/// The text for `tree`, or for its `value` when the tidy text would be too long to read back.
pub(super) fn echo(tree: &Expr, value: &BigInt) -> String {
    let mut text = String::new();
    write(tree, &mut text);
    if text.len() > MAX_CHARS {
        return value.to_string();
    }
    text
}

/// How deep the brackets in the echo of `node` nest.
pub(super) fn depth(node: &Node) -> usize {
    let depths = layout(node).into_iter().map(|piece| match piece {
        Piece::Text(_) => 0,
        Piece::Bare(part) => part.depth,
        Piece::Bracketed(part) | Piece::Argument(part) => part.depth + 1,
    });
    depths.max().unwrap_or(0)
}

enum Piece<'a> {
    Text(&'static str),
    Bare(&'a Expr),
    Bracketed(&'a Expr),
    /// Inside the brackets of a call.
    Argument(&'a Expr),
}

/// How firmly an expression holds together, loosest first.
#[derive(PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

fn write(expr: &Expr, text: &mut String) {
    if let Node::Number(number) = &*expr.node {
        text.push_str(&number.to_string());
    }
    for piece in layout(&expr.node) {
        match piece {
            Piece::Text(piece) => text.push_str(piece),
            Piece::Bare(part) | Piece::Argument(part) => write(part, text),
            Piece::Bracketed(part) => {
                text.push('(');
                write(part, text);
                text.push(')');
            }
        }
    }
}

/// `part`, in brackets unless it binds at least as firmly as `needed`.
fn operand(part: &Expr, needed: Binding) -> Piece<'_> {
    let binding = match &*part.node {
        Node::Sum(_) | Node::Mod(..) => Binding::Sum,
        Node::Product(_) => Binding::Product,
        Node::Negation(_) => Binding::Negation,
        Node::Power(..) => Binding::Power,
        Node::Call(function, _) if function.is_postfix() => Binding::Power,
        Node::Number(_) | Node::Operand(_) | Node::Call(..) => Binding::Atom,
    };
    if binding >= needed { Piece::Bare(part) } else { Piece::Bracketed(part) }
}

fn starts_with_minus(expr: &Expr) -> bool {
    match &*expr.node {
        Node::Product(factors) => matches!(*factors[0].1.node, Node::Negation(_)),
        node => matches!(node, Node::Negation(_)),
    }
}

// Kept out of `write`, whose frame is on the stack once for each level of the tree.
#[inline(never)]
fn layout(node: &Node) -> Vec<Piece<'_>> {
    use Binding::{Atom, Power};
    use Piece::Text;
    match node {
        Node::Number(_) | Node::Operand(_) => Vec::new(),
        Node::Negation(part) => vec![Text("-"), operand(part, Atom)],
        Node::Sum(terms) => sum(terms),
        Node::Product(factors) => product(factors),
        Node::Power(base, exponent) => {
            vec![operand(base, Atom), Text("^"), operand(exponent, Atom)]
        }
        Node::Mod(left, modulus) => {
            vec![operand(left, Power), Text(" mod "), operand(modulus, Power)]
        }
        Node::Call(function, arguments) if function.is_postfix() => {
            vec![operand(&arguments[0], Atom), Text(function.spelling())]
        }
        Node::Call(function, arguments) => {
            let mut pieces = vec![Text(function.spelling())];
            for (index, argument) in arguments.iter().enumerate() {
                pieces.push(Text(if index == 0 { "(" } else { ", " }));
                pieces.push(Piece::Argument(argument));
            }
            pieces.push(Text(")"));
            pieces
        }
    }
}

fn sum(terms: &[(Sign, Expr)]) -> Vec<Piece<'_>> {
    let mut pieces = vec![operand(&terms[0].1, Binding::Product)];
    for (sign, term) in &terms[1..] {
        pieces.push(Piece::Text(match sign {
            Sign::Plus => " + ",
            Sign::Minus => " - ",
        }));
        pieces.push(if starts_with_minus(term) {
            Piece::Bracketed(term)
        } else {
            operand(term, Binding::Product)
        });
    }
    pieces
}

fn product(factors: &[(Scaling, Expr)]) -> Vec<Piece<'_>> {
    // Only when rounding down does it matter whether a leading minus comes first or last.
    let rounds = factors.iter().any(|(by, _)| *by == Scaling::FloorDivide);
    let needed = if rounds { Binding::Power } else { Binding::Negation };
    let mut pieces = vec![operand(&factors[0].1, needed)];
    for (scaling, factor) in &factors[1..] {
        pieces.push(Piece::Text(match scaling {
            Scaling::Times => " * ",
            Scaling::Divide(_) => " / ",
            Scaling::FloorDivide => " // ",
        }));
        pieces.push(operand(factor, Binding::Power));
    }
    pieces
}
