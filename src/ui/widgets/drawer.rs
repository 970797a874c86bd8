//! A sheet that slides over the page and leaves the step where it was.

use leptos::html::Dialog;
use leptos::prelude::*;

use super::Icon;
use crate::text;

/// Open while `title` is `Some`.
#[component]
pub fn Drawer(
    #[prop(into)] title: Signal<Option<String>>,
    close: Callback<()>,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move || match (dialog.get(), title.get()) {
        (Some(dialog), Some(_)) if !dialog.open() => drop(dialog.show_modal()),
        (Some(dialog), None) => dialog.close(),
        _ => {}
    });
    let close_on_backdrop = move |event: web_sys::MouseEvent| {
        if event.target() == dialog.get_untracked().map(Into::into) {
            close.run(());
        }
    };
    // Escape is heard at once, or a new title would open the drawer again.
    // A file chooser's own `cancel` bubbles up here too.
    let on_cancel = move |event: web_sys::Event| {
        if event.target() == dialog.get_untracked().map(Into::into) {
            close.run(());
        }
    };
    // This event comes late, and the drawer may have been opened again by then.
    let on_close = move |_: web_sys::Event| {
        if dialog.try_get_untracked().flatten().is_some_and(|dialog| !dialog.open()) {
            close.run(());
        }
    };
    view! {
        <dialog class="drawer" node_ref=dialog aria-label=title on:cancel=on_cancel on:close=on_close on:click=close_on_backdrop>
            <header>
                <h2>{title}</h2>
                <button aria-label=text::shell_close on:click=move |_| close.run(())>{Icon::Close.view()}</button>
            </header>
            <div class="drawer-body" tabindex="0">{children()}</div>
        </dialog>
    }
}
