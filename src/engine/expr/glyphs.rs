//! Folds look-alike characters into plain ones, remembering where each came from.
//!
//! This is not NFKC normalisation, which would turn 2³¹ into 231.

use super::refusal::Span;

/// Any space that is not the space bar's, and so was put there by a typesetter.
pub(super) const TYPESET_SPACE: char = '\u{2009}';
/// LaTeX's `{,}`, which never separates arguments. [`fold`] never yields this character.
pub(super) const PROTECTED_COMMA: char = '\u{ff0c}';

/// A folded character and its place in the original text.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    /// Its plain form.
    pub ch: char,
    /// Where it starts, in `char`s.
    pub start: usize,
    /// Where the next starts.
    pub end: usize,
}

/// Looking around in folded text, without running off its ends.
pub trait Glyphs {
    /// The character at `index`, or NUL past the end.
    fn at(&self, index: usize) -> char;
    /// The first index from `from` on whose character fails `test`.
    fn skip(&self, from: usize, test: impl Fn(char) -> bool) -> usize;
    /// The first index of the run that passes `test` and ends just before `to`.
    fn skip_back(&self, to: usize, test: impl Fn(char) -> bool) -> usize;
    /// The index after `text`, if `text` comes at `from`.
    fn after(&self, from: usize, text: &str) -> Option<usize>;
    /// The characters as a string.
    fn text(&self) -> String;
    /// The stretch of the original text that these glyphs cover.
    fn span(&self) -> Span;
}

impl Glyphs for [Glyph] {
    fn at(&self, index: usize) -> char {
        self.get(index).map_or('\0', |glyph| glyph.ch)
    }

    fn skip(&self, from: usize, test: impl Fn(char) -> bool) -> usize {
        let rest = self.get(from..).unwrap_or_default();
        from + rest.iter().take_while(|glyph| test(glyph.ch)).count()
    }

    fn skip_back(&self, to: usize, test: impl Fn(char) -> bool) -> usize {
        let before = self[..to].iter().rev();
        to - before.take_while(|glyph| test(glyph.ch)).count()
    }

    fn after(&self, from: usize, text: &str) -> Option<usize> {
        text.chars().try_fold(from, |index, ch| (self.at(index) == ch).then_some(index + 1))
    }

    fn text(&self) -> String {
        self.iter().map(|glyph| glyph.ch).collect()
    }

    fn span(&self) -> Span {
        match (self.first(), self.last()) {
            (Some(first), Some(last)) => first.start..last.end,
            _ => 0..0,
        }
    }
}

pub(super) fn is_digit(ch: char) -> bool {
    ch.is_ascii_digit()
}

/// A space within a line, other than a tab.
pub(super) fn is_space(ch: char) -> bool {
    ch == ' ' || ch == TYPESET_SPACE
}

/// A space, a tab or a line break.
pub fn is_blank(ch: char) -> bool {
    is_space(ch) || ch == '\t' || ch == '\n'
}

/// The visible characters of `text` in their plain forms.
pub(super) fn fold(text: &str) -> Vec<Glyph> {
    let visible = text.chars().enumerate().filter(|&(_, ch)| !is_invisible(ch));
    visible.map(|(start, ch)| Glyph { ch: plain(ch), start, end: start + 1 }).collect()
}

/// Soft hyphens, zero-width characters, direction marks, variation selectors and the BOM.
fn is_invisible(ch: char) -> bool {
    matches!(ch,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2061}' | '\u{2066}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

fn plain(ch: char) -> char {
    let from = |first: char| ch as u32 - first as u32;
    let digit = |zero: char| char::from(b'0' + (from(zero) % 10) as u8);
    match ch {
        ' '..='~' | '\t' => ch,
        '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        // The last is the Arabic thousands separator, which is never a decimal mark.
        _ if ch.is_whitespace() || ch == '\u{66c}' => TYPESET_SPACE,
        '\u{ff01}'..='\u{ff5e}' => char::from(b'!' + from('\u{ff01}') as u8),
        '\u{660}'..='\u{669}' => digit('\u{660}'),
        '\u{6f0}'..='\u{6f9}' => digit('\u{6f0}'),
        '\u{966}'..='\u{96f}' => digit('\u{966}'),
        '\u{1d7ce}'..='\u{1d7ff}' => digit('\u{1d7ce}'),
        '\u{2010}'..='\u{2015}' | '−' | '˗' | '⁃' | '➖' | '﹘' | '﹣' => '-',
        '➕' | '﹢' => '+',
        '×' | '·' | '\u{387}' | '⋅' | '∙' | '•' | '‧' | '・' | '∗' | '⁎' | '✕' | '✖' | '⨉'
        | '⨯' | '﹡' | '\u{2062}' => '*',
        '÷' | '∕' | '⁄' | '∶' | '➗' | '⧸' => '/',
        'ˆ' | '˄' | '⌃' | '↑' => '^',
        '‘' | '’' | 'ʼ' | '´' | '′' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '⋯' | '‥' | '᠁' => '…',
        '♯' => '#',
        '。' => '.',
        _ => ch,
    }
}
