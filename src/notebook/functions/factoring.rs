//! The calculator's factoring, in three shapes.

use std::rc::Rc;

use garbell_engine::Verdict;
use garbell_engine::tuned::{Activity, Effort, Factoriser, Part};
use garbell_wire::{Factor, Phrase, Product};
use num_traits::Signed;

use super::{Call, division, primes, splitting};
use crate::fault::Fallible;
use crate::list::List;
use crate::value::{Value, Word, list};

/// Makes a value of the parts found, given whether the number is negative.
type Shape = fn(bool, &[Part]) -> Value;

/// The course's mark for a part that is not known to be prime or to have no witness.
fn unfinished_mark(part: &Part) -> Option<Word> {
    match &part.verdict {
        None => Some(Word::Untested),
        Some(verdict) => verdict.is_composite().then_some(Word::Unsplit),
    }
}

fn entries(negative: bool, parts: &[Part]) -> List {
    let entry = |part: &Part| match unfinished_mark(part) {
        Some(mark) => list![part.base.clone(), part.exponent, mark],
        None => list![part.base.clone(), part.exponent],
    };
    List::of(negative.then(|| list![-1, 1]).into_iter().chain(parts.iter().map(entry)).collect())
}

fn product(negative: bool, parts: &[Part]) -> Value {
    let factors = parts.iter().map(|part| Factor {
        base: part.base.to_string(),
        exponent: part.exponent,
        unfinished: unfinished_mark(part).is_some(),
    });
    let product = Product { negative, factors: factors.collect() };
    // As in Sage, the sign is not one of the entries.
    Value::Product(Rc::new(product), Rc::new(entries(false, parts)))
}

fn progress(activity: Option<Activity>) -> Phrase {
    match activity {
        Some(Activity::Dividing(divisions)) => division::dividing(divisions.into()),
        Some(Activity::Testing(share)) => primes::testing(share),
        Some(Activity::Splitting(Effort::Rho { steps })) => splitting::comparing(steps),
        Some(Activity::Splitting(Effort::PMinus1 { bound })) => splitting::raising(bound.into()),
        Some(Activity::Splitting(Effort::Fermat { steps })) => splitting::squaring(steps),
        _ => Phrase::new("progress.sorting"),
    }
}

async fn parts(call: &Call<'_>, if_stopped: Shape) -> Fallible<(bool, Vec<Part>)> {
    let n = call[0].nonzero()?;
    let mut factoriser = Factoriser::new(n.magnitude(), call.seed());
    let mut revision_kept = None;
    while factoriser.round() {
        if call.context.is_due() {
            if revision_kept.replace(factoriser.revision()) != Some(factoriser.revision()) {
                call.keep_for_stop(&|| if_stopped(n.is_negative(), &factoriser.parts()));
            }
            call.context.report(&|| progress(factoriser.activity())).await;
        }
    }
    let parts = factoriser.parts();
    for part in parts.iter().filter(|part| part.verdict == Some(Verdict::NoWitness)) {
        call.remark(&|| Phrase::new("remark.factor_unproved").int("n", &part.base));
    }
    Ok((n.is_negative(), parts))
}

pub async fn factor(call: &Call<'_>) -> Fallible<Value> {
    let (negative, parts) = parts(call, product).await?;
    Ok(product(negative, &parts))
}

pub async fn factor_list(call: &Call<'_>) -> Fallible<Value> {
    let (negative, parts) = parts(call, |negative, parts| entries(negative, parts).into()).await?;
    if call.is_mathematica && !negative && parts.is_empty() {
        // Mathematica's own answer for 1.
        return Ok(Value::list(vec![list![1, 1]]));
    }
    Ok(entries(negative, &parts).into())
}

pub async fn prime_divisors(call: &Call<'_>) -> Fallible<Value> {
    let (_, parts) = parts(call, product).await?;
    Ok(Value::list(parts.into_iter().map(|part| part.base.into()).collect()))
}
