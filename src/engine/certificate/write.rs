//! Writing a certificate in Garbell's form and in PARI/GP's.

use std::fmt::{self, Display, Formatter};

use super::{Certificate, Listed, SMALL_BITS};

/// Files hold this form, so a change to it needs a new number and a reader for the old one.
pub(super) const VERSION: u32 = 1;

impl Display for Certificate {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "Garbell certificate v{VERSION}:\n{}", self.n)?;
        self.write_reasons(out, 0)?;
        writeln!(out)
    }
}

impl Certificate {
    fn write_reasons(&self, out: &mut Formatter, depth: usize) -> fmt::Result {
        if let Some(base) = &self.base {
            write!(out, " g={base}")?;
        }
        if self.primes.is_empty() {
            return Ok(());
        }
        let is_flat = self.primes.iter().all(|listed| listed.proof.primes.is_empty());
        let new_line = |depth| format!("\n{}", "  ".repeat(depth));
        out.write_str(" [")?;
        for (index, Listed { base, proof }) in self.primes.iter().enumerate() {
            let comma = if index == 0 { "" } else { "," };
            let gap = if is_flat { " ".repeat(comma.len()) } else { new_line(depth + 1) };
            write!(out, "{comma}{gap}{}", proof.n)?;
            if let Some(base) = base {
                write!(out, " a={base}")?;
            }
            proof.write_reasons(out, depth + 1)?;
        }
        write!(out, "{}]", if is_flat { String::new() } else { new_line(depth) })
    }

    /// The form of PARI/GP's `primecert(n, 1)`, where primes below 2⁶⁴ go bare. It is `None` if a
    /// larger listed prime has no base, which that form requires.
    ///
    /// ```
    /// let certificate = garbell_engine::certificate::read("[3*2^66+1, true, 5, [2, 3]]").unwrap();
    /// assert_eq!(certificate.to_pari().unwrap(), "[221360928884514619393, [2, 3]]");
    /// ```
    pub fn to_pari(&self) -> Option<String> {
        if self.n.bits() <= SMALL_BITS {
            return Some(self.n.to_string());
        }
        let entry = |Listed { base, proof }: &Listed| {
            let written = proof.to_pari()?;
            if proof.n.bits() <= SMALL_BITS {
                return Some(written);
            }
            Some(format!("[{}, {}, {written}]", proof.n, base.as_ref().or(self.base.as_ref())?))
        };
        let entries: Vec<String> = self.primes.iter().map(entry).collect::<Option<_>>()?;
        Some(format!("[{}, [{}]]", self.n, entries.join(", ")))
    }
}
