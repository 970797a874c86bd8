//! Reading a certificate in Garbell's form, in PARI/GP's N − 1 form, or in the course's.

use num_bigint::BigUint;
use num_traits::Zero;

use super::pasted::without_surroundings;
use super::scanner::Scanner;
use super::write::VERSION;
use super::{Certificate, Listed, MAX_BYTES, MAX_DEPTH};

/// Why a text is not a certificate at all. One that is read may still be false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    /// There is nothing to read.
    Empty,
    /// It is longer than [`MAX_BYTES`].
    TooLong,
    /// It has more than [`MAX_DEPTH`] levels.
    TooDeep,
    /// A number has more than [`MAX_BITS`](super::MAX_BITS) bits.
    NumberTooLarge,
    /// It ends before its brackets close.
    CutShort,
    /// A character is out of place.
    Unexpected {
        /// Its line, from 1.
        line: usize,
        /// How many characters of the text come before it.
        offset: usize,
    },
    /// What should be a natural number is not.
    NotANumber {
        /// Its line, from 1.
        line: usize,
    },
    /// It is in a version of Garbell's form that this one does not know.
    UnknownVersion,
    /// It is PARI/GP's default kind, by elliptic curves.
    Elliptic,
    /// It is the course's `[true, g, primes]`, which does not say what number it is about.
    NoNumber,
    /// It is the answer of a search that found no proof: 0, false or indeterminate.
    NoProof,
    /// In PARI/GP's `[p, a, certificate]`, the certificate is for a number other than p.
    WrongNumber,
}

type Read<T> = Result<T, Unreadable>;

/// Reads a certificate as people paste or save it. Nothing is checked but its shape.
///
/// ```
/// use garbell_engine::certificate::read;
///
/// let pasted = read("? primecert(3*2^66+1, 1)\r\n%1 = [221360928884514619393, [2, 3]]\r\n? ");
/// assert_eq!(pasted, read("{3*2^66+1, {2, 3}};"));
/// ```
pub fn read(text: &str) -> Read<Certificate> {
    if text.len() > MAX_BYTES {
        return Err(Unreadable::TooLong);
    }
    let content = without_surroundings(text);
    let scanner = &mut Scanner::new(text, &content);
    if scanner.is_at_end() {
        return Err(Unreadable::Empty);
    }
    let certificate = if scanner.take("garbell") { own(scanner)? } else { foreign(scanner)? };
    scanner.take(";");
    if scanner.is_at_end() { Ok(certificate) } else { Err(scanner.unexpected()) }
}

/// The entries of a list whose opening bracket has been taken.
fn entries(
    scanner: &mut Scanner,
    depth: usize,
    entry: fn(&mut Scanner, usize) -> Read<Listed>,
) -> Read<Vec<Listed>> {
    let mut entries = vec![];
    while !scanner.close() {
        if depth == MAX_DEPTH {
            return Err(Unreadable::TooDeep);
        }
        if !entries.is_empty() {
            scanner.expect(",")?;
        }
        entries.push(entry(scanner, depth + 1)?);
    }
    Ok(entries)
}

fn own(scanner: &mut Scanner) -> Read<Certificate> {
    scanner.expect("certificate")?;
    scanner.expect("v")?;
    if scanner.number()? != VERSION.into() {
        return Err(Unreadable::UnknownVersion);
    }
    scanner.expect(":")?;
    let n = scanner.number()?;
    own_reasons(scanner, n, 1)
}

fn own_entry(scanner: &mut Scanner, depth: usize) -> Read<Listed> {
    let n = scanner.number()?;
    Ok(Listed { base: named(scanner, "a")?, proof: own_reasons(scanner, n, depth)? })
}

fn own_reasons(scanner: &mut Scanner, n: BigUint, depth: usize) -> Read<Certificate> {
    let base = named(scanner, "g")?;
    let primes = if scanner.open() { entries(scanner, depth, own_entry)? } else { vec![] };
    Ok(Certificate { n, base, primes })
}

fn named(scanner: &mut Scanner, name: &str) -> Read<Option<BigUint>> {
    if !scanner.take(name) {
        return Ok(None);
    }
    scanner.expect("=")?;
    scanner.number().map(Some)
}

fn foreign(scanner: &mut Scanner) -> Read<Certificate> {
    refuse_failure(scanner)?;
    let certificate = bracketed(scanner, 1)?;
    if certificate == Certificate::bare(BigUint::zero()) {
        return Err(Unreadable::NoProof);
    }
    Ok(certificate)
}

fn refuse_failure(scanner: &mut Scanner) -> Read<()> {
    match ["false", "indeterminat", "'indeterminat"].iter().any(|word| scanner.take(word)) {
        true => Err(Unreadable::NoProof),
        false => Ok(()),
    }
}

/// `n`, PARI/GP's `[n, entries]` or the course's `[n, true, g, primes]`.
fn bracketed(scanner: &mut Scanner, depth: usize) -> Read<Certificate> {
    if !scanner.open() {
        return scanner.number().map(Certificate::bare);
    }
    refuse_failure(scanner)?;
    if scanner.take("true") {
        return Err(Unreadable::NoNumber);
    }
    if is_elliptic(*scanner) {
        return Err(Unreadable::Elliptic);
    }
    let n = scanner.number()?;
    scanner.expect(",")?;
    refuse_failure(scanner)?;
    let certificate = if scanner.take("true") {
        scanner.expect(",")?;
        let base = scanner.number()?;
        scanner.expect(",")?;
        let primes = list(scanner, depth, bare_entry)?;
        Certificate::of_course(n, base, primes.into_iter().map(|it| it.proof.n).collect())
    } else {
        Certificate { n, base: None, primes: list(scanner, depth, pari_entry)? }
    };
    scanner.expect_close()?;
    Ok(certificate)
}

/// Whether a list of four integers and a point comes next.
fn is_elliptic(mut ahead: Scanner) -> bool {
    let integer = |ahead: &mut Scanner| {
        ahead.take("-");
        ahead.number().is_ok() && ahead.take(",")
    };
    ahead.open() && (0..4).all(|_| integer(&mut ahead)) && ahead.open()
}

fn list(
    scanner: &mut Scanner,
    depth: usize,
    entry: fn(&mut Scanner, usize) -> Read<Listed>,
) -> Read<Vec<Listed>> {
    if scanner.open() { entries(scanner, depth, entry) } else { Err(scanner.unexpected()) }
}

fn bare_entry(scanner: &mut Scanner, _: usize) -> Read<Listed> {
    Ok(Listed { base: None, proof: Certificate::bare(scanner.number()?) })
}

fn pari_entry(scanner: &mut Scanner, depth: usize) -> Read<Listed> {
    if !scanner.open() {
        return bare_entry(scanner, depth);
    }
    let prime = scanner.number()?;
    scanner.expect(",")?;
    let base = Some(scanner.number()?);
    scanner.expect(",")?;
    let proof = bracketed(scanner, depth)?;
    scanner.expect_close()?;
    if proof.n == prime { Ok(Listed { base, proof }) } else { Err(Unreadable::WrongNumber) }
}
