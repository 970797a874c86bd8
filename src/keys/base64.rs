//! Base64 as it arrives in a paste: broken anywhere, indented or quoted, and with no marked end.

use base64ct::{Base64Unpadded, Encoding};

pub fn is_symbol(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '+' | '/')
}

/// White space, a mail's quotation mark, a line's continuation, or an invisible character.
fn is_gap(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '>' | '\\' | '\u{ad}' | '\u{200b}' | '\u{feff}')
}

/// The text from each place where a word begins, also after a line break spelt `\n`.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let (mut is_within, mut last) = (false, ' ');
    text.char_indices().filter_map(move |(at, character)| {
        let is_line_break = std::mem::replace(&mut last, character) == '\\' && character == 'n';
        let was_within = std::mem::replace(&mut is_within, is_symbol(character) && !is_line_break);
        text.get(at..).filter(|_| is_within && !was_within)
    })
}

/// The symbols that a text begins with, across gaps, and the place of each.
fn symbols(text: &str) -> impl Iterator<Item = (usize, char)> {
    let characters = text.char_indices().filter(|&(_, character)| !is_gap(character));
    characters.take_while(|&(_, character)| is_symbol(character))
}

/// The bytes that a text begins with, up to about `most`.
pub fn decode(text: &str, most: usize) -> Vec<u8> {
    let mut bytes: Vec<u8> =
        symbols(text).take(most.div_ceil(3) * 4).map(|(_, symbol)| symbol as u8).collect();
    let whole_bytes = bytes.len() * 3 / 4;
    bytes.resize(bytes.len().next_multiple_of(4), b'A');
    let is_decoded = Base64Unpadded::decode_in_place(&mut bytes).is_ok();
    bytes.truncate(if is_decoded { whole_bytes } else { 0 });
    bytes
}

/// The text after `length` bytes, if the Base64 does end there. Otherwise a key that was cut short
/// would be made up with the letters of its comment.
pub fn after(text: &str, length: usize) -> Option<&str> {
    let (last, _) = symbols(text).nth((length * 4).div_ceil(3).checked_sub(1)?)?;
    let rest = text.get(last + 1..)?;
    let word_goes_on =
        rest.strip_prefix(['-', '@', '.', '_']).unwrap_or(rest).starts_with(is_symbol);
    let is_padded = length.is_multiple_of(3) || rest.trim_start_matches(is_gap).starts_with('=');
    (!word_goes_on && is_padded).then_some(rest)
}
