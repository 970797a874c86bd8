//! An underlined number inside a sentence.

use leptos::html::Textarea;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

use crate::text;

/// What a phone's number pad lacks.
const EXTRA_KEYS: &[&str] = &["^", "!", "+", "-", "*", "/", "(", ")"];
/// The field stops growing long before this many characters.
const MEASURED: usize = 600;

/// A `textarea`, because an `input` would run a pasted column of numbers together into one.
///
/// `draft` follows the typing. `commit` gets the text on Enter and, with `on_leaving`, when the
/// focus leaves a text that has changed.
#[component]
pub fn Field(
    #[prop(into)] name: String,
    label: String,
    draft: RwSignal<String>,
    #[prop(into)] invalid: Signal<bool>,
    commit: Callback<String>,
    #[prop(optional)] on_leaving: bool,
    #[prop(default = Signal::stored(EXTRA_KEYS))] keys: Signal<&'static [&'static str]>,
    #[prop(optional)] placeholder: Option<Signal<String>>,
) -> impl IntoView {
    let area = NodeRef::<Textarea>::new();
    let (letters, edited) = (RwSignal::new(false), StoredValue::new(false));
    let edit = move || {
        draft.set(area.get_untracked().map(|area| area.value()).unwrap_or_default());
        edited.set_value(true);
    };
    let finish = move || {
        edited.set_value(false);
        commit.run(draft.get_untracked());
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            finish();
            // A lesson's keys work only outside its fields.
            area.get_untracked().filter(|_| on_leaving).map(|area| area.blur());
        }
    };
    let on_blur = move |_| {
        if on_leaving && edited.try_get_value() == Some(true) {
            finish();
        }
    };
    let insert = move |sign: &str| {
        let area = area.get_untracked()?;
        let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
        area.set_range_text_with_start_and_end_and_mode(sign, start, end, "end")
            .ok()
            .map(|()| edit())
    };
    let extra_key = move |sign: &'static str| {
        view! { <button type="button" tabindex="-1" on:click=move |_| _ = insert(sign)>{sign}</button> }
    };
    view! {
        <span class="field">
            <span class="measure" aria-hidden="true">
                {move || draft.with(|text| text.chars().take(MEASURED).chain(['\u{200b}']).collect::<String>())}
            </span>
            <textarea
                node_ref=area
                name=name
                rows="1"
                cols="1"
                aria-label=label
                aria-invalid=move || invalid.get().to_string()
                inputmode=move || if letters.get() { "text" } else { "numeric" }
                placeholder=move || placeholder.map(|words| words.get())
                enterkeyhint="go"
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                prop:value=draft
                on:input=move |_| edit()
                on:keydown=on_key
                on:blur=on_blur
            />
            // Keeping the focus in the text keeps the phone's keyboard open.
            <span class="extra-keys" on:pointerdown=|event: PointerEvent| event.prevent_default() on:mousedown=|event| event.prevent_default()>
                {move || keys.get().iter().copied().map(extra_key).collect_view()}
                <button
                    type="button"
                    tabindex="-1"
                    aria-label=text::input_letters
                    aria-pressed=move || letters.get().to_string()
                    on:click=move |_| letters.update(|letters| *letters = !*letters)
                >
                    "abc"
                </button>
            </span>
        </span>
    }
}
