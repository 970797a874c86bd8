//! Faults in the layout of pasted text: several lines or cells, or digits left out.

use super::glyphs::{Glyph, Glyphs, is_blank, is_digit};
use super::refusal::{Cause, Edit, Fault, Outcome};

/// A line of this many digits may have been broken to fit a page.
const WRAPPED_LINE_DIGITS: usize = 30;

/// The fault for a new operand at `next` after the tab or line break that starts at `gap`.
///
/// Long lines are refused too: two primes of one size look just like a wrapped number.
pub(super) fn several_items(glyphs: &[Glyph], gap: usize, next: usize) -> Fault {
    let is_break = |ch| ch == '\n' || ch == '\t';
    let item = &glyphs[next..glyphs.skip(next, |ch| !is_break(ch))];
    let first_only = [Edit::remove(glyphs[gap..].span())];
    let breaks = glyphs[gap..]
        .chunk_by(|a, b| is_blank(a.ch) == is_blank(b.ch))
        .filter(|run| run.iter().any(|glyph| is_break(glyph.ch)));
    let product = breaks.map(|run| Edit::replace(run.span(), " * "));

    let is_digit_or_blank = |ch| is_digit(ch) || is_blank(ch);
    let line_start = glyphs.skip_back(gap, is_digit_or_blank);
    let digits = |glyphs: &[Glyph]| glyphs.text().replace(is_blank, "");
    let is_row = glyphs[gap..next].iter().all(|glyph| glyph.ch != '\n');
    let is_long = digits(&glyphs[line_start..gap]).len() >= WRAPPED_LINE_DIGITS;
    let fault = if is_row {
        Fault::new(Cause::MissingOperator, item.span())
    } else if is_long && is_digit(glyphs.at(next)) {
        let end = glyphs.skip_back(glyphs.skip(next, is_digit_or_blank), is_blank);
        let number = &glyphs[glyphs.skip(line_start, is_blank)..end];
        Fault::new(Cause::WrappedNumber, item.span())
            .offer([Edit::replace(number.span(), digits(number))])
    } else {
        Fault::new(Cause::SeveralLines, item.span())
    };
    let fault = fault.offer(first_only);
    if is_digit(glyphs.at(next)) {
        fault.offer(product)
    } else {
        fault.offer([Edit::replace(glyphs[gap..next].span(), " ")])
    }
}

/// Refuses shortened text, before its pieces can be blamed for anything else.
pub(super) fn refuse_ellipsis(glyphs: &[Glyph]) -> Outcome<()> {
    for start in 0..glyphs.len() {
        let any_of = |marks: &[&str]| marks.iter().any(|mark| glyphs.after(start, mark).is_some());
        let end = match glyphs.at(start) {
            '…' => start + 1,
            '.' if any_of(&["..", ". ."]) => glyphs.skip(start, |ch| ch == '.' || ch == ' '),
            // Middle dots have been folded into asterisks.
            '*' if any_of(&["***", "* * *"]) => glyphs.skip(start, |ch| ch == '*' || ch == ' '),
            // Mathematica's `<<20>>`.
            '<' if any_of(&["<<"]) => match glyphs.after(glyphs.skip(start + 2, is_digit), ">>") {
                Some(end) => end,
                None => continue,
            },
            _ => continue,
        };
        let dots = &glyphs[start..glyphs.skip_back(end, is_blank)];
        return Err(Fault::new(Cause::Ellipsis, dots.span()));
    }
    Ok(())
}
