//! The few general functions that working with lists needs.

use std::f64::consts::LOG10_2;

use garbell_engine::arith;
use garbell_engine::expr::lexicon::digit_count;
use garbell_engine::expr::{Cause, MAX_DIGITS};
use garbell_wire::Phrase;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Call;
use crate::fault::{At, Fallible};
use crate::list::{List, too_long};
use crate::print::plain_text;
use crate::value::{Value, Word};

/// A printed line is cut to this many characters: enough for any integer.
const MAX_LINE: usize = 2 * MAX_DIGITS;

pub async fn range(call: &Call<'_>) -> Fallible<Value> {
    let integer = |index: usize| call[index].integer().cloned();
    let (first, mut end) = match call.arguments.len() {
        1 => (u32::from(call.is_mathematica).into(), integer(0)?),
        _ => (integer(0)?, integer(1)?),
    };
    let step = if call.arguments.len() == 3 { integer(2)? } else { 1.into() };
    if step.is_zero() {
        return Err("fault.zero_step".at(&call[2].span));
    }
    if call.is_mathematica {
        end += step.signum();
    }
    let len = (end - &first).div_ceil(&step).max(BigInt::ZERO).to_usize();
    let list = List::Range { first, step, len: len.ok_or_else(|| too_long().at(call.span))? };
    list.check().map_err(|cause| cause.at(call.span))?;
    Ok(list.into())
}

pub async fn table_range(call: &Call<'_>) -> Fallible<Value> {
    match call.arguments.as_slice() {
        [only] if only.value.as_list().is_some() => Ok(only.value.clone()),
        _ => range(call).await,
    }
}

pub async fn entries(call: &Call<'_>) -> Fallible<Value> {
    Ok(Value::List(call[0].list()?))
}

pub async fn len(call: &Call<'_>) -> Fallible<Value> {
    Ok(call[0].list()?.len().into())
}

/// Combines the integers of the only argument, or the arguments if there are several.
async fn fold(call: &Call<'_>, combine: fn(BigInt, BigInt) -> BigInt) -> Fallible<Option<BigInt>> {
    let list = match call.arguments.as_slice() {
        [only] => only.list()?,
        several => {
            let integers = several.iter().map(|argument| Ok(argument.integer()?.clone().into()));
            List::of(integers.collect::<Fallible<_>>()?).into()
        }
    };
    let mut total = None;
    for (index, entry) in list.iter().enumerate() {
        let next = match entry {
            // So that a sum counts the cases in which a condition holds.
            Value::Word(word @ (Word::True | Word::False)) => u32::from(word == Word::True).into(),
            entry => call[0].integer_entry(entry)?,
        };
        let next = match total {
            Some(total) => combine(total, next),
            None => next,
        };
        let is_near_limit = next.bits() as f64 * LOG10_2 >= MAX_DIGITS as f64;
        if is_near_limit && digit_count(next.magnitude()) > MAX_DIGITS {
            return Err(Cause::TooLarge.at(call.span));
        }
        total = Some(next);
        call.context.breathe_at(index).await;
    }
    Ok(total)
}

pub async fn sum(call: &Call<'_>) -> Fallible<Value> {
    Ok(fold(call, |a, b| a + b).await?.unwrap_or_default().into())
}

pub async fn product(call: &Call<'_>) -> Fallible<Value> {
    Ok(fold(call, |a, b| a * b).await?.unwrap_or(1.into()).into())
}

pub async fn gcd(call: &Call<'_>) -> Fallible<Value> {
    let gcd = |a: BigInt, b: BigInt| arith::gcd(a.magnitude(), b.magnitude()).into();
    Ok(fold(call, gcd).await?.unwrap_or_default().abs().into())
}

pub async fn max(call: &Call<'_>) -> Fallible<Value> {
    Ok(fold(call, Ord::max).await?.ok_or_else(|| "fault.empty_list".at(&call[0].span))?.into())
}

pub async fn min(call: &Call<'_>) -> Fallible<Value> {
    Ok(fold(call, Ord::min).await?.ok_or_else(|| "fault.empty_list".at(&call[0].span))?.into())
}

/// The integers of an argument, in increasing order.
pub async fn in_order(call: &Call<'_>, index: usize) -> Fallible<Vec<BigInt>> {
    let mut integers = Vec::new();
    for entry in call[index].list()?.iter() {
        integers.push(call[index].integer_entry(entry)?);
        call.context.breathe_at(integers.len()).await;
    }
    integers.sort_unstable();
    Ok(integers)
}

pub async fn sorted(call: &Call<'_>) -> Fallible<Value> {
    let mut list = List::empty();
    for n in in_order(call, 0).await? {
        list.push(n.into()).map_err(|cause| cause.at(call.span))?;
        call.context.breathe_at(list.len()).await;
    }
    Ok(list.into())
}

pub async fn digits(call: &Call<'_>) -> Fallible<Value> {
    Ok(digit_count(call[0].integer()?.magnitude()).into())
}

pub async fn print(call: &Call<'_>) -> Fallible<Value> {
    let mut parts = Vec::new();
    for argument in &call.arguments {
        parts.push(match &argument.value {
            Value::Text(text) => text.to_string(),
            value => plain_text(call.context, value).await,
        });
    }
    let mut line = parts.join(if call.is_mathematica { "" } else { " " });
    if let Some((end, _)) = line.char_indices().nth(MAX_LINE) {
        line = format!("{}…", &line[..end]);
    }
    call.context.remark(Phrase::new("remark.print").int("line", line));
    Ok(Word::Nothing.into())
}
