use garbell_wire::{Params, Phrase};

use crate::study::Study;

pub const STUDY: Study = Study {
    walk: |_, _| Ok(Phrase::new("walk.end")),
    another: |_| Params::default(),
    exercises: &[],
    experiments: &[],
};
