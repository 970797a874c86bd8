//! The browser's two stores, either of which may be blocked, and values as JSON.

use js_sys::JSON;
use leptos::prelude::window;
use serde::{Serialize, de::DeserializeOwned};
use web_sys::Storage;

/// Outlasts the visit, and is shared by all tabs.
pub fn device() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Outlasts a reload.
pub fn tab() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn from_json<T: DeserializeOwned>(text: &str) -> Option<T> {
    serde_wasm_bindgen::from_value(JSON::parse(text).ok()?).ok()
}

pub fn to_json(value: &impl Serialize) -> Option<String> {
    JSON::stringify(&serde_wasm_bindgen::to_value(value).ok()?).ok().map(String::from)
}
