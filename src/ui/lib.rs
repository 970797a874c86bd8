//! Garbell's pages. They show what the worker sends, and compute nothing themselves.
//!
//! Each file in `bin` is a download of its own, so that a lesson's visitor does not pay for the
//! notebook. `public/start.js` picks the one that has the page in the address.

mod language;
mod library;
mod markup;
mod pages;
mod plate;
mod preferences;
mod router;
mod shell;
mod text;
mod widgets;
mod worker;

use leptos::prelude::*;

use pages::notebook::NotebookPage;
use pages::{factor::FactorPage, home::Home, lesson::LessonPage, not_found::NotFound};

const NOTEBOOK: &str = "notebook";

/// Shows every page but the notebook.
pub fn mount_lessons() {
    mount(|page| {
        let module = library::module_of(page);
        (page != NOTEBOOK).then(|| {
            worker::employ(module.as_deref().unwrap_or("calculator"));
            match page {
                "" => view! { <Home /> }.into_any(),
                "factor" => view! { <FactorPage /> }.into_any(),
                _ if module.is_some() => view! { <LessonPage slug=page.to_owned() /> }.into_any(),
                _ => view! { <NotFound /> }.into_any(),
            }
        })
    });
}

pub fn mount_notebook() {
    mount(|page| {
        (page == NOTEBOOK).then(|| {
            worker::employ(NOTEBOOK);
            view! { <NotebookPage /> }.into_any()
        })
    });
}

fn mount(pages: shell::Pages) {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    if let Some(notice) = document().get_element_by_id("loading") {
        notice.remove();
    }
    mount_to_body(move || view! { <shell::Shell pages /> });
}
