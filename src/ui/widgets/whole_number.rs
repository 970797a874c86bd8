//! Opens any shortened number on the page in full.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::{CopyButton, Drawer};
use crate::{markup, text};

#[component]
pub fn WholeNumber() -> impl IntoView {
    let digits = RwSignal::new(None::<String>);
    // Shortened numbers sit inside typeset HTML, so one listener serves them all.
    let listener = window_event_listener(leptos::ev::click, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        if let Some(button) = target.and_then(|target| target.closest("[data-whole]").ok()?) {
            digits.set(button.get_attribute("data-whole"));
        }
    });
    on_cleanup(move || listener.remove());
    let title = Signal::derive(move || {
        digits.get().map(|digits| text::shell_digits(markup::digit_count(&digits)))
    });
    let body = move || {
        digits.get().map(|digits| view! { <CopyButton content=digits.clone() /> <p class="whole">{digits.clone()}</p> })
    };
    view! { <Drawer title close=Callback::new(move |()| digits.set(None))>{body}</Drawer> }
}
