//! The list of lessons, and the ways into it.

use garbell_wire::input::Refusal;
use garbell_wire::{Params, Phrase};

use crate::fields::{Fields, refuse};
use crate::{LESSONS, Stage};

/// Makes a table for each use, so that a download links only the code that it looks up.
macro_rules! list {
    ($($slug:literal: $lesson:ident in $module:literal,)*) => {
        const LESSONS: &[course::Entry] =
            &[$(course::Entry { slug: $slug, module: $module, open: $lesson::open }),*];
        const QUESTIONS: &[(&str, prediction::Question)] =
            &[$(($slug, $lesson::prediction::QUESTION)),*];
        pub const STUDIES: &[(&str, study::Study)] = &[$(($slug, $lesson::study::STUDY)),*];
    };
}
pub(crate) use list;

type Opened = Result<Box<dyn Stage>, Refusal>;

#[derive(Clone, Copy)]
pub struct Entry {
    pub slug: &'static str,
    pub module: &'static str,
    /// Reads the lesson's inputs and sets it at step 0.
    pub open: fn(&mut Fields) -> Opened,
}

/// The lessons of one worker module. A visitor downloads only the module in use.
pub type Module = &'static [Option<Entry>];

/// Call it in a `const` block, so that the other lessons are not linked.
pub const fn module(name: &str) -> [Option<Entry>; LESSONS.len()] {
    let (mut members, mut at) = ([None; LESSONS.len()], 0);
    while at < LESSONS.len() {
        if LESSONS[at].module.eq_ignore_ascii_case(name) {
            members[at] = Some(LESSONS[at]);
        }
        at += 1;
    }
    members
}

pub fn module_of(slug: &str) -> Option<&'static str> {
    LESSONS.iter().find(|entry| entry.slug == slug).map(|entry| entry.module)
}

pub fn open(module: &[Option<Entry>], slug: &str, fields: &mut Fields) -> Opened {
    open_among(module.iter().flatten(), slug, fields)
}

/// This links every lesson.
pub fn open_any(slug: &str, inputs: &Params) -> Opened {
    open_among(LESSONS.iter(), slug, &mut Fields::new(inputs))
}

fn open_among<'a>(
    mut entries: impl Iterator<Item = &'a Entry>,
    slug: &str,
    fields: &mut Fields,
) -> Opened {
    fields.check_lengths()?;
    match entries.find(|entry| entry.slug == slug) {
        Some(entry) => (entry.open)(fields),
        None => Err(refuse("lesson", Phrase::new("unknown_choice"), &[])),
    }
}
