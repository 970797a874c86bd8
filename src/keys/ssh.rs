//! Keys in the SSH wire format, which OpenSSH's lines and RFC 4716's blocks both hold.

use ssh_encoding::{Decode, Reader};

use crate::{Fault, Found, PublicKey};

const OTHER_ALGORITHMS: [(&[u8], &str); 4] = [
    (b"ssh-ed25519", "Ed25519"),
    (b"ssh-ed448", "Ed448"),
    (b"ecdsa-", "ECDSA"),
    (b"ssh-dss", "DSA"),
];

/// Whether some bytes begin with the name of a type of key.
pub fn begins(bytes: &[u8]) -> bool {
    let [0, 0, 0, _, name @ ..] = bytes else { return false };
    [&b"ssh-"[..], b"ecdsa-", b"sk-"].iter().any(|family| name.starts_with(family))
}

pub fn read(bytes: &[u8]) -> Option<Found> {
    let mut decoder = bytes.into_decoder().ok()?;
    let mut field = || Vec::<u8>::decode(&mut decoder).ok();
    let name = field()?;
    let is_certificate = name == b"ssh-rsa-cert-v01@openssh.com";
    if is_certificate {
        let _nonce = field()?;
    } else if name != b"ssh-rsa" {
        let name = name.strip_prefix(b"sk-").unwrap_or(&name);
        let known = OTHER_ALGORITHMS.iter().find(|(start, _)| name.starts_with(start));
        // A vendor's own type ends in @ and a domain. Any other unknown name is a damaged one.
        if known.is_none() && !b"@.".iter().all(|sign| name.contains(sign)) {
            return None;
        }
        return Some(Found { key: Err(Fault::NotRsa(known.map(|&(_, name)| name))), length: None });
    }
    let (e, n) = (field()?, field()?);
    let length = (!is_certificate).then(|| bytes.len() - decoder.remaining_len());
    Some(Found { key: Ok(PublicKey::from_bytes(&n, &e)), length })
}
