//! Splits a cell into tokens, blanks out its comments and prompts, and pairs its brackets.

use std::ops::Range;

use garbell_engine::expr::lexicon::{self, Glyph, Glyphs, is_blank, is_name_part};
use garbell_engine::expr::{Cause, MAX_DEPTH};

use super::tree::Relation;
use crate::fault::{At, Fallible, Span};

pub const KEYWORDS: [&str; 6] = ["for", "in", "if", "and", "or", "not"];

const RELATIONS: [(&str, Relation); 9] = [
    ("==", Relation::Equal),
    ("!=", Relation::Unequal),
    ("≠", Relation::Unequal),
    ("<=", Relation::AtMost),
    ("≤", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("≥", Relation::AtLeast),
    ("<", Relation::Less),
    (">", Relation::Greater),
];

#[derive(PartialEq)]
pub enum Kind {
    Digits,
    Name(String),
    Keyword(&'static str),
    Text(String),
    /// An opening bracket, and the index of the token that closes it.
    Open(char, usize),
    Close,
    /// A comma between items. One between groups of digits is a `Sign`.
    Comma,
    Assign,
    /// The two dots of Sage's `[1..10]`.
    Through,
    Relation(Relation),
    /// A semicolon, or the end of a line that does not carry on.
    Break,
    /// Any other character, for a formula to make sense of.
    Sign(char),
    End,
}

pub struct Token {
    pub kind: Kind,
    pub glyphs: Range<usize>,
    pub span: Span,
}

pub struct Lexed {
    pub glyphs: Vec<Glyph>,
    /// The last is [`Kind::End`].
    pub tokens: Vec<Token>,
}

struct Lexer {
    source: Vec<char>,
    glyphs: Vec<Glyph>,
    tokens: Vec<Token>,
    /// The token of each open bracket, and whether every comma inside it separates items.
    open: Vec<(usize, bool)>,
}

pub fn lex(source: &str, glyphs: Vec<Glyph>) -> Fallible<Lexed> {
    let mut lexer =
        Lexer { source: source.chars().collect(), glyphs, tokens: Vec::new(), open: Vec::new() };
    let mut index = lexer.skip_prompt(0);
    while index < lexer.glyphs.len() {
        index = lexer.step(index)?;
    }
    let Lexer { glyphs, mut tokens, open, .. } = lexer;
    if let Some(&(opener, _)) = open.last() {
        return Err(Cause::UnclosedBracket.at(&tokens[opener].span));
    }
    let end = glyphs.span().end;
    tokens.push(Token { kind: Kind::End, glyphs: index..index, span: end..end });
    Ok(Lexed { glyphs, tokens })
}

impl Lexer {
    /// Takes in what starts at `start`, and returns the index after it.
    fn step(&mut self, start: usize) -> Fallible<usize> {
        let glyphs = &self.glyphs[..];
        let (ch, next) = (glyphs.at(start), glyphs.at(start + 1));
        let relation = RELATIONS.iter().find_map(|(sign, relation)| {
            Some((Kind::Relation(*relation), glyphs.after(start, sign)?))
        });
        let (kind, end) = match ch {
            '\n' if self.open.is_empty() && !self.carries_on(start) => {
                self.push(Kind::Break, start..start + 1);
                return Ok(self.skip_prompt(start + 1));
            }
            // What carries on past one line break carries on past the empty lines after it.
            '\n' => return Ok(glyphs.skip(start, is_blank)),
            _ if is_blank(ch) => return Ok(start + 1),
            '#' if self.starts_comment(start)? => {
                return Ok(self.blank_out(start..self.line_end(start)));
            }
            '(' if next == '*' => {
                let end = (start + 2..glyphs.len()).find_map(|index| glyphs.after(index, "*)"));
                let unclosed = || "fault.unclosed_comment".at(&glyphs[start..start + 2].span());
                return Ok(self.blank_out(start..end.ok_or_else(unclosed)?));
            }
            '"' | '\'' if !self.follows_digit(start) => self.text(start)?,
            '0'..='9' => (Kind::Digits, glyphs.skip(start, |ch| ch.is_ascii_digit())),
            _ if is_name_part(ch) => self.name(start),
            '(' | '[' | '{' => (self.opening(start)?, start + 1),
            ')' | ']' | '}' => (self.closing(start)?, start + 1),
            ',' if self.separates(start)? => (Kind::Comma, start + 1),
            '.' if self.is_through(start) => (Kind::Through, start + 2),
            ';' => (Kind::Break, start + 1),
            '&' if next == '&' => (Kind::Keyword("and"), start + 2),
            '|' if next == '|' => (Kind::Keyword("or"), start + 2),
            // `5!==120` compares a factorial.
            '!' if glyphs.after(start, "!==").is_some() => (Kind::Sign(ch), start + 1),
            ':' if next == '=' => (Kind::Assign, start + 2),
            '=' if next != '=' => (Kind::Assign, start + 1),
            _ => relation.unwrap_or((Kind::Sign(ch), start + 1)),
        };
        self.push(kind, start..end);
        Ok(end)
    }

    fn push(&mut self, kind: Kind, glyphs: Range<usize>) {
        self.tokens.push(Token { kind, span: self.glyphs[glyphs.clone()].span(), glyphs });
    }

    fn blank_out(&mut self, glyphs: Range<usize>) -> usize {
        self.glyphs[glyphs.clone()].iter_mut().for_each(|glyph| glyph.ch = ' ');
        glyphs.end
    }

    fn line_end(&self, from: usize) -> usize {
        self.glyphs.skip(from, |ch| ch != '\n')
    }

    fn follows_digit(&self, index: usize) -> bool {
        index > 0 && self.glyphs.at(index - 1).is_ascii_digit()
    }

    /// Three dots, or two outside any bracket, stand for digits left out.
    fn is_through(&self, dot: usize) -> bool {
        !self.open.is_empty()
            && self.glyphs.at(dot - 1) != '.'
            && self.glyphs.skip(dot, |ch| ch == '.') == dot + 2
    }

    fn skip_prompt(&self, line_start: usize) -> usize {
        let line = &self.glyphs[line_start..self.line_end(line_start)];
        let line = &line[line.skip(0, is_blank)..];
        // A lone `?` is a mark, and a quote starts a text.
        let is_prompt = |&length: &usize| line.at(0) != '\'' && (length > 1 || line.len() > 1);
        let length = lexicon::prompt_length(line).filter(is_prompt).unwrap_or(0);
        self.line_end(line_start) - line.len() + length
    }

    /// Whether an operator next to this line break joins the two lines. `-3` starts anew.
    fn carries_on(&self, line_break: usize) -> bool {
        let glyphs = &self.glyphs;
        match self.tokens.last().map(|token| &token.kind) {
            None | Some(Kind::Break) => false,
            Some(Kind::Sign('+' | '-' | '*' | '/' | '^' | '%')) => true,
            Some(Kind::Comma | Kind::Assign | Kind::Relation(_)) => true,
            _ => {
                let next = glyphs.skip(line_break, is_blank);
                let word = glyphs[next..glyphs.skip(next, char::is_alphabetic)].text();
                matches!(glyphs.at(next), '*' | '/' | '^')
                    || (matches!(glyphs.at(next), '+' | '-') && is_blank(glyphs.at(next + 1)))
                    || (lexicon::is_mod(&word)
                        && !matches!(glyphs.at(next + word.len()), '(' | '['))
            }
        }
    }

    /// Whether this `#` is not the primorial of `13#`.
    fn starts_comment(&self, hash: usize) -> Fallible<bool> {
        let glyphs = &self.glyphs;
        let Some(last) = self.tokens.last().filter(|last| {
            matches!(last.kind, Kind::Digits | Kind::Name(_) | Kind::Close | Kind::Sign('!' | '#'))
                && glyphs.skip(last.glyphs.end, |ch| ch != '\n' && is_blank(ch)) == hash
        }) else {
            return Ok(true);
        };
        let first = glyphs.skip(hash + 1, |ch| ch != '\n' && is_blank(ch));
        let word = glyphs[first..glyphs.skip(first, char::is_alphabetic)].text();
        if last.glyphs.end == hash {
            let goes_on = KEYWORDS.contains(&word.as_str())
                || lexicon::is_mod(&word)
                || lexicon::is_function(&word)
                || matches!(word.as_str(), "" | "x");
            return Ok(!goes_on);
        }
        let rest = &glyphs[first..self.line_end(first)];
        let has_words = rest.iter().any(|glyph| glyph.ch.is_alphabetic());
        if !has_words && matches!(rest.at(0), '\0' | '+' | '-' | '*' | '/' | '^' | '%' | ')') {
            return Err("fault.ambiguous_hash".at(&glyphs[hash..=hash].span()));
        }
        Ok(true)
    }

    fn text(&self, start: usize) -> Fallible<(Kind, usize)> {
        let glyphs = &self.glyphs;
        let end = glyphs.skip(start + 1, |ch| ch != glyphs.at(start) && ch != '\n');
        if glyphs.at(end) != glyphs.at(start) {
            return Err("fault.unclosed_text".at(&glyphs[start..end].span()));
        }
        // A message is encrypted as it was typed, without the folding of look-alike characters.
        let typed = self.source.get(glyphs[start].end..glyphs[end].start).unwrap_or_default();
        Ok((Kind::Text(String::from_iter(typed)), end + 1))
    }

    fn name(&self, start: usize) -> (Kind, usize) {
        let glyphs = &self.glyphs;
        let mut first = start;
        while let Some(next) = lexicon::MODULES.iter().find_map(|m| glyphs.after(first, m)) {
            first = next;
        }
        let end = glyphs.skip(glyphs.after(first, "ZZ.").unwrap_or(first), is_name_part);
        let name = glyphs[first..end].text();
        let keyword = KEYWORDS.into_iter().find(|keyword| *keyword == name);
        (keyword.map_or(Kind::Name(name), Kind::Keyword), end)
    }

    fn opening(&mut self, index: usize) -> Fallible<Kind> {
        if self.open.len() == MAX_DEPTH {
            return Err(Cause::TooDeep.at(&self.glyphs[index..=index].span()));
        }
        let bracket = self.glyphs.at(index);
        let is_call = matches!(self.tokens.last(), Some(Token { kind: Kind::Name(_), .. }));
        self.open.push((self.tokens.len(), is_call || bracket != '(' || self.is_in_list()));
        Ok(Kind::Open(bracket, 0))
    }

    fn closing(&mut self, index: usize) -> Fallible<Kind> {
        let unopened = || Cause::UnopenedBracket.at(&self.glyphs[index..=index].span());
        let (opener, _) = self.open.pop().ok_or_else(unopened)?;
        let closer = self.tokens.len();
        let Token { kind, span, .. } = &mut self.tokens[opener];
        match (kind, self.glyphs.at(index)) {
            (Kind::Open('(', partner), ')')
            | (Kind::Open('[', partner), ']')
            | (Kind::Open('{', partner), '}') => *partner = closer,
            _ => return Err(Cause::UnclosedBracket.at(span)),
        }
        Ok(Kind::Close)
    }

    fn is_in_list(&self) -> bool {
        self.open.last().is_some_and(|&(_, commas_separate)| commas_separate)
    }

    /// Whether this comma comes between items, and not inside `1,234,567`.
    fn separates(&self, comma: usize) -> Fallible<bool> {
        let glyphs = &self.glyphs;
        let digits = glyphs.skip(comma + 1, |ch| ch.is_ascii_digit()) - (comma + 1);
        if digits == 0 || !self.follows_digit(comma) {
            return Ok(true);
        }
        if self.is_in_list() && digits == 3 && glyphs.at(comma + 1) == '0' {
            return Err(Cause::AmbiguousComma.at(&glyphs[comma..=comma].span()));
        }
        Ok(self.is_in_list())
    }
}
