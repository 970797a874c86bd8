//! Sharing the view on show.

use leptos::prelude::*;

pub fn view() -> AnyView {
    ().into_any()
}
