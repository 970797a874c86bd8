//! Builds lists and takes them apart.

use std::rc::Rc;

use garbell_wire::Phrase;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{argument, condition, evaluate, list};
use crate::context::{Context, Task};
use crate::fault::{At, Fallible, Span};
use crate::list::{List, MAX_ENTRIES, too_long};
use crate::syntax::{Clause, Expr, Node, Origin};
use crate::value::Value;

pub async fn literal(context: &Rc<Context>, items: &[Expr], span: &Span) -> Fallible<Value> {
    let mut list = List::empty();
    for item in items {
        context.breathe().await;
        list.push(evaluate(context, item).await?).map_err(|cause| cause.at(span))?;
    }
    Ok(list.into())
}

/// One value for each of `count` names.
pub fn unpack(value: &Value, count: usize, span: &Span) -> Fallible<Vec<Value>> {
    match value.as_list() {
        _ if count == 1 => Ok(vec![value.clone()]),
        Some(list) if list.len() == count => Ok(list.iter().collect()),
        _ => Err(Phrase::new("fault.unpack").count("names", count as u64).at(span)),
    }
}

/// A negative place counts from the end.
fn from_start(place: &BigInt, len: usize) -> BigInt {
    if place.is_negative() { place + len } else { place.clone() }
}

pub async fn index(context: &Rc<Context>, parts: &[Expr; 2], origin: Origin) -> Fallible<Value> {
    let list = list(context, &parts[0]).await?;
    let place = argument(context, &parts[1]).await?;
    let shift = usize::from(origin == Origin::One && !place.integer()?.is_negative());
    match (from_start(place.integer()?, list.len()) - shift).to_usize() {
        Some(index) if index < list.len() => Ok(list.entry(index)),
        _ => {
            let key = if origin == Origin::One { "fault.part" } else { "fault.index" };
            Err(Phrase::new(key).count("entries", list.len() as u64).at(&place.span))
        }
    }
}

pub async fn slice(context: &Rc<Context>, parts: &[Expr; 3], span: &Span) -> Fallible<Value> {
    let whole = list(context, &parts[0]).await?;
    let mut ends = [0; 2];
    for (end, expr) in ends.iter_mut().zip(&parts[1..]) {
        let place = from_start(argument(context, expr).await?.integer()?, whole.len());
        *end = place.min(whole.len().into()).to_usize().unwrap_or(0);
    }
    let mut part = List::empty();
    for index in ends[0]..ends[1] {
        context.breathe_at(index).await;
        part.push(whole.entry(index)).map_err(|cause| cause.at(span))?;
    }
    Ok(part.into())
}

pub async fn comprehension(
    context: &Rc<Context>,
    body: &Expr,
    clauses: &[Clause],
    span: &Span,
) -> Fallible<Value> {
    let is_filtered = clauses.iter().any(|clause| matches!(clause, Clause::If(_)));
    let mut walk = Walk { context, body, span, built: List::empty(), is_filtered };
    walk.through(clauses, 1).await?;
    Ok(walk.built.into())
}

struct Walk<'a> {
    context: &'a Rc<Context>,
    body: &'a Expr,
    span: &'a Span,
    built: List,
    is_filtered: bool,
}

impl Walk<'_> {
    /// Runs the `clauses` left, inside loops that have `passes` passes in all.
    fn through<'a>(&'a mut self, clauses: &'a [Clause], passes: usize) -> Task<'a, Fallible<()>> {
        Box::pin(async move {
            let context = self.context;
            let (names, source) = match clauses.first() {
                Some(Clause::For(names, source)) => (names, source),
                Some(Clause::If(test)) if condition(context, test).await? => {
                    return self.through(&clauses[1..], passes).await;
                }
                Some(Clause::If(_)) => return Ok(()),
                None => {
                    let item = evaluate(context, self.body).await?;
                    return self.built.push(item).map_err(|cause| cause.at(self.span));
                }
            };
            let values = list(context, source).await?;
            let passes = passes.saturating_mul(values.len());
            if passes > MAX_ENTRIES && !self.is_filtered && is_rectangular(source, context) {
                return Err(too_long().at(self.span));
            }
            let outer = context.locals.borrow().len();
            for (done, value) in values.iter().enumerate() {
                let parts = unpack(&value, names.len(), &source.span)?;
                context.locals.borrow_mut().extend(names.iter().cloned().zip(parts));
                if outer == 0 {
                    context.repetitions.set((done, values.len()));
                }
                self.through(&clauses[1..], passes).await?;
                context.breathe().await;
                context.locals.borrow_mut().truncate(outer);
            }
            Ok(())
        })
    }
}

/// Whether the list surely has the same length at every pass of the loops around it.
fn is_rectangular(source: &Expr, context: &Context) -> bool {
    match &source.node {
        Node::Variable(name) => context.locals.borrow().iter().all(|(local, _)| local != name),
        Node::Arithmetic(_, parts) | Node::Call(_, parts) => {
            parts.iter().all(|part| is_rectangular(part, context))
        }
        _ => false,
    }
}
