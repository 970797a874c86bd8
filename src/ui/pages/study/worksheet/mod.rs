use super::Books;
use leptos::prelude::*;
pub fn page(_: Books) -> AnyView {
    ().into_any()
}
