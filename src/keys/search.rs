//! Walks a text word by word, and reads each key that begins at one.

use crate::{Fault, Found, PublicKey, asn1, base64, ssh};

/// Enough to tell a key's beginning from a word of prose.
const HEAD_BYTES: usize = 12;
const LONGEST_WORD: usize = 30;
/// The longest sequence that `asn1::begins` admits.
const MAX_BYTES: usize = 4 + 0xffff;
const OTHER_FORMATS: [&str; 5] =
    ["BEGIN PGP", "DH PARAMETERS", "\"kty\"", "'kty'", "<RSAKeyValue>"];

pub fn keys(text: &str, most: usize) -> Result<Vec<PublicKey>, Fault> {
    // A key copied from JSON or from a program has its line breaks spelt out.
    let text = text.replace("\\n", "\n").replace("\\r", "\n").replace("\\/", "/");
    let text = text.replace('\u{a0}', " ");
    if OTHER_FORMATS.iter().any(|mark| text.contains(mark)) {
        return Err(Fault::OtherFormat);
    }
    let (mut keys, mut other_algorithm) = (Vec::new(), None);
    let (mut armour, mut unread) = (Armour::Outside, text.len());
    for word in base64::words(&text) {
        if word.len() > unread {
            continue;
        }
        armour = armour.after(word).ok_or(Fault::Damaged)?;
        if word.strip_prefix("ssh-rsa ").is_some_and(is_headless) {
            return Err(Fault::Damaged);
        }
        let Some(Found { key, length }) = key_at(word)? else { continue };
        if let Some(length) = length {
            unread = base64::after(word, length).ok_or(Fault::Damaged)?.len();
        }
        armour = Armour::AfterKey;
        match key {
            Ok(key) if keys.contains(&key) => {}
            Ok(_) if keys.len() == most => return Err(Fault::TooMany),
            Ok(key) => keys.push(key),
            Err(fault @ Fault::NotRsa(_)) => other_algorithm = other_algorithm.or(Some(fault)),
            Err(fault) => return Err(fault),
        }
    }
    match other_algorithm {
        _ if armour == Armour::Opened => Err(Fault::Damaged),
        _ if !keys.is_empty() => Ok(keys),
        Some(fault) => Err(fault),
        None if text.contains("ssh-rsa") => Err(Fault::Damaged),
        None => Err(Fault::NotFound),
    }
}

fn key_at(word: &str) -> Result<Option<Found>, Fault> {
    let read = match base64::decode(word, HEAD_BYTES) {
        head if asn1::begins(&head) => asn1::read,
        head if ssh::begins(&head) => ssh::read,
        _ => return Ok(None),
    };
    // Base64 has no marked end, so decoding all that follows each key would take quadratic time.
    let mut sizes = [MAX_BYTES >> 9, MAX_BYTES >> 6, MAX_BYTES >> 3, MAX_BYTES].into_iter();
    sizes.find_map(|size| read(&base64::decode(word, size))).map(Some).ok_or(Fault::Damaged)
}

/// Whether a text begins with Base64 too long for a word of prose, and yet with no key.
fn is_headless(text: &str) -> bool {
    let start = text.trim_start();
    start.chars().take_while(|&character| base64::is_symbol(character)).count() >= LONGEST_WORD
        && !ssh::begins(&base64::decode(start, HEAD_BYTES))
}

/// BEGIN and END lines are not needed, but they give away a key whose beginning is damaged.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Armour {
    Outside,
    Opened,
    AfterKey,
}

impl Armour {
    /// Nothing, if a block ends at this word with no key in it.
    fn after(self, word: &str) -> Option<Self> {
        let is_line = |verb: &str| {
            let label = word.strip_prefix(verb).unwrap_or_default().trim_start();
            ["PUBLIC KEY", "RSA PUBLIC KEY", "SSH2 PUBLIC KEY", "CERTIFICATE"]
                .iter()
                .any(|known| label.starts_with(known))
        };
        if is_line("BEGIN") {
            (self != Self::Opened).then_some(Self::Opened)
        } else if is_line("END") {
            (self == Self::AfterKey).then_some(Self::Outside)
        } else {
            Some(self)
        }
    }
}
