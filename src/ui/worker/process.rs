//! One Web Worker, from its start to its end.

use garbell_wire::{Reply, Request};
use js_sys::{Function, Reflect};
use leptos::prelude::window;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

/// Dropping it ends the worker.
pub struct Process {
    worker: Worker,
    /// Names the lock that the worker holds for as long as it lives.
    name: String,
    _on_message: Closure<dyn Fn(MessageEvent)>,
    _on_error: Closure<dyn Fn(web_sys::Event)>,
}

fn start(module: &str) -> Option<(Worker, String)> {
    let name = format!("garbell-{}", getrandom::u64().ok()?);
    let options = web_sys::WorkerOptions::new();
    options.set_name(&name);
    let url = format!("worker-loader.js?module={module}&v={}", crate::library::build());
    Some((Worker::new_with_options(&url, &options).ok()?, name))
}

fn begun(module: &str) -> Option<(Worker, String)> {
    let worker: Worker = crate::head_start::take(module)?;
    let name = Reflect::get(&worker, &"name".into()).ok()?.as_string()?;
    Some((worker, name))
}

impl Process {
    /// An error in the worker is heard as [`Reply::Crashed`].
    pub fn spawn(module: &str, hear: impl Fn(Reply) + Copy + 'static) -> Option<Self> {
        let (worker, name) = begun(module).or_else(|| start(module))?;
        let on_message = Closure::new(move |event: MessageEvent| {
            hear(
                serde_wasm_bindgen::from_value(event.data())
                    .unwrap_or_else(|fault| Reply::Crashed(fault.to_string())),
            );
        });
        let on_error = Closure::new(move |event: web_sys::Event| {
            event.prevent_default();
            hear(Reply::Crashed("an uncaught error".to_owned()));
        });
        worker.set_onmessage(Some(on_message.as_ref().unchecked_ref()));
        worker.set_onerror(Some(on_error.as_ref().unchecked_ref()));
        Some(Self { worker, name, _on_message: on_message, _on_error: on_error })
    }

    /// Calls back when a running worker ends for any reason. The browser sends no event when it
    /// kills one, but it does release its locks. There are no locks on a page served by plain HTTP.
    pub fn on_end(&self, ended: impl FnOnce() + 'static) -> Option<()> {
        let locks = Reflect::get(&window().navigator(), &"locks".into()).ok()?;
        let request: Function = Reflect::get(&locks, &"request".into()).ok()?.dyn_into().ok()?;
        request
            .call2(&locks, &self.name.as_str().into(), &Closure::once_into_js(ended))
            .ok()
            .map(drop)
    }

    pub fn send(&self, request: &Request) {
        let serializer =
            serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
        let message = request.serialize(&serializer).expect("requests are plain data");
        self.worker.post_message(&message).expect("plain data can be posted");
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}
