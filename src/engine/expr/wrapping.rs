//! Peels off what gets copied along with an expression: prompts, quotes, `n =`, a final `;`.

use super::glyphs::{Glyph, Glyphs, is_blank, is_digit, is_space};
use super::names;

/// Bounds the passes over the text. No real paste has this many layers.
const MAX_LAYERS: usize = 16;

const PAIRS: &[(&str, &str)] =
    &[("\"", "\""), ("'", "'"), ("`", "`"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];

/// In these patterns `#` is one or more digits. The last two are a spreadsheet's marks for a
/// formula and for text.
const PROMPTS: &[&str] = &[
    "sage:", ">>>", ">>", "> ", "gp >", "gp>", "julia>", "?", "$ ", "In[#]:=", "In [#]:",
    "Out[#]=", "Out[#]:", "%# =", "%#=", "(%i#)", "(%o#)", "let ", "const ", "var ", "=", "'",
];

/// The expression inside its wrapping.
pub(super) fn unwrap(glyphs: &[Glyph]) -> &[Glyph] {
    let mut content = trim(glyphs);
    for _ in 0..MAX_LAYERS {
        let layers = [
            punctuation,
            pair,
            prompt,
            line_label,
            assignment,
            leading_command,
            trailing_command,
            digit_count_note,
        ];
        match layers.iter().find_map(|peel| peel(content)) {
            Some(inner) => content = trim(inner),
            None => break,
        }
    }
    content
}

fn trim(glyphs: &[Glyph]) -> &[Glyph] {
    let rest = &glyphs[glyphs.skip(0, is_blank)..];
    &rest[..rest.skip_back(rest.len(), is_blank)]
}

fn without_suffix<'a>(glyphs: &'a [Glyph], suffix: &str) -> Option<&'a [Glyph]> {
    let start = glyphs.len().checked_sub(suffix.chars().count())?;
    glyphs.after(start, suffix).map(|_| &glyphs[..start])
}

fn without_prefix<'a>(glyphs: &'a [Glyph], pattern: &str) -> Option<&'a [Glyph]> {
    let end = pattern.chars().try_fold(0, |index, ch| match ch {
        '#' => Some(glyphs.skip(index, is_digit)).filter(|&end| end > index),
        ' ' => is_space(glyphs.at(index)).then_some(index + 1),
        _ => (glyphs.at(index) == ch).then_some(index + 1),
    })?;
    Some(&glyphs[end..])
}

fn punctuation(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    let (last, rest) = glyphs.split_last()?;
    let follows = |ch| without_suffix(trim(rest), ch).is_some();
    match last.ch {
        ';' | '?' => Some(rest),
        // Not the end of an ellipsis, nor of `==`.
        '.' if !follows(".") => Some(rest),
        '=' if !follows("=") => Some(rest),
        _ => None,
    }
}

fn pair(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    PAIRS.iter().find_map(|(open, close)| without_suffix(without_prefix(glyphs, open)?, close))
}

pub(super) fn prompt(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    PROMPTS.iter().find_map(|pattern| without_prefix(glyphs, pattern))
}

/// R's `[1] 8051`.
fn line_label(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    without_prefix(glyphs, "[1] ").filter(|rest| is_digit(rest.at(0)))
}

/// `n =`, `p1 :=` or `M_{67} =`.
fn assignment(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    if !glyphs.at(0).is_alphabetic() {
        return None;
    }
    let first = glyphs.after(0, "RSA-").unwrap_or(0);
    let name_end = glyphs.skip(first, |ch| ch.is_alphanumeric() || "_{}".contains(ch));
    let sign = glyphs.skip(name_end, is_blank);
    let end = glyphs.after(sign, "=").or(glyphs.after(sign, ":="))?;
    (glyphs.at(end) != '=').then(|| &glyphs[end..])
}

/// The shell's `factor 8051`. That takes several numbers, so spaces cannot be grouping there.
fn leading_command(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    let (word, rest) = glyphs.split_at(glyphs.skip(0, names::is_name_part));
    let has_spaced_digits = rest
        .windows(3)
        .any(|three| is_digit(three[0].ch) && three[1].ch == ' ' && is_digit(three[2].ch));
    let is_command = names::is_command(&word.text()) && is_space(rest.at(0));
    let is_call = matches!(trim(rest).at(0), '(' | '[') && rest.iter().any(|g| g.ch == ',');
    (is_command && !has_spaced_digits && !is_call).then_some(rest)
}

/// Sage's `.factor()` and Mathematica's `// FactorInteger`.
fn trailing_command(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    let (named, link) = match without_suffix(glyphs, "()") {
        Some(named) => (named, "."),
        None => (glyphs, "//"),
    };
    let (rest, word) = named.split_at(named.skip_back(named.len(), names::is_name_part));
    without_suffix(trim(rest), link).filter(|_| names::is_command(&word.text()))
}

/// Alpertron's `(20 digits)`, when the count is right.
fn digit_count_note(glyphs: &[Glyph]) -> Option<&[Glyph]> {
    let counted = without_suffix(glyphs, " digits)")?;
    let (rest, count) = counted.split_at(counted.skip_back(counted.len(), is_digit));
    let number = without_suffix(rest, "(")?;
    let digits = number.iter().filter(|glyph| is_digit(glyph.ch)).count();
    (count.text().parse() == Ok(digits)).then_some(number)
}
