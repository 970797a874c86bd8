//! The course's check of a Lucas certificate, which here also proves the listed primes, and the
//! check of a certificate given as text.

use garbell_engine::certificate::{Flaw, Rejection, SMALL_BITS, Tree, TreeCheck, read_tree};
use garbell_engine::expr::lexicon::{self, Glyphs};
use garbell_engine::textbook::certification::{Criterion, Failure, validate};
use garbell_wire::Phrase;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::call::residue;
use super::certificates::{self, BUDGET, flaw, not_prime, why_undecided};
use super::{Call, watch};
use crate::fault::Fallible;
use crate::value::{Value, Word};

pub async fn check(call: &Call<'_>) -> Fallible<Value> {
    let p = call[0].modulus()?.integer()?;
    let verdict = match (&call[1].value, claim(p, &call[1].value)) {
        (Value::Text(text), _) => {
            judge_text(call, p, &lexicon::glyphs(text).unwrap_or_default().text()).await
        }
        (_, Some((base, listed))) => judge(call, p, &base, &listed).await,
        (_, None) => Err((Word::False, Phrase::new("remark.malformed"))),
    };
    let Err((word, reason)) = verdict else { return Ok(true.into()) };
    call.remark(&|| reason.clone());
    Ok(word.into())
}

async fn rejection(call: &Call<'_>, tree: Tree) -> Option<Rejection> {
    call.context.drive(TreeCheck::new(tree), |_| Phrase::new("progress.checking")).await.rejection()
}

/// A text is checked as the lesson checks it: nothing that it leaves out is looked for.
async fn judge_text(call: &Call<'_>, p: &BigInt, text: &str) -> Result<(), (Word, Phrase)> {
    let rejected = |reason| (Word::False, reason);
    let tree = read_tree(text).map_err(|_| rejected(Phrase::new("remark.unreadable")))?;
    if p.to_biguint().as_ref() != Some(&tree.n) {
        return Err(rejected(Phrase::new("remark.other_number").int("n", &tree.n)));
    }
    call.offer(&|| watch::proof(&tree));
    let Some(Rejection { number, flaw, .. }) = rejection(call, tree).await else { return Ok(()) };
    let is_composite = matches!(flaw, Flaw::Composite(_));
    let key = if is_composite { "remark.not_prime" } else { "remark.proof_fails" };
    Err(rejected(Phrase::new(key).int("n", number)))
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
    let base = residue(base, &n);
    call.offer(&|| watch::certificate(&n, &base, listed));
    let primes = validate(&n, listed, Criterion::Lucas)
        .map_err(|list| (Word::False, flaw(&list, Criterion::Lucas)))?;
    let mut tree = Tree::bare(n);
    tree.base = Some(base.clone());
    for q in primes {
        tree.primes.push(prove(call, q).await?.into());
    }
    match rejection(call, tree).await {
        None => Ok(()),
        Some(rejection) if matches!(rejection.flaw, Flaw::Composite(_)) => {
            rejected(Phrase::new("remark.not_prime").int("n", rejection.number))
        }
        Some(_) => rejected(Phrase::new("remark.bad_base").int("g", base)),
    }
}

/// The checker tests a small prime itself, and wants a certificate for any other.
async fn prove(call: &Call<'_>, q: BigUint) -> Result<Tree, (Word, Phrase)> {
    if q.bits() <= SMALL_BITS {
        return Ok(Tree::bare(q));
    }
    certificates::prove(call, &q, BUDGET).await.map_err(|failure| match failure {
        Failure::OutOfBudget { .. } => (Word::Indeterminate, why_undecided(&failure, 0)),
        _ => (Word::False, not_prime(&q.into())),
    })
}
