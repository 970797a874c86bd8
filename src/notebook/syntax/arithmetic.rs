//! Hands a stretch of arithmetic to the engine's reader, with a gap for each thing that only the
//! notebook knows: a variable, a call, a list.

use garbell_engine::expr::lexicon::{self, Glyph, Glyphs};
use garbell_engine::expr::{Cause, Formula};

use super::lexer::Kind;
use super::nearest::unknown_name;
use super::parser::{Parser, TIMERS};
use super::tree::{Expr, Node};
use crate::fault::{At, Fallible, refused};
use crate::functions::Callee;
use crate::value::{Value, Word};

impl Parser<'_> {
    pub fn arithmetic(&mut self) -> Fallible<Expr> {
        let start = self.index;
        if let Some(mark) = self.mark() {
            return self.finish(start, Node::Constant(mark.into()));
        }
        let (mut glyphs, mut operands) = (Vec::new(), Vec::new());
        let mut copied = self.token(start).glyphs.start;
        // Brackets that the formula keeps hold no end of it.
        let mut kept_until = 0;
        let mut previous = None;
        while self.index < kept_until || !self.ends_arithmetic(self.index) {
            let token = self.token(self.index);
            if let Some(operand) = self.operand(previous)? {
                glyphs.extend_from_slice(&self.glyphs[copied..token.glyphs.start]);
                let (start, end) = (operand.span.start, operand.span.end);
                glyphs.push(Glyph { ch: Formula::OPERAND, start, end });
                operands.push(operand);
                previous = None;
            } else {
                if let Kind::Open(_, closer) = token.kind {
                    kept_until = kept_until.max(closer + 1);
                }
                glyphs.extend_from_slice(&self.glyphs[copied..token.glyphs.end]);
                self.index += 1;
                previous = Some(&token.kind);
            }
            copied = self.token(self.index - 1).glyphs.end;
        }
        if glyphs.is_empty() {
            return Err("fault.missing_value".at(&self.token(start.saturating_sub(1)).span));
        }
        self.formula(start, &glyphs, operands)
    }

    fn formula(&self, start: usize, glyphs: &[Glyph], mut operands: Vec<Expr>) -> Fallible<Expr> {
        let formula = Formula::read(glyphs).map_err(|refusal| match refusal.cause {
            Cause::UnknownName => {
                let is_named = |glyph: &&Glyph| refusal.span.contains(&glyph.start);
                let name: String = glyphs.iter().filter(is_named).map(|glyph| glyph.ch).collect();
                unknown_name(&name, &self.variables).at(&refusal.span)
            }
            _ => refused(refusal),
        })?;
        if formula.is_lone_operand() && glyphs.at(0) != '+' {
            return Ok(operands.remove(0));
        }
        self.finish(start, Node::Arithmetic(formula, operands))
    }

    fn ends_arithmetic(&self, index: usize) -> bool {
        match self.kind(index) {
            Kind::Digits | Kind::Name(_) | Kind::Text(_) | Kind::Open(..) => false,
            Kind::Sign(':') => self.slices,
            Kind::Sign(_) => index == self.index && self.postfix_function().is_some(),
            _ => true,
        }
    }

    /// Takes a `?`, `*` or `**` that stands alone.
    fn mark(&mut self) -> Option<Word> {
        let is_sign =
            |ahead: &usize| matches!(self.kind(self.index + ahead), Kind::Sign('?' | '*'));
        let end = self.index + (0..2).take_while(is_sign).count();
        if end == self.index || !self.ends_arithmetic(end) {
            return None;
        }
        let glyphs = self.token(self.index).glyphs.start..self.token(end - 1).glyphs.end;
        let mark = Word::read(&self.glyphs[glyphs].text())?;
        self.index = end;
        Some(mark)
    }

    /// Takes what comes next if the formula cannot read it. `previous` is the token before, if the
    /// formula has kept it.
    fn operand(&mut self, previous: Option<&Kind>) -> Fallible<Option<Expr>> {
        let start = self.index;
        let follows_name = matches!(previous, Some(Kind::Name(name))
            if !lexicon::is_mod(name) || self.has_comma(start));
        let operand = match self.peek() {
            Kind::Text(text) => {
                self.index += 1;
                // A verdict may be in look-alike characters, as a PDF gives ’∗∗’.
                let quoted = &self.token(start).glyphs;
                let word = Word::read(&self.glyphs[quoted.start + 1..quoted.end - 1].text());
                let value = word.map_or_else(|| Value::Text(text[..].into()), Value::Word);
                self.finish(start, Node::Constant(value))?
            }
            Kind::Digits if self.decimals.contains(&start) => self.decimal_rounds()?,
            Kind::Digits if previous.is_none() && self.method_at(start + 1).is_some() => {
                self.index += 1;
                self.formula(start, &self.glyphs[self.token(start).glyphs.clone()], Vec::new())?
            }
            Kind::Name(name) if previous != Some(&Kind::Sign('\\')) => match self.named(name)? {
                Some(timed @ Expr { node: Node::Timed(_), .. }) => return Ok(Some(timed)),
                Some(operand) => operand,
                None => return Ok(None),
            },
            &Kind::Open('(', closer) if !follows_name && self.is_more_than_grouping(closer) => {
                self.inside(Self::tuple)?
            }
            // After these a bracket groups, as in `2^{61}`, or is a footnote.
            Kind::Open('[' | '{', _)
                if !matches!(
                    previous,
                    Some(Kind::Name(_) | Kind::Digits | Kind::Close | Kind::Sign('^'))
                ) =>
            {
                self.list()?
            }
            _ => return Ok(None),
        };
        self.selections(start, operand).map(Some)
    }

    /// Whether the round bracket that comes next holds, or is followed by, more than arithmetic.
    fn is_more_than_grouping(&self, closer: usize) -> bool {
        let mut index = self.index + 1;
        while index < closer {
            index = match self.kind(index) {
                Kind::Comma | Kind::Through | Kind::Relation(_) | Kind::Keyword(_) => return true,
                Kind::Open(_, inner_closer) => inner_closer + 1,
                _ => index + 1,
            };
        }
        self.method_at(closer + 1).is_some() || matches!(self.kind(closer + 1), Kind::Open('[', _))
    }

    /// Takes the variable, call or word that `name` starts. Any other name is the formula's.
    fn named(&mut self, name: &str) -> Fallible<Option<Expr>> {
        let start = self.index;
        let span = &self.token(start).span;
        let follows_digits = self.touches_previous(start) && *self.kind(start - 1) == Kind::Digits;
        let is_variable = self.is_variable(name);
        let bracket = match self.kind(start + 1) {
            Kind::Open('(', _) => Some('('),
            Kind::Open('[', _) if !is_variable => Some('['),
            _ => None,
        };
        match (name, bracket) {
            (_, Some(_)) if TIMERS.contains(&name) => return self.timing().map(Some),
            ("ZZ" | "Integer", Some('(')) if !matches!(self.kind(start + 2), Kind::Text(_)) => {
                self.index += 1;
                return self.inside(Self::expression).map(Some);
            }
            (_, Some('(')) if lexicon::is_mod(name) => self.refuse_residue()?,
            ("Table", Some(_)) => return self.table().map(Some),
            _ => {}
        }
        let callee = match (name, bracket) {
            ("gcd" | "mcd", Some('(')) if self.holds_one_list(start + 1) => {
                Some(Callee::list_gcd(name))
            }
            _ => Callee::named(name, bracket.unwrap_or('(')),
        };
        let node = match (callee, bracket) {
            (Some(callee), Some(_)) => {
                self.index += 1;
                if callee.ends_with_rounds() {
                    self.decimals.extend(self.last_decimal());
                }
                Node::Call(callee, self.arguments()?)
            }
            (None, Some(_)) if lexicon::is_function(name) => return Ok(None),
            // A field reads `2n` as JavaScript's 2, and `n(3)` looks like a call.
            _ if is_variable && (follows_digits || bracket.is_some()) => {
                return Err("fault.missing_times".at(span));
            }
            _ if is_variable => {
                self.index += 1;
                Node::Variable(name.to_owned())
            }
            (Some(_), None) => return Err("fault.missing_brackets".at(span)),
            _ => {
                let is_two_words = matches!(self.kind(start + 1), Kind::Name(n) if n == "witness");
                let text = if is_two_words { format!("{name} witness") } else { name.to_owned() };
                let Some(word) = Word::read(&text) else { return Ok(None) };
                self.index += 1 + usize::from(is_two_words);
                Node::Constant(word.into())
            }
        };
        self.finish(start, node).map(Some)
    }
}
