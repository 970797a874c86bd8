//! An input too long for the sentence, which is pasted into a drawer or opened from a file.

use garbell_keys::is_private;
use leptos::prelude::*;

use crate::text;
use crate::widgets::{Drawer, OpenFile};

const MAX_BYTES: u32 = garbell_wire::lesson::MAX_TEXT_BYTES as u32;

#[component]
pub fn LongText(
    name: String,
    label: String,
    hint: String,
    committed: Memo<String>,
    commit: Callback<String>,
) -> impl IntoView {
    let (title, fault) = (RwSignal::new(None::<String>), RwSignal::new(None::<String>));
    let draft = RwSignal::new(String::new());
    // A draft outlives the drawer's closing, and gives way only to a new text.
    let offer = move |text: String| draft.set(if is_private(&text) { String::new() } else { text });
    Effect::new(move || offer(committed.get()));
    let close = Callback::new(move |()| title.set(None));
    let take = Callback::new(move |opened: Result<String, String>| {
        fault.set(opened.clone().err());
        if let Ok(text) = opened {
            title.set(None);
            offer(text.clone());
            commit.run(text);
        }
    });
    let accept = move |_| {
        let text = draft.get_untracked();
        take.run(if text.len() > MAX_BYTES as usize {
            Err(text::file_too_large(MAX_BYTES))
        } else {
            Ok(text)
        })
    };
    let (heading, field_label) = (label.clone(), label.clone());
    view! {
        <button class="link" data-edit=name.clone() aria-haspopup="dialog" on:click=move |_| title.set(Some(heading.clone()))>
            {label}
        </button>
        <Drawer title close>
            <div class="long-text">
                <p inner_html=hint />
                <textarea
                    name=name
                    aria-label=field_label
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                    prop:value=draft
                    on:input=move |event| draft.set(event_target_value(&event))
                />
                {move || fault.get().map(|cause| view! { <p class="notice" role="alert">{cause}</p> })}
                <p>
                    <button class="outlined" data-action="accept" on:click=accept>{text::file_accept()}</button>
                    <OpenFile max_bytes=MAX_BYTES opened=take />
                </p>
            </div>
        </Drawer>
    }
}
