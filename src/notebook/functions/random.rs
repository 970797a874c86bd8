//! Draws from the session's stream.

use garbell_engine::Random;
use garbell_engine::textbook::comparison::random_prime;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::{Argument, Call, primes};
use crate::fault::{At, Fallible};
use crate::list::{List, MAX_ENTRIES, too_long};
use crate::value::{Value, Word};

/// The ends of a range given as `b`, as `a, b` or as `[a, b]`, and how many draws are wanted if
/// not one: Mathematica's second argument is that count.
fn request(call: &Call) -> Fallible<([Argument; 2], Option<u64>)> {
    let at = |value, index: usize| Argument { value, span: call[index].span.clone() };
    let second = call.arguments.get(1);
    let ends = match (call[0].value.as_list(), second) {
        (Some(pair), _) if pair.len() == 2 => [at(pair.entry(0), 0), at(pair.entry(1), 0)],
        (None, Some(end)) if !call.is_mathematica => {
            return Ok(([at(call[0].value.clone(), 0), at(end.value.clone(), 1)], None));
        }
        _ => [at(0.into(), 0), at(call[0].value.clone(), 0)],
    };
    match second.map(Argument::count).transpose()? {
        Some(count) if count > MAX_ENTRIES as u64 => Err(too_long().at(call.span)),
        count => Ok((ends, count)),
    }
}

async fn draws(
    call: &Call<'_>,
    count: Option<u64>,
    draw: impl AsyncFn() -> Value,
) -> Fallible<Value> {
    let Some(count) = count else { return Ok(draw().await) };
    let mut list = List::empty();
    for _ in 0..count {
        list.push(draw().await).map_err(|cause| cause.at(call.span))?;
        call.context.breathe().await;
    }
    Ok(list.into())
}

async fn uniform(call: &Call<'_>, includes_end: bool) -> Fallible<Value> {
    let ([start, end], count) = request(call)?;
    let start = start.integer()?;
    let width = (end.integer()? - start + u32::from(includes_end)).to_biguint();
    let width = width.filter(|width| width.bits() > 0);
    let width = width.ok_or_else(|| "fault.empty_range".at(call.span))?;
    let random = &call.context.memory.random;
    draws(call, count, async || (BigInt::from(random.borrow_mut().below(&width)) + start).into())
        .await
}

pub async fn integer(call: &Call<'_>) -> Fallible<Value> {
    uniform(call, true).await
}

pub async fn integer_below(call: &Call<'_>) -> Fallible<Value> {
    uniform(call, false).await
}

pub async fn prime(call: &Call<'_>) -> Fallible<Value> {
    let ([start, end], count) = request(call)?;
    let start = primes::searchable(call, &start)?.max(2u32.into());
    let bound = primes::searchable(call, &end)? + 1u32;
    let no_prime = || "fault.no_prime".at(call.span);
    if start >= bound {
        return Err(no_prime());
    }
    // No known gap between primes is longer than the square of their bits.
    let width = &bound - &start;
    if width <= bound.bits().pow(2).into() && primes::seek(call, start.clone(), true).await >= bound
    {
        return Err(no_prime());
    }
    let random = &call.context.memory.random;
    let is_quick = start == 2u32.into() && bound.bits() <= primes::QUICK_BITS;
    let draw = async || {
        if is_quick && let Some(prime) = random_prime(&bound, &mut random.borrow_mut()) {
            return prime.into();
        }
        loop {
            let candidate = random.borrow_mut().below(&width) + &start;
            if !primes::verdict(call, &candidate).await.is_composite() {
                return candidate.into();
            }
            call.context.breathe().await;
        }
    };
    draws(call, count, draw).await
}

pub async fn set_seed(call: &Call<'_>) -> Fallible<Value> {
    let seed = call[0].integer()?.to_u64().ok_or_else(|| "fault.seed".at(&call[0].span))?;
    call.context.memory.random.replace(Random::new(seed));
    Ok(Word::Nothing.into())
}
