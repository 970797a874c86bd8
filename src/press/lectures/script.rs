//! A lecture's file.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use garbell_wire::book::LANGUAGES;
use garbell_wire::lecture::Stop;
use serde::Deserialize;
use toml::Table;

use crate::Texts;

pub struct Script {
    /// A chapter's. A lesson's lecture has the title of the lesson.
    pub title: Option<Translated>,
    pub cues: Vec<Cue>,
}

/// A stop in every language.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cue {
    /// What a chapter calls it by.
    #[serde(default)]
    pub name: String,
    pub view: String,
    #[serde(default)]
    pub until: String,
    pub aside: Option<Aside>,
    pub note: Translated,
}

/// What a note invites the lecturer to do away from the clicker.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Aside {
    /// A proof on the board.
    Board,
    /// A number from the room, or a moment's work for it.
    Room,
}

/// A text by language. It has every one, and no other.
#[derive(Clone, Deserialize)]
#[serde(try_from = "Texts")]
pub struct Translated(Texts);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    title: Option<Translated>,
    /// Each is a cue or a loan.
    stop: Vec<Table>,
}

/// Stops of a lesson's lecture: those named, in that order, or else all but those left out.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Loan {
    from: String,
    only: Option<Vec<String>>,
    #[serde(default)]
    without: Vec<String>,
}

impl Script {
    pub fn read(root: &Path, name: &str) -> Result<Self> {
        let (file, mut cues) = (File::read(root, name)?, Vec::new());
        for (number, entry) in (1..).zip(file.stop) {
            let place = || format!("in stop {number}");
            if entry.contains_key("from") {
                let loan: Loan = entry.try_into().with_context(place)?;
                cues.extend(loan.cues(root).with_context(place)?);
            } else {
                cues.push(entry.try_into().with_context(place)?);
            }
        }
        Ok(Self { title: file.title, cues })
    }
}

impl File {
    fn read(root: &Path, name: &str) -> Result<Self> {
        let own = root.join(name).join("lecture.toml");
        let path = if own.exists() { own } else { root.join(format!("chapters/{name}.toml")) };
        let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        Ok(toml::from_str(&text)?)
    }
}

impl Loan {
    fn cues(&self, root: &Path) -> Result<Vec<Cue>> {
        let entries = File::read(root, &self.from)?.stop.into_iter();
        let lent = entries.map(Table::try_into).collect::<Result<Vec<Cue>, _>>()?;
        let named = |name: &String| {
            let cue = lent.iter().find(|cue| cue.name == *name).cloned();
            cue.with_context(|| format!("{} has no stop named {name}", self.from))
        };
        self.without.iter().try_for_each(|name| named(name).map(drop))?;
        let mut cues = match &self.only {
            Some(names) => names.iter().map(named).collect::<Result<_>>()?,
            None => lent,
        };
        cues.retain(|cue| !self.without.contains(&cue.name));
        Ok(cues)
    }
}

impl Cue {
    pub fn stop(&self, language: &str) -> Result<Stop> {
        let note = self.note.text(language)?;
        let stop = Stop { view: self.view.clone(), until: self.until.clone(), note };
        stop.checked().map_err(|fault| anyhow!("it is not a valid stop: {fault:?}"))
    }
}

impl TryFrom<Texts> for Translated {
    type Error = anyhow::Error;

    fn try_from(texts: Texts) -> Result<Self> {
        for language in LANGUAGES {
            let is_written = texts.get(language).is_some_and(|text| !text.trim().is_empty());
            ensure!(is_written, "there is no text in {language}");
        }
        ensure!(texts.len() == LANGUAGES.len(), "the languages are {LANGUAGES:?}");
        Ok(Self(texts))
    }
}

impl Translated {
    pub fn text(&self, language: &str) -> Result<String> {
        self.0.get(language).cloned().with_context(|| format!("{language} is not a language"))
    }
}
