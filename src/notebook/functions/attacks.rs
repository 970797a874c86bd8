//! The ways to break a weak RSA key.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{
    self, Attack, DEFAULT_BUDGET, Fault, MAX_BUDGET, MAX_KEYS, PublicKey, Race, Sheet, Wiener,
};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::rsa::{cause, sized};
use super::{Argument, Call, watch};
use crate::fault::{At, Fallible};
use crate::list::List;
use crate::value::{Value, list};

/// One modulus, or a list that begins with the one to attack.
fn moduli(given: &Argument) -> Fallible<Vec<BigUint>> {
    let Some(list) = given.value.as_list() else { return Ok(vec![sized(given, 2)?.clone()]) };
    if !(1..=MAX_KEYS).contains(&list.len()) {
        return Err(Phrase::new("fault.rsa_moduli")
            .count("limit", MAX_KEYS as u64)
            .at(&given.span));
    }
    let modulus = |entry| {
        let value = given.integer_entry(entry)?.into();
        sized(&Argument { value, span: given.span.clone() }, 2).cloned()
    };
    list.iter().map(modulus).collect()
}

fn racing(run: &Race) -> Phrase {
    let moves = Attack::ALL.map(|attack| run.lanes().moves(attack)).into_iter().max();
    Phrase::new("progress.race").count("moves", moves.unwrap_or(0))
}

fn victory(attack: Attack, moves: u64) -> Phrase {
    let key = match attack {
        Attack::SharedPrime => return Phrase::new("remark.by_shared_prime"),
        Attack::Wiener => "remark.by_wiener",
        Attack::Fermat => "remark.by_fermat",
        Attack::PMinus1 => "remark.by_pm1",
        Attack::Rho => "remark.by_rho",
    };
    Phrase::new(key).count("moves", moves)
}

pub async fn race(call: &Call<'_>) -> Fallible<Value> {
    let (moduli, e) = (moduli(&call[0])?, sized(&call[1], 0)?);
    let given = call.arguments.get(2).map(|moves| moves.between(1, MAX_BUDGET as u32));
    let budget = given.transpose()?.map_or(DEFAULT_BUDGET, u64::from);
    let keys = Vec::from_iter(moduli.iter().map(|n| PublicKey { n: n.clone(), e: e.clone() }));
    let refusal = |fault: &Fault| cause(fault).at(call.span);
    let run = Race::new(&keys, 0, &BigUint::ZERO, budget).map_err(|fault| refusal(&fault))?;
    let run = call.context.drive_by(run, |run, _| run.step(), racing).await;
    run.fault().map(refusal).map_or(Ok(()), Err)?;
    call.offer(&|| watch::rsa_attack(&moduli, e, budget));
    let (Some(winner), Sheet { p: Some(p), q: Some(q), d: Some(d), .. }) =
        (run.winner(), run.frame())
    else {
        call.remark(&|| Phrase::new("remark.unbroken").count("moves", budget));
        return Ok(moduli[0].clone().into());
    };
    call.remark(&|| victory(winner, run.lanes().moves(winner)));
    Ok(if p < q { list![p, q, d] } else { list![q, p, d] })
}

pub async fn wiener(call: &Call<'_>) -> Fallible<Value> {
    let key = PublicKey { n: sized(&call[0], 2)?.clone(), e: sized(&call[1], 2)?.clone() };
    let progress = |run: &Wiener| Phrase::new("progress.wiener").count("tried", run.steps());
    let run = call.context.drive(Wiener::new(&key), progress).await;
    let Some(((p, q), d)) =
        run.frame().and_then(|last| Some((last.factors?, last.convergent.denominator)))
    else {
        call.remark(&|| Phrase::new("remark.wiener_failed").count("tried", run.steps()));
        return Ok(key.n.into());
    };
    call.remark(&|| victory(Attack::Wiener, run.steps()));
    call.offer(&|| watch::rsa_attack(std::slice::from_ref(&key.n), &key.e, DEFAULT_BUDGET));
    Ok(list![p, q, d])
}

pub async fn convergents(call: &Call<'_>) -> Fallible<Value> {
    let mut all = List::empty();
    for next in rsa::convergents(sized(&call[0], 0)?, sized(&call[1], 1)?) {
        all.push(list![next.numerator, next.denominator]).map_err(|cause| cause.at(call.span))?;
        call.context.breathe_at(all.len()).await;
    }
    Ok(all.into())
}

pub async fn primes_from_phi(call: &Call<'_>) -> Fallible<Value> {
    let found = rsa::primes_from_phi(sized(&call[0], 2)?, sized(&call[1], 1)?);
    found.map(|(p, q)| list![p, q]).ok_or_else(|| "fault.not_phi".at(&call[1].span))
}
