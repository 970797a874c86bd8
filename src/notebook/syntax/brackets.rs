//! What comes in brackets: lists, comprehensions, arguments and indices.

use garbell_engine::expr::lexicon;

use super::lexer::Kind;
use super::nearest::unknown_name;
use super::parser::Parser;
use super::tree::{Clause, Expr, Node, Origin};
use crate::fault::{At, Fallible};
use crate::functions::Callee;
use crate::list::MAX_ENTRIES;

impl<'a> Parser<'a> {
    /// Reads by `rule` all that the next bracket holds.
    pub fn inside<T>(&mut self, rule: fn(&mut Self) -> Fallible<T>) -> Fallible<T> {
        let outer_slices = std::mem::replace(&mut self.slices, false);
        self.index += 1;
        let content = rule(self)?;
        self.expect(&Kind::Close)?;
        self.slices = outer_slices;
        Ok(content)
    }

    pub fn list(&mut self) -> Fallible<Expr> {
        let start = self.index;
        let node = self.inside(Self::items)?;
        self.finish(start, node)
    }

    /// A comprehension may stand for the only argument, as in `sum(x for x in L)`.
    pub fn arguments(&mut self) -> Fallible<Vec<Expr>> {
        let start = self.index;
        match self.inside(Self::items)? {
            Node::List(arguments) => Ok(arguments),
            comprehension => Ok(vec![self.finish(start, comprehension)?]),
        }
    }

    fn items(&mut self) -> Fallible<Node> {
        let mut items = Vec::new();
        while *self.peek() != Kind::Close {
            if let (Kind::Name(_), Kind::Assign) = (self.peek(), self.kind(self.index + 1)) {
                return Err("fault.named_argument".at(&self.token(self.index).span));
            }
            let item = self.expression()?;
            if items.is_empty() && *self.peek() == Kind::Through {
                return self.through(item);
            }
            if items.is_empty() && *self.peek() == Kind::Keyword("for") {
                return Ok(Node::Comprehension(Box::new(item), self.clauses()?));
            }
            items.push(item);
            if !self.take(&Kind::Comma) {
                break;
            }
        }
        Ok(Node::List(items))
    }

    /// The rest of `first..last`, which has both its ends.
    pub fn through(&mut self, first: Expr) -> Fallible<Node> {
        self.index += 1;
        Ok(Node::Call(Callee::table_range(), vec![first, self.expression()?]))
    }

    fn clauses(&mut self) -> Fallible<Vec<Clause>> {
        let mut clauses = Vec::new();
        loop {
            if self.take(&Kind::Keyword("for")) {
                let is_bracketed = matches!(self.peek(), Kind::Open(..));
                let names = if is_bracketed { self.inside(Self::names)? } else { self.names()? };
                self.expect(&Kind::Keyword("in"))?;
                clauses.push(Clause::For(names, self.expression()?));
            } else if self.take(&Kind::Keyword("if")) {
                clauses.push(Clause::If(self.expression()?));
            } else {
                return Ok(clauses);
            }
        }
    }

    fn names(&mut self) -> Fallible<Vec<String>> {
        let (names, end) = self.names_at(self.index);
        self.index = end;
        if names.is_empty() { Err(self.unexpected()) } else { Ok(names) }
    }

    /// Mathematica's `Table[body, {x, a, b, step}]`, with its shorter forms `{x, b}`, `{x, list}`
    /// and `{count}`.
    pub fn table(&mut self) -> Fallible<Expr> {
        let start = self.index;
        self.index += 1;
        let arguments = self.arguments()?;
        let span = self.span_from(start);
        let Ok([body, range]) = <[Expr; 2]>::try_from(arguments) else {
            return Err("fault.table".at(&span));
        };
        let range_span = range.span.clone();
        let mut limits = match range.node {
            Node::List(limits) => limits,
            _ => vec![range],
        };
        let counter = match limits.as_slice() {
            [_] => String::new(),
            [Expr { node: Node::Variable(name), .. }, ..] if limits.len() <= 4 => name.clone(),
            _ => return Err("fault.table".at(&span)),
        };
        limits.drain(..usize::from(!counter.is_empty()));
        let values = Expr::new(Node::Call(Callee::table_range(), limits), range_span)?;
        let clauses = vec![Clause::For(vec![counter], values)];
        Expr::new(Node::Comprehension(Box::new(body), clauses), span)
    }

    /// The name in a `.name(` that starts at `index`.
    pub fn method_at(&self, index: usize) -> Option<&'a str> {
        match [0, 1, 2].map(|ahead| self.kind(index + ahead)) {
            [Kind::Sign('.'), Kind::Name(name), Kind::Open('(', _)] => Some(name),
            _ => None,
        }
    }

    /// The indices and methods that follow `operand`, whose first token is at `start`.
    pub fn selections(&mut self, start: usize, mut operand: Expr) -> Fallible<Expr> {
        loop {
            if let Some(name) = self.method_at(self.index) {
                let span = &self.token(self.index + 1).span;
                let callee = Callee::named(name, '(').ok_or_else(|| {
                    let is_known = lexicon::is_function(name);
                    if is_known {
                        "fault.method".at(span)
                    } else {
                        unknown_name(name, &[]).at(span)
                    }
                })?;
                self.index += 2;
                let mut arguments = self.arguments()?;
                arguments.insert(0, operand);
                operand = self.finish(start, Node::Call(callee, arguments))?;
                continue;
            }
            let &Kind::Open('[', closer) = self.peek() else { return Ok(operand) };
            if *self.kind(self.index + 1) == Kind::Open('[', closer - 1) {
                for place in self.inside(Self::arguments)? {
                    operand =
                        self.finish(start, Node::Index(Box::new([operand, place]), Origin::One))?;
                }
                continue;
            }
            let node = match self.inside(Self::place)? {
                (place, None) => Node::Index(Box::new([operand, place]), Origin::Zero),
                (from, Some(to)) => Node::Slice(Box::new([operand, from, to])),
            };
            operand = self.finish(start, node)?;
        }
    }

    /// An index, or the two ends of a slice.
    fn place(&mut self) -> Fallible<(Expr, Option<Expr>)> {
        self.slices = true;
        let end = |parser: &mut Self, absent_before: Kind, default: usize| match *parser.peek()
            == absent_before
        {
            true => parser.finish(parser.index, Node::Constant(default.into())),
            false => parser.expression(),
        };
        let from = end(self, Kind::Sign(':'), 0)?;
        if !self.take(&Kind::Sign(':')) {
            return Ok((from, None));
        }
        Ok((from, Some(end(self, Kind::Close, MAX_ENTRIES)?)))
    }
}
