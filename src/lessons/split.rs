//! What the lessons on splitting methods say alike.

use garbell_engine::{Verdict, tuned::baillie_psw};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Factor, Params, Phrase, Product, Standing, Value};
use num_bigint::BigUint;
use num_traits::One;

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::script::conclude;

/// A part longer than this is left untested in the result, rather than hold up the last step.
const MAX_TESTED_BITS: u64 = 1024;

/// A number to be split, with the sign that came off it.
pub struct Subject {
    pub n: BigUint,
    pub negative: bool,
}

impl Subject {
    /// Reads the input `n`, which must not be a unit nor have more than so many digits.
    pub fn read(fields: &mut Fields, max_digits: u32) -> Result<Self, Refusal> {
        let (negative, n) = fields.factorable("n")?;
        if n.is_one() {
            return Err(refuse("n", Phrase::new("note.unit"), &[]));
        }
        if n >= BigUint::from(10u32).pow(max_digits) {
            let cause = Phrase::new("hopeless.too_long").count("limit", max_digits);
            return Err(refuse("n", cause, &[]));
        }
        Ok(Self { n, negative })
    }

    fn product(&self, factors: Vec<Factor>) -> Value {
        Value::Product(Product { negative: self.negative, factors })
    }

    fn whole(&self, unfinished: bool) -> Value {
        self.product(vec![Factor { base: self.n.to_string(), exponent: 1, unfinished }])
    }

    /// The end of a run that found a proper divisor: `result.split`, or `result.partial`.
    pub fn split(&self, divisor: &BigUint, steps: u64) -> Conclusion {
        let factor = |base: &BigUint, exponent: u32| Factor {
            base: base.to_string(),
            exponent,
            unfinished: is_unfinished(base),
        };
        let cofactor = &self.n / divisor;
        let factors = match *divisor == cofactor {
            true => vec![factor(divisor, 2)],
            false => vec![factor(divisor.min(&cofactor), 1), factor(divisor.max(&cofactor), 1)],
        };
        let is_partial = factors.iter().any(|factor| factor.unfinished);
        let reason = Phrase::new(if is_partial { "result.partial" } else { "result.split" });
        Conclusion {
            standing: Some(Standing::Composite),
            ..conclude(self.product(factors), reason.int("d", divisor).count("steps", steps))
        }
    }

    pub fn proved_prime(&self, reason: Phrase) -> Conclusion {
        let standing = (!self.negative).then_some(Standing::Proved);
        Conclusion { standing, ..conclude(self.whole(false), reason) }
    }

    pub fn gave_up(&self, reason: Phrase, retry: Option<Params>) -> Conclusion {
        Conclusion { standing: Some(Standing::GaveUp), retry, ..conclude(self.whole(true), reason) }
    }
}

/// Whether a part is composite, or too long to test.
pub fn is_unfinished(part: &BigUint) -> bool {
    part.bits() > MAX_TESTED_BITS || baillie_psw(part).is_composite()
}

/// Whether the checks on n leave hope of a split, so that another attempt is worth offering.
pub fn may_split(traits: &Traits) -> bool {
    traits.power.is_some() || traits.verdict.as_ref().is_none_or(Verdict::is_composite)
}
