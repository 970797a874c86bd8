//! Lesson 1: the sieve of Eratosthenes. A step is one prime, and a sub-step one strike.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod table;

use garbell_engine::Machine;
use garbell_engine::textbook::sieve::{self, Pass, Rules, Sieve};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Value};

use crate::fields::Fields;
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script, conclude};
use crate::stage::{Stage, stage};

/// The table is kept whole, with its checkpoints, and any step must come back at once.
const MAX_LIMIT: u64 = 10_000_000;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let limit = fields.within("n", 0..=MAX_LIMIT)? as u32;
    let rules = Rules {
        odd_only: fields.choice("table", &[("all", false), ("odd", true)])?,
        stop_early: fields.choice("test", &[("sound", false), ("faulty", true)])?,
    };
    fields.readings.notes = Traits::of(&limit.into()).notes(&limit.into(), false);
    Ok(stage(SieveScript { limit, rules, columns: 10, focus: None }, Sieve::new(limit, rules)))
}

struct SieveScript {
    limit: u32,
    rules: Rules,
    columns: u32,
    focus: Option<u32>,
}

impl SieveScript {
    /// The square that a faulty test leaves standing.
    fn impostor(&self, frame: &sieve::Frame) -> Option<u32> {
        frame.stopped_at.map(|prime| prime * prime).filter(|&square| square == self.limit)
    }

    fn strike(&self, sieve: &Sieve, passes: &[Pass], pass: Pass) -> Phrase {
        let number = pass.target(pass.strikes - 1);
        let first = sieve::cells(passes, number..number + 1)[0].struck_by;
        let key = match first == pass.prime {
            false => "strike_again",
            true if self.rules.odd_only => "strike_slot",
            true => "strike",
        };
        let beat = Phrase::new(key).int("p", pass.prime).int("number", number).int("first", first);
        beat.int("multiplier", number / pass.prime).int("slot", sieve.slot(number))
    }

    fn pass(&self, pass: Pass) -> Phrase {
        let key = if pass.new == pass.strikes { "pass_all_new" } else { "pass" };
        let beat = Phrase::new(key).int("p", pass.prime).int("square", pass.target(0));
        let beat = beat.int("stride", pass.stride).int("last", pass.target(pass.strikes - 1));
        beat.count("strikes", pass.strikes).count("new", pass.new)
    }
}

impl Script for SieveScript {
    type Machine = Sieve;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.columns = view.choice("columns", &[("10", 10), ("6", 6), ("30", 30)])?;
        self.focus = match view.text("focus").trim() {
            "" => None,
            _ => Some(view.within("focus", 1..=MAX_LIMIT)? as u32),
        };
        Ok(())
    }

    fn substeps(&self, after: &Sieve) -> u64 {
        after
            .frame()
            .passes
            .last()
            .filter(|_| !after.is_finished())
            .map_or(0, |pass| pass.strikes.into())
    }

    fn picture(&self, moment: &Moment<Sieve>) -> Picture {
        let mut frame = moment.after.frame();
        if let (Some(sub), Some(pass)) = (moment.sub, frame.passes.last_mut()) {
            frame.strikes -= u64::from(pass.strikes) - sub;
            pass.strikes = sub as u32;
        }
        let beat = match (frame.stopped_at, frame.passes.last()) {
            (Some(prime), _) => {
                let key = match self.impostor(&frame) {
                    Some(_) => "stop_early",
                    None if self.limit < 2 => "stop_empty",
                    None => "stop",
                };
                Phrase::new(key).int("p", prime).int("square", prime * prime)
            }
            (None, Some(&pass)) if moment.sub.is_some() => {
                self.strike(moment.after, &frame.passes, pass)
            }
            (None, Some(&pass)) => self.pass(pass),
            (None, None) if self.limit < 2 => Phrase::new("start_empty"),
            (None, None) if self.rules.odd_only => {
                Phrase::new("start_odd").count("slots", frame.standing)
            }
            (None, None) => Phrase::new("start"),
        };
        Picture {
            beat: beat.int("n", self.limit).int("root", self.limit.isqrt()),
            tally: Phrase::new("tally").count("strikes", frame.strikes),
            scene: Box::new(table::scene(self, moment, &frame)),
        }
    }

    fn row(&self, after: &Sieve) -> Option<Phrase> {
        let frame = after.frame();
        let (prime, strikes, new) = match frame.stopped_at {
            Some(prime) => (prime, 0, 0),
            None => frame.passes.last().map(|pass| (pass.prime, pass.strikes, pass.new))?,
        };
        let row = Phrase::new("row").int("p", prime).count("strikes", strikes).count("new", new);
        Some(row.count("standing", frame.standing))
    }

    fn conclusion(&self, end: &Sieve) -> Conclusion {
        let frame = end.frame();
        let impostor = self.impostor(&frame);
        let primes = frame.standing - u32::from(impostor.is_some());
        let reason = match (impostor, end.survivors().next_back()) {
            (Some(_), _) => Phrase::new("result.impostor").count("standing", frame.standing),
            (None, Some(last)) => Phrase::new("result.primes").int("last", last),
            (None, None) => Phrase::new("result.none"),
        };
        let retry = impostor.map(|_| Params::default().with("test", "sound"));
        let reason = reason.int("n", self.limit).count("primes", primes);
        Conclusion { retry, ..conclude(Value::Count(primes.into()), reason) }
    }
}
