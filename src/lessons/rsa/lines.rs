//! The lines of a key and a message, in words. The owner and the attacker write the same ones.

use garbell_engine::arith::pow_mod;
use garbell_engine::textbook::rsa::{Line, Sheet, convergents};
use garbell_wire::Phrase;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

/// The key of a line's texts, and the number that it wrote.
pub fn written(line: Line, sheet: &Sheet) -> (&'static str, &Option<BigUint>) {
    match line {
        Line::P => ("p", &sheet.p),
        Line::Q => ("q", &sheet.q),
        Line::N => ("n", &sheet.n),
        Line::Phi => ("phi", &sheet.phi),
        Line::E => ("e", &sheet.e),
        Line::D => ("d", &sheet.d),
        Line::Encrypt => ("c", &sheet.c),
        Line::Send => ("sent", &sheet.c),
        Line::Decrypt => ("m", &sheet.decrypted),
    }
}

/// A phrase with every number of the sheet.
pub fn about(key: &str, sheet: &Sheet) -> Phrase {
    use Line::*;
    let mut phrase = Phrase::new(key);
    for line in [P, Q, N, Phi, E, D, Encrypt, Decrypt] {
        if let (name, Some(number)) = written(line, sheet) {
            phrase = phrase.int(name, number);
        }
    }
    match (&sheet.p, &sheet.q) {
        (Some(p), Some(q)) => phrase.int("p_less", p - 1u32).int("q_less", q - 1u32),
        _ => phrase,
    }
}

/// A sub-step of a line.
pub struct Working {
    pub beat: Phrase,
    /// In a power, the value reached and the share of the exponent's bits taken in.
    pub power: Option<(BigUint, f64)>,
}

/// The arithmetic inside a line.
pub enum Inside<'a> {
    Nothing,
    Inverse { e: &'a BigUint, phi: &'a BigUint },
    Power { base: &'a BigUint, exponent: &'a BigUint, n: &'a BigUint },
}

impl<'a> Inside<'a> {
    pub fn of(line: Line, sheet: &'a Sheet, message: Option<&'a BigUint>) -> Self {
        match (line, sheet, message) {
            (Line::D, Sheet { e: Some(e), phi: Some(phi), .. }, _) => Self::Inverse { e, phi },
            (Line::Encrypt, Sheet { e: Some(exponent), n: Some(n), .. }, Some(base))
            | (Line::Decrypt, Sheet { d: Some(exponent), n: Some(n), c: Some(base), .. }, _) => {
                Self::Power { base, exponent, n }
            }
            _ => Self::Nothing,
        }
    }

    pub fn substeps(&self) -> u64 {
        match self {
            Self::Nothing => 0,
            Self::Inverse { e, phi } => {
                convergents(phi, e).filter(|it| !it.division.remainder.is_zero()).count() as u64
            }
            Self::Power { exponent, .. } => exponent.bits() - 1,
        }
    }

    pub fn working(&self, sub: u64) -> Option<Working> {
        match *self {
            Self::Nothing => None,
            Self::Inverse { e, phi } => {
                let row = convergents(phi, e).nth(sub as usize - 1)?;
                let (division, size) = (row.division, BigInt::from(row.numerator));
                let beat = Phrase::new("inverse")
                    .int("dividend", division.dividend)
                    .int("quotient", division.quotient)
                    .int("divisor", division.divisor)
                    .int("remainder", division.remainder)
                    .int("t", if sub % 2 == 1 { -size } else { size });
                Some(Working { beat: beat.int("e", e).int("phi", phi), power: None })
            }
            Self::Power { base, exponent, n } => {
                let so_far = exponent >> (exponent.bits() - 1 - sub);
                let from = pow_mod(base, &(&so_far / 2u32), n);
                let (key, to) = match so_far.bit(0) {
                    true => ("multiply", &from * &from * base % n),
                    false => ("square", &from * &from % n),
                };
                let beat = Phrase::new(key).int("from", from).int("to", &to).int("base", base);
                let beat = beat.int("exponent", exponent).int("so_far", so_far);
                Some(Working { beat, power: Some((to, sub as f64 / exponent.bits() as f64)) })
            }
        }
    }
}
