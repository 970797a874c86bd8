//! What each step and sub-step says.

use garbell_engine::arith::gcd;
use garbell_engine::textbook::ecm::{Failure, Frame, Operation};
use garbell_engine::textbook::euclid;
use garbell_wire::Phrase;

use super::scene::{Phase, Scene, at_gate, coincide, names};
use crate::wording::division_phrase;

/// The sub-steps that lead to a frame.
pub fn phases(frame: &Frame) -> Vec<Phase> {
    let mut phases: Vec<Phase> = frame.operation.iter().map(|_| Phase::Fraction).collect();
    phases.extend(euclid::divisions(frame.curve.n.clone(), at_gate(frame)).map(Phase::Euclid));
    if frame.operation.as_ref().is_some_and(|operation| operation.line.sum.is_ok()) {
        phases.extend([Phase::Inverse, Phase::ThirdPoint]);
    }
    phases
}

pub fn beat(scene: &Scene) -> Phrase {
    let Frame { curve, operation } = &scene.frame;
    match (&scene.phase, operation) {
        (Phase::Euclid(division), _) => division_phrase(division),
        (_, Some(operation)) => operation_beat(scene, operation),
        (_, None) => {
            let key = match scene.failure() {
                _ if scene.divisor.is_some() => "discriminant",
                Some(_) => "singular",
                None if scene.tried == 1 => "start",
                None => "next_curve",
            };
            let phrase = Phrase::new(key).int("a", &curve.a).int("value", curve.discriminant());
            phrase.int("d", scene.gcd().unwrap_or_default())
        }
    }
}

fn operation_beat(scene: &Scene, operation: &Operation) -> Phrase {
    let Operation { line, r, .. } = operation;
    let is_sum = operation.is_sum();
    let key = match (&scene.phase, &line.sum, scene.failure()) {
        (Phase::Fraction, ..) if is_sum => "chord",
        (Phase::Fraction, ..) => "tangent",
        (Phase::Inverse, ..) => "inverse",
        (Phase::ThirdPoint, ..) => "third",
        (_, _, Some(Failure::BoundReached)) => "bound",
        (_, _, Some(_)) => "all_at_once",
        (_, Err(divisor), _) if coincide(operation, divisor) => "coincide",
        (_, Err(_), _) if is_sum => "vertical_chord",
        (_, Err(_), _) => "vertical_tangent",
        _ if is_sum => "add",
        _ if names(operation)[0] == "𝑄" => "multiplier",
        _ => "double",
    };
    let [first, second, sum] = names(operation);
    let phrase = Phrase::new(key).int("first", first).int("second", second).int("sum", sum);
    let phrase = phrase.int("rise", &line.numerator).int("run", &line.denominator).int("r", r);
    let phrase = phrase.int("bound", scene.plan.bound);
    match &line.sum {
        Ok(sum) => {
            let phrase = phrase.int("inverse", &sum.inverse).int("slope", &sum.slope);
            phrase.int("x", &sum.point.x).int("y", &sum.point.y)
        }
        Err(divisor) => phrase.int("d", divisor),
    }
}

pub fn row(frame: &Frame) -> Option<Phrase> {
    let operation = frame.operation.as_ref()?;
    let phrase = Phrase::new("row").int("a", &frame.curve.a).int("point", &names(operation)[2]);
    let denominator = &operation.line.denominator;
    Some(phrase.int("denominator", denominator).int("gcd", gcd(denominator, &frame.curve.n)))
}
