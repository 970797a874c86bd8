//! Making a key and sending a message with it.

use num_bigint::BigUint;
use num_traits::One;

use super::draw::Draw;
use super::key::{Fault, PrivateKey, inverse, phi};
use super::{MAX_DRAWN_EXPONENT_BITS, PRIME_BITS};
use crate::Machine;
use crate::arith::pow_mod;

/// A line of the calculation, named for what it writes down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs, reason = "the fields of a sheet explain them")]
pub enum Line {
    P,
    Q,
    N,
    Phi,
    E,
    D,
    Encrypt,
    /// The ciphertext goes to the owner. Nothing is computed.
    Send,
    Decrypt,
}

/// The numbers written down so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    /// One prime.
    pub p: Option<BigUint>,
    /// The other.
    pub q: Option<BigUint>,
    /// pq.
    pub n: Option<BigUint>,
    /// (p − 1)(q − 1).
    pub phi: Option<BigUint>,
    /// The public exponent.
    pub e: Option<BigUint>,
    /// Its inverse modulo φ.
    pub d: Option<BigUint>,
    /// The message to the e, modulo n.
    pub c: Option<BigUint>,
    /// c^d modulo n, which is the message again.
    pub decrypted: Option<BigUint>,
}

impl Sheet {
    /// Works out a line that follows from those already written. `None` if it cannot be done.
    pub(super) fn derive(&mut self, line: Line) -> Option<()> {
        match line {
            Line::Q => self.q = Some(self.n.as_ref()? / self.p.as_ref()?),
            Line::N => self.n = Some(self.p.as_ref()? * self.q.as_ref()?),
            Line::Phi => self.phi = Some(phi(self.p.as_ref()?, self.q.as_ref()?)),
            Line::D => self.d = Some(inverse(self.e.as_ref()?, self.phi.as_ref()?).ok()?),
            Line::Decrypt => {
                self.decrypted = Some(pow_mod(self.c.as_ref()?, self.d.as_ref()?, self.n.as_ref()?))
            }
            Line::P | Line::E | Line::Encrypt | Line::Send => return None,
        }
        Some(())
    }
}

#[derive(Clone)]
enum Source {
    Given(BigUint, BigUint),
    Drawn(Box<Draw>),
}

/// From two primes to a message decrypted. A step is one [`Line`], or a stretch of the search for
/// a drawn prime.
///
/// ```
/// use garbell_engine::{Machine, textbook::rsa::{Exchange, encode}};
///
/// let exchange = Exchange::drawn(64, 0, &65537u32.into(), &encode("Bon dia")).unwrap();
/// assert_eq!(exchange.finished().frame().decrypted, Some(encode("Bon dia")));
/// ```
#[derive(Clone)]
pub struct Exchange {
    source: Source,
    e: BigUint,
    message: BigUint,
    sheet: Sheet,
    written: usize,
    is_searching: bool,
    steps: u64,
}

const LINES: [Line; 9] = {
    use Line::*;
    [P, Q, N, Phi, E, D, Encrypt, Send, Decrypt]
};

impl Exchange {
    /// Starts from the primes p and q.
    pub fn new(p: &BigUint, q: &BigUint, e: &BigUint, message: &BigUint) -> Result<Self, Fault> {
        PrivateKey::new(p, q, e)?.public.admit(message)?;
        Ok(Self::start(Source::Given(p.clone(), q.clone()), e, message))
    }

    /// Builds two proved primes of so many bits each, by Pocklington's criterion. The message may
    /// have up to 2·`bits` − 2 bits, which is below any such n.
    pub fn drawn(bits: u64, seed: u64, e: &BigUint, message: &BigUint) -> Result<Self, Fault> {
        if !PRIME_BITS.contains(&bits) || e.bits() > MAX_DRAWN_EXPONENT_BITS {
            Err(Fault::PastLimit)
        } else if *e <= BigUint::one() {
            Err(Fault::SmallExponent)
        } else if !e.bit(0) {
            Err(Fault::NotCoprime(2u32.into()))
        } else if message.bits() > 2 * bits - 2 {
            Err(Fault::LongMessage)
        } else {
            Ok(Self::start(Source::Drawn(Box::new(Draw::new(bits, seed))), e, message))
        }
    }

    fn start(source: Source, e: &BigUint, message: &BigUint) -> Self {
        let (e, message, sheet) = (e.clone(), message.clone(), Sheet::default());
        Self { source, e, message, sheet, written: 0, is_searching: false, steps: 0 }
    }

    /// The last line written.
    pub fn line(&self) -> Option<Line> {
        LINES[..self.written].last().copied()
    }

    /// The longest prime of the chain so far, if the last step left a search unfinished.
    pub fn search(&self) -> Option<&BigUint> {
        match &self.source {
            Source::Drawn(draw) if self.is_searching => Some(draw.top()),
            _ => None,
        }
    }

    /// The candidates tried for drawn primes.
    pub fn candidates(&self) -> u64 {
        if let Source::Drawn(draw) = &self.source { draw.candidates() } else { 0 }
    }

    /// `None` if the line is a prime that is yet to be found.
    fn write(&mut self, line: Line) -> Option<()> {
        let Self { source, e, message, sheet, .. } = self;
        match (line, source) {
            (Line::P, Source::Given(p, _)) => sheet.p = Some(p.clone()),
            (Line::Q, Source::Given(_, q)) => sheet.q = Some(q.clone()),
            (Line::P, Source::Drawn(draw)) => sheet.p = Some(draw.advance(e, None)?),
            (Line::Q, Source::Drawn(draw)) => sheet.q = Some(draw.advance(e, sheet.p.as_ref())?),
            (Line::E, _) => sheet.e = Some(e.clone()),
            (Line::Encrypt, _) => sheet.c = Some(pow_mod(message, e, sheet.n.as_ref()?)),
            (Line::Send, _) => {}
            _ => sheet.derive(line)?,
        }
        Some(())
    }
}

impl Machine for Exchange {
    type Frame = Sheet;

    fn step(&mut self) {
        let Some(&line) = LINES.get(self.written) else { return };
        self.is_searching = self.write(line).is_none();
        self.written += usize::from(!self.is_searching);
        self.steps += 1;
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        self.written == LINES.len()
    }

    fn frame(&self) -> Sheet {
        self.sheet.clone()
    }

    fn bytes(&self) -> usize {
        let source = match &self.source {
            Source::Given(p, q) => (p.bits() + q.bits()) as usize,
            Source::Drawn(draw) => draw.bytes(),
        };
        size_of::<Self>() + source
    }

    fn is_event(&self) -> bool {
        self.steps > 0 && !self.is_searching
    }
}
