//! The reader's choices, kept on the device.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::language::Language;
use crate::storage;

/// `public/theme.js` reads this entry too, to colour the page before it has loaded.
const KEY: &str = "garbell.preferences";
const VERSION: u32 = 1;

/// The stored format. A field that is absent means that no choice was made.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    version: u32,
    pub language: Option<String>,
    pub dark: Option<bool>,
    pub letter_keys: Option<bool>,
}

#[derive(Clone, Copy)]
pub struct Preferences {
    choices: RwSignal<Choices>,
    system_is_dark: RwSignal<bool>,
    /// A projector is light, whatever the system prefers.
    pub is_projected: RwSignal<bool>,
    /// The last change could not be stored.
    pub unsaved: RwSignal<bool>,
}

/// What is stored, or `None` if there is something that this release must not overwrite.
fn load() -> Option<Choices> {
    let Some(text) = storage::device()?.get_item(KEY).ok()? else {
        return Some(Choices { version: VERSION, ..Choices::default() });
    };
    let choices: Choices = storage::from_json(&text)?;
    (choices.version == VERSION).then_some(choices)
}

fn store(choices: &Choices) -> Option<()> {
    let text = storage::to_json(choices)?;
    storage::device()?.set_item(KEY, &text).ok()
}

impl Preferences {
    pub fn new() -> Self {
        let system_is_dark = RwSignal::new(false);
        if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
            system_is_dark.set(query.matches());
            let watched = query.clone();
            let follow = wasm_bindgen::closure::Closure::<dyn Fn()>::new(move || {
                system_is_dark.set(watched.matches())
            });
            query.set_onchange(Some(&follow.into_js_value().into()));
        }
        Self {
            choices: RwSignal::new(load().unwrap_or_default()),
            system_is_dark,
            is_projected: RwSignal::new(false),
            unsaved: RwSignal::new(false),
        }
    }

    /// Changes what is stored now, not what was read earlier, so as to keep another tab's choices.
    pub fn choose(self, change: impl Fn(&mut Choices)) {
        self.choices.update(&change);
        let saved = load().and_then(|mut stored| {
            change(&mut stored);
            store(&stored)
        });
        self.unsaved.set(saved.is_none());
    }

    /// The language for a link that names none.
    pub fn language(self) -> Language {
        let chosen =
            self.choices.with(|choices| choices.language.as_deref().and_then(Language::from_tag));
        chosen.unwrap_or_else(Language::of_browser)
    }

    pub fn is_dark(self) -> bool {
        let by_default = || self.system_is_dark.get() && !self.is_projected.get();
        self.choices.with(|choices| choices.dark).unwrap_or_else(by_default)
    }

    pub fn letter_keys(self) -> bool {
        self.choices.with(|choices| choices.letter_keys).unwrap_or(true)
    }
}
