//! A field for a number from the room, at a stop that has no field for `n`.

use garbell_wire::Params;
use garbell_wire::route::Route;
use leptos::prelude::*;

use super::talk::Talk;
use crate::widgets::Field;
use crate::{library, secret, text};

/// The lesson that takes the number, if the page on show is a lesson or its experiment.
pub fn lesson(talk: Talk) -> Option<String> {
    let page = talk.page();
    let slug = page.strip_suffix("/experiment").unwrap_or(&page);
    library::module_of(slug).map(|_| slug.to_owned())
}

pub fn view(talk: Talk) -> AnyView {
    let draft = RwSignal::new(String::new());
    let commit = Callback::new(move |typed: String| {
        draft.set(String::new());
        if let Some(slug) = untrack(|| lesson(talk)).filter(|_| !typed.trim().is_empty()) {
            let params = secret::withhold(&Params::default().with("n", &typed));
            talk.digress(Route::new(&slug, params));
        }
    });
    let field = move || {
        view! { <Field name="called" label=text::presenter_number() draft invalid=false commit on_leaving=true /> }
    };
    view! { <p class="called" hidden=move || lesson(talk).is_none()><i>"n"</i> " = " {field}</p> }
        .into_any()
}
