//! Buttons inside typeset HTML have no listeners of their own, so one on the window serves them all.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// The value of this attribute on the last element clicked that has it.
pub fn last_clicked(attribute: &'static str) -> RwSignal<Option<String>> {
    let value = RwSignal::new(None);
    let listener = window_event_listener(leptos::ev::click, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        if let Some(button) =
            target.and_then(|target| target.closest(&format!("[{attribute}]")).ok()?)
        {
            value.set(button.get_attribute(attribute));
        }
    });
    on_cleanup(move || listener.remove());
    value
}
