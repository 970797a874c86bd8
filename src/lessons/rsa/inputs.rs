//! Reading a key, in any of the ways that it can be given.

use garbell_engine::arith::gcd;
use garbell_engine::expr;
use garbell_engine::textbook::rsa::{
    Exchange, MAX_BITS, MAX_BUDGET, MAX_DRAWN_EXPONENT_BITS, MAX_KEYS, PRIME_BITS, PrivateKey,
    PublicKey, Race,
};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use num_bigint::BigUint;
use num_traits::One;

use super::exchange::ExchangeScript;
use super::message::{ciphertext, message, note_small_power, spelt};
use super::race::RaceScript;
use super::refusals::{self, hopeless};
use crate::fields::Fields;
use crate::stage::{Stage, stage};

/// A run that is yet to start.
pub enum Story {
    Owner(ExchangeScript, Box<Exchange>),
    Attacker(RaceScript, Box<Race>),
}

type Opened = Result<Story, Refusal>;

/// So many signs of multiplication or brackets in n are tried as the place between its primes.
const SIGNS_TRIED: usize = 12;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    Ok(match read(fields)? {
        Story::Owner(script, exchange) => stage(script, *exchange),
        Story::Attacker(script, race) => stage(script, *race),
    })
}

pub fn read(fields: &mut Fields) -> Opened {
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
    let n = natural(fields, "n")?;
    match typed_product(fields.text("n"), &n) {
        Some((p, q)) => exchange(fields, [("n", p), ("n", q)]),
        None => {
            let race = attack_typed(fields, n)?;
            fields.readings.notes.push(Phrase::new("note.unknown_primes"));
            Ok(race)
        }
    }
}

pub fn value_of(text: &str) -> Option<BigUint> {
    expr::read(text).ok()?.value.to_biguint()
}

fn typed_product(text: &str, n: &BigUint) -> Option<(BigUint, BigUint)> {
    text.match_indices(['*', '·', '×', '(']).take(SIGNS_TRIED).find_map(|(place, sign)| {
        let right = if sign == "(" { place } else { place + sign.len() };
        let (p, q) = (value_of(&text[..place])?, value_of(&text[right..])?);
        (&p * &q == *n).then_some((p, q))
    })
}

pub fn natural(fields: &mut Fields, field: &str) -> Result<BigUint, Refusal> {
    match fields.integer(field)?.to_biguint() {
        None => Err(hopeless(field, Phrase::new("negative"), None)),
        Some(number) if number.bits() > MAX_BITS => Err(refusals::too_long(field)),
        Some(number) => Ok(number),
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
    fields.supply("n", &n);
    let e = natural(fields, "e")?;
    let refuse = |fault, is_text| refusals::of_primes(fault, &primes, &e, is_text);
    let (message, is_text) = match ciphertext(fields)? {
        None => message(fields, &n)?,
        Some(c) => {
            let key = PrivateKey::new(p, q, &e).map_err(|fault| refuse(fault, false))?;
            let message = key.decrypt(&c).map_err(|_| refusals::long_ciphertext(&n))?;
            fields.readings.notes.push(Phrase::new("note.ciphertext").int("c", c));
            fields.supply("message", &message);
            let is_text = spelt(&message, None).is_some();
            (message, is_text)
        }
    };
    let machine = Exchange::new(p, q, &e, &message).map_err(|fault| refuse(fault, is_text))?;
    note_small_power(fields, &message, &e, &n);
    if message.bits() > 0 && !gcd(&message, &n).is_one() {
        fields.readings.notes.push(Phrase::new("note.shares"));
    }
    if p.max(q).bits() > u64::BITS.into() {
        fields.readings.notes.push(Phrase::new("note.tested"));
    }
    Ok(Story::Owner(ExchangeScript::new(message, is_text, n.bits(), None), machine.into()))
}

fn drawn_primes(fields: &mut Fields) -> Opened {
    let (bits, seed) = (fields.within("bits", PRIME_BITS)?, fields.seed()?);
    let e = fields.within("e", 0..=(1 << MAX_DRAWN_EXPONENT_BITS) - 1)?.into();
    let least = BigUint::one() << (2 * bits - 2);
    let (message, is_text) = message(fields, &least)?;
    let machine = Exchange::drawn(bits, seed, &e, &message)
        .map_err(|fault| refusals::of_draw(fault, &e, &least, is_text))?;
    note_small_power(fields, &message, &e, &least);
    Ok(Story::Owner(ExchangeScript::new(message, is_text, 2 * bits, Some(bits)), machine.into()))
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
    let keys = garbell_keys::read(fields.text("key"), MAX_KEYS).map_err(refusals::of_text)?;
    let keys: Vec<_> = keys.into_iter().map(|key| PublicKey { n: key.n, e: key.e }).collect();
    let mut target = fields.within("target", 1..=MAX_KEYS as u64)? as usize - 1;
    // A key that was picked among others stays picked when fewer are pasted over them.
    if target >= keys.len() {
        fields.readings.notes.push(Phrase::new("note.no_such_key").int("number", target + 1));
        target = 0;
    }
    fields.readings.notes.push(Phrase::new("note.on_device").count("keys", keys.len() as u64));
    attack(fields, keys, Some(target))
}

/// `pasted` is the place of the target among pasted keys. Among typed ones it is the first.
fn attack(fields: &mut Fields, keys: Vec<PublicKey>, pasted: Option<usize>) -> Opened {
    let target = pasted.unwrap_or(0);
    let key = &keys[target];
    refusals::check_keys(&keys, key, pasted.is_some())?;
    fields.supply("n", &key.n);
    let budget = fields.within("budget", 1..=MAX_BUDGET)?;
    let (ciphertext, is_text) = match ciphertext(fields)? {
        Some(c) => (c, None),
        None => {
            let (message, is_text) = message(fields, &key.n)?;
            let c = key.encrypt(&message).map_err(|_| refusals::long_message(&key.n, is_text))?;
            note_small_power(fields, &message, &key.e, &key.n);
            (c, Some(is_text))
        }
    };
    // The keys have been checked, so only the ciphertext can be at fault.
    let machine = Race::new(&keys, target, &ciphertext, budget)
        .map_err(|_| refusals::long_ciphertext(&key.n))?;
    Ok(Story::Attacker(
        RaceScript { keys, target, is_pasted: pasted.is_some(), budget, is_text },
        machine.into(),
    ))
}
