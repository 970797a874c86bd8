//! What the lesson says of the two methods beyond the course.

use garbell_engine::textbook::ecm;
use garbell_engine::textbook::factoriser::{Assault, Reserve};
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;

/// It names the method's label in the figure, and starts the keys of its captions.
pub fn name(method: Reserve) -> &'static str {
    if method == Reserve::Sieve { "sieve" } else { "curves" }
}

/// The word for what came of it.
pub fn finding(assault: &Assault) -> &'static str {
    match assault.divisor {
        Some(_) => "split",
        None if assault.is_over => "resisted",
        None => "working",
    }
}

pub fn describe(assault: &Assault) -> Phrase {
    let Assault { subject: m, cost, .. } = assault;
    let beat = Phrase::new(&format!("{}_{}", name(assault.method), finding(assault)));
    let beat = beat.int("m", m).count("cost", *cost);
    match &assault.divisor {
        Some(divisor) => beat.int("d", divisor).int("rest", m / divisor),
        None => beat,
    }
}

/// The lesson that shows the same run once it is over. Of many curves, it has the one that won.
pub fn lesson(assault: &Assault, plan: ecm::Plan) -> Option<(&'static str, Params)> {
    if !assault.is_over || assault.subject >= BigUint::from(10u32).pow(ecm::MAX_DIGITS) {
        return None;
    }
    let inputs = Params::default().with("n", &assault.subject.to_string());
    if assault.method == Reserve::Sieve {
        return Some(("quadratic-sieve", inputs));
    }
    let (a, curves) = if assault.divisor.is_some() { (assault.cost, 1) } else { (1, assault.cost) };
    let inputs = inputs.with("by", "primes").with("bound", &plan.bound.to_string());
    Some(("ecm", inputs.with("a", &a.to_string()).with("curves", &curves.to_string())))
}
