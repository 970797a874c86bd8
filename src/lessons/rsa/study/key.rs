//! A small key, and the questions that lead from its primes to a message.

use std::ops::RangeInclusive;

use garbell_engine::textbook::euclid::divisions;
use garbell_engine::textbook::rsa::{PublicKey, Sheet};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::study::small::{big, gcd, inverse, power, small};
use crate::study::{Ask, Dice, Flow, Tutor, not_by_hand};

/// The longest modulus or exponent that is worked by hand.
const MOST_BITS: u64 = 32;

#[derive(Clone, Copy)]
pub struct Key {
    pub p: i64,
    pub q: i64,
    pub e: i64,
}

pub fn admit(field: &str, number: &BigUint) -> Flow<()> {
    match number.bits() {
        ..=MOST_BITS => Ok(()),
        _ => not_by_hand(field, Phrase::new("walk.long").count("limit", MOST_BITS)),
    }
}

pub fn written(number: &Option<BigUint>) -> i64 {
    small(number.as_ref().expect("the run has written every line"))
}

impl Key {
    pub fn of(sheet: &Sheet) -> Self {
        Self { p: written(&sheet.p), q: written(&sheet.q), e: written(&sheet.e) }
    }

    /// With a small exponent, if the one drawn suits the primes and does not undo itself.
    pub fn with_primes(dice: &mut Dice, p: i64, q: i64) -> Option<Self> {
        let key = Self { p: p.min(q), q: p.max(q), e: dice.pick(&[3, 5, 7, 11, 13, 17]) };
        (p != q && gcd(key.e, key.phi()) == 1 && !key.undoes(key.e)).then_some(key)
    }

    pub fn draw(dice: &mut Dice, primes: RangeInclusive<i64>) -> Self {
        dice.until(|dice| {
            let (p, q) = (dice.prime(primes.clone()), dice.prime(primes.clone()));
            Self::with_primes(dice, p, q)
        })
    }

    /// One that encrypting changes, and that no plain root would read.
    pub fn message(self, dice: &mut Dice) -> i64 {
        let n = self.n();
        dice.until(|dice| {
            Some(dice.within(n.isqrt() + 1..=n - 2)).filter(|&m| self.encrypt(m) != m)
        })
    }

    pub fn n(self) -> i64 {
        self.p * self.q
    }

    pub fn phi(self) -> i64 {
        (self.p - 1) * (self.q - 1)
    }

    pub fn lambda(self) -> i64 {
        self.phi() / gcd(self.p - 1, self.q - 1)
    }

    pub fn d(self) -> i64 {
        inverse(self.e, self.phi()).expect("a key's e is coprime to φ")
    }

    pub fn undoes(self, d: i64) -> bool {
        self.inverts(d, self.lambda())
    }

    fn inverts(self, d: i64, modulus: i64) -> bool {
        (i128::from(self.e) * i128::from(d) - 1) % i128::from(modulus) == 0
    }

    pub fn encrypt(self, message: i64) -> i64 {
        power(message, self.e, self.n())
    }

    pub fn public(self) -> PublicKey {
        PublicKey { n: big(self.n()), e: big(self.e) }
    }

    /// The owner's run.
    pub fn inputs(self, message: i64) -> Vec<(&'static str, String)> {
        let numbers = [("p", self.p), ("q", self.q), ("e", self.e), ("message", message)];
        let words = [("mode", "primes".to_owned()), ("c", String::new())];
        words.into_iter().chain(numbers.map(|(name, number)| (name, number.to_string()))).collect()
    }

    pub fn phrase(self, key: &str) -> Phrase {
        let phrase = Phrase::new(key).int("n", self.n()).int("e", self.e);
        let phrase = phrase.int("p", self.p).int("q", self.q).int("phi", self.phi());
        let phrase = phrase.int("p_less", self.p - 1).int("q_less", self.q - 1);
        phrase.int("d", self.d()).int("lambda", self.lambda())
    }

    pub fn ask_phi(self, tutor: &mut Tutor) -> Flow<()> {
        let Self { p, q, .. } = self;
        let ask = Ask::number(self.phrase("phi.ask"), self.phi())
            .slip(self.n() - 1, self.phrase("phi.slip.prime"))
            .slip(p * (q - 1), self.phrase("phi.slip.one"))
            .slip((p - 1) * q, self.phrase("phi.slip.one"))
            .slip(p + q - 2, self.phrase("phi.slip.added"))
            .slip(self.lambda(), self.phrase("phi.slip.lambda"));
        tutor.ask(ask.hint(self.phrase("phi.hint")))?;
        tutor.explain(self.phrase("worked.phi"));
        Ok(())
    }

    /// The mistake that leads to an exponent that does not decrypt.
    pub fn exponent_slip(self, d: i64) -> Option<Phrase> {
        let key = match d {
            _ if self.undoes(d) => return None,
            _ if self.inverts(d, self.n()) => "d.slip.modulo_n",
            _ if self.undoes(-d) => "d.slip.sign",
            _ if d == self.phi() / self.e => "d.slip.divided",
            _ if self.inverts(d, self.p - 1) || self.inverts(d, self.q - 1) => "d.slip.one_prime",
            _ => return None,
        };
        Some(self.phrase(key))
    }

    /// Any inverse modulo λ will do.
    pub fn ask_d(self, tutor: &mut Tutor) -> Flow<i64> {
        let remainders = divisions(big(self.phi()), big(self.e)).map(|step| step.remainder);
        let multiple = (i128::from(self.e) * i128::from(self.d()) - 1) / i128::from(self.phi());
        let say = |key: &str| self.phrase(key).int("k", multiple);
        let ask = Ask::number(say("d.ask"), self.d())
            .modulo(self.phi())
            .accepting(move |d| self.undoes(d))
            .slips(move |d| self.exponent_slip(d))
            .hint(say("d.hint.inverse"))
            .hint(say("d.hint.euclid").list("remainders", remainders))
            .hint(say("d.hint.multiple"));
        let d = tutor.ask(ask)?;
        tutor.explain(say(if d == self.d() { "worked.d" } else { "d.why.other" }).int("own", d));
        Ok(d)
    }

    pub fn ask_message(self, tutor: &mut Tutor, key: &str, message: i64, d: i64) -> Flow<()> {
        let (n, c) = (self.n(), self.encrypt(message));
        let say = |key: &str| self.phrase(key).int("c", c).int("m", message).int("own", d);
        let ask = Ask::number(say(key), message)
            .modulo(n)
            .slip(self.encrypt(c), say("m.slip.again"))
            .slip(power(c, d, self.phi()), say("slip.modulo_phi"))
            .slip(small(&(big(c) * big(d) % big(n))), say("slip.product"));
        tutor.ask(ask.hint(say("m.hint")))?;
        tutor.explain(say("worked.m"));
        Ok(())
    }
}
