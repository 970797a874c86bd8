//! The elliptic curve method, and the arithmetic of points modulo n.

use garbell_engine::Machine;
use garbell_engine::arith::gcd;
use garbell_engine::textbook::ecm::{self, By, Curve, Ecm, Failure, Plan, Point};
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::call::residue;
use super::splitting::sorted_parts;
use super::{Argument, Call, watch};
use crate::fault::{At, Fallible};
use crate::value::{Value, list};

/// A point, `None` at infinity, or else the divisor of n that a failed inversion showed.
type Reached = Result<Option<Point>, BigUint>;

pub async fn method(call: &Call<'_>) -> Fallible<Value> {
    let n = call[0].within_digits(ecm::MAX_DIGITS)?.at_least(2)?;
    let (bound, curves) =
        (call[1].between(2, ecm::MAX_BOUND)?, call[2].between(1, ecm::MAX_CURVES)?);
    let first = call.arguments.get(3).map_or(Ok(1u32.into()), |a| a.residue(n))?;
    let progress = |run: &Ecm| {
        let curve = Phrase::new("progress.ecm").count("curve", run.curves_tried());
        curve.count("operations", run.operations())
    };
    let plan = Plan { by: By::Primes, bound, curves };
    let run = call.context.drive(Ecm::new(n, &first, plan), progress).await;
    call.offer(&|| watch::ecm(n, &first, plan));
    let Some(divisor) = run.divisor() else {
        let key = match run.failures() {
            [Failure::Singular] => "remark.ecm_singular",
            failures if failures.contains(&Failure::BoundReached) => "remark.ecm_bound",
            _ => "remark.ecm_collapse",
        };
        call.say(key);
        return Ok(n.clone().into());
    };
    call.remark(&|| {
        let end = run.frame();
        match end.operation {
            Some(last) => Phrase::new("remark.ecm_split").int("r", last.r),
            None => Phrase::new("remark.ecm_discriminant"),
        }
        .int("a", end.curve.a)
    });
    Ok(sorted_parts(n, divisor))
}

/// The curve of a call's last two arguments. Its constant term is left to the points.
fn curve(call: &Call) -> Fallible<Curve> {
    let n = call[3].within_digits(ecm::MAX_DIGITS)?.at_least(2)?.clone();
    Ok(Curve { a: call[2].residue(&n)?, n })
}

/// The b for which y² = x³ + ax + b passes through a point.
fn constant_term(Curve { n, a }: &Curve, Point { x, y }: &Point) -> BigUint {
    (y * y + n - (x * x + a) * x % n) % n
}

/// `[x, y]`, or `[0]` for the point at infinity, as in PARI/GP.
fn point(call: &Call, curve: &Curve, given: &Argument) -> Fallible<Option<Point>> {
    let entries = given.value.as_list().filter(|list| list.len() <= 2);
    let point = match &Vec::from_iter(entries.iter().flat_map(|list| list.iter()))[..] {
        [Value::Int(zero)] if zero.is_zero() => return Ok(None),
        [Value::Int(x), Value::Int(y)] => {
            let [x, y] = [x, y].map(|coordinate| residue(coordinate, &curve.n));
            Point { x, y }
        }
        _ => return Err("fault.not_a_point".at(&given.span)),
    };
    let b = constant_term(curve, &point);
    match (curve.a.pow(3) * 4u32 + &b * &b * 27u32).is_multiple_of(&curve.n) {
        true => Err(Phrase::new("fault.singular").int("b", b).at(call.span)),
        false => Ok(Some(point)),
    }
}

fn sum(curve: &Curve, first: &Option<Point>, second: &Option<Point>) -> Reached {
    let (Some(one), Some(other)) = (first, second) else {
        return Ok(first.clone().or_else(|| second.clone()));
    };
    let heights = (&one.y + &other.y) % &curve.n;
    let line = match one.x == other.x {
        false => curve.chord(one, other),
        true if heights.is_zero() => return Ok(None),
        true if one.y == other.y => curve.tangent(one),
        // They are mirror images modulo some primes of n, and equal modulo the others.
        true => return Err(gcd(&heights, &curve.n)),
    };
    line.sum.map(|sum| Some(sum.point))
}

fn value(call: &Call, reached: Reached) -> Value {
    match reached {
        Ok(Some(Point { x, y })) => list![x, y],
        Ok(None) => list![0],
        Err(divisor) => {
            call.say("remark.no_slope");
            divisor.into()
        }
    }
}

pub async fn add(call: &Call<'_>) -> Fallible<Value> {
    let curve = curve(call)?;
    let (first, second) = (point(call, &curve, &call[0])?, point(call, &curve, &call[1])?);
    if let (Some(one), Some(other)) = (&first, &second)
        && constant_term(&curve, one) != constant_term(&curve, other)
    {
        return Err("fault.other_curve".at(&call[1].span));
    }
    Ok(value(call, sum(&curve, &first, &second)))
}

/// Doubles and adds from the left, as the lesson does.
pub async fn multiply(call: &Call<'_>) -> Fallible<Value> {
    let (curve, times) = (curve(call)?, call[1].integer()?);
    let mut base = point(call, &curve, &call[0])?;
    if let Some(Point { y, .. }) = base.as_mut().filter(|_| times.is_negative()) {
        *y = (&curve.n - &*y) % &curve.n;
    }
    let (mut reached, bits): (Reached, _) = (Ok(None), times.bits());
    for done in 0..bits {
        let Ok(so_far) = &reached else { break };
        reached = sum(&curve, so_far, so_far);
        if times.magnitude().bit(bits - 1 - done) {
            reached = reached.and_then(|doubled| sum(&curve, &doubled, &base));
        }
        let progress = || Phrase::new("progress.list").count("done", done).count("all", bits);
        call.context.report(&progress).await;
    }
    Ok(value(call, reached))
}
