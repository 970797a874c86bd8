//! One round of a test, on one base.

use num_bigint::BigUint;
use num_traits::One;

use crate::Random;
use crate::arith::{jacobi, pow_mod};

/// A test of primality. Each catches all that the one before it does, with the same base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// Is g^(n−1) ≡ 1?
    Fermat,
    /// Is g^((n−1)/2) ≡ ±1, with the sign of the Jacobi symbol (g/n)?
    SolovayStrassen,
    /// With n − 1 = 2^v·m and m odd: is g^m ≡ 1, or g^(m·2^j) ≡ −1 for some j < v?
    MillerRabin,
}

impl Test {
    /// From the weakest to the strongest.
    pub const ALL: [Self; 3] = [Self::Fermat, Self::SolovayStrassen, Self::MillerRabin];
}

/// What a witness g shows, which could not happen modulo a prime.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// g^(n−1) is this, and not 1. Fermat and Miller-Rabin.
    FullPower(BigUint),
    /// g^((n−1)/2) is this, and neither 1 nor −1. Solovay-Strassen.
    HalfPower(BigUint),
    /// g^((n−1)/2) is 1 or −1, and the Jacobi symbol is this, the opposite. Solovay-Strassen.
    OppositeSymbol(i8),
    /// This power x of g is neither 1 nor −1, yet its square is 1, so gcd(x − 1, n) is a proper
    /// divisor. Miller-Rabin.
    RootOfOne(BigUint),
}

/// A number to be tested, with what all its rounds share.
///
/// ```
/// use garbell_engine::textbook::primality::{Candidate, Evidence, Test};
///
/// let candidate = Candidate::new(561u32.into());
/// let two = 2u32.into();
/// assert!(candidate.passes(Test::Fermat, &two));
/// assert!(candidate.passes(Test::SolovayStrassen, &two));
/// assert_eq!(candidate.witness(Test::MillerRabin, &two), Some(Evidence::RootOfOne(67u32.into())));
/// ```
#[derive(Clone, Debug)]
pub struct Candidate {
    n: BigUint,
    minus_one: BigUint,
    twos: u64,
}

impl Candidate {
    /// Prepares an odd n ≥ 3. Fermat's test also takes an even one.
    pub fn new(n: BigUint) -> Self {
        let minus_one = &n - 1u32;
        Self { twos: minus_one.trailing_zeros().unwrap_or(0), minus_one, n }
    }

    /// The number itself.
    pub fn n(&self) -> &BigUint {
        &self.n
    }

    /// n − 1.
    pub fn minus_one(&self) -> &BigUint {
        &self.minus_one
    }

    /// The v of n − 1 = 2^v·m.
    pub fn twos(&self) -> u64 {
        self.twos
    }

    /// The power to which a test first raises its base: n − 1, half of that, or its odd part m.
    pub fn exponent(&self, test: Test) -> BigUint {
        let halvings = match test {
            Test::Fermat => 0,
            Test::SolovayStrassen => 1,
            Test::MillerRabin => self.twos,
        };
        &self.minus_one >> halvings
    }

    /// The base to that [exponent](Self::exponent), modulo n.
    pub fn power(&self, test: Test, base: &BigUint) -> BigUint {
        pow_mod(base, &self.exponent(test), &self.n)
    }

    /// 1 or −1, if a residue in `0..n` is one of them.
    pub fn sign(&self, residue: &BigUint) -> Option<i8> {
        if residue.is_one() { Some(1) } else { (*residue == self.minus_one).then_some(-1) }
    }

    /// A uniform choice from 2, …, n − 2, for n ≥ 4. The bases 1 and −1 would always pass.
    pub fn random_base(&self, random: &mut Random) -> BigUint {
        random.below(&(&self.minus_one - 2u32)) + 2u32
    }

    /// One round on a base in `1..n`: the evidence if it is a witness, and `None` if it passes.
    ///
    /// A base that shares a factor with n is always a witness, and no gcd is needed to see it: none
    /// of its powers is ±1.
    pub fn witness(&self, test: Test, base: &BigUint) -> Option<Evidence> {
        let power = self.power(test, base);
        match (test, self.sign(&power)) {
            (Test::Fermat, Some(1)) | (Test::MillerRabin, Some(_)) => None,
            (Test::Fermat, _) => Some(Evidence::FullPower(power)),
            (Test::SolovayStrassen, _) => {
                self.judge_half_power(power, || jacobi(base.clone(), &self.n))
            }
            (Test::MillerRabin, None) => self.follow_squares(power),
        }
    }

    /// Whether a base in `1..n` fails to expose n.
    pub fn passes(&self, test: Test, base: &BigUint) -> bool {
        self.witness(test, base).is_none()
    }

    /// x² modulo n.
    pub fn square(&self, x: &BigUint) -> BigUint {
        x * x % &self.n
    }

    /// Squares g^m ≠ ±1 until the round is settled.
    fn follow_squares(&self, mut x: BigUint) -> Option<Evidence> {
        let mut squarings = 0;
        loop {
            squarings += 1;
            let square = self.square(&x);
            match self.judge_square(squarings, &x, &square) {
                Some(evidence) => return evidence,
                None => x = square,
            }
        }
    }

    /// The outcome of a round of Miller-Rabin, if this square of an x ≠ ±1 settles it.
    pub(super) fn judge_square(
        &self,
        squarings: u64,
        x: &BigUint,
        square: &BigUint,
    ) -> Option<Option<Evidence>> {
        match self.sign(square) {
            Some(1) => Some(Some(Evidence::RootOfOne(x.clone()))),
            _ if squarings >= self.twos => Some(Some(Evidence::FullPower(square.clone()))),
            sign => sign.map(|_| None),
        }
    }

    /// The outcome of a round of Solovay-Strassen. The symbol is asked for only if it matters.
    pub(super) fn judge_half_power(
        &self,
        power: BigUint,
        symbol: impl FnOnce() -> i8,
    ) -> Option<Evidence> {
        let Some(sign) = self.sign(&power) else { return Some(Evidence::HalfPower(power)) };
        Some(symbol()).filter(|&symbol| symbol != sign).map(Evidence::OppositeSymbol)
    }
}
