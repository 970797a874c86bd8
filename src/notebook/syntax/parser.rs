//! Statements, logic and comparisons: everything that binds more loosely than arithmetic.

use garbell_engine::expr::lexicon::{self, Glyph};

use super::lexer::{Kind, Lexed, Token};
use super::tree::{Expr, Node, Relation};
use crate::fault::{At, Fallible, Fault, Span};
use crate::functions::Callee;
use crate::list::{MAX_NESTING, too_deep};
use crate::value::Word;

/// Besides `for` and `if`, how a program in Sage or Mathematica is likely to start.
const PROGRAMMING: [&str; 7] = ["def", "while", "import", "For", "Do", "While", "Module"];
pub const TIMERS: [&str; 2] = ["Timing", "AbsoluteTiming"];

pub struct Parser<'a> {
    pub glyphs: &'a [Glyph],
    tokens: &'a [Token],
    pub index: usize,
    /// The session's, and those that the cell assigns or runs through anywhere.
    pub variables: Vec<String>,
    /// Whether a colon marks a slice here. Elsewhere it divides.
    pub slices: bool,
    /// The tokens that start a number of rounds with decimals.
    pub decimals: Vec<usize>,
    depth: usize,
}

/// The statements, and the `variables` with the cell's own.
pub fn parse(lexed: &Lexed, variables: Vec<String>) -> (Fallible<Vec<Expr>>, Vec<String>) {
    let Lexed { glyphs, tokens } = lexed;
    let mut parser = Parser {
        glyphs,
        tokens,
        index: 0,
        variables,
        slices: false,
        decimals: Vec::new(),
        depth: 0,
    };
    parser.declare_variables();
    (parser.statements(), parser.variables)
}

