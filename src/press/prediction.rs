//! Fills the texts of a lesson's prediction with the numbers that its own run gives.

use anyhow::{Context, Result, ensure};
use garbell_wire::book::Lesson;
use garbell_wire::{Phrase, template};

pub fn add(lesson: &mut Lesson) -> Result<()> {
    let slug = lesson.slug.clone();
    let (prediction, facts) = garbell_lessons::prediction::of(lesson)
        .with_context(|| format!("the run of {slug} does not answer its prediction"))?;
    let options = prediction.options.iter().map(|name| format!("option.{name}"));
    for key in options.chain(["prompt".to_owned(), "reason".to_owned()]) {
        let html = lesson.texts.get_mut(&format!("predict.{key}"));
        let html = html.with_context(|| format!("the prediction of {slug} has no {key}"))?;
        *html = filled(html, &facts).with_context(|| format!("in {slug}.{key}"))?;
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
