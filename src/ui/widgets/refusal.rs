//! Why an input was refused, where, and what it may have meant.

use garbell_wire::input::Refusal;
use leptos::prelude::*;

use crate::{markup, text};

/// Characters shown on each side of the fault.
const CONTEXT: usize = 14;
/// The most characters of the fault itself, or of a suggestion.
const ROOM: usize = 40;

/// Text as typed, made short, with its line breaks visible.
fn excerpt(text: &str) -> String {
    let text = text.replace("\r\n", "↵").replace('\n', "↵");
    if text.chars().count() > ROOM { markup::shorten(&text, ROOM) } else { text }
}

/// `typed` is the field's text. `own_words` is the HTML for a cause that belongs to one lesson.
#[component]
pub fn RefusalNotice(
    refusal: Refusal,
    typed: String,
    label: Option<String>,
    #[prop(optional)] own_words: String,
    accept: Callback<String>,
) -> impl IntoView {
    // No part of a private key is quoted, whatever else is wrong with it.
    let is_private = garbell_keys::is_private(&typed);
    let characters: Vec<char> = typed.chars().collect();
    let slice = |from: usize, to: usize| {
        String::from_iter(&characters[from.min(characters.len())..to.min(characters.len())])
    };
    let span = refusal
        .span
        .filter(|_| !is_private && !typed.trim().is_empty())
        .map(|(start, end)| (start as usize, end as usize));
    let at_fault = span.map(|(start, end)| excerpt(&slice(start, end))).unwrap_or_default();
    let place = span.map(|(start, end)| {
        let dots = |cut: bool| if cut { "…" } else { "" };
        let before = format!("{}{}", dots(start > CONTEXT), excerpt(&slice(start.saturating_sub(CONTEXT), start)));
        let after = format!("{}{}", excerpt(&slice(end, end + CONTEXT)), dots(end + CONTEXT < characters.len()));
        view! {
            <p class="place">
                {text::input_position(start as u64 + 1)} " " <samp>{before} <mark>{at_fault.clone()}</mark> {after}</samp>
            </p>
        }
    });
    let words = is_private.then(text::input_private_key);
    let cause = match words.or_else(|| text::refusal(&refusal.cause, at_fault.clone())) {
        Some(words) => view! { <p>{words}</p> }.into_any(),
        // What the reader typed must stay text.
        None if own_words.contains("@text") => {
            view! { <p>{markup::plain(&own_words).replace("@text", &at_fault)}</p> }.into_any()
        }
        None => view! { <p inner_html=own_words /> }.into_any(),
    };
    let offer = move |suggestion: String| {
        let label = excerpt(&suggestion);
        view! { " " <button class="outlined" on:click=move |_| accept.run(suggestion.clone())>{label}</button> }
    };
    let offers = (!is_private && !refusal.suggestions.is_empty()).then(|| {
        view! { <p class="offers">{text::input_suggestion()} {refusal.suggestions.into_iter().map(offer).collect_view()}</p> }
    });
    view! {
        <div class="notice refusal" role="alert">
            {label.map(|label| view! { <p class="which" inner_html=label /> })}
            {cause}
            {place}
            {offers}
        </div>
    }
}
