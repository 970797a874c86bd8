//! Reads and writes a notebook with the browser's JSON, and keeps private keys out of it.

use garbell_wire::Params;
use garbell_wire::document::VERSION;
pub use garbell_wire::document::{Document, Entry, MAX_CELLS, Unreadable};
use js_sys::{JSON, Reflect};
use wasm_bindgen::JsValue;

/// A notebook is stored and shared, so no text of it may hold a private key.
pub fn without_private_key(text: &str) -> Result<&str, Unreadable> {
    if garbell_keys::is_private(text) { Err(Unreadable::PrivateKey) } else { Ok(text) }
}

pub fn from_json(text: &str) -> Result<Document, Unreadable> {
    let value = JSON::parse(text).map_err(|_| Unreadable::Damaged)?;
    match Reflect::get(&value, &"version".into()).ok().and_then(|version| version.as_f64()) {
        Some(version) if version > VERSION.into() => Err(Unreadable::Later),
        Some(version) if version == f64::from(VERSION) => {
            let document: Document =
                serde_wasm_bindgen::from_value(value).map_err(|_| Unreadable::Damaged)?;
            document.within_limits()
        }
        _ => Err(Unreadable::Damaged),
    }
}

pub fn to_json(document: &Document) -> String {
    let value = serde_wasm_bindgen::to_value(document).unwrap_or_default();
    JSON::stringify_with_replacer_and_space(&value, &JsValue::NULL, &1.into())
        .map(String::from)
        .unwrap_or_default()
}

pub fn from_file(text: &str) -> Result<Document, Unreadable> {
    Document::from_text(without_private_key(text)?, from_json)
}

pub fn from_link(link: &Params) -> Result<Document, Unreadable> {
    Document::from_lines(without_private_key(link.get("run").unwrap_or_default())?)
}
