//! The inside of one step of rho: the moves of the markers, then Euclid's algorithm.

use garbell_engine::Machine;
use garbell_engine::textbook::euclid::{self, Division};
use garbell_engine::textbook::rho::{CycleFinder, Rho};
use garbell_wire::Phrase;
use num_traits::Zero;

use super::{Beat, RhoScript, difference};
use crate::script::Moment;
use crate::wording::euclid_phrase;

#[derive(Clone, Copy)]
enum Motion {
    Tortoise,
    /// The hare's first or second hop.
    Hare(u64),
    Flag,
    Runner,
}

fn motions(script: &RhoScript, after: &Rho) -> &'static [Motion] {
    match script.finder {
        // The hare goes first, so that it is never behind.
        CycleFinder::Floyd => &[Motion::Hare(1), Motion::Hare(2), Motion::Tortoise],
        CycleFinder::Brent if after.is_event() => &[Motion::Flag, Motion::Runner],
        CycleFinder::Brent => &[Motion::Runner],
    }
}

fn divisions(script: &RhoScript, after: &Rho) -> impl Iterator<Item = Division> {
    euclid::divisions(script.n.clone(), difference(&after.frame()))
}

pub(super) fn count(script: &RhoScript, after: &Rho) -> u64 {
    (motions(script, after).len() + divisions(script, after).count()) as u64
}

pub(super) fn beat(script: &RhoScript, moment: &Moment<Rho>, sub: u64) -> Beat {
    let motions = motions(script, moment.after);
    match motions.get(sub as usize - 1) {
        Some(&motion) => movement(script, moment, motion),
        None => division(script, moment.after, sub as usize - 1 - motions.len()),
    }
}

fn movement(script: &RhoScript, moment: &Moment<Rho>, motion: Motion) -> Beat {
    let before = moment.before.frame();
    let (was_behind, was_ahead) = script.finder.indices(moment.before.steps());
    let end = script.finder.indices(moment.after.steps());
    let (key, indices, index, source, skipped) = match motion {
        Motion::Hare(hop) => {
            ("hare", (was_behind, was_ahead + hop), was_ahead + hop, &before.ahead, hop - 1)
        }
        Motion::Tortoise => ("tortoise", end, end.0, &before.behind, 0),
        Motion::Flag => ("plant", (was_ahead, was_ahead), was_ahead, &before.ahead, 0),
        Motion::Runner => ("runner", end, end.1, &before.ahead, 0),
    };
    let terms: Vec<_> = script.terms_from(source).skip(skipped as usize).take(2).collect();
    let phrase = Phrase::new(key).int("i", index).int("from", &terms[0]).int("to", &terms[1]);
    Beat { phrase, indices, gcd: None }
}

fn division(script: &RhoScript, after: &Rho, index: usize) -> Beat {
    let Some(division) = divisions(script, after).nth(index) else {
        return script.whole_step(after);
    };
    Beat {
        phrase: euclid_phrase(index, &division),
        indices: script.finder.indices(after.steps()),
        gcd: division.remainder.is_zero().then_some(division.divisor),
    }
}
