//! Removes what backslashes do to layout: continued lines, and LaTeX spacing, sizing and fonts.

use super::glyphs::{Glyph, Glyphs, PROTECTED_COMMA, TYPESET_SPACE, is_blank, is_digit, is_space};

/// Digits this many in a row before a backslash are a line that some program has broken.
pub(super) const CONTINUED_LINE_DIGITS: usize = 20;

/// The same text with only those LaTeX commands that mean something.
pub(super) fn simplify(glyphs: &[Glyph]) -> Vec<Glyph> {
    // Outside LaTeX a tilde means "about" or "to", and must not join two numbers.
    let is_latex = glyphs.iter().any(|glyph| matches!(glyph.ch, '\\' | '$'));
    let mut simple = Vec::with_capacity(glyphs.len());
    let mut index = 0;
    while index < glyphs.len() {
        if let Some((word, end)) = upright_word(glyphs, index) {
            simple.extend_from_slice(word);
            index = end;
            continue;
        }
        let (ch, end) = match glyphs.at(index) {
            '\\' => backslash(glyphs, index),
            '{' if glyphs.after(index, "{,}").is_some() => (Some(PROTECTED_COMMA), index + 3),
            '~' if is_latex => (Some(TYPESET_SPACE), index + 1),
            ch => (Some(ch), index + 1),
        };
        let span = glyphs[index..end].span();
        simple.extend(ch.map(|ch| Glyph { ch, start: span.start, end: span.end }));
        index = end;
    }
    simple
}

/// The name of the command whose backslash is at `start`, and the index after it.
pub(super) fn command(glyphs: &[Glyph], start: usize) -> (String, usize) {
    let end = glyphs.skip(start + 1, |ch| ch.is_ascii_alphabetic());
    (glyphs[start + 1..end].text(), end)
}

/// The `lcm` of `\operatorname{lcm}`, and the index after the closing brace.
fn upright_word(glyphs: &[Glyph], start: usize) -> Option<(&[Glyph], usize)> {
    let first = ["\\operatorname{", "\\mathrm{", "\\text{", "\\textrm{"]
        .iter()
        .find_map(|opening| glyphs.after(start, opening))?;
    let close = glyphs.skip(first, |ch| ch.is_alphabetic() || is_space(ch));
    (glyphs.at(close) == '}').then(|| (&glyphs[first..close], close + 1))
}

/// What stands for the sequence that starts with the backslash at `start`, and the index after it.
fn backslash(glyphs: &[Glyph], start: usize) -> (Option<char>, usize) {
    let next = start + 1;
    let after_blanks = glyphs.skip(next, is_blank);
    let breaks_line = glyphs[next..after_blanks].iter().any(|g| g.ch == '\n');
    // A one-line field turns the line break of a continuation into a space.
    let broke_line = after_blanks > next
        && is_digit(glyphs.at(after_blanks))
        && start - glyphs.skip_back(start, is_digit) >= CONTINUED_LINE_DIGITS;
    if breaks_line || broke_line {
        return (None, after_blanks);
    }
    match glyphs.at(next) {
        ',' | ';' | ':' | ' ' => (Some(TYPESET_SPACE), glyphs.skip(next + 1, is_space)),
        '!' => (None, next + 1),
        ch @ ('#' | '%' | '{' | '}' | '_') => (Some(ch), next + 1),
        _ => {
            let (name, end) = command(glyphs, start);
            match name.as_str() {
                "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "bigg"
                | "biggl" | "biggr" | "Bigg" | "Biggl" | "Biggr" | "displaystyle" | "textstyle" => {
                    (None, end)
                }
                "thinspace" => (Some(TYPESET_SPACE), glyphs.skip(end, is_space)),
                // These are wide enough to separate items, as a tab does.
                "quad" | "qquad" => (Some('\t'), end),
                "dots" | "ldots" | "cdots" | "dotsb" | "dotsc" => (Some('…'), end),
                "cdot" | "times" | "ast" => (Some('*'), end),
                "div" => (Some('/'), end),
                "equiv" => (Some('≡'), end),
                _ => (Some('\\'), next),
            }
        }
    }
}
