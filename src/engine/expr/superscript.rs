//! Reads a run of superscripts as a bracketed exponent.

use super::glyphs::{Glyph, Glyphs, is_digit};
use super::literal::decimal;
use super::refusal::{Cause, Edit, Fault, Outcome};
use super::token::{Bracket, Kind, Token};

/// The ordinary character for a superscript one; `n` for every letter.
fn lowered(ch: char) -> Option<char> {
    Some(match ch {
        '⁰' => '0',
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '⁴'..='⁹' => char::from(b'4' + (ch as u32 - '⁴' as u32) as u8),
        '⁺' => '+',
        '⁻' => '-',
        '⁽' => '(',
        '⁾' => ')',
        'ⁿ' | 'ⁱ' | 'ª' | 'º' | 'ʰ'..='ʸ' | 'ˡ'..='ˣ' | 'ᴬ'..='ᵡ' | 'ᶜ' | 'ᶠ' | 'ᶻ' => {
            'n'
        }
        _ => return None,
    })
}

pub(super) fn is_superscript(ch: char) -> bool {
    lowered(ch).is_some()
}

/// The tokens for the run that begins at `start`, and the index after it.
pub(super) fn scan(glyphs: &[Glyph], start: usize) -> Outcome<(Vec<Token>, usize)> {
    let end = glyphs.skip(start, is_superscript);
    let lower = |glyph: &Glyph| Glyph { ch: lowered(glyph.ch).unwrap_or(glyph.ch), ..*glyph };
    let run: Vec<Glyph> = glyphs[start..end].iter().map(lower).collect();
    let token = |kind, glyphs: &[Glyph]| Token { kind, span: glyphs.span(), spaced: false };
    let mut tokens = vec![token(Kind::Open(Bracket::Raised), &run[..1])];
    for part in run.chunk_by(|a, b| is_digit(a.ch) && is_digit(b.ch)) {
        let kind = match part.at(0) {
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '(' => Kind::Open(Bracket::Round),
            ')' => Kind::Close(Bracket::Round),
            'n' => return Err(Fault::new(Cause::UnknownName, part.span())),
            _ => Kind::Number(decimal(&part.text(), &part.span())?.into()),
        };
        tokens.push(token(kind, part));
    }
    if is_digit(glyphs.at(end)) {
        let span = glyphs[start..glyphs.skip(end, is_digit)].span();
        return Err(Fault::new(Cause::SuperscriptThenDigit, span)
            .offer([Edit::replace(run.span(), format!("^{}", run.text()))])
            .offer([Edit::insert(run.span().end, " * ")]));
    }
    tokens.push(token(Kind::Close(Bracket::Raised), &run[run.len() - 1..]));
    Ok((tokens, end))
}
