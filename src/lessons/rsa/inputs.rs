//! Reading a key, in any of the ways that it can be given, and a message.

use garbell_engine::arith::gcd;
use garbell_engine::expr;
use garbell_engine::textbook::rsa::{
    Exchange, MAX_BITS, MAX_BUDGET, MAX_DRAWN_EXPONENT_BITS, MAX_KEYS, PRIME_BITS, PublicKey, Race,
    encode,
};
use garbell_wire::Phrase;
use garbell_wire::input::{Reading, Refusal};
use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::exchange::ExchangeScript;
use super::race::RaceScript;
use super::refusals::{self, hopeless};
use crate::fields::Fields;
use crate::stage::{Stage, stage};

type Opened = Result<Box<dyn Stage>, Refusal>;

/// The defaults of n, p and q, by which a link that gives only p or q is told.
const DEFAULT_KEY: [&str; 3] = ["11*17", "11", "17"];
/// So many signs of multiplication in n are tried as the one between its primes.
const SIGNS_TRIED: usize = 8;

pub fn open(fields: &mut Fields) -> Opened {
    type Mode = fn(&mut Fields) -> Opened;
    let modes: [(&str, Mode); 5] = [
        ("key", any_key),
        ("primes", given_primes),
        ("random", drawn_primes),
        ("attack", typed_keys),
        ("pasted", pasted_keys),
    ];
    fields.choice("mode", &modes)?(fields)
}

/// Whoever can write n as a product owns the key. Anyone else has to attack it.
fn any_key(fields: &mut Fields) -> Opened {
    let typed = ["n", "p", "q"].map(|field| fields.text(field));
    if typed[0] == DEFAULT_KEY[0] && typed != DEFAULT_KEY {
        fields.readings.notes.push(Phrase::new("note.given_primes"));
        return given_primes(fields);
    }
    let n = natural(fields, "n")?;
    match typed_product(typed[0], &n) {
        Some((p, q)) => exchange(fields, [("n", p), ("n", q)]),
        None => {
            let race = attack_typed(fields, n)?;
            fields.readings.notes.push(Phrase::new("note.unknown_primes"));
            Ok(race)
        }
    }
}

fn value_of(text: &str) -> Option<BigUint> {
    expr::read(text).ok()?.value.to_biguint()
}

fn typed_product(text: &str, n: &BigUint) -> Option<(BigUint, BigUint)> {
    text.match_indices(['*', '·', '×']).take(SIGNS_TRIED).find_map(|(place, sign)| {
        let (p, q) = (value_of(&text[..place])?, value_of(&text[place + sign.len()..])?);
        (&p * &q == *n).then_some((p, q))
    })
}

fn natural(fields: &mut Fields, field: &str) -> Result<BigUint, Refusal> {
    match fields.integer(field)?.to_biguint() {
        None => Err(hopeless(field, Phrase::new("negative"), None)),
        Some(number) if number.bits() > MAX_BITS => Err(refusals::too_long(field)),
        Some(number) => Ok(number),
    }
}

/// Puts a modulus that was not typed into the echo.
fn echo_modulus(fields: &mut Fields, n: &BigUint) {
    if fields.readings.of("n").is_none() {
        let value = n.to_string();
        fields.readings.fields.push(Reading { field: "n".into(), echo: value.clone(), value });
    }
}

/// The message, and whether it is a text: one in quotes, or words that are no expression.
fn message(fields: &mut Fields) -> Result<(BigUint, bool), Refusal> {
    let typed = fields.text("message").trim();
    let quoted =
        typed.strip_prefix(['"', '“', '«']).and_then(|it| it.strip_suffix(['"', '”', '»']));
    let is_words = || {
        typed.contains(|it: char| it.is_ascii_alphabetic() || !it.is_ascii())
            && expr::read(typed).is_err()
    };
    match quoted.or_else(|| is_words().then_some(typed)) {
        Some(text) => Ok((encode(text), true)),
        None => Ok((natural(fields, "message")?, false)),
    }
}

/// Warns of a message whose power never reaches the modulus, which is at least `least`.
fn note_small_power(fields: &mut Fields, message: &BigUint, e: &BigUint, least: &BigUint) {
    let is_short = |e: &u32| (message.bits() - 1) * u64::from(*e) < least.bits();
    if message.bits() < 2 || e.to_u32().filter(is_short).is_some_and(|e| message.pow(e) < *least) {
        fields.readings.notes.push(Phrase::new("note.small_power"));
    }
}

