//! Opens any shortened number on the page in full.

use leptos::prelude::*;

use super::{CopyButton, Drawer, last_clicked};
use crate::{markup, text};

#[component]
pub fn WholeNumber() -> impl IntoView {
    let digits = last_clicked("data-whole");
    let title = Signal::derive(move || {
        digits.get().map(|digits| text::shell_digits(markup::digit_count(&digits)))
    });
    let body = move || {
        digits.get().map(|digits| view! { <CopyButton content=digits.clone() /> <p class="whole">{digits.clone()}</p> })
    };
    view! { <Drawer title close=Callback::new(move |()| digits.set(None))>{body}</Drawer> }
}
