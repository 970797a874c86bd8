//! Textbook RSA: keys, and messages as numbers.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{
    self, Exchange, Fault, MAX_BITS, MAX_DRAWN_EXPONENT_BITS, PRIME_BITS, PrivateKey, PublicKey,
};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::{Argument, Call, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, list};

const USUAL_EXPONENT: u32 = 65_537;

pub fn cause(fault: &Fault) -> Phrase {
    match fault {
        Fault::PastLimit => too_many_bits(MAX_BITS),
        Fault::NotPrime(n) => Phrase::new("fault.rsa_not_prime").int("n", n),
        Fault::EqualPrimes => Phrase::new("fault.rsa_equal_primes"),
        Fault::SmallExponent => Phrase::new("fault.rsa_small_exponent"),
        Fault::NotCoprime(divisor) => Phrase::new("fault.rsa_not_coprime").int("d", divisor),
        Fault::LongMessage => Phrase::new("fault.rsa_long_message"),
        Fault::TrivialModulus => Phrase::new("fault.rsa_even_modulus"),
    }
}

fn too_many_bits(bits: u64) -> Phrase {
    Phrase::new("fault.too_many_bits").count("bits", bits)
}

/// An integer from `least` up to the length of the longest key.
pub fn sized(argument: &Argument, least: u32) -> Fallible<&BigUint> {
    let n = argument.at_least(least)?;
    if n.bits() > MAX_BITS { Err(too_many_bits(MAX_BITS).at(&argument.span)) } else { Ok(n) }
}

pub async fn key(call: &Call<'_>) -> Fallible<Value> {
    let (p, q, e) = (sized(&call[0], 0)?, sized(&call[1], 0)?, sized(&call[2], 0)?);
    let key = PrivateKey::new(p, q, e).map_err(|fault| cause(&fault).at(call.span))?;
    call.remark(&|| Phrase::new("remark.rsa_key").int("phi", &key.phi));
    if p.max(q).bits() > 64 {
        call.say("remark.rsa_unproved");
    }
    call.offer(&|| watch::rsa_key(&key));
    Ok(list![key.public.n, key.public.e, key.d])
}

pub async fn primes(call: &Call<'_>) -> Fallible<Value> {
    let bits = call[0].between(*PRIME_BITS.start() as u32, *PRIME_BITS.end() as u32)?.into();
    let usual = USUAL_EXPONENT.into();
    let e = call.arguments.get(1).map_or(Ok(&usual), |e| e.at_least(0))?;
    let seed = call.seed();
    let refusal = |fault| match fault {
        Fault::PastLimit => too_many_bits(MAX_DRAWN_EXPONENT_BITS).at(&call[1].span),
        other => cause(&other).at(call.span),
    };
    let run = Exchange::drawn(bits, seed, e, &BigUint::ZERO).map_err(refusal)?;
    let progress =
        |run: &Exchange| Phrase::new("progress.candidates").count("candidates", run.candidates());
    let sheet = call.context.drive_by(run, |run, _| run.step(), progress).await.frame();
    call.say("remark.rsa_primes");
    call.offer(&|| watch::rsa_primes(bits, e, seed));
    Ok(list![sheet.p.unwrap_or_default(), sheet.q.unwrap_or_default()])
}

fn text(argument: &Argument) -> Fallible<&str> {
    let text = match &argument.value {
        Value::Text(text) => Some(&text[..]),
        Value::Word(word) => word.only_spelling(),
        _ => None,
    };
    text.ok_or_else(|| "fault.not_a_text".at(&argument.span))
}

/// Raises a message or a ciphertext to the call's exponent.
fn raise(call: &Call, number: &BigUint) -> Fallible<Value> {
    let key = PublicKey { e: sized(&call[1], 1)?.clone(), n: sized(&call[2], 2)?.clone() };
    Ok(key.encrypt(number).map_err(|fault| cause(&fault).at(&call[0].span))?.into())
}

pub async fn encrypt(call: &Call<'_>) -> Fallible<Value> {
    match call[0].value {
        Value::Text(_) | Value::Word(_) => raise(call, &rsa::encode(text(&call[0])?)),
        _ => raise(call, call[0].at_least(0)?),
    }
}

pub async fn decrypt(call: &Call<'_>) -> Fallible<Value> {
    raise(call, call[0].at_least(0)?)
}

pub async fn text_to_number(call: &Call<'_>) -> Fallible<Value> {
    let number = rsa::encode(text(&call[0])?);
    if number.bits() > MAX_BITS {
        return Err(too_many_bits(MAX_BITS).at(&call[0].span));
    }
    Ok(number.into())
}

pub async fn number_to_text(call: &Call<'_>) -> Fallible<Value> {
    let text = rsa::decode(sized(&call[0], 0)?).ok_or_else(|| "fault.no_text".at(&call[0].span))?;
    Ok(Value::quoted(&text))
}
