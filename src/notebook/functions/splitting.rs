//! The methods that break a number in two.

use garbell_engine::arith::gcd;
use garbell_engine::textbook::factoriser::{PollardRho, Sequences};
use garbell_engine::textbook::fermat_factoring::{self, FermatFactoring};
use garbell_engine::textbook::p_minus_1::{self, PMinus1};
use garbell_engine::textbook::quadratic_sieve::{self, QuadraticSieve};
use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{Call, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, list};

pub fn sorted_parts(n: &BigUint, divisor: &BigUint) -> Value {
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
        Some(base) => base.residue(n)?,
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

pub async fn quadratic_sieve(call: &Call<'_>) -> Fallible<Value> {
    use quadratic_sieve::{MAX_BOUND, MAX_DIGITS, Outcome, bound_for};
    let n = call[0].within_digits(MAX_DIGITS)?.at_least(2)?;
    let given = call.arguments.get(1).map(|bound| bound.between(2, MAX_BOUND)).transpose()?;
    let bound = given.unwrap_or_else(|| bound_for(n));
    let run = call.context.drive(QuadraticSieve::new(n, bound, None), relating).await;
    let (end, relations) = (run.frame(), run.relations().len() as u64);
    call.offer(&|| watch::quadratic_sieve(n, bound));
    call.remark(&|| match end.outcome {
        Some(Outcome::Split(_)) => Phrase::new("remark.qs_split")
            .count("tried", end.tried as u64)
            .count("relations", relations)
            .count("primes", run.base().primes.len() as u64)
            .count("bound", bound),
        Some(Outcome::SmallFactor(p)) => Phrase::new("remark.qs_small_factor").int("p", p),
        Some(Outcome::Square(_)) => Phrase::new("remark.qs_square"),
        Some(Outcome::Useless) => Phrase::new("remark.qs_useless").count("tried", end.tried as u64),
        _ => Phrase::new("remark.qs_too_few").count("relations", relations).count("bound", bound),
    });
    let divisor = end.outcome.as_ref().and_then(Outcome::divisor);
    Ok(divisor.map_or_else(|| n.clone().into(), |divisor| sorted_parts(n, &divisor)))
}

fn relating(run: &QuadraticSieve) -> Phrase {
    let (now, found) = (run.frame(), run.relations().len() as u64);
    match now.action {
        quadratic_sieve::Action::Row(_) | quadratic_sieve::Action::Try => {
            Phrase::new("progress.rows").count("done", now.reduced as u64).count("all", found)
        }
        _ => Phrase::new("progress.relations")
            .count("relations", found)
            .count("needed", now.wanted as u64),
    }
}
