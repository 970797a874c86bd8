//! Two points modulo a composite, which give a sum or a factor.

use std::convert::identity;

use super::addition::Addition;
use super::run::{Run, Step};
use super::walk::{conclude, operate};
use crate::study::stock::ask_factor;
use crate::study::{Ask, Dice, Flow, Tutor};

/// Up to here every multiple of P has a short name.
const BOUND: u32 = 7;

fn chord(step: Step) -> Option<(Step, Addition)> {
    let addition = step.addition().filter(|addition| !addition.is_tangent())?;
    Some((step, addition))
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let is_shut = dice.coin();
    let (step, addition) = dice.until(|dice| {
        let (p, q) = (dice.prime(17..=47), dice.prime(53..=97));
        let run = Run::new(p * q, dice.within(2..=20), BOUND);
        match is_shut {
            true => chord(Some(run.end()).filter(|end| end.divisor().is_some())?),
            false => chord(run.steps().nth(dice.within(3..=15) as usize)?)
                .filter(|(_, addition)| addition.sum.is_some()),
        }
    });
    tutor.state(addition.say("gate.statement"));
    step.run.solves(tutor, step.number());
    operate(tutor, &step, &addition, identity, Ask::screen_only)?;
    if is_shut {
        return conclude(tutor, &step);
    }
    tutor.show(step.number());
    Ok(addition.say("gate.end"))
}

/// Two points that are opposite modulo one prime of n, with no word of what to do about it.
pub fn mirror(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let is_vertical = |addition: &Addition, p: i64| {
        let (rise, run) = addition.fraction;
        run % p == 0 && rise % p != 0
    };
    let (p, (step, addition)) = dice.until(|dice| {
        let (p, q) = (dice.prime(101..=199), dice.prime(401..=1999));
        // Most curves end otherwise, so each pair of primes gets several.
        let found = (0..8).find_map(|_| {
            let end = Run::new(p * q, dice.within(2..=99), BOUND).end();
            chord(Some(end).filter(|end| end.divisor() == Some(p))?)
        });
        Some((p, found.filter(|(_, addition)| is_vertical(addition, p))?))
    });
    let say = |key: &str| addition.say(&format!("mirror.{key}"));
    tutor.state(say("statement"));
    step.run.solves(tutor, step.number());
    let hints = ["hint.opposite", "hint.gcd"].map(say);
    tutor.ask(hints.into_iter().fold(ask_factor(say("ask"), step.run.n, p), Ask::hint))?;
    tutor.explain(say("why"));
    tutor.show(step.number());
    Ok(say("end").int("rest", step.run.n / p))
}
