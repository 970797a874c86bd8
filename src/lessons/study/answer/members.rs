//! Finds where the members of a list, or the factors of a product, begin and end.

use std::ops::Range;

use garbell_engine::expr::lexicon::{self, Glyph, Glyphs, is_blank};

const CONJUNCTIONS: [&str; 3] = ["and", "i", "y"];
const TIMES: [&str; 5] = ["*", "x", "X", "\\cdot", "\\times"];

/// A gap that may or may not part two members. Its ranges are of the text as typed.
pub struct Doubt {
    pub cause: &'static str,
    pub span: Range<usize>,
    pub gap: Range<usize>,
    /// What would say each in the gap's place.
    pub readings: [&'static str; 2],
}

fn opens(sign: char) -> bool {
    "([{".contains(sign)
}

fn is_raised(sign: char) -> bool {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(sign)
}

fn ends_number(sign: char) -> bool {
    sign.is_ascii_digit() || is_raised(sign) || ")]}!#".contains(sign)
}

/// The places that no bracket encloses. The outermost brackets are among them.
fn outer(text: &[Glyph]) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    (0..text.len()).filter(move |&at| {
        depth = depth.saturating_sub(usize::from(")]}".contains(text.at(at))));
        let is_outer = depth == 0;
        depth += usize::from(opens(text.at(at)));
        is_outer
    })
}

fn trimmed(text: &[Glyph]) -> &[Glyph] {
    let text = &text[text.skip(0, is_blank)..];
    &text[..text.skip_back(text.len(), is_blank)]
}

/// The text without the blanks and brackets around all of it.
pub fn unwrapped(text: &[Glyph]) -> &[Glyph] {
    match trimmed(text) {
        whole @ [first, inner @ .., last]
            if matches!((first.ch, last.ch), ('(', ')') | ('[', ']') | ('{', '}'))
                && outer(whole).eq([0, whole.len() - 1]) =>
        {
            unwrapped(inner)
        }
        whole => whole,
    }
}

/// The name that starts just here, or nothing.
fn name_at(text: &[Glyph], at: usize) -> String {
    let is_inside = at > 0 && text.at(at - 1).is_alphabetic();
    let name = &text[at..text.skip(at, |sign| sign.is_alphabetic() || sign == '_')];
    if is_inside { String::new() } else { name.text() }
}

/// The end of the blanks, commas, semicolons and conjunctions that start here.
fn gap_end(text: &[Glyph], start: usize) -> usize {
    let end = text.skip(start, |sign| is_blank(sign) || ",;&".contains(sign));
    let name = name_at(text, end).to_lowercase();
    if CONJUNCTIONS.contains(&name.as_str()) { gap_end(text, end + name.len()) } else { end }
}

pub fn of(text: &[Glyph]) -> Result<Vec<&[Glyph]>, Doubt> {
    let (mut breaks, mut doubtful, mut from) = (Vec::new(), Vec::new(), 0);
    let is_space = |gap: &Range<usize>| {
        text[gap.clone()].iter().all(|glyph| is_blank(glyph.ch) && !"\t\n".contains(glyph.ch))
    };
    for at in outer(text) {
        let gap = at..gap_end(text, at);
        if at < from || gap.is_empty() {
            continue;
        }
        from = gap.end;
        let (next, follows_number) = (text.at(gap.end), at > 0 && ends_number(text.at(at - 1)));
        let starts_number = next.is_ascii_digit() || lexicon::is_function(&name_at(text, gap.end));
        if !is_space(&gap) || (follows_number && starts_number) {
            breaks.push(gap);
        } else if follows_number && (opens(next) || next == '-' && !is_blank(text.at(gap.end + 1)))
        {
            doubtful.push(gap);
        }
    }
    // In `1 -1 1 1`, the last space tells what the first is for.
    if let Some(gap) = doubtful.first().filter(|_| !breaks.iter().any(is_space)) {
        let is_sign = text.at(gap.end) == '-';
        let joined = if is_sign { "" } else { " * " };
        return Err(doubt(text, gap, "typed.space", [", ", joined]));
    }
    breaks.extend(doubtful);
    breaks.sort_by_key(|gap| gap.start);
    if let Some(gap) = breaks.iter().find(|gap| may_mark_thousands(text, gap, &breaks)) {
        return Err(doubt(text, gap, "typed.thousands", ["", ", "]));
    }
    let mut members = between(text, &breaks);
    members.retain(|member| !member.is_empty());
    Ok(members)
}

/// As in `1,024`, or in `7, 1,234`, whose members are parted in another way.
fn may_mark_thousands(text: &[Glyph], gap: &Range<usize>, breaks: &[Range<usize>]) -> bool {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let (head, tail) =
        (gap.start - text.skip_back(gap.start, is_digit), text.skip(gap.end, is_digit) - gap.end);
    let mark = text[gap.clone()].text();
    let mut inner = breaks.iter().filter(|other| other.start > 0 && other.end < text.len());
    [",", " ", "\u{2009}"].contains(&mark.as_str())
        && (1..=3).contains(&head)
        && tail == 3
        && (text.at(gap.end) == '0' || inner.any(|other| text[other.clone()].text() != mark))
}

fn doubt(
    text: &[Glyph],
    gap: &Range<usize>,
    cause: &'static str,
    readings: [&'static str; 2],
) -> Doubt {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let around = text.skip_back(gap.start - 1, is_digit)..text.skip(gap.end + 1, is_digit);
    Doubt { cause, span: text[around].span(), gap: text[gap.clone()].span(), readings }
}

fn between<'a>(text: &'a [Glyph], gaps: &[Range<usize>]) -> Vec<&'a [Glyph]> {
    let starts = [0].into_iter().chain(gaps.iter().map(|gap| gap.end));
    let ends = gaps.iter().map(|gap| gap.start).chain([text.len()]);
    starts.zip(ends).map(|(start, end)| trimmed(&text[start..end])).collect()
}

/// Whether it does more than multiply and raise, so that it is one number, as `3 * 2^5 - 1` is.
pub fn has_sum_or_quotient(text: &[Glyph]) -> bool {
    outer(text).any(|at| match text.at(at) {
        '+' | '-' => trimmed(&text[..at]).last().is_some_and(|last| ends_number(last.ch)),
        '/' | '%' | ':' => true,
        _ => lexicon::is_mod(&name_at(text, at)),
    })
}

fn is_double_star(text: &[Glyph], at: usize) -> bool {
    text.at(at) == '*' && (text.at(at + 1) == '*' || at > 0 && text.at(at - 1) == '*')
}

/// What stands between the signs of a product, written or implied before a bracket.
pub fn multiplied(text: &[Glyph]) -> Vec<&[Glyph]> {
    let sign = |at: usize| {
        let last = trimmed(&text[..at]).last()?.ch;
        let is_hexadecimal =
            text[text.skip_back(at, |sign| sign.is_ascii_digit())..=at].text() == "0x";
        if !ends_number(last) || is_double_star(text, at) || is_hexadecimal {
            return None;
        }
        let implied = (text.at(at) == '(').then_some(at);
        Some(at..TIMES.iter().find_map(|sign| text.after(at, sign)).or(implied)?)
    };
    between(text, &Vec::from_iter(outer(text).filter_map(sign)))
}

/// What stands before the exponent of a power.
pub fn base(text: &[Glyph]) -> Option<&[Glyph]> {
    let raises =
        |&at: &usize| text.at(at) == '^' || is_raised(text.at(at)) || is_double_star(text, at);
    outer(text).find(raises).map(|at| trimmed(&text[..at]))
}
