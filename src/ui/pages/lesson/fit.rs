//! Shrinks the margin's type when long numbers would otherwise make it scroll.

use leptos::html::Div;
use leptos::prelude::*;

/// The sizes tried, as shares of the full one. Past the last, the margin scrolls after all.
const SCALES: [&str; 5] = ["1", "0.93", "0.86", "0.79", "0.72"];

/// Sets `--fit` on the element whenever `content` reports a change, and when the window does.
pub fn keep_fitted(element: NodeRef<Div>, content: impl Fn() + 'static) {
    let fit = move || {
        let Some(element) = element.try_get_untracked().flatten() else { return };
        let style = web_sys::HtmlElement::style(&element);
        for scale in SCALES {
            let _ = style.set_property("--fit", scale);
            if element.scroll_height() <= element.client_height()
                && element.scroll_width() <= element.client_width()
            {
                break;
            }
        }
    };
    Effect::new(move || {
        content();
        request_animation_frame(fit);
    });
    let listener = window_event_listener(leptos::ev::resize, move |_| fit());
    on_cleanup(move || listener.remove());
    // Fonts arrive after the first text that uses them, and change its size.
    let refit = wasm_bindgen::closure::Closure::<dyn Fn()>::new(fit).into_js_value();
    document().fonts().set_onloadingdone(Some(&refit.into()));
}
