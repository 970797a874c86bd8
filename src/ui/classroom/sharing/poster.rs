//! The QR code, as large as the screen allows.

use leptos::html::Dialog;
use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

use super::link::short_route;
use super::{Site, close, code, while_wanted};
use crate::classroom::{Classroom, Tool};
use crate::router::Router;
use crate::text;
use crate::widgets::{CopyButton, Icon};

/// Q, and what clickers send. The browser would close on Esc, but tell of it too late for the next Q.
const CLOSING_KEYS: [&str; 12] = [
    "q",
    "escape",
    "arrowright",
    "arrowdown",
    "pagedown",
    " ",
    "arrowleft",
    "arrowup",
    "pageup",
    "b",
    ".",
    "f5",
];

fn is_in(event: &Event, selector: &str) -> bool {
    event_target::<Element>(event).closest(selector).is_ok_and(|found| found.is_some())
}

pub fn view(site: Site) -> AnyView {
    let (router, classroom) = (expect_context::<Router>(), expect_context::<Classroom>());
    let (is_open, dialog) = (while_wanted(classroom, Tool::Qr), NodeRef::<Dialog>::new());
    Effect::new(move || match (dialog.get(), is_open.get()) {
        (Some(dialog), true) if !dialog.open() => {
            // A browser would focus the first button, and Space would then press it.
            let _ = dialog.show_modal().and_then(|()| dialog.focus());
        }
        (Some(dialog), false) => dialog.close(),
        _ => {}
    });
    let on_key = move |event: KeyboardEvent| {
        let key = event.key().to_lowercase();
        let is_spoken_for = is_in(&event, if key == " " { "input, button" } else { "input" })
            || event.ctrl_key()
            || event.meta_key()
            || event.alt_key();
        let is_closing = CLOSING_KEYS.contains(&key.as_str()) && is_open.get_untracked();
        if is_closing && !is_spoken_for && !event.repeat() {
            event.prevent_default();
            close(classroom, Tool::Qr);
        }
    };
    let on_click = move |event: MouseEvent| {
        // A button that has been replaced by its own click is no longer inside anything.
        if event_target::<Element>(&event).is_connected()
            && !is_in(&event, "footer :is(form, button), .unseen")
        {
            close(classroom, Tool::Qr);
        }
    };
    // The event comes late, by when the code may have been asked for again.
    let on_close = move |_: Event| {
        if dialog.get_untracked().is_some_and(|dialog| !dialog.open()) {
            close(classroom, Tool::Qr);
        }
    };
    let sheet = move || {
        let route = short_route(router, classroom);
        let link = Memo::new(move |_| site.link(&route.get()));
        view! {
            <button class="dismiss" aria-label=text::shell_close>{Icon::Close.view()}</button>
            {move || code::view(&link.get())}
            <p class="qr-link" data-link=link style=move || format!("--length:{}", link.read().len())>{link}</p>
            <footer>
                {site.view()}
                {move || view! { <CopyButton content=link.get() /> }}
            </footer>
        }
    };
    view! {
        <dialog class="qr" tabindex="-1" node_ref=dialog aria-label=text::qr_title on:keydown=on_key on:click=on_click on:close=on_close>
            {move || is_open.get().then(|| untrack(sheet))}
        </dialog>
    }
    .into_any()
}
