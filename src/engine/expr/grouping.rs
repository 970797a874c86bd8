//! Decides whether groups of digits are one number, and where its fraction starts.

use super::glyphs::{Glyph, Glyphs, PROTECTED_COMMA, is_space};
use super::refusal::{Cause, Edit, Fault, Outcome, Span};

/// Block sizes in which programs and tables print long numbers.
const BLOCK_SIZES: [usize; 3] = [5, 6, 10];

/// A run of digits and the separator before it.
pub(super) struct Group {
    /// A space stands for every space, a comma for both commas, and NUL for none.
    mark: char,
    mark_span: Span,
    digits: String,
    span: Span,
}

impl Group {
    pub fn new(separator: Option<Glyph>, digits: &[Glyph]) -> Self {
        let mark = match separator.as_slice().at(0) {
            PROTECTED_COMMA => ',',
            ch if is_space(ch) => ' ',
            ch => ch,
        };
        Self {
            mark,
            mark_span: separator.as_slice().span(),
            digits: digits.text(),
            span: digits.span(),
        }
    }
}

/// A decimal numeral without its grouping.
pub(super) struct Numeral {
    pub whole: String,
    /// Empty when there is no decimal mark.
    pub fraction: String,
    pub decimal_mark: Option<char>,
    /// Whether the decimal mark could be a thousands separator instead.
    pub mark_is_ambiguous: bool,
}

/// Joins one or more groups into a numeral.
pub(super) fn join(groups: &[Group]) -> Outcome<Numeral> {
    let (whole, fraction) = match groups {
        // A decimal mark comes last and only once.
        [whole @ .., last]
            if matches!(last.mark, '.' | ',' | '\'')
                && whole.iter().all(|group| group.mark != last.mark) =>
        {
            (whole, Some(last))
        }
        _ => (groups, None),
    };
    if !is_regular(whole) {
        return Err(irregular(groups));
    }
    let digits = concatenate(whole);
    // `1234.567` is plainly a fraction, but both readings of `1234.000` are integers.
    let mark_is_ambiguous = fraction.is_some_and(|fraction| {
        fraction.digits.len() == 3
            && !digits.starts_with('0')
            && (digits.len() <= 3 || fraction.digits == "000")
    });
    Ok(Numeral {
        whole: digits,
        fraction: fraction.map(|f| f.digits.clone()).unwrap_or_default(),
        decimal_mark: fraction.map(|fraction| fraction.mark),
        mark_is_ambiguous,
    })
}

fn concatenate(groups: &[Group]) -> String {
    groups.iter().map(|group| group.digits.as_str()).collect()
}

fn is_regular(groups: &[Group]) -> bool {
    let [first, middle @ .., last] = groups else {
        return true;
    };
    if first.digits.starts_with('0') || middle.iter().any(|group| group.mark != last.mark) {
        return false;
    }
    let (head, tail) = (first.digits.len(), last.digits.len());
    let middle_is = |size| middle.iter().all(|group| group.digits.len() == size);
    let thousands = head <= 3 && middle_is(3) && tail == 3;
    let blocks = |size| {
        let counted_from_right = head <= size && tail == size && groups.len() >= 3;
        let counted_from_left = head == size && tail < size && groups.len() >= 4;
        middle_is(size) && (counted_from_right || counted_from_left)
    };
    match last.mark {
        // Python allows any grouping, but LaTeX's `1010_2` is in base two.
        '_' => tail >= 3,
        ' ' => thousands || BLOCK_SIZES.into_iter().any(blocks),
        // The Indian 12,34,567.
        ',' => thousands || (head <= 2 && middle_is(2) && tail == 3),
        _ => thousands,
    }
}

/// The fault for two or more groups that are not one number.
fn irregular(groups: &[Group]) -> Fault {
    let (first, rest) = (&groups[0], &groups[1..]);
    let span = first.span.start..groups[groups.len() - 1].span.end;
    let has_spaces = rest.iter().any(|group| group.mark == ' ');
    let between_numbers = rest.iter().filter(|group| !has_spaces || group.mark == ' ');
    let product = between_numbers.map(|group| Edit::replace(group.mark_span.clone(), " * "));
    let joined = concatenate(groups);
    let looks_grouped = rest.iter().any(|group| group.digits.starts_with('0') || group.mark == '_');
    let cause = if has_spaces { Cause::MissingOperator } else { Cause::IrregularGroups };
    let fault = Fault::new(cause, span);
    if looks_grouped || (!has_spaces && rest.iter().any(|group| group.digits.len() == 3)) {
        fault.offer_instead(joined).offer(product)
    } else if has_spaces {
        fault.offer(product).offer_instead(joined)
    } else {
        fault.offer_instead(&first.digits).offer(product)
    }
}
