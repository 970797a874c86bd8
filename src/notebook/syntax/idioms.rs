//! Habits of Sage and Mathematica that mean something else, or nothing, among plain integers.

use garbell_engine::expr::lexicon::Glyphs;
use garbell_wire::Phrase;
use num_bigint::BigInt;
use num_traits::Zero;

use super::lexer::Kind;
use super::parser::Parser;
use super::tree::{Expr, Node};
use crate::fault::{At, Fallible};

impl Parser<'_> {
    fn text_of(&self, index: usize) -> String {
        self.glyphs[self.token(index).glyphs.clone()].text()
    }

    /// Whether the token at `opener` is a bracket with a comma of its own.
    pub fn has_comma(&self, opener: usize) -> bool {
        let &Kind::Open(_, closer) = self.kind(opener) else { return false };
        let mut index = opener + 1;
        while index < closer && *self.kind(index) != Kind::Comma {
            index = if let Kind::Open(_, inner) = self.kind(index) { inner + 1 } else { index + 1 };
        }
        index < closer
    }

    /// Sage goes on computing modulo m with the `Mod(a, m)` that comes next, so it is the
    /// remainder only where nothing more is done with it.
    pub fn refuse_residue(&self) -> Fallible<()> {
        let name = self.index;
        let &Kind::Open(_, closer) = self.kind(name + 1) else { return Ok(()) };
        let is_alone = (name == 0 || *self.kind(name - 1) == Kind::Break)
            && matches!(self.kind(closer + 1), Kind::Break | Kind::End);
        if is_alone || !self.has_comma(name + 1) {
            return Ok(());
        }
        Err("fault.residue".at(&(self.token(name).span.start..self.token(closer).span.end)))
    }

    /// Refuses a statement such as `a += 1` or `a //= 2`, and spells out the one to write.
    pub fn refuse_update(&self) -> Fallible<()> {
        let Kind::Name(name) = self.peek() else { return Ok(()) };
        let first = self.index + 1;
        let is_operator = |index: &usize| {
            matches!(self.kind(*index), Kind::Sign('+' | '-' | '*' | '/' | '%' | '^'))
        };
        let end = first + (first..first + 2).take_while(is_operator).count();
        if end == first || *self.kind(end) != Kind::Assign {
            return Ok(());
        }
        let operator: String = (first..end).map(|index| self.text_of(index)).collect();
        let cause =
            Phrase::new("fault.update").int("usage", format!("{name} = {name} {operator} …"));
        Err(cause.at(&(self.token(first).span.start..self.token(end).span.end)))
    }

    /// Whether the bracket at `opener` holds only a list or a name, as in Sage's `gcd([12, 18])`.
    pub fn holds_one_list(&self, opener: usize) -> bool {
        matches!(self.kind(opener + 1), Kind::Name(_) | Kind::Open('[', _))
            && !self.has_comma(opener)
    }

    /// `Timing[…]`. Mathematica's gives the time and the value, so `[[2]]` may follow.
    pub fn timing(&mut self) -> Fallible<Expr> {
        let start = self.index;
        self.index += 1;
        let timed = self.inside(|parser| parser.nested(Self::statements))?;
        if let &Kind::Open('[', closer) = self.peek() {
            let part: String = (self.index..=closer).map(|index| self.text_of(index)).collect();
            self.index = closer + 1;
            if part != "[[2]]" {
                return Err("fault.timing".at(&self.span_from(start)));
            }
        }
        self.finish(start, Node::Timed(timed))
    }

    /// Where the last argument in the next bracket starts, if it is such as `1.5`. Three decimals
    /// may be thousands, as in `1.500`.
    pub fn last_decimal(&self) -> Option<usize> {
        let &Kind::Open(_, closer) = self.peek() else { return None };
        let comma = closer.checked_sub(4)?;
        let kinds = [0, 1, 2, 3].map(|ahead| self.kind(comma + ahead));
        let is_decimal = kinds == [&Kind::Comma, &Kind::Digits, &Kind::Sign('.'), &Kind::Digits];
        (is_decimal && self.token(closer - 1).glyphs.len() != 3).then_some(comma + 1)
    }

    /// Takes a decimal number of rounds. Below 1 it is none, and any other is rounded up.
    pub fn decimal_rounds(&mut self) -> Fallible<Expr> {
        let start = self.index;
        let [whole, decimals] = [start, start + 2]
            .map(|index| self.text_of(index).parse::<BigInt>().unwrap_or_default());
        let is_raised = !whole.is_zero() && !decimals.is_zero();
        self.index += 3;
        self.finish(start, Node::Constant((whole + u32::from(is_raised)).into()))
    }
}
