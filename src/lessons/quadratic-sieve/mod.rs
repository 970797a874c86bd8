//! Lesson 14: the quadratic sieve. A step is one prime or one later block sieved, one row reduced,
//! or one dependency tried.

mod beats;
mod figure;
mod picture;
pub(crate) mod prediction;
pub mod scene;
mod sieving;
pub(crate) mod study;
mod view;

use garbell_engine::Machine;
use garbell_engine::textbook::quadratic_sieve::{
    Action, MAX_BOUND, MAX_DIGITS, MAX_VALUES, Outcome, QuadraticSieve, bound_for,
};
use garbell_wire::input::{Refusal, is_auto};
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase};

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::split::Subject;
use crate::stage::{Stage, stage};
use sieving::Pass;
use view::View;

fn unless_auto(
    fields: &mut Fields,
    field: &str,
    least: u64,
    most: u64,
) -> Result<Option<u64>, Refusal> {
    let is_given = !is_auto(fields.text(field));
    is_given.then(|| fields.within(field, least..=most)).transpose()
}

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let subject = Subject::read(fields, MAX_DIGITS)?;
    let n = &subject.n;
    let given = unless_auto(fields, "bound", 2, MAX_BOUND.into())?;
    let bound = given.map_or_else(|| bound_for(n), |bound| bound as u32);
    fields.supply("bound", &bound);
    let values = unless_auto(fields, "values", 1, MAX_VALUES)?;
    let traits = Traits::of(n);
    fields.readings.notes = traits.notes(n, subject.negative);
    let machine = QuadraticSieve::new(n, bound, values);
    // A base cannot reach past a prime n, and no smaller one would be what was asked for.
    if *n <= bound.into() && machine.base().divisor.is_none() {
        return Err(refuse("n", Phrase::new("note.prime").int("n", n), &[]));
    }
    let first = machine.frame().block.start;
    Ok(stage(SieveScript { subject, traits, bound, values, first, view: View::default() }, machine))
}

struct SieveScript {
    subject: Subject,
    traits: Traits,
    bound: u32,
    /// How many values to sieve, if the reader has said.
    values: Option<u64>,
    /// ⌈√n⌉.
    first: u64,
    view: View,
}

impl SieveScript {
    /// The settings that n would have by itself, or failing that a higher bound.
    fn retry(&self) -> Option<Params> {
        let usual = bound_for(&self.subject.n);
        let bound = match self.values {
            _ if self.bound < usual => usual,
            Some(_) => self.bound,
            None => (2 * self.bound).min(MAX_BOUND),
        };
        let mut changes = Params::default();
        if bound != self.bound {
            changes.set("bound", &bound.to_string());
        }
        if self.values.is_some() {
            changes.set("values", "auto");
        }
        Some(changes).filter(|changes| *changes != Params::default())
    }
}

impl Script for SieveScript {
    type Machine = QuadraticSieve;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.view = View::read(view)?;
        Ok(())
    }

    fn substeps(&self, after: &QuadraticSieve) -> u64 {
        let (frame, primes) = (after.frame(), &after.base().primes);
        let count = match frame.action {
            Action::Start => 0,
            Action::Prime(place) => primes[place].hits(frame.block).count(),
            Action::Block => primes.len(),
            Action::Row(row) => after.reduction(row).count(),
            Action::Try => after.congruence(&frame.sum).map_or(0, |congruence| {
                beats::SIDES as usize + beats::divisions(&self.subject.n, &congruence).count()
            }),
        };
        count as u64
    }

    fn picture(&self, moment: &Moment<QuadraticSieve>) -> Picture {
        let (beat, scene) = self.compose(moment);
        let done = if moment.sub.is_some() { moment.before } else { moment.after };
        let frame = done.frame();
        let values = if done.steps() == 0 { 0 } else { frame.values };
        let tally =
            Phrase::new("tally").count("values", values).count("rows", frame.reduced as u64);
        Picture { beat, tally, scene: Box::new(scene) }
    }

    fn row(&self, after: &QuadraticSieve) -> Option<Phrase> {
        let (frame, base) = (after.frame(), after.base());
        let row = |action: &str| Phrase::new("row").word("action", action);
        let found = |row: Phrase, found: usize| row.count("relations", found as u64);
        let known = after.relations().len();
        Some(match frame.action {
            Action::Start => return None,
            Action::Prime(place) => {
                let pass = Pass::new(base, frame.block, place + 1, None);
                found(row("prime").int("on", base.primes[place].prime), pass.found())
                    .word("gives", "nothing")
            }
            Action::Block => {
                found(row("block").count("on", frame.block.end - frame.block.start), known)
                    .word("gives", "nothing")
            }
            Action::Row(place) => {
                found(row("row").int("on", scene::tail(after.relations()[place].x, 7)), known)
                    .word("gives", if frame.sum.leading().is_some() { "kept" } else { "blank" })
            }
            Action::Try => {
                let row = found(row("try").int("on", frame.tried), known);
                match frame.outcome {
                    Some(Outcome::Split(divisor)) => row.int("gives", divisor),
                    _ => row.word("gives", "useless"),
                }
            }
        })
    }

    fn conclusion(&self, end: &QuadraticSieve) -> Conclusion {
        let frame = end.frame();
        if let Some(divisor) = frame.outcome.as_ref().and_then(Outcome::divisor) {
            return self.subject.split(&divisor, end.steps());
        }
        let has_two_primes = self.traits.verdict.as_ref().is_some_and(|it| it.is_composite());
        let key = match frame.outcome {
            _ if !has_two_primes && self.traits.power.is_some() => "result.power",
            _ if !has_two_primes => "result.no_factor",
            Some(Outcome::Useless) => "result.useless",
            _ => "result.too_few",
        };
        let reason = Phrase::new(key).count("tried", frame.tried as u64);
        let reason =
            reason.count("values", frame.values).count("found", end.relations().len() as u64);
        let reason = reason.count("primes", end.base().primes.len() as u64);
        self.subject.gave_up(reason, has_two_primes.then(|| self.retry()).flatten())
    }
}
