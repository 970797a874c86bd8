//! A lesson as it is published: its inputs and presets, and its texts in one language.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Params, template};

/// The languages of every text, the reference first.
pub const LANGUAGES: [&str; 3] = ["en", "ca", "es"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub slug: String,
    pub spec: Spec,
    /// HTML templates, by dotted key.
    pub texts: BTreeMap<String, String>,
}

/// The part of `lesson.toml` that is not text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    /// Its place in the course.
    pub number: u32,
    /// The lessons to see first, by slug.
    #[serde(default)]
    pub needs: Vec<String>,
    /// The worker module that has its code.
    pub module: String,
    /// The link parameters of its figure on the home page.
    pub poster: BTreeMap<String, String>,
    pub input: Vec<Input>,
    pub preset: Vec<Preset>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Input {
    /// Its parameter in a link.
    pub name: String,
    pub default: String,
    /// Empty for an integer.
    #[serde(default)]
    pub choices: Vec<String>,
    /// It changes the picture, not the run.
    #[serde(default)]
    pub view: bool,
    /// It is a view input that the figure's buttons set. It has no field, and the next move drops it.
    #[serde(default)]
    pub picked: bool,
    /// `?` may stand for it, to draw it from the seed.
    #[serde(default)]
    pub drawable: bool,
    /// It is a long text, pasted or opened from a file.
    #[serde(default)]
    pub text: bool,
    /// The choices of the input `mode` under which it matters. Empty for all.
    #[serde(default)]
    pub modes: Vec<String>,
    /// A link that gives it, and neither `mode` nor `n`, is in the first of those modes. The links
    /// that the page writes all have `n`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub implies_mode: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub name: String,
    /// Those that differ from the defaults.
    #[serde(default)]
    pub inputs: BTreeMap<String, String>,
}

impl Input {
    /// Whether it has a part in a mode, named as typed.
    pub fn matters_in(&self, mode: &str) -> bool {
        self.modes.is_empty() || self.modes.contains(&mode.trim().to_ascii_lowercase())
    }
}

impl Lesson {
    /// The template under a key. The build has checked that every language has the same keys.
    pub fn text(&self, key: &str) -> &str {
        self.texts.get(key).map_or("", String::as_str)
    }

    /// The template that holds the inputs, which a mode may have its own of.
    pub fn sentence(&self, mode: &str) -> &str {
        match self.text(&format!("mode.{}.sentence", mode.trim().to_ascii_lowercase())) {
            "" => self.text("sentence"),
            own => own,
        }
    }

    /// The texts that its figure may use.
    pub fn labels(&self) -> Params {
        let texts = self.texts.iter();
        texts
            .filter(|(key, _)| key.starts_with("figure.") || key.starts_with("word."))
            .map(|(key, html)| (key, template::plain(html)))
            .collect()
    }
}

impl Spec {
    /// The inputs that determine the run: those given, and defaults for the rest.
    pub fn run_inputs(&self, given: &Params) -> Params {
        self.complete(given, false)
    }

    /// The same for the options of the picture.
    pub fn view_inputs(&self, given: &Params) -> Params {
        self.complete(given, true)
    }

    /// Both together.
    pub fn all_inputs(&self, given: &Params) -> Params {
        self.run_inputs(given).iter().chain(self.view_inputs(given).iter()).collect()
    }

    /// The inputs that determine a preset's run.
    pub fn preset_inputs(&self, index: usize) -> Option<Params> {
        Some(self.run_inputs(&self.preset.get(index)?.inputs.iter().collect()))
    }

    /// The inputs that hold only for the step on show.
    pub fn picked(&self) -> impl Iterator<Item = &Input> {
        self.input.iter().filter(|input| input.picked)
    }

    fn complete(&self, given: &Params, view: bool) -> Params {
        let inputs = self.input.iter().filter(|input| input.view == view);
        let is_hint = |input: &&Input| input.implies_mode && given.get(&input.name).is_some();
        let hint = self.input.iter().find(is_hint).filter(|_| given.get("n").is_none());
        let mode = hint.and_then(|hint| hint.modes.first());
        inputs
            .map(|Input { name, default, .. }| {
                let default = mode.filter(|_| name == "mode").unwrap_or(default);
                (name, given.get(name).unwrap_or(default))
            })
            .collect()
    }
}
