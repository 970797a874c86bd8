//! Splits folded text into tokens.

use super::formula::{Formula, Slot};
use super::glyphs::{Glyph, Glyphs, is_blank, is_digit};
use super::latex::{self, CONTINUED_LINE_DIGITS};
use super::names::{self, Callee};
use super::refusal::{Cause, Edit, Fault, Outcome};
use super::superscript::{self, is_superscript};
use super::token::{Bracket, Comma, Kind, Token};
use super::{lines, literal};

/// The tokens of trimmed, non-empty text. The last one is [`Kind::End`].
pub(super) fn scan(glyphs: &[Glyph]) -> Outcome<Vec<Token>> {
    lines::refuse_ellipsis(glyphs)?;
    let mut scanner = Scanner { glyphs, index: 0, tokens: Vec::new(), commas_separate: Vec::new() };
    while scanner.index < glyphs.len() {
        scanner.step()?;
    }
    let mut tokens = scanner.tokens;
    refuse_algebra(&tokens)?;
    let end = glyphs.span().end;
    tokens.push(Token { kind: Kind::End, span: end..end, spaced: false });
    Ok(tokens)
}

/// JavaScript puts `n` on every number or on none, so in `2n+1` it is a variable.
fn refuse_algebra(tokens: &[Token]) -> Outcome<()> {
    let first = |suffixed| {
        tokens
            .iter()
            .find(|token| matches!(&token.kind, Kind::Number(n) if n.has_bigint_suffix == suffixed))
    };
    match (first(true), first(false)) {
        (Some(Token { span, .. }), Some(_)) => {
            Err(Fault::new(Cause::UnknownName, span.end - 1..span.end))
        }
        _ => Ok(()),
    }
}

struct Scanner<'a> {
    glyphs: &'a [Glyph],
    index: usize,
    tokens: Vec<Token>,
    /// For each open bracket, whether a comma inside it separates items instead of thousands.
    commas_separate: Vec<bool>,
}

