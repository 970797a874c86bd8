//! One call: its arguments, and what it may say besides its value.

use std::rc::Rc;

use garbell_engine::expr::lexicon::digit_count;
use garbell_wire::Phrase;
use garbell_wire::notebook::Watch;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::context::Context;
use crate::fault::{At, Fallible, Span};
use crate::list::List;
use crate::print::short_text;
use crate::value::Value;

/// One modular power of this length takes some seconds, and cannot be stopped halfway.
const MAX_POWER_DIGITS: u32 = 10_000;
/// A call's seed is short enough to be read in a link.
const SEEDS: u32 = 1_000_000_000;

pub fn residue(a: &BigInt, n: &BigUint) -> BigUint {
    a.mod_floor(&n.clone().into()).into_parts().1
}

pub struct Argument {
    pub value: Value,
    pub span: Span,
}

impl Argument {
    pub fn integer(&self) -> Fallible<&BigInt> {
        match &self.value {
            Value::Int(n) => Ok(n),
            _ => Err("fault.not_an_integer".at(&self.span)),
        }
    }

    /// An integer that has a factorisation.
    pub fn nonzero(&self) -> Fallible<&BigInt> {
        Some(self.integer()?).filter(|n| !n.is_zero()).ok_or_else(|| "fault.zero".at(&self.span))
    }

    /// Below 0 it is 0.
    pub fn natural(&self) -> Fallible<BigUint> {
        Ok(self.integer()?.to_biguint().unwrap_or_default())
    }

    pub fn at_least(&self, least: u32) -> Fallible<&BigUint> {
        match self.integer()? {
            n if *n >= least.into() => Ok(n.magnitude()),
            _ => Err(Phrase::new("fault.too_small").int("least", least).at(&self.span)),
        }
    }

    /// A bound or a count. Below 0 it is 0, and no run lasts long enough to tell 2⁶⁴ from more.
    pub fn count(&self) -> Fallible<u64> {
        let n = self.integer()?;
        Ok(if n.is_negative() { 0 } else { n.to_u64().unwrap_or(u64::MAX) })
    }

    /// Refuses an integer too long to take powers modulo it.
    pub fn modulus(&self) -> Fallible<&Self> {
        self.within_digits(MAX_POWER_DIGITS)
    }

    pub fn within_digits(&self, digits: u32) -> Fallible<&Self> {
        let n = self.integer()?.magnitude();
        if n.bits() > 3 * u64::from(digits) && digit_count(n) > digits as usize {
            return Err(Phrase::new("fault.too_many_digits")
                .count("digits", digits)
                .at(&self.span));
        }
        Ok(self)
    }

    pub fn between(&self, least: u32, most: u32) -> Fallible<u32> {
        let within = self.at_least(least)?.to_u32().filter(|&n| n <= most);
        within.ok_or_else(|| Phrase::new("fault.too_large").count("most", most).at(&self.span))
    }

    pub fn residue(&self, n: &BigUint) -> Fallible<BigUint> {
        Ok(residue(self.integer()?, n))
    }

    pub fn list(&self) -> Fallible<Rc<List>> {
        self.value.as_list().cloned().ok_or_else(|| "fault.not_a_list".at(&self.span))
    }

    /// An entry of this list, which must be an integer.
    pub fn integer_entry(&self, entry: Value) -> Fallible<BigInt> {
        match entry {
            Value::Int(n) => Ok(n),
            _ => Err("fault.not_integers".at(&self.span)),
        }
    }
}

pub struct Call<'a> {
    pub context: &'a Rc<Context>,
    /// The name as it was typed.
    pub spelling: &'a str,
    /// Whether its brackets are square.
    pub is_mathematica: bool,
    /// As many as the function takes.
    pub arguments: Vec<Argument>,
    pub span: &'a Span,
}

impl std::ops::Index<usize> for Call<'_> {
    type Output = Argument;

    fn index(&self, index: usize) -> &Argument {
        &self.arguments[index]
    }
}

impl Call<'_> {
    /// The seed of this call's own stream. A lesson given the same seed makes the same choices.
    pub fn seed(&self) -> u64 {
        let seed = self.context.memory.random.borrow_mut().below(&SEEDS.into());
        seed.to_u64().unwrap_or(0)
    }

    pub fn remark(&self, remark: &dyn Fn() -> Phrase) {
        if !self.context.is_repeating() {
            self.context.remark(remark());
        }
    }

    pub fn say(&self, key: &str) {
        self.remark(&|| Phrase::new(key));
    }

    pub fn offer(&self, watch: &dyn Fn() -> Option<Watch>) {
        if !self.context.is_repeating() {
            self.context.outcome.borrow_mut().watch = watch();
        }
    }

    /// Sets what the cell gives if it is stopped before this call ends.
    pub fn keep_for_stop(&self, value: &dyn Fn() -> Value) {
        if !self.context.is_repeating() {
            self.context.outcome.borrow_mut().result = Some(short_text(&value()));
        }
    }
}