fn given_primes(fields: &mut Fields) -> Opened {
    let (p, q) = (natural(fields, "p")?, natural(fields, "q")?);
    exchange(fields, [("p", p), ("q", q)])
}

/// Each prime comes with the field that it was typed in.
fn exchange(fields: &mut Fields, primes: [(&str, BigUint); 2]) -> Opened {
    let [(_, p), (_, q)] = &primes;
    let n = p * q;
    echo_modulus(fields, &n);
    let (e, (message, is_text)) = (natural(fields, "e")?, message(fields)?);
    let machine = Exchange::new(p, q, &e, &message)
        .map_err(|fault| refusals::of_primes(fault, &primes, &e, is_text))?;
    note_small_power(fields, &message, &e, &n);
    if message.bits() > 0 && !gcd(&message, &n).is_one() {
        fields.readings.notes.push(Phrase::new("note.shares"));
    }
    if p.max(q).bits() > u64::BITS.into() {
        fields.readings.notes.push(Phrase::new("note.tested"));
    }
    Ok(stage(ExchangeScript { message, is_text, bits: n.bits(), drawn_bits: None }, machine))
}

fn drawn_primes(fields: &mut Fields) -> Opened {
    let (bits, seed) = (fields.within("bits", PRIME_BITS)?, fields.seed()?);
    let e = fields.within("e", 0..=(1 << MAX_DRAWN_EXPONENT_BITS) - 1)?.into();
    let (message, is_text) = message(fields)?;
    let least = BigUint::one() << (2 * bits - 2);
    let machine = Exchange::drawn(bits, seed, &e, &message)
        .map_err(|fault| refusals::of_draw(fault, &e, &least, is_text))?;
    note_small_power(fields, &message, &e, &least);
    Ok(stage(ExchangeScript { message, is_text, bits: 2 * bits, drawn_bits: Some(bits) }, machine))
}

fn typed_keys(fields: &mut Fields) -> Opened {
    let n = natural(fields, "n")?;
    attack_typed(fields, n)
}

fn attack_typed(fields: &mut Fields, n: BigUint) -> Opened {
    let e = natural(fields, "e")?;
    let others = fields.text("others").split([',', ';']).filter(|text| !text.trim().is_empty());
    let mut keys = vec![PublicKey { n, e: e.clone() }];
    for text in others.take(MAX_KEYS) {
        let n = value_of(text).filter(|n| n.bits() > 1);
        let n = n.ok_or_else(|| hopeless("others", Phrase::new("others"), None))?;
        keys.push(PublicKey { n, e: e.clone() });
    }
    attack(fields, keys, None)
}

fn pasted_keys(fields: &mut Fields) -> Opened {
    let keys = garbell_keys::read(fields.text("key")).map_err(refusals::of_text)?;
    let keys: Vec<_> = keys.into_iter().map(|key| PublicKey { n: key.n, e: key.e }).collect();
    let target = fields.within("target", 1..=keys.len() as u64)? as usize - 1;
    echo_modulus(fields, &keys[target].n);
    fields.readings.notes.push(Phrase::new("note.on_device").count("keys", keys.len() as u64));
    attack(fields, keys, Some(target))
}

/// `pasted` is the place of the target among pasted keys. Among typed ones it is the first.
fn attack(fields: &mut Fields, keys: Vec<PublicKey>, pasted: Option<usize>) -> Opened {
    let target = pasted.unwrap_or(0);
    let key = &keys[target];
    refusals::check_keys(&keys, key, pasted.is_some())?;
    let budget = fields.within("budget", 1..=MAX_BUDGET)?;
    let (ciphertext, is_text) = if fields.text("c").trim().is_empty() {
        let (message, is_text) = message(fields)?;
        let ciphertext =
            key.encrypt(&message).map_err(|_| refusals::long_message(&key.n, is_text))?;
        note_small_power(fields, &message, &key.e, &key.n);
        (ciphertext, Some(is_text))
    } else {
        (natural(fields, "c")?, None)
    };
    // The keys have been checked, so only the ciphertext can be at fault.
    let machine = Race::new(&keys, target, &ciphertext, budget)
        .map_err(|_| hopeless("c", Phrase::new("long_ciphertext").int("n", &key.n), None))?;
    Ok(stage(RaceScript { keys, target, is_pasted: pasted.is_some(), budget, is_text }, machine))
}
