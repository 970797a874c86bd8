//! Tells a private key from other text. Every page carries this, so it parses nothing.

use crate::base64;

/// What stands in a private key's place. It counts as one, so it is refused in the same words.
pub const WITHHELD: &str = "--PRIVATE KEY--";

const MARKS: [&str; 8] = [
    "PRIVATE KEY BLOCK",
    "Proc-Type: 4,ENCRYPTED",
    "PuTTY-User-Key-File-",
    "Private-Lines:",
    // `openssl pkey -text`
    "Private-Key: (",
    "privateExponent:",
    // .NET's XML
    "</InverseQ>",
    "AGE-SECRET-KEY-1",
];

/// Whether a text holds a private key of any algorithm, encrypted or not. Either line of a PEM's
/// armour is enough, and so is the beginning of its Base64.
pub fn is_private(text: &str) -> bool {
    let has = |mark: &str| text.contains(mark);
    let is_private_jwk = (has("\"kty\"") && has("\"d\"")) || (has("'kty'") && has("'d'"));
    is_private_jwk
        || MARKS.into_iter().any(has)
        || base64::words(text).any(|word| ends_armour(word) || begins_private_bytes(word))
}

/// The words alone are not enough, since a message or a note may speak of a private key.
fn ends_armour(word: &str) -> bool {
    let rest = word.strip_prefix("PRIVATE").and_then(|rest| rest.trim_start().strip_prefix("KEY"));
    let is_dash = |sign| matches!(sign, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    rest.is_some_and(|rest| rest.starts_with(is_dash) || rest.starts_with(" --"))
}

fn begins_private_bytes(word: &str) -> bool {
    if !word.starts_with(['M', 'b']) {
        return false;
    }
    let bytes = base64::decode(word, 24);
    let Some(fields) = inside_sequence(&bytes) else { return bytes.starts_with(b"openssh-key-v1") };
    // A version number comes first in PKCS #1, #8 and #12 and in SEC 1, and in no public key.
    let has_version = matches!(fields, [2, 1, 0 | 1 | 3, 2 | 4 | 0x30, ..]);
    // Encrypted PKCS #8 begins with the name of a cipher from PKCS #5 or #12.
    let has_cipher = matches!(
        inside_sequence(fields),
        Some([6, _, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 5 | 12, ..])
    );
    has_version || has_cipher
}

/// What follows the header of a DER sequence, even of one that is cut short.
pub fn inside_sequence(bytes: &[u8]) -> Option<&[u8]> {
    match bytes {
        [0x30, 0..=0x7f, rest @ ..]
        | [0x30, 0x81, _, rest @ ..]
        | [0x30, 0x82, _, _, rest @ ..] => Some(rest),
        _ => None,
    }
}
