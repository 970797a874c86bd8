//! The list of lectures, and their editor.

use leptos::prelude::*;

pub fn open(_page: &str) -> Option<AnyView> {
    None
}

/// The drawer that adds the view on show to a lecture.
pub fn add_stop() -> AnyView {
    ().into_any()
}
