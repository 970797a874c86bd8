//! Builds the tree from the tokens: operators and their precedence.
//!
//! From loosest to firmest: `mod`; `+ -`; `* / // %` and juxtaposition; signs; `^`; `! !! #` and
//! superscripts. Only brackets recurse; runs of operators are read in loops.

use super::functions::Function;
use super::refusal::{Cause, Edit, Fault, Outcome};
use super::token::{Bracket, Kind, Token};
use super::tree::{Expr, Node, Scaling, Sign};

/// The echo shows `6/2*3` as `(6 / 2) * 3`, but a long product must not become a deep one.
const MAX_CLARIFIED_DEPTH: usize = 3;
const MAX_CLARIFIED_FACTORS: usize = 8;

/// The tree for `tokens`, of which the last and not the first is [`Kind::End`].
pub(super) fn parse(tokens: &[Token]) -> Outcome<Expr> {
    let mut parser = Parser { tokens, index: 0, open: Vec::new() };
    let tree = parser.expression()?;
    match parser.peek().kind {
        Kind::End => Ok(tree),
        _ => Err(parser.leftover()),
    }
}

pub(super) struct Parser<'a> {
    pub tokens: &'a [Token],
    pub index: usize,
    /// The brackets now open, outermost first, and the index of each one's token.
    pub open: Vec<(Bracket, usize)>,
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> &'a Token {
        &self.tokens[self.index]
    }

    pub fn previous(&self) -> &'a Token {
        &self.tokens[self.index.saturating_sub(1)]
    }

    /// Takes the next token, which must not be the end.
    pub fn advance(&mut self) -> &'a Token {
        self.index += 1;
        self.previous()
    }

    pub fn expression(&mut self) -> Outcome<Expr> {
        let mut left = self.sum()?;
        while self.peek().kind == Kind::Mod {
            self.advance();
            let modulus = self.signed_power()?;
            self.refuse_longer_modulus(&left, &modulus)?;
            left = Expr::binary(Node::Mod, left, modulus)?;
        }
        Ok(left)
    }

    /// `a mod b + 1` is `a mod (b + 1)` to a number theorist and `(a mod b) + 1` to a programmer.
    #[inline(never)]
    fn refuse_longer_modulus(&self, left: &Expr, modulus: &Expr) -> Outcome<()> {
        let mut depth = 0usize;
        let rest = self.tokens[self.index..].iter().take_while(|token| {
            match token.kind {
                Kind::End => return false,
                Kind::Close(_) | Kind::Comma(_) | Kind::Mod if depth == 0 => return false,
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth -= 1,
                _ => {}
            }
            true
        });
        let Some(last) = rest.last() else {
            return Ok(());
        };
        if matches!(self.peek().kind, Kind::Number(_)) {
            return Err(self.missing_operator());
        }
        let span = modulus.span.start..last.span.end;
        Err(Fault::new(Cause::AmbiguousModulus, span.clone())
            .offer(Edit::bracket(span))
            .offer(Edit::bracket(left.span.start..modulus.span.end)))
    }

    fn sum(&mut self) -> Outcome<Expr> {
        let mut terms = Vec::new();
        let mut sign = Sign::Plus;
        loop {
            terms.push((sign, self.product()?));
            sign = match self.peek().kind {
                Kind::Plus => Sign::Plus,
                Kind::Minus => Sign::Minus,
                _ => return Expr::chain(Node::Sum, terms),
            };
            self.advance();
        }
    }

    fn product(&mut self) -> Outcome<Expr> {
        let mut factors = vec![(Scaling::Times, self.signed_power()?)];
        // Where the last operand starts, if it was a divisor.
        let mut divisor = None;
        loop {
            let operator = self.peek();
            match operator.kind {
                Kind::Times | Kind::Divide | Kind::FloorDivide | Kind::Percent => self.index += 1,
                _ if !operator.kind.starts_operand() => return Expr::chain(Node::Product, factors),
                _ if self.may_multiply_unmarked(&factors[factors.len() - 1].1) => {}
                _ => return Err(self.missing_operator()),
            }
            let operand = self.signed_power()?;
            factors = extend_product(factors, operator, operand, &mut divisor)?;
        }
    }

    /// Whether the next operand multiplies `left` although no sign says so.
    fn may_multiply_unmarked(&self, left: &Expr) -> bool {
        // `(2) 8051` is a numbered item, and LaTeX prints `{2}{3}` as 23.
        let is_plain_number = matches!(*left.node, Node::Number(_));
        match (&self.previous().kind, &self.peek().kind) {
            (_, Kind::Open(Bracket::Curly)) => !is_plain_number,
            (Kind::Close(Bracket::Raised), Kind::Number(_)) => false,
            (Kind::Close(_), Kind::Number(_)) => !is_plain_number,
            (before, Kind::Number(_)) => matches!(before, Kind::Factorial | Kind::DoubleFactorial),
            _ => true,
        }
    }

    fn missing_operator(&self) -> Fault {
        let (before, after) = (&self.previous().span, &self.peek().span);
        Fault::new(Cause::MissingOperator, before.start..after.end)
            .offer([Edit::replace(before.end..after.start, " * ")])
    }

    /// A tower such as `-2^-3^4`, which groups from the right.
    fn signed_power(&mut self) -> Outcome<Expr> {
        let mut storeys = Vec::new();
        loop {
            let first_sign = self.index;
            while matches!(self.peek().kind, Kind::Plus | Kind::Minus) {
                self.advance();
            }
            let signs = &self.tokens[first_sign..self.index];
            if !storeys.is_empty() {
                refuse_spaced_exponent(self.peek())?;
            }
            let operand = self.postfix()?;
            if self.peek().kind != Kind::Caret {
                return raise(storeys, signs, operand);
            }
            self.advance();
            storeys.push((signs, operand));
        }
    }

    fn postfix(&mut self) -> Outcome<Expr> {
        let mut operand = self.atom()?;
        loop {
            let function = match self.peek().kind {
                Kind::Factorial => Function::Factorial,
                Kind::DoubleFactorial => Function::DoubleFactorial,
                Kind::Primorial => Function::Primorial,
                Kind::Open(Bracket::Raised) => {
                    operand = Expr::binary(Node::Power, operand, self.group(Bracket::Raised)?)?;
                    continue;
                }
                _ => return Ok(operand),
            };
            let span = operand.span.start..self.advance().span.end;
            operand = Expr::new(Node::Call(function, vec![operand]), span)?;
        }
    }
}

