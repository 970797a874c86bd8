//! Where a list is typed, pasted, dropped or opened.

use garbell_wire::batch::{MAX_BYTES, MAX_ROWS, Unreadable};
use leptos::prelude::*;
use web_sys::{ClipboardEvent, File, HtmlTextAreaElement, KeyboardEvent};

use super::run::{Refusal, Run};
use crate::text;
use crate::widgets::{choose_file, read_file};

/// A longer text never enters the box, where laying it out would hold up the page.
const BOX_BYTES: usize = 50_000;
const BOX_LINES: usize = 2_000;
const EXAMPLE: &str = "8051\n2^67 - 1\n-360\n1,234,567\n30! + 1\n2^127 - 1\n1.23457E+17";

pub fn fits_box(text: &str) -> bool {
    text.len() <= BOX_BYTES && text.lines().count() <= BOX_LINES
}

pub fn open_file(run: Run, file: File) {
    if file.size() > MAX_BYTES.into() {
        return run.refuse(Refusal::Text(Unreadable::TooManyBytes));
    }
    wasm_bindgen_futures::spawn_local(async move {
        let text = read_file(&file).await;
        if !run.state.is_disposed() {
            text.map_or_else(|| run.refuse(Refusal::NotText), |text| run.open(text));
        }
    });
}

#[component]
pub fn Entry(run: Run) -> impl IntoView {
    let go = move || run.open(run.draft.get_untracked());
    let on_input = move |event: web_sys::Event| {
        let typed = event_target::<HtmlTextAreaElement>(&event).value();
        if fits_box(&typed) { run.draft.set(typed) } else { run.open(typed) }
    };
    let on_paste = move |event: ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(pasted) = pasted.filter(|pasted| !fits_box(pasted)) {
            event.prevent_default();
            run.open(pasted);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            go();
        }
    };
    let has_batch = move || run.report.with(Option::is_some);
    let is_blank = move || run.draft.with(String::is_empty);
    view! {
        <p class="lead" id="batch-lead">{|| text::batch_lead(MAX_ROWS)}</p>
        <textarea
            name="rows"
            rows=move || if has_batch() { "3" } else { "8" }
            wrap="off"
            aria-label=text::batch_label
            aria-describedby="batch-lead"
            placeholder=move || if has_batch() { text::batch_another() } else { text::batch_label() }
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            prop:value=run.draft
            on:input=on_input
            on:paste=on_paste
            on:keydown=on_key
        />
        <p class="actions">
            <button class="solid" data-action="go" on:click=move |_| go()>{text::factor_verb}</button>
            {choose_file(text::file_open, move |file| open_file(run, file))}
            <button class="link" data-action="example" hidden=move || has_batch() || !is_blank() on:click=move |_| run.open(EXAMPLE.to_owned())>
                {text::batch_example}
            </button>
            <button class="link" data-action="clear" hidden=move || !has_batch() on:click=move |_| run.clear()>
                {text::batch_clear}
            </button>
        </p>
    }
}
