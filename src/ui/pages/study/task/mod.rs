use super::Books;
use leptos::prelude::*;
pub fn walk(_: Books, _: &str) -> AnyView {
    ().into_any()
}
pub fn practise(_: Books, _: &str) -> AnyView {
    ().into_any()
}
pub fn mixed(_: Books) -> AnyView {
    ().into_any()
}
