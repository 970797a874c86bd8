//! Gathers the notebook's words: its messages, the help on each function, and the ready notebooks.
//!
//! `text/functions.toml` lists the functions, and every `text/<name>.<language>.toml` holds short
//! texts. A ready notebook is a folder of `ready/`, laid out like a lesson: `cells.toml`, and a
//! Markdown file for each language with a section of commentary for each cell.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use garbell_wire::manual::{Function, Manual, Ready, ReadyCell};
use toml::{Table, Value};

use crate::{Texts, add_texts, checked, contents, translated};

/// The manual of the notebook whose sources are under `root`, in one language.
pub fn manual(root: &Path, language: &str) -> Result<Manual> {
    let folder = root.join("text");
    let mut texts = checked(&folder, language, short_texts)?;
    let functions = entries(&folder.join("functions.toml"), "function")?
        .into_iter()
        .map(|entry| function(entry, &mut texts))
        .collect::<Result<_>>()?;
    let stray = texts.keys().find(|key| key.starts_with("help."));
    ensure!(stray.is_none(), "{stray:?} describes no function");
    let ready = contents(&root.join("ready"))?
        .iter()
        .map(|folder| ready(folder, language).with_context(|| format!("in {}", folder.display())))
        .collect::<Result<_>>()?;
    Ok(Manual { texts, functions, ready })
}

fn table(file: &Path) -> Result<Table> {
    fs::read_to_string(file)?.parse().with_context(|| format!("in {}", file.display()))
}

fn entries(file: &Path, key: &str) -> Result<Vec<Table>> {
    Ok(take(&mut table(file)?, key)?.try_into()?)
}

fn take(table: &mut Table, key: &str) -> Result<Value> {
    table.remove(key).with_context(|| format!("{key} is missing"))
}

fn take_text(texts: &mut Texts, key: &str) -> Result<String> {
    texts.remove(key).with_context(|| format!("the text {key} is missing"))
}

fn short_texts(folder: &Path, language: &str) -> Result<Texts> {
    let (mut texts, ending) = (Texts::new(), format!(".{language}.toml"));
    for file in contents(folder)?.iter().filter(|file| file.to_string_lossy().ends_with(&ending)) {
        add_texts(&mut texts, "", &Value::Table(table(file)?))
            .with_context(|| format!("in {}", file.display()))?;
    }
    Ok(texts)
}

/// Moves the text `help.<first name>` into the function's entry.
fn function(mut entry: Table, texts: &mut Texts) -> Result<Function> {
    let name = entry.get("names").and_then(|names| names.get(0)?.as_str());
    let help = take_text(texts, &format!("help.{}", name.context("a function needs a name")?))?;
    entry.insert("help".to_owned(), help.into());
    let function: Function = entry.try_into()?;
    let heading = format!("topic.{}", function.topic);
    ensure!(texts.contains_key(&heading), "the text {heading} is missing");
    Ok(function)
}

fn ready(folder: &Path, language: &str) -> Result<Ready> {
    let mut texts = checked(folder, language, translated)?;
    let mut cells = Vec::new();
    for mut entry in entries(&folder.join("cells.toml"), "cell")? {
        let id: String = take(&mut entry, "id")?.try_into()?;
        let source: String = take(&mut entry, "source")?.try_into()?;
        let commentary = take_text(&mut texts, &format!("section.{id}"))?;
        cells.push(ReadyCell { id, commentary, source: source.trim_end().to_owned() });
    }
    let (title, blurb) = (take_text(&mut texts, "title")?, take_text(&mut texts, "blurb")?);
    ensure!(texts.is_empty(), "no cell uses {:?}", texts.keys());
    let name = folder.file_name().context("a notebook needs a folder")?.to_string_lossy();
    Ok(Ready { name: name.into_owned(), title, blurb, cells })
}
