//! Reading a message, or a ciphertext in its place.

use garbell_engine::expr;
use garbell_engine::textbook::rsa::{decode, encode};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::inputs::{natural, value_of};
use crate::fields::Fields;

/// The default message, and what is sent instead under a key too small for it.
const DEFAULT_MESSAGE: &str = "42";
const SMALL_MESSAGE: u32 = 2;

/// The message, and whether it is a text: one in quotes, or words that are no expression.
pub fn message(fields: &mut Fields, n: &BigUint) -> Result<(BigUint, bool), Refusal> {
    let typed = fields.text("message").trim();
    if typed == DEFAULT_MESSAGE && value_of(typed).is_some_and(|message| message >= *n) {
        let note = Phrase::new("note.small_key").int("usual", typed).int("m", SMALL_MESSAGE);
        fields.readings.notes.push(note);
        fields.supply("message", &SMALL_MESSAGE);
        return Ok((SMALL_MESSAGE.into(), false));
    }
    let quoted =
        typed.strip_prefix(['"', '“', '«']).and_then(|it| it.strip_suffix(['"', '”', '»']));
    let is_words = || {
        typed.contains(|it: char| it.is_ascii_alphabetic() || !it.is_ascii())
            && expr::read(typed).is_err()
    };
    match quoted.or_else(|| is_words().then_some(typed)) {
        Some(text) => Ok((encode(text), true)),
        None => Ok((natural(fields, "message")?, false)),
    }
}

/// A ciphertext, if one is given to be read instead of the message's.
pub fn ciphertext(fields: &mut Fields) -> Result<Option<BigUint>, Refusal> {
    (!fields.text("c").trim().is_empty()).then(|| natural(fields, "c")).transpose()
}

/// Warns of a message whose power never reaches the modulus, which is at least `least`.
pub fn note_small_power(fields: &mut Fields, message: &BigUint, e: &BigUint, least: &BigUint) {
    let is_short = |e: &u32| (message.bits() - 1) * u64::from(*e) < least.bits();
    if message.bits() < 2 || e.to_u32().filter(is_short).is_some_and(|e| message.pow(e) < *least) {
        fields.readings.notes.push(Phrase::new("note.small_power"));
    }
}

/// The text of a message. `is_text` is whether it was typed as one, if it was typed at all.
pub fn spelt(message: &BigUint, is_text: Option<bool>) -> Option<String> {
    // Most numbers of a byte or two spell something, by chance.
    decode(message).filter(|text| is_text.unwrap_or(text.len() > 2))
}
