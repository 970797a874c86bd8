//! Garbell's pages. They show what the worker sends, and compute nothing themselves.

mod language;
mod library;
mod markup;
mod pages;
mod plate;
mod preferences;
mod route;
mod router;
mod shell;
mod text;
mod widgets;
mod worker;

fn main() {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    if let Some(notice) = leptos::prelude::document().get_element_by_id("loading") {
        notice.remove();
    }
    leptos::mount::mount_to_body(shell::Shell);
}
