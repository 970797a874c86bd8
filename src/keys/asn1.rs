//! Keys in DER: PKCS #1, SubjectPublicKeyInfo, and the certificates and requests that hold one.

use der::asn1::{AnyRef, ObjectIdentifier};
use der::{Decode, Reader, SliceReader};
use pkcs1::RsaPublicKeyRef;
use spki::SubjectPublicKeyInfoRef;

use crate::private::inside_sequence;
use crate::{Fault, Found, PublicKey};

const RSA_PSS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.1.10");
const OTHER_ALGORITHMS: [(ObjectIdentifier, &str); 6] = [
    (ObjectIdentifier::new_unwrap("1.2.840.10045.2.1"), "ECDSA"),
    (ObjectIdentifier::new_unwrap("1.2.840.10040.4.1"), "DSA"),
    (ObjectIdentifier::new_unwrap("1.3.101.110"), "X25519"),
    (ObjectIdentifier::new_unwrap("1.3.101.111"), "X448"),
    (ObjectIdentifier::new_unwrap("1.3.101.112"), "Ed25519"),
    (ObjectIdentifier::new_unwrap("1.3.101.113"), "Ed448"),
];

/// Whether some bytes begin as a sequence of integers or of sequences.
pub fn begins(bytes: &[u8]) -> bool {
    matches!(inside_sequence(bytes), Some([2 | 0x30, ..]))
}

pub fn read(bytes: &[u8]) -> Option<Found> {
    let whole = SliceReader::new(bytes).ok()?.tlv_bytes().ok()?;
    let key = pkcs1(whole).or_else(|| key_info(whole)).or_else(|| certificate(whole))?;
    Some(Found { key, length: Some(whole.len()) })
}

fn pkcs1(bytes: &[u8]) -> Option<Result<PublicKey, Fault>> {
    let key = RsaPublicKeyRef::from_der(bytes).ok()?;
    Some(Ok(PublicKey::from_bytes(key.modulus.as_bytes(), key.public_exponent.as_bytes())))
}

fn key_info(bytes: &[u8]) -> Option<Result<PublicKey, Fault>> {
    let info = SubjectPublicKeyInfoRef::from_der(bytes).ok()?;
    if [pkcs1::ALGORITHM_OID, RSA_PSS].contains(&info.algorithm.oid) {
        return pkcs1(info.subject_public_key.as_bytes()?);
    }
    let known = OTHER_ALGORITHMS.iter().find(|(oid, _)| *oid == info.algorithm.oid);
    Some(Err(Fault::NotRsa(known.map(|&(_, name)| name))))
}

/// The subject's key is a field of the signed part, which comes first. Nothing else is checked.
fn certificate(bytes: &[u8]) -> Option<Result<PublicKey, Fault>> {
    let mut parts = SliceReader::new(AnyRef::from_der(bytes).ok()?.value()).ok()?;
    let mut fields = SliceReader::new(AnyRef::decode(&mut parts).ok()?.value()).ok()?;
    std::iter::from_fn(|| fields.tlv_bytes().ok()).find_map(key_info)
}
