//! RSA by hand, its exercises and its experiments.

mod attack;
mod cost;
mod key;
mod owner;
mod small_d;
mod weak;

use garbell_wire::Params;

use super::inputs::{self, Story};
use crate::fields::Fields;
use crate::study::{Dice, Exercise, Flow, Study, Tutor};
use key::Key;

pub const STUDY: Study = Study {
    walk,
    another,
    exercises: &[
        Exercise::new("decrypt", owner::decrypt),
        Exercise::new("leak", attack::leak).unnamed(),
        Exercise::new("weak", weak::diagnose).unnamed(),
        Exercise::new("weaken", weak::build),
    ],
    experiments: &[cost::EXPERIMENT, small_d::EXPERIMENT],
};

fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    match inputs::read(fields)? {
        Story::Owner(_, exchange) => owner::walk(tutor, *exchange),
        Story::Attacker(script, race) => attack::walk(tutor, &script, *race),
    }
}

fn another(dice: &mut Dice) -> Params {
    let key = Key::draw(dice, 7..=47);
    key.inputs(key.message(dice)).into_iter().collect()
}
