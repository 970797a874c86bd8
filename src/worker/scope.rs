//! The little that the worker needs from the browser.

use garbell_wire::Reply;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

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
    post_value(&reply.serialize(&serializer).expect("replies are plain data"));
}

pub fn post_value(message: &JsValue) {
    global().post_message(message).expect("plain data can be posted");
}

/// Hears each message from whoever started this worker.
pub fn listen(hear: impl Fn(JsValue) + 'static) {
    let on_message =
        Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| hear(event.data()));
    global().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

/// A function that has `wake` called from the event loop. A message to oneself does that at once,
/// where a timer would wait 4 ms.
pub fn waker(wake: impl Fn() + 'static) -> Box<dyn Fn()> {
    let channel = MessageChannel::new().expect("workers have message channels");
    let on_wake = Closure::<dyn Fn()>::new(wake);
    channel.port1().set_onmessage(Some(on_wake.into_js_value().unchecked_ref()));
    let port = channel.port2();
    Box::new(move || port.post_message(&JsValue::NULL).expect("null can be posted"))
}

/// Calls back once a lock is free. There are no locks on a page served by plain HTTP.
pub fn on_release(lock: &str, released: impl FnOnce() + 'static) -> Option<JsValue> {
    let locks = js_sys::Reflect::get(&global().navigator(), &"locks".into()).ok()?;
    let request = js_sys::Reflect::get(&locks, &"request".into()).ok()?;
    let request: js_sys::Function = request.dyn_into().ok()?;
    request.call2(&locks, &lock.into(), &Closure::once_into_js(released)).ok()
}

pub fn memory_bytes() -> f64 {
    const PAGE_BYTES: f64 = 65_536.0;
    #[cfg(target_arch = "wasm32")]
    let pages = core::arch::wasm32::memory_size::<0>();
    #[cfg(not(target_arch = "wasm32"))]
    let pages = 0;
    pages as f64 * PAGE_BYTES
}
