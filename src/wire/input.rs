//! How the worker read what was typed.

use serde::{Deserialize, Serialize};

use crate::{Int, Phrase};

/// Whether a field's text leaves its value to be chosen by the lesson.
pub fn is_auto(text: &str) -> bool {
    let text = text.trim();
    text.is_empty() || text.eq_ignore_ascii_case("auto")
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub field: String,
    pub value: Int,
    /// The expression as it was understood.
    pub echo: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Readings {
    pub fields: Vec<Reading>,
    /// Explanations of a special input, such as a prime or a perfect power.
    pub notes: Vec<Phrase>,
}

impl Readings {
    pub fn of(&self, field: &str) -> Option<&Reading> {
        self.fields.iter().find(|reading| reading.field == field)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub field: String,
    pub cause: Phrase,
    /// The characters at fault, counted from 0, if the fault is in the text and not in its value.
    pub span: Option<(u32, u32)>,
    /// Texts that could replace the field's.
    pub suggestions: Vec<String>,
}
