//! Checks and typesets the lessons' texts at build time.
//!
//! A lesson's folder has `lesson.toml` (inputs, presets, and texts that need no translation) and a
//! Markdown file for each language, whose TOML front matter holds the short texts and whose
//! top-level headings open the long ones. All become HTML templates, with TeX turned into MathML.

pub mod lectures;
pub mod manual;
pub mod notices;
pub mod poster;
pub mod prediction;
pub mod release;
pub mod study;
pub mod style;
mod typeset;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use garbell_wire::book::{LANGUAGES, Lesson, Spec};
use garbell_wire::template::check_translation;
use toml::{Table, Value};

type Texts = BTreeMap<String, String>;

/// Every lesson under `root` in one language, in the order of the course.
pub fn lessons(root: &Path, language: &str) -> Result<Vec<Lesson>> {
    let (mut lessons, prerequisites) = (Vec::new(), prerequisites(root, language)?);
    for folder in contents(root)? {
        if folder.join("lesson.toml").exists() {
            lessons.push(
                assemble(&folder, language, &prerequisites)
                    .with_context(|| format!("in {} ({language})", folder.display()))?,
            );
        }
    }
    lessons.sort_by_key(|lesson| lesson.spec.number);
    check_needs(&lessons)?;
    Ok(lessons)
}

fn check_needs(lessons: &[Lesson]) -> Result<()> {
    for (place, lesson) in lessons.iter().enumerate() {
        let is_earlier = |slug: &&String| lessons[..place].iter().any(|other| other.slug == **slug);
        if let Some(slug) = lesson.spec.needs.iter().find(|slug| !is_earlier(slug)) {
            bail!("{} needs {slug}, which is not an earlier lesson", lesson.slug);
        }
    }
    Ok(())
}

/// The lesson in one folder.
pub fn lesson(folder: &Path, language: &str) -> Result<Lesson> {
    let root = folder.parent().context("a lesson's folder is inside another")?;
    assemble(folder, language, &prerequisites(root, language)?)
}

fn prerequisites(root: &Path, language: &str) -> Result<Texts> {
    checked(&root.join("prerequisites"), language, translated).context("in the prerequisites")
}

fn assemble(folder: &Path, language: &str, prerequisites: &Texts) -> Result<Lesson> {
    let mut table: Table = fs::read_to_string(folder.join("lesson.toml"))?.parse()?;
    let mut texts = checked(folder, language, translated)?;
    add_prerequisites(&mut texts, prerequisites)?;
    if let Some(shared) = table.remove("text") {
        add_texts(&mut texts, "", &shared)?;
    }
    let slug =
        folder.file_name().context("a lesson needs a folder")?.to_string_lossy().into_owned();
    let module = garbell_lessons::module_of(&slug).context("it is not listed in lib.rs")?;
    table.insert("module".to_owned(), module.into());
    let spec: Spec = table.try_into()?;
    Ok(Lesson { slug, spec, texts })
}

/// Adds the worked examples that the texts link to.
fn add_prerequisites(texts: &mut Texts, prerequisites: &Texts) -> Result<()> {
    for (key, html) in prerequisites {
        let (_, name) = key.split_once('.').context("a prerequisite has a title and a section")?;
        let link = format!("data-prerequisite=\"{name}\"");
        if texts.values().any(|text| text.contains(&link)) {
            texts.insert(format!("prerequisite.{key}"), html.clone());
        }
    }
    Ok(())
}

fn checked(folder: &Path, language: &str, read: fn(&Path, &str) -> Result<Texts>) -> Result<Texts> {
    let texts = read(folder, language)?;
    check_translation(&read(folder, LANGUAGES[0])?, &texts)
        .map_err(|fault| anyhow!("{fault} ({language})"))?;
    Ok(texts)
}

/// What a folder holds, in order.
pub fn contents(folder: &Path) -> Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn translated(folder: &Path, language: &str) -> Result<Texts> {
    let source = fs::read_to_string(folder.join(format!("{language}.md")))?.replace("\r\n", "\n");
    let parts = source.strip_prefix("+++\n").and_then(|rest| rest.split_once("\n+++"));
    let (front_matter, body) = parts.context("the front matter must stand between +++ lines")?;
    let mut texts = Texts::new();
    add_texts(&mut texts, "", &Value::Table(front_matter.parse()?))?;
    for section in body.split("\n# ").skip(1) {
        let (name, markdown) = section.split_once('\n').context("a section needs text")?;
        texts.insert(format!("section.{name}"), typeset::blocks(markdown)?);
    }
    Ok(texts)
}

/// Flattens tables into dotted keys. A list is the lines of an equation, each free to wrap.
fn add_texts(texts: &mut Texts, key: &str, value: &Value) -> Result<()> {
    let html = match value {
        Value::Table(table) => {
            let dot = if key.is_empty() { "" } else { "." };
            return table.iter().try_for_each(|(name, value)| {
                add_texts(texts, &format!("{key}{dot}{name}"), value)
            });
        }
        Value::String(markdown) => typeset::inline(markdown),
        Value::Array(lines) => lines.iter().map(equation_line).collect(),
        _ => bail!("{key} must be a text"),
    };
    texts.insert(key.to_owned(), html.with_context(|| format!("in {key}"))?);
    Ok(())
}

/// A line that opens with an empty group carries on from the one before, with no gap.
fn equation_line(line: &Value) -> Result<String> {
    let source = line.as_str().context("a line must be a string")?;
    let class = if source.starts_with("${}") { "line continues" } else { "line" };
    Ok(format!("<span class=\"{class}\">{}</span>", typeset::inline(source)?))
}
