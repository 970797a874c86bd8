//! Computes the value of a tree.

mod lists;

use std::rc::Rc;

use garbell_wire::Phrase;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use crate::context::{Context, Task};
use crate::fault::{At, Fallible, Span, refused};
use crate::functions::{Argument, Callee};
use crate::list::{List, check_weight};
use crate::syntax::{Expr, Node, Relation, unknown_name};
use crate::value::{Value, Word};

/// The value of the last statement.
pub async fn statements(context: &Rc<Context>, statements: &[Expr]) -> Fallible<Value> {
    let mut value = Word::Nothing.into();
    for statement in statements {
        context.outcome.borrow_mut().watch = None;
        context.breathe().await;
        value = evaluate(context, statement).await?;
    }
    Ok(value)
}

fn evaluate<'a>(context: &'a Rc<Context>, expr: &'a Expr) -> Task<'a, Fallible<Value>> {
    let span = &expr.span;
    match &expr.node {
        Node::Constant(value) => Box::pin(async { Ok(value.clone()) }),
        Node::Variable(name) => Box::pin(async { variable(context, name, span) }),
        Node::Arithmetic(formula, operands) => Box::pin(async {
            Ok(formula.evaluate(integers(context, operands).await?).map_err(refused)?.into())
        }),
        Node::Call(callee, arguments) => Box::pin(call(context, callee, arguments, span)),
        Node::List(items) => Box::pin(lists::literal(context, items, span)),
        Node::Index(parts, origin) => Box::pin(lists::index(context, parts, *origin)),
        Node::Slice(parts) => Box::pin(lists::slice(context, parts, span)),
        Node::Comprehension(body, clauses) => {
            Box::pin(lists::comprehension(context, body, clauses, span))
        }
        Node::Compare(operands, relations) => Box::pin(compare(context, operands, relations)),
        Node::Junction { stops_at, operands } => Box::pin(async move {
            for operand in operands {
                if condition(context, operand).await? == *stops_at {
                    return Ok((*stops_at).into());
                }
            }
            Ok((!stops_at).into())
        }),
        Node::Not(operand) => Box::pin(async { Ok((!condition(context, operand).await?).into()) }),
        Node::Assign(names, source) => Box::pin(async {
            let value = evaluate(context, source).await?;
            for (name, part) in names.iter().zip(lists::unpack(&value, names.len(), &source.span)?)
            {
                context.assign(name, part).map_err(|cause| cause.at(span))?;
            }
            Ok(value)
        }),
        Node::Timed(timed) => Box::pin(async {
            let start = context.elapsed();
            let value = statements(context, timed).await?;
            context.remark(time_remark(context.elapsed() - start));
            Ok(value)
        }),
    }
}

fn variable(context: &Context, name: &str, span: &Span) -> Fallible<Value> {
    context.variable(name).ok_or_else(|| {
        let variables = context.memory.variables.borrow();
        let names: Vec<String> = variables.iter().map(|(name, _)| name.clone()).collect();
        unknown_name(name, &names).at(span)
    })
}

fn time_remark(ms: f64) -> Phrase {
    match ms < 1.0 {
        true => Phrase::new("remark.no_time"),
        false => Phrase::new("remark.time").count("ms", ms.round() as u64),
    }
}

async fn argument(context: &Rc<Context>, expr: &Expr) -> Fallible<Argument> {
    Ok(Argument { value: evaluate(context, expr).await?, span: expr.span.clone() })
}

async fn list(context: &Rc<Context>, expr: &Expr) -> Fallible<Rc<List>> {
    argument(context, expr).await?.list()
}

async fn integers(context: &Rc<Context>, operands: &[Expr]) -> Fallible<Vec<BigInt>> {
    let mut integers = Vec::with_capacity(operands.len());
    for operand in operands {
        integers.push(match evaluate(context, operand).await? {
            Value::Int(n) => n,
            Value::List(_) => return Err("fault.list_in_arithmetic".at(&operand.span)),
            _ => return Err("fault.not_an_integer".at(&operand.span)),
        });
    }
    Ok(integers)
}

async fn condition(context: &Rc<Context>, expr: &Expr) -> Fallible<bool> {
    match evaluate(context, expr).await? {
        Value::Int(n) => Ok(!n.is_zero()),
        Value::Word(word) => word.truth().ok_or_else(|| "fault.condition".at(&expr.span)),
        _ => Err("fault.condition".at(&expr.span)),
    }
}

async fn call(
    context: &Rc<Context>,
    callee: &Callee,
    exprs: &[Expr],
    span: &Span,
) -> Fallible<Value> {
    callee.check_count(exprs.len()).map_err(|cause| cause.at(span))?;
    let (mut arguments, mut together) = (Vec::with_capacity(exprs.len()), 0);
    for (index, expr) in exprs.iter().enumerate() {
        let argument = match &expr.node {
            Node::Arithmetic(formula, operands) if callee.counts_rounds(index) => {
                let fraction = formula.fraction(integers(context, operands).await?);
                Argument {
                    value: whole_rounds(fraction.map_err(refused)?),
                    span: expr.span.clone(),
                }
            }
            _ => argument(context, expr).await?,
        };
        together += argument.value.weight();
        check_weight(together).map_err(|cause| cause.at(span))?;
        arguments.push(argument);
    }
    callee.call(context, arguments, span).await
}

/// As in the course, a count below 1 is no round at all, and any other is rounded up.
fn whole_rounds((numerator, denominator): (BigInt, BigInt)) -> Value {
    let floor = numerator.div_floor(&denominator);
    if floor.is_zero() { floor } else { numerator.div_ceil(&denominator) }.into()
}

async fn compare(
    context: &Rc<Context>,
    operands: &[Expr],
    relations: &[Relation],
) -> Fallible<Value> {
    let mut left = argument(context, &operands[0]).await?;
    for (relation, operand) in relations.iter().zip(&operands[1..]) {
        let right = argument(context, operand).await?;
        let holds = match relation {
            Relation::Equal => left.value == right.value,
            Relation::Unequal => left.value != right.value,
            Relation::Less => left.integer()? < right.integer()?,
            Relation::AtMost => left.integer()? <= right.integer()?,
            Relation::Greater => left.integer()? > right.integer()?,
            Relation::AtLeast => left.integer()? >= right.integer()?,
            Relation::In | Relation::NotIn => {
                let is_in = right.list()?.iter().any(|entry| entry == left.value);
                is_in == (*relation == Relation::In)
            }
        };
        if !holds {
            return Ok(false.into());
        }
        left = right;
    }
    Ok(true.into())
}
