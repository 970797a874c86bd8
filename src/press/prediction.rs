//! Adds a lesson's prediction to its texts, with the numbers that its own run gives.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use garbell_wire::book::Lesson;
use garbell_wire::{Phrase, template};

use crate::{Texts, checked, translated};

/// The words of every lesson's prediction, under its slug.
pub fn texts(root: &Path, language: &str) -> Result<Texts> {
    checked(&root.join("predictions"), language, translated).context("in the predictions")
}

pub fn add(lesson: &mut Lesson, texts: &Texts) -> Result<()> {
    let slug = lesson.slug.clone();
    let (prediction, facts) = garbell_lessons::predictions::of(lesson)
        .with_context(|| format!("the run of {slug} does not answer its prediction"))?;
    let options = prediction.options.iter().map(|name| format!("option.{name}"));
    for key in options.chain(["prompt".to_owned(), "reason".to_owned()]) {
        let html = texts.get(&format!("{slug}.{key}"));
        let html = html.with_context(|| format!("the prediction of {slug} has no {key}"))?;
        let html = filled(html, &facts).with_context(|| format!("in {slug}.{key}"))?;
        lesson.texts.insert(format!("predict.{key}"), html);
    }
    prediction.publish(lesson);
    Ok(())
}

fn filled(html: &str, facts: &Phrase) -> Result<String> {
    for name in template::names(html) {
        ensure!(facts.value(name).is_some(), "the run gives no {name}");
    }
    Ok(template::fill(html, |placeholder| {
        let value = facts.value(placeholder.name).map(ToString::to_string).unwrap_or_default();
        let value = value.replace('-', "−");
        match placeholder.role {
            Some(role) => format!("<span class=\"{role}\">{value}</span>"),
            None => value,
        }
    }))
}
