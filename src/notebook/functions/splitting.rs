//! The methods that break a number in two.

use garbell_engine::arith::gcd;
use garbell_engine::textbook::factoriser::{PollardRho, Sequences};
use garbell_engine::textbook::fermat_factoring::{self, FermatFactoring};
use garbell_engine::textbook::p_minus_1::{self, PMinus1};
use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::One;

use super::{Call, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, list};

fn sorted_parts(n: &BigUint, divisor: &BigUint) -> Value {
    let cofactor = &(n / divisor);
    list![divisor.min(cofactor).clone(), divisor.max(cofactor).clone()]
}

pub async fn fermat(call: &Call<'_>) -> Fallible<Value> {
    let n = call[0].natural()?;
    let bound = call[1].natural()?;
    let search = FermatFactoring::new(&n).ok_or_else(|| "fault.fermat_domain".at(&call[0].span))?;
    let progress = |run: &FermatFactoring| squaring(run.steps());
    let run = call.context.drive(search.up_to_y(&bound), progress).await;
    call.offer(&|| watch::fermat(&n, run.steps()));
    Ok(match run.frame().outcome {
        Some(fermat_factoring::Outcome::Split(a, b)) => list![a, b],
        Some(fermat_factoring::Outcome::Prime) => {
            call.say("remark.fermat_prime");
            list![1, n]
        }
        _ => {
            call.say("remark.fermat_bound");
            list![n, 1]
        }
    })
}

pub async fn p_minus_1(call: &Call<'_>) -> Fallible<Value> {
    let (n, bound) = (call[0].at_least(2)?, call[1].count()?);
    let base = match call.arguments.get(2) {
        Some(base) if base.integer()?.bits() < 2 => return Err("fault.base".at(&base.span)),
        Some(base) => base.integer()?.mod_floor(&BigInt::from(n.clone())).into_parts().1,
        None => 2u32.into(),
    };
    let progress = |run: &PMinus1| raising(run.steps() + 1);
    let end =
        call.context.drive(PMinus1::new(n, &base, bound).outcome_only(), progress).await.frame();
    call.offer(&|| watch::p_minus_1(n, &base, bound));
    let (key, value) = match &end.outcome {
        Some(p_minus_1::Outcome::Split(divisor)) => ("remark.pm1_split", sorted_parts(n, divisor)),
        Some(p_minus_1::Outcome::AllPrimesAtOnce) => ("remark.pm1_collapse", n.clone().into()),
        _ if !gcd(n, &base).is_one() => ("remark.pm1_shared", n.clone().into()),
        _ => ("remark.pm1_bound", n.clone().into()),
    };
    call.remark(&|| Phrase::new(key).int("r", end.r));
    Ok(value)
}

pub fn squaring(squares: u64) -> Phrase {
    Phrase::new("progress.fermat").count("squares", squares)
}

pub fn raising(r: u64) -> Phrase {
    Phrase::new("progress.pm1").count("r", r)
}

pub fn comparing(comparisons: u64) -> Phrase {
    Phrase::new("progress.rho").count("comparisons", comparisons)
}

pub async fn rho(call: &Call<'_>) -> Fallible<Value> {
    let (n, comparisons, sequences) = (call[0].at_least(2)?, call[1].count()?, call[2].count()?);
    // No sequence splits 4.
    if n.is_even() && n.bits() > 2 {
        call.say("remark.rho_even");
        return Ok(sorted_parts(n, &2u32.into()));
    }
    let random = Random::new(call.seed());
    let run = PollardRho::new(n.clone(), comparisons, sequences, Sequences::Drawn, random);
    let run = call.context.drive_by(run, PollardRho::advance, |run| comparing(run.steps())).await;
    let last = run.frame();
    call.offer(&|| watch::rho(n, &last).filter(|_| last.number > 0));
    let Some(divisor) = run.divisor() else {
        call.remark(&|| Phrase::new("remark.rho_failed").count("sequences", last.number));
        return Ok(n.clone().into());
    };
    let split = Phrase::new("remark.rho_split").count("comparisons", last.comparisons);
    call.remark(&|| split.clone().count("sequence", last.number));
    Ok(if call.is_mathematica {
        sorted_parts(n, divisor)
    } else {
        list![divisor.clone(), n / divisor]
    })
}
