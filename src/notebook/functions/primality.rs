//! The tests of Solovay-Strassen and Miller-Rabin, in the course's three shapes each.

use garbell_engine::textbook::primality::{Rounds, Test};
use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::{Call, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, Word, list};

/// The primes that the course knows by heart, each with a primitive root and the primes of p − 1.
const KNOWN_PRIMES: [(u32, u32, &[u32]); 4] =
    [(2, 1, &[1]), (3, 2, &[2]), (5, 2, &[2]), (7, 3, &[2, 3])];

pub enum Answer {
    Known {
        root: u32,
        primes: &'static [u32],
    },
    /// With a witness, or else 1 for 1 and 2 for an even number.
    NotPrime(BigUint),
    NoRounds,
    NoWitness,
}

impl Answer {
    fn word(&self) -> Word {
        match self {
            Self::Known { .. } => Word::True,
            Self::NotPrime(_) => Word::False,
            Self::NoRounds => Word::NoRounds,
            Self::NoWitness => Word::Indeterminate,
        }
    }
}

/// The answer for a number that needs no round.
pub fn at_a_glance(n: &BigUint) -> Option<Answer> {
    let small = n.to_u32();
    match KNOWN_PRIMES.iter().find(|known| Some(known.0) == small) {
        Some(&(_, root, primes)) => Some(Answer::Known { root, primes }),
        None if small == Some(1) => Some(Answer::NotPrime(1u32.into())),
        None => n.is_even().then(|| Answer::NotPrime(2u32.into())),
    }
}

/// Runs a test on an odd n ≥ 3, and gives its seed too.
pub async fn run(call: &Call<'_>, test: Test, n: &BigUint, rounds: u64) -> (Rounds, u64) {
    let seed = call.seed();
    let machine = Rounds::new(test, n.clone(), rounds, Random::new(seed));
    let progress = |run: &Rounds| Phrase::new("progress.rounds").count("rounds", run.steps());
    (call.context.drive(machine, progress).await, seed)
}

/// The number as Sage's functions see it. They call every even negative number false, and have no
/// answer for an odd one, so there the sign is dropped as in Mathematica.
pub fn sage_subject(call: &Call, n: &BigInt) -> BigInt {
    if n.is_negative() && n.is_odd() {
        call.say("remark.sign_dropped");
        return -n;
    }
    n.clone()
}

async fn answer(call: &Call<'_>, test: Test, n: &BigInt) -> Fallible<Answer> {
    let rounds = call[1].count()?;
    let Some(n) = n.to_biguint() else { return Ok(Answer::NotPrime(2u32.into())) };
    if n.bits() < 2 {
        call.say("remark.neither");
    }
    if let Some(answer) = at_a_glance(&n) {
        return Ok(answer);
    }
    if rounds == 0 {
        call.say("remark.no_rounds");
        return Ok(Answer::NoRounds);
    }
    call[0].modulus()?;
    let (run, seed) = run(call, test, &n, rounds).await;
    call.offer(&|| watch::test(test, &n, &run, seed));
    Ok(match run.witness() {
        Some(witness) => {
            call.remark(&|| Phrase::new("remark.witness").int("g", witness));
            Answer::NotPrime(witness.clone())
        }
        None => {
            call.remark(&|| Phrase::new("remark.no_witness").count("rounds", rounds));
            Answer::NoWitness
        }
    })
}

async fn verdict(call: &Call<'_>, test: Test) -> Fallible<Value> {
    let n = sage_subject(call, call[0].integer()?);
    Ok(answer(call, test, &n).await?.word().into())
}

async fn with_evidence(call: &Call<'_>, test: Test) -> Fallible<Value> {
    let n = sage_subject(call, call[0].integer()?);
    Ok(match answer(call, test, &n).await? {
        Answer::Known { root, primes } => {
            list![n, true, root, Value::list(primes.iter().map(|&q| q.into()).collect())]
        }
        Answer::NotPrime(witness) => list![n, false, witness],
        other => other.word().into(),
    })
}

async fn strict_verdict(call: &Call<'_>, test: Test) -> Fallible<Value> {
    let n = call[0].integer()?.abs();
    if call[1].count()? == 0 {
        return Err("fault.no_rounds".at(&call[1].span));
    }
    Ok(answer(call, test, &n).await?.word().into())
}

pub async fn solovay_strassen_test(call: &Call<'_>) -> Fallible<Value> {
    verdict(call, Test::SolovayStrassen).await
}

pub async fn solovay_strassen_cert(call: &Call<'_>) -> Fallible<Value> {
    with_evidence(call, Test::SolovayStrassen).await
}

pub async fn solovay_strassen(call: &Call<'_>) -> Fallible<Value> {
    strict_verdict(call, Test::SolovayStrassen).await
}

pub async fn miller_rabin_test(call: &Call<'_>) -> Fallible<Value> {
    verdict(call, Test::MillerRabin).await
}

pub async fn miller_rabin_cert(call: &Call<'_>) -> Fallible<Value> {
    with_evidence(call, Test::MillerRabin).await
}

pub async fn miller_rabin(call: &Call<'_>) -> Fallible<Value> {
    strict_verdict(call, Test::MillerRabin).await
}
