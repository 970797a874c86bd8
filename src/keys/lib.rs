//! Reads RSA public keys from pasted text.
//!
//! A paste loses line breaks, gains others and has its dashes restyled, which strict PEM parsers
//! refuse. So a key is found by how its Base64 begins, and ends where its own lengths say.

mod asn1;
mod base64;
mod private;
mod search;
mod ssh;

use num_bigint::BigUint;

pub use private::{WITHHELD, is_private};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKey {
    pub n: BigUint,
    pub e: BigUint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The text holds a private key, whatever else it holds.
    Private,
    /// Every key is of another algorithm. This names the first, unless it is an unknown one.
    NotRsa(Option<&'static str>),
    /// A format that is not read: OpenPGP, JWK, XML or Diffie–Hellman parameters.
    OtherFormat,
    /// A key is cut short, or has lost or gained characters.
    Damaged,
    /// There are more keys than were asked for.
    TooMany,
    NotFound,
}

impl Fault {
    pub const CODES: [&str; 7] = [
        "key_private",
        "key_not_rsa",
        "key_unknown_algorithm",
        "key_other_format",
        "key_damaged",
        "key_too_many",
        "key_not_found",
    ];

    /// The key of the text that words this fault.
    pub fn code(&self) -> &'static str {
        Self::CODES[match self {
            Self::Private => 0,
            Self::NotRsa(Some(_)) => 1,
            Self::NotRsa(None) => 2,
            Self::OtherFormat => 3,
            Self::Damaged => 4,
            Self::TooMany => 5,
            Self::NotFound => 6,
        }]
    }

    /// For `key_not_rsa`, the algorithm's name, such as "Ed25519", in no language.
    pub fn algorithm(&self) -> Option<&'static str> {
        match self {
            Self::NotRsa(name) => *name,
            _ => None,
        }
    }
}

/// The RSA keys of a text, in order and each once. There are from 1 to `most`. Keys of other
/// algorithms are passed over, since `authorized_keys` and certificate chains mix them.
///
/// The numbers are as the key gives them: they may be long, and may make no working key.
pub fn read(text: &str, most: usize) -> Result<Vec<PublicKey>, Fault> {
    if is_private(text) { Err(Fault::Private) } else { search::keys(text, most) }
}

impl PublicKey {
    fn from_bytes(n: &[u8], e: &[u8]) -> Self {
        Self { n: BigUint::from_bytes_be(n), e: BigUint::from_bytes_be(e) }
    }
}

/// What some decoded bytes begin with.
struct Found {
    key: Result<PublicKey, Fault>,
    /// The bytes that it takes, if the format has been followed to its end.
    length: Option<usize>,
}
