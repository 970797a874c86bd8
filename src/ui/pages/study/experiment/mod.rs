use super::Books;
use leptos::prelude::*;
pub fn page(_: Books, _: &str) -> AnyView {
    ().into_any()
}
