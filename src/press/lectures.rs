//! The lectures that Garbell ships: each lesson's `lecture.toml`, and the files in `chapters`.
//!
//! A file lists its stops, with the note of each in every language. A chapter may also take stops
//! from its lessons' files.

pub mod pace;
pub mod script;

use std::path::Path;

use anyhow::{Context, Result};
use garbell_wire::book::Lesson;
use garbell_wire::lecture::{Lecture, Ready};
use garbell_wire::template;

use script::Script;

pub const CHAPTERS: [&str; 5] = ["chapter-0", "chapter-1", "chapter-5", "chapter-7", "chapter-f"];

/// Each lesson's lecture in the order of the course, and then each chapter's.
pub fn ready(root: &Path, language: &str) -> Result<Vec<Ready>> {
    let lessons = crate::lessons(root, language)?;
    let names = lessons.iter().map(|lesson| lesson.slug.as_str()).chain(CHAPTERS);
    names
        .map(|name| {
            assemble(root, name, &lessons, language)
                .with_context(|| format!("in the lecture {name} ({language})"))
        })
        .collect()
}

fn assemble(root: &Path, name: &str, lessons: &[Lesson], language: &str) -> Result<Ready> {
    let script = Script::read(root, name)?;
    let title = match lessons.iter().find(|lesson| lesson.slug == name) {
        Some(lesson) => template::plain(lesson.text("title")),
        None => script.title.context("a chapter needs a title")?.text(language)?,
    };
    let (mut stops, mut seconds) = (Vec::new(), 0);
    for cue in &script.cues {
        let place = || format!("at {}", cue.view);
        seconds += pace::seconds(cue, lessons).with_context(place)?;
        stops.push(cue.stop(language).with_context(place)?);
    }
    let minutes = (seconds + 30) / 60;
    Ok(Ready { name: name.to_owned(), minutes, lecture: Lecture { title, stops } })
}
