//! A lesson's texts for self-study, from the `study` folder in its own and from the common one.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use garbell_lessons::study::Experiment;
use garbell_wire::book::Lesson;
use garbell_wire::study::{Book, Listed};
use toml::{Table, Value};

use crate::{Texts, add_prerequisites, add_texts, checked, prerequisites, translated};

/// The lesson's own texts that its tasks may use.
const KEPT: [&str; 9] = [
    "title",
    "figure.",
    "word.",
    "column.",
    "label.",
    "symbol.",
    "choice.",
    "refusal.",
    "hopeless.",
];

pub fn book(root: &Path, lesson: &Lesson, language: &str) -> Result<Book> {
    let slug = &lesson.slug;
    let study = garbell_lessons::study::of(slug).with_context(|| format!("{slug} has no study"))?;
    let mut texts = own_texts(root, slug, language).with_context(|| format!("in {slug}/study"))?;
    add_prerequisites(&mut texts, &prerequisites(root, language)?)?;
    for (key, html) in &lesson.texts {
        if KEPT.iter().any(|kept| key.starts_with(kept)) {
            ensure!(texts.insert(key.clone(), html.clone()).is_none(), "{slug} has {key} twice");
        }
    }
    let exercises = study.exercises.iter().map(|exercise| Listed {
        name: exercise.name.to_owned(),
        source: exercise.source,
        unnamed: exercise.unnamed,
    });
    Ok(Book {
        lesson: Lesson { texts, ..lesson.clone() },
        exercises: exercises.collect(),
        experiments: study.experiments.iter().map(Experiment::listed).collect(),
    })
}

fn own_texts(root: &Path, slug: &str, language: &str) -> Result<Texts> {
    let folder = root.join(slug).join("study");
    let mut texts = checked(&root.join("study"), language, translated)?;
    texts.append(&mut checked(&folder, language, translated)?);
    let mut formulas: Table = fs::read_to_string(folder.join("formulas.toml"))?.parse()?;
    if let Some(loans) = formulas.remove("borrowed") {
        for (lender, names) in loans.try_into::<BTreeMap<String, Vec<String>>>()? {
            texts.append(&mut borrowed(&root.join(lender).join("study"), &names, language)?);
        }
    }
    add_texts(&mut texts, "", &Value::Table(formulas))?;
    Ok(texts)
}

/// The texts, or whole tables of them, that go with questions taken from another lesson.
fn borrowed(lender: &Path, names: &[String], language: &str) -> Result<Texts> {
    let mut texts = translated(lender, language)?;
    texts.retain(|key, _| {
        names.iter().any(|name| key == name || key.starts_with(&format!("{name}.")))
    });
    Ok(texts)
}
