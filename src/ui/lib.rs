//! Garbell's pages. They show what the worker sends, and compute nothing themselves.
//!
//! Each file in `bin` is a download of its own: one has only the lessons, so that a first visit is
//! quick, and the other has everything. `public/start.js` picks between them.

mod classroom;
mod embedded;
mod handover;
mod head_start;
mod language;
mod library;
mod markup;
mod pages;
mod places;
mod plate;
mod preferences;
mod progress;
mod router;
mod secret;
mod shelf;
mod shell;
mod storage;
mod text;
mod widgets;
mod worker;

use leptos::prelude::*;

use pages::{batch::BatchPage, factor::FactorPage, notebook::NotebookPage};
use pages::{home::Home, lesson::LessonPage, not_found::NotFound};

/// Shows the home page and the lessons, and hands over to the whole page for anything else.
pub fn mount_lessons() {
    mount(|page| home_or_lesson(page).unwrap_or_else(handover::for_page), handover::for_tools);
}

pub fn mount_whole() {
    let pages = |page: &str| {
        let found =
            home_or_lesson(page).or_else(|| tool(page)).or_else(|| pages::study::open(page));
        found.or_else(|| classroom::lectures::open(page)).unwrap_or_else(|| {
            worker::abandon();
            view! { <NotFound /> }.into_any()
        })
    };
    mount(pages, classroom::tools);
}

fn home_or_lesson(page: &str) -> Option<AnyView> {
    if page.is_empty() {
        worker::abandon();
        return Some(view! { <Home /> }.into_any());
    }
    worker::employ(&library::module_of(page)?);
    Some(view! { <LessonPage slug=page.to_owned() /> }.into_any())
}

fn tool(page: &str) -> Option<AnyView> {
    let (module, view): (_, fn() -> AnyView) = match page {
        "notebook" => ("notebook", || view! { <NotebookPage /> }.into_any()),
        "batch" => ("calculator", || view! { <BatchPage /> }.into_any()),
        "factor" => ("calculator", || view! { <FactorPage /> }.into_any()),
        _ => return None,
    };
    worker::employ(module);
    Some(view())
}

fn mount(pages: shell::Pages, tools: fn() -> AnyView) {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    if let Some(notice) = document().get_element_by_id("loading") {
        notice.remove();
    }
    let Some(body) = document().body() else { return };
    let shell = leptos::mount::mount_to(body, move || view! { <shell::Shell pages tools /> });
    handover::hold(Box::new(shell));
}
