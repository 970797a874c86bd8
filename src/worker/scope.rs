//! The little that the worker needs from the browser.

use garbell_wire::Reply;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    pub fn now() -> f64;
}

pub fn global() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// The build id that the loader script was stamped with.
pub fn build() -> String {
    js_sys::Reflect::get(&global(), &"garbellBuild".into())
        .ok()
        .and_then(|id| id.as_string())
        .unwrap_or_default()
}

pub fn post(reply: &Reply) {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    let message = reply.serialize(&serializer).expect("replies are plain data");
    global().post_message(&message).expect("plain data can be posted");
}
