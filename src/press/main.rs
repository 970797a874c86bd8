//! Trunk's last step: writes the lessons and the style sheets into the staged site, and stamps it with a build id.
//!
//! `press SITE` only stamps a built site again, which it needs after any change to its files.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use garbell_press::{manual::manual, poster::poster, prediction, release, study::book};
use garbell_wire::book::LANGUAGES;

/// The texts that the home page needs.
const INDEX_KEYS: [&str; 3] = ["title", "blurb", "figure.description"];

fn main() -> Result<()> {
    if let Some(site) = std::env::args_os().nth(1) {
        return release::stamp(site.as_ref());
    }
    let folder =
        |name: &str| std::env::var_os(name).map(PathBuf::from).context("run this through Trunk");
    let (source, site) = (folder("TRUNK_SOURCE_DIR")?, folder("TRUNK_STAGING_DIR")?);
    for list in garbell_press::contents(&source.join("style/bundles"))? {
        fs::write(
            site.join(list.file_name().unwrap_or_default()),
            garbell_press::style::bundle(&list)?,
        )?;
    }
    let mut modules = Vec::new();
    for language in LANGUAGES {
        let texts = site.join("text").join(language);
        fs::create_dir_all(&texts)?;
        let mut lessons = garbell_press::lessons(&source.join("src/lessons"), language)?;
        let books: Result<Vec<_>> = lessons
            .iter()
            .map(|lesson| book(&source.join("src/lessons"), lesson, language))
            .collect();
        let books = books?;
        fs::write(texts.join("study.json"), serde_json::to_string(&books)?)?;
        for (lesson, book) in lessons.iter_mut().zip(&books) {
            prediction::add(lesson)?;
            fs::write(texts.join(format!("{}.json", lesson.slug)), serde_json::to_string(lesson)?)?;
            let poster = poster(lesson, language)?;
            lesson.texts.retain(|key, _| INDEX_KEYS.contains(&key.as_str()));
            lesson.texts.insert("poster".to_owned(), poster);
            let items = Vec::from_iter(book.items().map(|item| item.key(&lesson.slug)));
            lesson.texts.insert("items".to_owned(), items.join(" "));
        }
        modules = lessons
            .iter()
            .map(|lesson| format!("{}:{}", lesson.slug, lesson.spec.module))
            .collect();
        let lectures = garbell_press::lectures::ready(&source.join("src/lessons"), language)?;
        fs::write(texts.join("lectures.json"), serde_json::to_string(&lectures)?)?;
        let manual = manual(&source.join("src/notebook"), language)?;
        fs::write(texts.join("notebook.json"), serde_json::to_string(&manual)?)?;
        fs::write(texts.join("index.json"), serde_json::to_string(&lessons)?)?;
    }
    fs::write(site.join("licences.txt"), garbell_press::notices::text(&source)?)?;
    let page = site.join("index.html");
    fs::write(&page, fs::read_to_string(&page)?.replace("%LESSONS%", &modules.join(" ")))?;
    release::stamp(&site)
}