#[inline(never)]
fn extend_product(
    mut factors: Vec<(Scaling, Expr)>,
    operator: &Token,
    operand: Expr,
    divisor: &mut Option<usize>,
) -> Outcome<Vec<(Scaling, Expr)>> {
    let alone = |expr| vec![(Scaling::Times, expr)];
    if let Some(start) = divisor.take() {
        if operator.kind.starts_operand() {
            let span = start..operand.span.end;
            return Err(Fault::new(Cause::AmbiguousProduct, span.clone())
                .offer([Edit::insert(operand.span.start, "*")])
                .offer(Edit::bracket(span)));
        }
        let is_shallow = |(_, factor): &(_, Expr)| factor.depth < MAX_CLARIFIED_DEPTH;
        if factors.len() <= MAX_CLARIFIED_FACTORS && factors.iter().all(is_shallow) {
            factors = alone(Expr::chain(Node::Product, factors)?);
        }
    }
    let start = operand.span.start;
    let scaling = match operator.kind {
        Kind::Percent => {
            *divisor = Some(start);
            let dividend = Expr::chain(Node::Product, factors)?;
            return Ok(alone(Expr::binary(Node::Mod, dividend, operand)?));
        }
        Kind::Divide => Scaling::Divide(Some(operator.span.clone())),
        Kind::FloorDivide => Scaling::FloorDivide,
        _ => Scaling::Times,
    };
    *divisor = (scaling != Scaling::Times).then_some(start);
    factors.push((scaling, operand));
    Ok(factors)
}

/// Mathematica writes 2³ · 101 as `2^3 101`, which must not become 2³¹⁰¹.
#[inline(never)]
fn refuse_spaced_exponent(token: &Token) -> Outcome<()> {
    match &token.kind {
        Kind::Number(literal) if literal.has_typed_spaces => {
            let fault = Fault::new(Cause::MissingOperator, token.span.clone());
            let digits = literal.digits.to_string();
            let (head, tail) = digits.split_at((digits.len() - 1) % 3 + 1);
            let is_one_factor = tail.len() == 3 && !tail.starts_with('0') && literal.scale == 0;
            let product = Edit::replace(token.span.clone(), format!("{head} * {tail}"));
            Err(fault
                .offer(is_one_factor.then_some(product))
                .offer(Edit::bracket(token.span.clone())))
        }
        _ => Ok(()),
    }
}

/// Puts `top`, with its `signs`, on the lower `storeys` of a tower of powers.
#[inline(never)]
fn raise(storeys: Vec<(&[Token], Expr)>, signs: &[Token], top: Expr) -> Outcome<Expr> {
    let mut tower = negate(signs, top)?;
    for (signs, base) in storeys.into_iter().rev() {
        tower = negate(signs, Expr::binary(Node::Power, base, tower)?)?;
    }
    Ok(tower)
}

fn negate(signs: &[Token], operand: Expr) -> Outcome<Expr> {
    let mut minuses = signs.iter().rev().filter(|sign| sign.kind == Kind::Minus);
    minuses.try_fold(operand, |operand, minus| {
        let span = minus.span.start..operand.span.end;
        Expr::new(Node::Negation(operand), span)
    })
}
