//! Tells a private key from other text. Every page carries this, so it parses nothing.

use crate::base64;

/// What stands in a private key's place. It counts as one, so it is refused in the same words.
pub const WITHHELD: &str = "--PRIVATE KEY--";

const MARKS: [&str; 8] = [
    "PGP PRIVATE KEY BLOCK",
    "SSH2 ENCRYPTED PRIVATE KEY",
    "Proc-Type: 4,ENCRYPTED",
    "PuTTY-User-Key-File-",
    "Private-Lines:",
    // `openssl pkey -text`
    "Private-Key: (",
    // .NET's XML
    "</InverseQ>",
    "AGE-SECRET-KEY-1",
];

/// Whether a text holds a private key of any algorithm, encrypted or not. Either line of a PEM's
/// armour is enough, and so is the beginning of its Base64.
pub fn is_private(text: &str) -> bool {
    let has = |mark: &str| text.contains(mark);
    let is_private_jwk = (has("\"kty\"") && has("\"d\"")) || (has("'kty'") && has("'d'"));
    let begins_one = |word| is_armour(word) || is_printed(word) || begins_private_bytes(word);
    text == WITHHELD
        || is_private_jwk
        || MARKS.into_iter().any(has)
        || base64::words(text).any(begins_one)
}

/// It takes the whole line, since a message or a notebook's heading may speak of a private key.
fn is_armour(word: &str) -> bool {
    let Some(label) = word.strip_prefix("BEGIN").or(word.strip_prefix("END")) else { return false };
    let is_dash = |sign| matches!(sign, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}');
    let mut rest = label.trim_start();
    // The kind of key comes first, in up to three words.
    for _ in 0..3 {
        if !rest.starts_with("PRIVATE") && !rest.starts_with("OF ") {
            rest = rest.trim_start_matches(|it: char| it.is_ascii_alphanumeric()).trim_start();
        }
    }
    let rest = rest.strip_prefix("PRIVATE").and_then(|rest| rest.trim_start().strip_prefix("KEY"));
    rest.is_some_and(|rest| rest.starts_with(is_dash))
}

/// The bytes of d as `openssl pkey -text` prints them, and not a variable of the same name.
fn is_printed(word: &str) -> bool {
    let bytes = word.strip_prefix("privateExponent:").map(|rest| rest.trim_start().as_bytes());
    matches!(bytes, Some([_, _, b':', _, _, b':', ..]))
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
