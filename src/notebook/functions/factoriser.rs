//! The course's general algorithm, its earlier versions and its two helpers.

use garbell_engine::arith::Primes;
use garbell_engine::textbook::factoriser::{
    Factoriser, Method, Piece, Plan, Power, Progress, Refinement, Status, Version, sieve_bound,
};
use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Call, division, splitting, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, Word, list};

/// Refinement compares every pair of entries.
const MAX_POWERS: usize = 10_000;

fn entry(Piece { base, exponent, status }: Piece) -> Value {
    match status {
        Status::Proved => list![base, exponent],
        Status::NoWitness => list![base, exponent, Word::Unproved],
        Status::Pending | Status::Resisted => list![base, exponent, Word::Unsplit],
        Status::Untested => list![base, exponent, Word::Untested],
    }
}

fn progress(run: &Factoriser) -> Phrase {
    match run.frame() {
        Some(Progress { method: Method::Division, cost, .. }) => division::dividing(cost),
        Some(Progress { method: Method::Rho, cost, .. }) => splitting::comparing(cost),
        Some(Progress { method: Method::Test, cost, .. }) => {
            Phrase::new("progress.rounds").count("rounds", cost)
        }
        _ => Phrase::new("progress.sorting"),
    }
}

/// The entries, and whether the number is composite.
async fn factorise(call: &Call<'_>, version: Version) -> Fallible<(Value, bool)> {
    let n = call[0].integer()?;
    if n.is_zero() || n.is_one() {
        return Ok((list![n.clone()], false));
    }
    let entries = |run: &Factoriser| {
        let sign = n.is_negative().then(|| list![-1, 1]);
        Value::list(sign.into_iter().chain(run.result().into_iter().map(entry)).collect())
    };
    let seed = call.seed();
    let mut run = Factoriser::new(n.magnitude().clone(), Plan::course(version), Random::new(seed));
    let mut deeds_kept = None;
    while !run.is_finished() {
        run.step();
        if call.context.is_due() {
            if deeds_kept.replace(run.deeds().len()) != Some(run.deeds().len()) {
                call.keep_for_stop(&|| entries(&run));
            }
            call.context.report(&|| progress(&run)).await;
        }
    }
    if version == Version::Split {
        call.offer(&|| watch::factoriser(n, seed));
    }
    let has_composite = run.pieces().iter().any(|piece| piece.status.is_composite());
    Ok((entries(&run), has_composite))
}

pub async fn version_1(call: &Call<'_>) -> Fallible<Value> {
    Ok(factorise(call, Version::Test).await?.0)
}

pub async fn with_bound(call: &Call<'_>) -> Fallible<Value> {
    let (entries, is_composite) = factorise(call, Version::Test).await?;
    if !is_composite {
        return Ok(entries);
    }
    let n = call[0].integer()?.magnitude();
    let bound = sieve_bound(n);
    Ok(list![entries, n.clone(), bound, Primes::new().take_while(|&p| p <= bound).count()])
}

pub async fn version_2(call: &Call<'_>) -> Fallible<Value> {
    Ok(factorise(call, Version::Divide).await?.0)
}

pub async fn version_3(call: &Call<'_>) -> Fallible<Value> {
    Ok(factorise(call, Version::Split).await?.0)
}

/// The entries `[m, e]` of the argument, whose marks are ignored.
fn powers(call: &Call) -> Fallible<Vec<Power>> {
    let power = |entry: Value| {
        let entry = entry.as_list().filter(|entry| matches!(entry.len(), 2 | 3))?;
        let (Value::Int(base), Value::Int(exponent)) = (entry.entry(0), entry.entry(1)) else {
            return None;
        };
        let exponent = exponent.to_u32().filter(|&exponent| exponent > 0)?;
        base.is_positive().then(|| (base.into_parts().1, exponent))
    };
    let too_large = || {
        Phrase::new("fault.powers_too_large").count("limit", MAX_POWERS as u64).at(&call[0].span)
    };
    let list = call[0].list()?;
    if list.len() > MAX_POWERS {
        return Err(too_large());
    }
    let powers: Option<Vec<Power>> = list.iter().map(power).collect();
    let powers = powers.ok_or_else(|| "fault.not_powers".at(&call[0].span))?;
    // Refining adds exponents, which must still fit.
    let bits = powers.iter().map(|(base, exponent)| u128::from(base.bits() * u64::from(*exponent)));
    if bits.sum::<u128>() > u32::MAX.into() {
        return Err(too_large());
    }
    Ok(powers)
}

pub async fn refine(call: &Call<'_>) -> Fallible<Value> {
    let powers = powers(call)?;
    if powers.len() < 2 {
        return Ok(call[0].value.clone());
    }
    call.offer(&|| watch::refinement(&powers));
    let run =
        call.context.drive(Refinement::new(powers), |_| Phrase::new("progress.sorting")).await;
    Ok(Value::list(
        run.powers().into_iter().map(|(base, exponent)| list![base, exponent]).collect(),
    ))
}

pub async fn sort_out(call: &Call<'_>) -> Fallible<Value> {
    let mut run = Factoriser::sorting_out(powers(call)?, Random::new(call.seed()));
    while !run.is_finished() {
        run.step();
        call.context.report(&|| progress(&run)).await;
    }
    let (mut passed, mut failed) = (Vec::new(), Vec::new());
    for piece in run.pieces() {
        match piece.status {
            Status::Proved | Status::NoWitness => passed.push(entry(piece)),
            _ => failed.push(list![piece.base, piece.exponent]),
        }
    }
    Ok(list![Value::list(passed), Value::list(failed)])
}
