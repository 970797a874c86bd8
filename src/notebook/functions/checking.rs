//! The course's check of a Lucas certificate, which here also proves the listed primes.

use garbell_engine::certificate::{Certificate, Check, Flaw, SMALL_BITS};
use garbell_engine::textbook::certification::{Criterion, Failure, Plan, Search, validate};
use garbell_wire::Phrase;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::certificates::{BUDGET, finish, flaw, not_prime, why_undecided};
use super::{Call, watch};
use crate::fault::Fallible;
use crate::value::{Value, Word};

pub async fn check(call: &Call<'_>) -> Fallible<Value> {
    let p = call[0].modulus()?.integer()?;
    let (word, reason) = match claim(p, &call[1].value) {
        None => (Word::False, Phrase::new("remark.malformed")),
        Some((base, listed)) => match judge(call, p, &base, &listed).await {
            Ok(()) => return Ok(true.into()),
            Err(rejection) => rejection,
        },
    };
    call.remark(&|| reason.clone());
    Ok(word.into())
}

/// The base and the list of `[true, g, L]` or `[p, true, g, L]`.
fn claim(p: &BigInt, certificate: &Value) -> Option<(BigInt, Vec<BigUint>)> {
    let entries: Vec<Value> = certificate.as_list()?.iter().take(5).collect();
    let claim = match entries.as_slice() {
        [Value::Int(own), rest @ ..] if own == p => rest,
        whole => whole,
    };
    let [Value::Word(Word::True), Value::Int(base), Value::List(listed)] = claim else {
        return None;
    };
    let natural = |entry| if let Value::Int(q) = entry { q.to_biguint() } else { None };
    Some((base.clone(), listed.iter().map(natural).collect::<Option<_>>()?))
}

async fn judge(
    call: &Call<'_>,
    p: &BigInt,
    base: &BigInt,
    listed: &[BigUint],
) -> Result<(), (Word, Phrase)> {
    let rejected = |reason| Err((Word::False, reason));
    let n = p.to_biguint().unwrap_or_default();
    if n.bits() == 2 {
        let is_the_course_s = *base == p - 1 && listed == [&n - 1u32];
        return if is_the_course_s { Ok(()) } else { rejected(Phrase::new("remark.malformed")) };
    }
    if n.bits() < 2 || n.is_even() {
        return rejected(Phrase::new("remark.not_prime").int("n", p));
    }
    let base = base.mod_floor(p).into_parts().1;
    call.offer(&|| watch::certificate(&n, &base, listed));
    let primes = validate(&n, listed, Criterion::Lucas)
        .map_err(|list| (Word::False, flaw(&list, Criterion::Lucas)))?;
    let mut proofs = Vec::new();
    for q in primes {
        proofs.push(prove(call, q).await?);
    }
    let check = Check::new(Certificate::new(n, base.clone(), proofs));
    let check = call.context.drive(check, |_| Phrase::new("progress.checking")).await;
    match check.rejection() {
        None => Ok(()),
        Some(rejection) if matches!(rejection.flaw, Flaw::Composite(_)) => {
            rejected(Phrase::new("remark.not_prime").int("n", rejection.number))
        }
        Some(_) => rejected(Phrase::new("remark.bad_base").int("g", base)),
    }
}

/// The checker tests a small prime itself, and wants a certificate for any other.
async fn prove(call: &Call<'_>, q: BigUint) -> Result<Certificate, (Word, Phrase)> {
    if q.bits() <= SMALL_BITS {
        return Ok(Certificate::bare(q));
    }
    finish(call, Search::new(&q, Plan::within(BUDGET))).await.map_err(|failure| match failure {
        Failure::OutOfBudget { .. } => (Word::Indeterminate, why_undecided(&failure, 0)),
        _ => (Word::False, not_prime(&q.into())),
    })
}