impl<'a> Parser<'a> {
    /// The token at `index`, or the end.
    pub fn token(&self, index: usize) -> &'a Token {
        &self.tokens[index.min(self.tokens.len() - 1)]
    }

    pub fn kind(&self, index: usize) -> &'a Kind {
        &self.token(index).kind
    }

    pub fn peek(&self) -> &'a Kind {
        self.kind(self.index)
    }

    /// Takes the next token if it is of this kind.
    pub fn take(&mut self, kind: &Kind) -> bool {
        let is_next = self.peek() == kind;
        self.index += usize::from(is_next);
        is_next
    }

    pub fn expect(&mut self, kind: &Kind) -> Fallible<()> {
        if self.take(kind) { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn unexpected(&self) -> Fault {
        let cause =
            if *self.peek() == Kind::Assign { "fault.assignment" } else { "fault.unexpected" };
        let is_visible = !matches!(self.peek(), Kind::End | Kind::Break);
        cause.at(&self.token(self.index.saturating_sub(usize::from(!is_visible))).span)
    }

    /// Whether no blank comes before the token at `index`.
    pub fn touches_previous(&self, index: usize) -> bool {
        index > 0 && self.token(index - 1).glyphs.end == self.token(index).glyphs.start
    }

    /// From the token at `start` to the last one taken.
    pub fn span_from(&self, start: usize) -> Span {
        self.token(start).span.start..self.token(self.index.max(start + 1) - 1).span.end
    }

    pub fn finish(&self, start: usize, node: Node) -> Fallible<Expr> {
        Expr::new(node, self.span_from(start))
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    /// Runs one of the parser's recursive rules.
    pub fn nested<T>(&mut self, rule: fn(&mut Self) -> Fallible<T>) -> Fallible<T> {
        if self.depth > MAX_NESTING {
            return Err(too_deep().at(&self.token(self.index).span));
        }
        self.depth += 1;
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    /// The names in a run such as `p, e` from `start`, and the index after it.
    pub fn names_at(&self, start: usize) -> (Vec<String>, usize) {
        let (mut names, mut index) = (Vec::new(), start);
        while let Kind::Name(name) = self.kind(index)
            && !lexicon::is_mod(name)
            && names.len() < MAX_NESTING
        {
            names.push(name.clone());
            if *self.kind(index + 1) != Kind::Comma {
                return (names, index + 1);
            }
            index += 2;
        }
        (Vec::new(), start)
    }

    fn declare_variables(&mut self) {
        let has_table =
            self.tokens.iter().any(|t| matches!(&t.kind, Kind::Name(n) if n == "Table"));
        for index in 0..self.tokens.len() {
            let (mut names, end) = self.names_at(index);
            let before = |distance| index.checked_sub(distance).map(|index| self.kind(index));
            let is_bound = match (before(2), before(1)) {
                (_, Some(Kind::Keyword("for"))) => true,
                (Some(Kind::Keyword("for")), Some(Kind::Open(..))) => true,
                _ => *self.kind(end) == Kind::Assign,
            };
            if let (Some(Kind::Comma), Some(Kind::Open('{', _)), Kind::Name(counter), true) =
                (before(2), before(1), self.kind(index), has_table)
            {
                names = Word::read(counter).map_or_else(|| vec![counter.clone()], |_| Vec::new());
            } else if !is_bound {
                continue;
            }
            names.retain(|name| !self.is_variable(name));
            self.variables.extend(names);
        }
    }

    /// Statements up to the end of the cell or of the bracket that is open.
    pub fn statements(&mut self) -> Fallible<Vec<Expr>> {
        let mut statements = Vec::new();
        loop {
            while self.take(&Kind::Break) {}
            if matches!(self.peek(), Kind::End | Kind::Close) {
                return Ok(statements);
            }
            statements.push(self.statement()?);
            if !matches!(self.peek(), Kind::End | Kind::Close | Kind::Break) {
                return Err(self.unexpected());
            }
        }
    }

    fn statement(&mut self) -> Fallible<Expr> {
        let start = self.index;
        let percents = (0..2).take_while(|i| *self.kind(start + i) == Kind::Sign('%')).count();
        let is_timer = |name: &str| name == "time" || (name == "timeit" && percents > 0);
        if matches!(self.kind(start + percents), Kind::Name(name) if is_timer(name))
            && (percents > 0 || !self.is_variable("time"))
        {
            self.index += percents + 1;
            let timed = match percents == 2 || *self.peek() == Kind::Break {
                true => self.nested(Self::statements)?,
                false => vec![self.nested(Self::statement)?],
            };
            return self.finish(start, Node::Timed(timed));
        }
        let is_programming = match self.peek() {
            Kind::Keyword(keyword) => matches!(*keyword, "for" | "if"),
            Kind::Name(name) => PROGRAMMING.contains(&name.as_str()) && !self.is_variable(name),
            _ => false,
        };
        if is_programming {
            return Err("fault.programming".at(&self.token(start).span));
        }
        self.refuse_update()?;
        let (names, end) = self.names_at(start);
        if !names.is_empty() && *self.kind(end) == Kind::Assign {
            self.index = end + 1;
            let value = self.nested(Self::statement)?;
            return self.finish(start, Node::Assign(names, Box::new(value)));
        }
        self.tuple()
    }

    /// An expression, or several with commas between them, which make a list.
    pub fn tuple(&mut self) -> Fallible<Expr> {
        let start = self.index;
        let first = self.expression()?;
        if *self.peek() == Kind::Through {
            let range = self.through(first)?;
            return self.finish(start, range);
        }
        if *self.peek() != Kind::Comma {
            return Ok(first);
        }
        let mut items = vec![first];
        while self.take(&Kind::Comma) && *self.peek() != Kind::Close {
            items.push(self.expression()?);
        }
        self.finish(start, Node::List(items))
    }

    pub fn expression(&mut self) -> Fallible<Expr> {
        let start = self.index;
        let mut expr = self.nested(|parser| parser.junction(true))?;
        while let Some(name) = self.postfix_function() {
            self.index += 3;
            let node = match Callee::named(name, '[') {
                Some(callee) => Node::Call(callee, vec![expr]),
                None => Node::Timed(vec![expr]),
            };
            expr = self.finish(start, node)?;
        }
        Ok(expr)
    }

    /// The name in Mathematica's `// FactorInteger` or `// Timing`, if that comes next.
    pub fn postfix_function(&self) -> Option<&'a str> {
        let [first, second, name, after] = [0, 1, 2, 3].map(|ahead| self.kind(self.index + ahead));
        match (first, second, name) {
            (Kind::Sign('/'), Kind::Sign('/'), Kind::Name(name))
                if !self.is_variable(name) && !matches!(after, Kind::Open(..)) =>
            {
                (TIMERS.contains(&name.as_str()) || Callee::named(name, '[').is_some())
                    .then_some(name)
            }
            _ => None,
        }
    }

    /// Operands joined by `or`, which stops at true, or by the firmer `and`.
    fn junction(&mut self, stops_at: bool) -> Fallible<Expr> {
        let start = self.index;
        let mut operands = Vec::new();
        loop {
            operands.push(if stops_at { self.junction(false)? } else { self.negation()? });
            if !self.take(&Kind::Keyword(if stops_at { "or" } else { "and" })) {
                break;
            }
        }
        if operands.len() == 1 {
            return Ok(operands.remove(0));
        }
        self.finish(start, Node::Junction { stops_at, operands })
    }

    fn negation(&mut self) -> Fallible<Expr> {
        let start = self.index;
        if self.take(&Kind::Keyword("not")) || self.take(&Kind::Sign('!')) {
            let operand = self.nested(Self::negation)?;
            return self.finish(start, Node::Not(Box::new(operand)));
        }
        let mut operands = vec![self.arithmetic()?];
        let mut relations = Vec::new();
        while let Some(relation) = self.relation() {
            relations.push(relation);
            operands.push(self.arithmetic()?);
        }
        if relations.is_empty() {
            return Ok(operands.remove(0));
        }
        self.finish(start, Node::Compare(operands, relations))
    }

    fn relation(&mut self) -> Option<Relation> {
        let (relation, length) = match (self.peek(), self.kind(self.index + 1)) {
            (Kind::Relation(relation), _) => (*relation, 1),
            (Kind::Keyword("in"), _) => (Relation::In, 1),
            (Kind::Keyword("not"), Kind::Keyword("in")) => (Relation::NotIn, 2),
            _ => return None,
        };
        self.index += length;
        Some(relation)
    }
}
