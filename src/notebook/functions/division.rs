//! Trial division, and the course's three ways to treat what it leaves.

use garbell_engine::Machine;
use garbell_engine::arith::{Primes, remove_factor};
use garbell_engine::textbook::TrialDivision;
use garbell_engine::textbook::certification::{Criterion, Failure, Search};
use garbell_engine::textbook::factoriser::{COURSE_BOUND, Power};
use garbell_engine::textbook::primality::Test;
use garbell_engine::tuned::baillie_psw;
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_traits::{One, Signed, ToPrimitive};

use super::certificates::{self, MATHEMATICA_MARGIN};
use super::primality::{self, Answer};
use super::{Argument, Call, lists, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, list};

const TEST_ROUNDS: u64 = 50;
/// The course's 10 rounds often miss a primitive root.
const CERTIFICATE_ROUNDS: u64 = 200;

#[derive(Clone, Copy, PartialEq)]
enum Treatment {
    Leave,
    Test,
    Certify,
}

enum Status {
    Complete,
    Composite,
    NoWitness,
    Undecided,
}

/// The primes to try: all up to `last`, which is 0 if 2 is missing, and then some `others`.
struct Divisors {
    last: u32,
    others: Vec<BigUint>,
}

async fn divisors(call: &Call<'_>) -> Fallible<Divisors> {
    if call[1].value.as_list().is_none() {
        let bound = call[1].count()?.min(COURSE_BOUND.into()) as u32;
        let is_prime = |&n: &u32| !baillie_psw(&n.into()).is_composite();
        return Ok(Divisors {
            last: (2..=bound).rev().find(is_prime).unwrap_or(0),
            others: vec![],
        });
    }
    let mut listed = lists::in_order(call, 1).await?;
    listed.dedup();
    let pairs = Primes::new().zip(&listed);
    let gapless = pairs.take_while(|(prime, q)| q.to_u32() == Some(*prime));
    let (count, last) = gapless.fold((0, 0), |(count, _), (prime, _)| (count + 1, prime));
    let mut others = Vec::new();
    for q in &listed[count..] {
        match q.to_u64() {
            Some(2..) if !baillie_psw(q.magnitude()).is_composite() => {}
            None if q.is_positive() => return Err("fault.divisor_too_large".at(&call[1].span)),
            _ => return Err(certificates::not_prime(q).at(&call[1].span)),
        }
        others.push(q.magnitude().clone());
        call.context.breathe().await;
    }
    Ok(Divisors { last, others })
}

/// Adds a prime's power to a list in increasing order.
fn record(found: &mut Vec<Power>, prime: BigUint, exponent: u32) {
    match found.binary_search_by(|(own, _)| own.cmp(&prime)) {
        Ok(place) => found[place].1 += exponent,
        Err(place) => found.insert(place, (prime, exponent)),
    }
}

async fn trial_division(call: &Call<'_>, treatment: Treatment) -> Fallible<Value> {
    let n = call[0].nonzero()?;
    let Divisors { last, others } = divisors(call).await?;
    let progress = |run: &TrialDivision| dividing(run.steps());
    let run = call.context.drive(TrialDivision::new(n.magnitude().clone(), last), progress).await;
    call.offer(&|| watch::trial_division(n, last).filter(|_| others.is_empty()));
    let (end, mut found) = (run.frame(), Vec::new());
    found.extend(end.found.into_iter().map(|(prime, exponent)| (prime.into(), exponent)));
    let mut cofactor = end.cofactor;
    for prime in others {
        let exponent = remove_factor(&mut cofactor, &prime);
        if exponent > 0 {
            record(&mut found, prime, exponent);
        }
        call.context.breathe().await;
    }
    // Only the primes before the first gap rule out a smaller factor.
    let is_settled = cofactor.is_one() || cofactor < u64::from(last).pow(2).into();
    if !is_settled && treatment != Treatment::Leave && primality::at_a_glance(&cofactor).is_none() {
        // What is left is held to the limit of the tests, whose powers cannot be stopped halfway.
        Argument { value: cofactor.clone().into(), span: call[0].span.clone() }.modulus()?;
    }
    let status =
        if is_settled { Status::Complete } else { treat(call, &cofactor, treatment).await };
    call.remark(&|| match status {
        Status::Complete => Phrase::new("remark.complete"),
        Status::Composite => Phrase::new("remark.cofactor_composite"),
        Status::NoWitness => Phrase::new("remark.cofactor_no_witness").count("rounds", TEST_ROUNDS),
        Status::Undecided => Phrase::new("remark.cofactor_undecided"),
    });
    let is_complete = matches!(status, Status::Complete);
    if is_complete && (!cofactor.is_one() || n.is_one()) {
        record(&mut found, cofactor.clone(), 1);
    }
    let sign = n.is_negative().then(|| list![-1, 1]);
    let powers = found.into_iter().map(|(prime, exponent)| list![prime, exponent]);
    let entries = Value::list(sign.into_iter().chain(powers).collect());
    Ok(if is_complete { entries } else { list![entries, cofactor] })
}

pub fn dividing(divisions: u64) -> Phrase {
    Phrase::new("progress.dividing").count("divisions", divisions)
}

async fn treat(call: &Call<'_>, cofactor: &BigUint, treatment: Treatment) -> Status {
    match primality::at_a_glance(cofactor) {
        _ if treatment == Treatment::Leave => return Status::Undecided,
        Some(Answer::Known { .. }) => return Status::Complete,
        Some(_) => return Status::Composite,
        None => {}
    }
    let (test, _) = primality::run(call, Test::SolovayStrassen, cofactor, TEST_ROUNDS).await;
    if test.witness().is_some() {
        return Status::Composite;
    }
    if treatment == Treatment::Test {
        return Status::NoWitness;
    }
    let plan = certificates::plan(call, Criterion::Lucas, MATHEMATICA_MARGIN, CERTIFICATE_ROUNDS);
    match certificates::finish(call, Search::with_primes(cofactor, &[], plan)).await {
        Ok(_) => Status::Complete,
        Err(Failure::Caught(_)) => Status::Composite,
        Err(failure) => {
            call.remark(&|| certificates::why_undecided(&failure, CERTIFICATE_ROUNDS));
            Status::Undecided
        }
    }
}

pub async fn divide(call: &Call<'_>) -> Fallible<Value> {
    trial_division(call, Treatment::Leave).await
}

pub async fn divide_and_test(call: &Call<'_>) -> Fallible<Value> {
    trial_division(call, Treatment::Test).await
}

pub async fn divide_and_certify(call: &Call<'_>) -> Fallible<Value> {
    trial_division(call, Treatment::Certify).await
}
