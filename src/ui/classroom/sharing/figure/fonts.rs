//! The site's fonts, for a file that must stand alone.

use js_sys::{Array, Reflect, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

/// The items of a list that is a property. A sheet from another origin gives none.
fn listed(owner: &JsValue, name: &str) -> Vec<JsValue> {
    let list = Reflect::get(owner, &name.into()).ok().filter(JsValue::is_object);
    list.map(|list| Array::from(&list).to_vec()).unwrap_or_default()
}

/// The page's own `@font-face` rules, with each file in place of its address.
pub async fn embedded() -> Result<String, JsValue> {
    let sheets = listed(&document(), "styleSheets");
    let rules = sheets.iter().flat_map(|sheet| listed(sheet, "cssRules"));
    let texts = rules.filter_map(|rule| Reflect::get(&rule, &"cssText".into()).ok()?.as_string());
    let mut faces = String::new();
    for face in Vec::from_iter(texts.filter(|text| text.starts_with("@font-face"))) {
        let address = face.split_once("url(\"").and_then(|(_, rest)| rest.split('"').next());
        faces += &match address.filter(|address| !address.starts_with("data:")) {
            Some(address) => face.replace(address, &data_url(address).await?),
            None => face,
        };
    }
    Ok(faces)
}

async fn data_url(address: &str) -> Result<String, JsValue> {
    let response: web_sys::Response =
        JsFuture::from(window().fetch_with_str(address)).await?.unchecked_into();
    if !response.ok() {
        return Err(response.into());
    }
    let bytes = Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec();
    let latin_1: String = bytes.into_iter().map(char::from).collect();
    Ok(format!("data:font/woff2;base64,{}", window().btoa(&latin_1)?))
}