impl Scanner<'_> {
    fn step(&mut self) -> Outcome<()> {
        let (glyphs, gap) = (self.glyphs, self.index);
        let start = glyphs.skip(gap, is_blank);
        if is_superscript(glyphs.at(start)) {
            let (tokens, end) = superscript::scan(glyphs, start)?;
            self.tokens.extend(tokens);
            self.index = end;
            return Ok(());
        }
        let scanned = self.token(start);
        let has_break = glyphs[gap..start].text().contains(['\n', '\t']);
        if has_break && self.follows_operand() && self.starts_item(&scanned) {
            return Err(lines::several_items(glyphs, gap, start));
        }
        let (kind, end) = scanned?;
        self.push(Token { kind, span: glyphs[start..end].span(), spaced: start > gap });
        self.index = end;
        Ok(())
    }

    fn follows_operand(&self) -> bool {
        self.tokens.last().is_some_and(|t| t.kind.ends_operand())
    }

    /// Whether a line that starts this way is a new item: `-3` is, but `- 3` carries on.
    fn starts_item(&self, scanned: &Outcome<(Kind, usize)>) -> bool {
        match scanned {
            Ok((Kind::Plus | Kind::Minus, end)) => {
                let is_bulleted = self.glyphs.after(0, "- ").is_some();
                self.commas_separate.is_empty() && (is_bulleted || !is_blank(self.glyphs.at(*end)))
            }
            Ok((Kind::Open(_), end)) => self.glyphs.after(*end, "mod ").is_none(),
            Ok((kind, _)) => kind.starts_operand(),
            Err(_) => true,
        }
    }

    fn in_list(&self) -> bool {
        self.commas_separate.last() == Some(&true)
    }

    fn push(&mut self, mut token: Token) {
        match (&token.kind, self.tokens.as_mut_slice()) {
            (Kind::Open(bracket), before) => {
                let is_call = matches!(before.last().map(|t| &t.kind), Some(Kind::Name(_)));
                let is_list = is_call || *bracket != Bracket::Round || self.in_list();
                self.commas_separate.push(is_list);
            }
            (Kind::Close(_), _) => {
                self.commas_separate.pop();
            }
            // `a (mod m)` is `a mod (m)`.
            (Kind::Mod, [.., operand, open])
                if operand.kind.ends_operand() && open.kind == Kind::Open(Bracket::Round) =>
            {
                token.span = open.span.clone();
                std::mem::swap(&mut token.kind, &mut open.kind);
            }
            _ => {}
        }
        self.tokens.push(token);
    }

    /// The token at `start`, and the index after it.
    fn token(&self, start: usize) -> Outcome<(Kind, usize)> {
        let glyphs = self.glyphs;
        let (ch, next) = (glyphs.at(start), glyphs.at(start + 1));
        let kind = match ch {
            '0'..='9' => {
                let (literal, end) = literal::scan(glyphs, start, self.in_list())?;
                return Ok((Kind::Number(literal), end));
            }
            '*' if next == '*' => return Ok((Kind::Caret, start + 2)),
            '/' if next == '/' => return Ok((Kind::FloorDivide, start + 2)),
            '!' if next == '!' => return self.double_factorial(start),
            '\\' if next.is_ascii_alphabetic() => return self.latex_command(start),
            '[' if self.follows_operand() => return Err(self.footnote(start)),
            ':' if self.is_factor_output(start) => {
                let rest = Edit::remove(glyphs[start..].span());
                return Err(Fault::new(Cause::List, glyphs[start..=start].span()).offer([rest]));
            }
            Formula::OPERAND => Kind::Operand(Slot::default()),
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '*' => Kind::Times,
            'x' | 'X' if self.is_times_sign(start) => Kind::Times,
            '/' | ':' => Kind::Divide,
            '%' => Kind::Percent,
            '^' => Kind::Caret,
            '!' => Kind::Factorial,
            '‼' => Kind::DoubleFactorial,
            '#' => Kind::Primorial,
            '√' => Kind::Name(Callee::Radical),
            '(' => Kind::Open(Bracket::Round),
            '[' => Kind::Open(Bracket::Square),
            '{' => Kind::Open(Bracket::Curly),
            ')' => Kind::Close(Bracket::Round),
            ']' => Kind::Close(Bracket::Square),
            '}' => Kind::Close(Bracket::Curly),
            ',' => Kind::Comma(self.comma(start)),
            _ if ch.is_alphabetic() => return self.word(start),
            _ => return Err(self.unexpected(start)),
        };
        Ok((kind, start + 1))
    }

    fn follows_digit(&self, index: usize) -> bool {
        index > 0 && is_digit(self.glyphs.at(index - 1))
    }

    /// An `x` between operands. Before a sign, as in `2x+1`, it is a variable.
    fn is_times_sign(&self, index: usize) -> bool {
        let next = self.glyphs.skip(index + 1, is_blank);
        let ch = self.glyphs.at(next);
        let starts_name = next > index + 1 && ch.is_alphabetic() && !is_superscript(ch);
        self.follows_operand() && (is_digit(ch) || ch == '(' || starts_name)
    }

    /// GNU factor prints `8051: 83 97`, and a prime as `97: 97`. Neither is meant as a division.
    fn is_factor_output(&self, colon: usize) -> bool {
        let (number, rest) = self.glyphs.split_at(colon);
        let lists_factors = |factors: &str| {
            let has_several = factors.contains(' ');
            factors == number.text()
                || has_several && factors.chars().all(|ch| ch == ' ' || is_digit(ch))
        };
        self.tokens.len() == 1 && rest.text().strip_prefix(": ").is_some_and(lists_factors)
    }

    fn comma(&self, index: usize) -> Comma {
        let digits = self.glyphs.skip(index + 1, is_digit) - (index + 1);
        match self.glyphs.at(index + 1) {
            _ if digits != 3 || !self.follows_digit(index) => Comma::Plain,
            '0' => Comma::BeforeZeroLedGroup,
            _ => Comma::BeforeGroup,
        }
    }

    fn double_factorial(&self, start: usize) -> Outcome<(Kind, usize)> {
        let end = self.glyphs.skip(start, |ch| ch == '!');
        if end == start + 2 {
            return Ok((Kind::DoubleFactorial, end));
        }
        let fault = Fault::new(Cause::AmbiguousFactorial, self.glyphs[start..end].span());
        Err(fault.offer_instead("!").offer_instead("!!"))
    }

    fn word(&self, start: usize) -> Outcome<(Kind, usize)> {
        let glyphs = self.glyphs;
        let letters_end = glyphs.skip(start, char::is_alphabetic);
        if names::is_mod(&glyphs[start..letters_end].text()) && glyphs.at(letters_end) != '_' {
            let is_infix = self.follows_operand() || !matches!(glyphs.at(letters_end), '(' | '[');
            let kind = if is_infix { Kind::Mod } else { Kind::Name(Callee::Mod) };
            return Ok((kind, letters_end));
        }
        let mut first = start;
        while let Some(next) = names::MODULES.iter().find_map(|m| glyphs.after(first, m)) {
            first = next;
        }
        let end = glyphs.skip(first, |ch| names::is_name_part(ch) && !is_superscript(ch));
        match names::callee(&glyphs[first..end].text()) {
            Some(callee) => Ok((Kind::Name(callee), end)),
            None => Err(names::unknown(&glyphs[start..end], self.follows_digit(start))),
        }
    }

    fn latex_command(&self, start: usize) -> Outcome<(Kind, usize)> {
        let (name, end) = latex::command(self.glyphs, start);
        match names::latex_callee(&name) {
            Some(callee) => Ok((Kind::Name(callee), end)),
            None if matches!(name.as_str(), "mod" | "bmod" | "pmod") => Ok((Kind::Mod, end)),
            None => Err(Fault::new(Cause::UnknownName, self.glyphs[start..end].span())),
        }
    }

    fn footnote(&self, start: usize) -> Fault {
        let glyphs = self.glyphs;
        let mut end = start;
        while glyphs.at(end) == '[' {
            end = (glyphs.skip(end, |ch| ch != ']') + 1).min(glyphs.len());
        }
        let span = glyphs[start..end].span();
        let times = Edit::insert(span.start, " * ");
        Fault::new(Cause::Footnote, span).offer_instead("").offer([times])
    }

    fn unexpected(&self, index: usize) -> Fault {
        let glyphs = self.glyphs;
        let fault = |cause, end| Fault::new(cause, glyphs[index..end].span());
        let stray = fault(Cause::UnexpectedCharacter, index + 1);
        let is_between_digits = self.follows_digit(index) && is_digit(glyphs.at(index + 1));
        match glyphs.at(index) {
            '=' | '≡' => {
                let end = glyphs.skip(index + 1, |ch| ch == '=');
                fault(Cause::Equation, end)
                    .offer([Edit::remove(glyphs[self.index..].span())])
                    .offer([Edit::remove(glyphs[..glyphs.skip(end, is_blank)].span())])
            }
            ';' => fault(Cause::List, index + 1).offer([Edit::remove(glyphs[index..].span())]),
            '.' if is_digit(glyphs.at(index + 1)) && !self.follows_operand() => {
                fault(Cause::NotAnInteger, glyphs.skip(index + 1, is_digit))
            }
            '¼'..='¾' | '⅐'..='⅞' => fault(Cause::NotAnInteger, index + 1),
            // A continuation that lost its line break, or else PARI's integer division.
            '\\' if index - glyphs.skip_back(index, is_digit) >= CONTINUED_LINE_DIGITS => {
                let backslashes = glyphs.iter().filter(|glyph| glyph.ch == '\\');
                stray
                    .offer(backslashes.map(|glyph| Edit::remove(glyph.start..glyph.end)))
                    .offer_instead("//")
            }
            '\\' => stray.offer_instead("//").offer_instead("/"),
            '.' => stray.offer_instead("*").offer_instead(""),
            _ if is_between_digits => stray,
            _ => stray.offer_instead(""),
        }
    }
}
