//! The parser's smallest pieces: numbers and brackets, and what to say when they are missing.

use super::limits::MAX_DEPTH;
use super::parse::Parser;
use super::refusal::{Cause, Edit, Fault, Outcome, Span};
use super::token::{Bracket, Kind, Literal};
use super::tree::{Expr, Node, Scaling};

impl Parser<'_> {
    pub fn atom(&mut self) -> Outcome<Expr> {
        match &self.peek().kind {
            Kind::Number(literal) => number(literal, &self.advance().span),
            Kind::Operand(slot) => {
                Expr::new(Node::Operand(slot.clone()), self.advance().span.clone())
            }
            Kind::Name(callee) => self.call(*callee),
            Kind::Open(bracket) if *bracket != Bracket::Raised => self.group(*bracket),
            _ => Err(self.missing_operand()),
        }
    }

    /// The expression in the `bracket` that comes next.
    pub fn group(&mut self, bracket: Bracket) -> Outcome<Expr> {
        let start = self.peek().span.start;
        self.open(bracket)?;
        let mut inner = self.expression()?;
        self.close()?;
        inner.span = start..self.previous().span.end;
        Ok(inner)
    }

    pub fn open(&mut self, bracket: Bracket) -> Outcome<()> {
        if self.open.len() == MAX_DEPTH {
            return Err(Fault::new(Cause::TooDeep, self.peek().span.clone()));
        }
        self.open.push((bracket, self.index));
        self.advance();
        Ok(())
    }

    pub fn close(&mut self) -> Outcome<()> {
        match self.open.last() {
            Some(&(bracket, _)) if self.peek().kind == Kind::Close(bracket) => {
                self.open.pop();
                self.advance();
                Ok(())
            }
            _ => Err(self.leftover()),
        }
    }

    /// The fault for the comma, wrong bracket or end of input that follows a whole expression.
    #[inline(never)]
    pub fn leftover(&self) -> Fault {
        let token = self.peek();
        let span = token.span.clone();
        match (&token.kind, self.open.last()) {
            (Kind::Comma(_), _) => {
                let end = self.tokens[self.tokens.len() - 1].span.end;
                let first_only = Edit::replace(span.start..end, self.closers());
                Fault::new(Cause::List, span).offer([first_only])
            }
            (kind, Some(&(bracket, opener))) => {
                let fault = Fault::new(Cause::UnclosedBracket, self.tokens[opener].span.clone());
                if *kind == Kind::End {
                    return fault.offer([Edit::insert(span.start, self.closers())]);
                }
                fault
                    .offer([Edit::replace(span.clone(), bracket.closer())])
                    .offer([Edit::insert(span.start, bracket.closer())])
            }
            (kind, None) => {
                let fault = Fault::new(Cause::UnopenedBracket, span);
                if self.tokens[self.index + 1].kind == Kind::End {
                    return fault.offer_instead("");
                }
                let opener = match kind {
                    Kind::Close(Bracket::Square) => "[",
                    Kind::Close(Bracket::Curly) => "{",
                    _ => "(",
                };
                let start = self.tokens[0].span.start;
                fault.offer([Edit::insert(start, opener)]).offer_instead("")
            }
        }
    }

    fn closers(&self) -> String {
        let innermost_first = self.open.iter().rev();
        innermost_first.map(|(open, _)| open.closer()).collect()
    }

    #[inline(never)]
    fn missing_operand(&self) -> Fault {
        let (before, token) = (self.previous(), self.peek());
        let span = match (&before.kind, &token.kind) {
            (Kind::Open(_), Kind::Close(_)) => before.span.start..token.span.end,
            (_, Kind::End | Kind::Close(_) | Kind::Comma(_)) => before.span.clone(),
            _ => token.span.clone(),
        };
        Fault::new(Cause::MissingOperand, span).offer_instead("")
    }
}

/// A literal. E notation becomes a power of ten, so that scanning computes nothing large.
#[inline(never)]
fn number(literal: &Literal, span: &Span) -> Outcome<Expr> {
    let expr = |node| Expr::new(node, span.clone());
    let digits = expr(Node::Number(literal.digits.clone()))?;
    if literal.scale == 0 {
        return Ok(digits);
    }
    let ten = expr(Node::Number(10u8.into()))?;
    let power = expr(Node::Power(ten, expr(Node::Number(literal.scale.into()))?))?;
    if literal.digits == 1u8.into() {
        return Ok(power);
    }
    let factors = vec![(Scaling::Times, digits), (Scaling::Times, power)];
    expr(Node::Product(factors))
}
