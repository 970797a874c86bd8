//! Garbell's pages. They show what the worker sends, and compute nothing themselves.
//!
//! Each file in `bin` is a download of its own, so that a lesson's visitor does not pay for the
//! notebook, the factoring pages or self-study. `public/start.js` picks the one that has the page in the address.

mod language;
mod library;
mod markup;
mod pages;
mod plate;
mod preferences;
mod progress;
mod router;
mod secret;
mod shell;
mod text;
mod widgets;
mod worker;

use leptos::prelude::*;

use pages::notebook::NotebookPage;
use pages::{factor::FactorPage, home::Home, lesson::LessonPage, not_found::NotFound};

/// The pages of the second download. `public/start.js` has the same list.
const TOOLS: [&str; 3] = ["notebook", "factor", "batch"];

/// Shows the home page and the lessons.
pub fn mount_lessons() {
    mount(|page| if pages::study::has(page) { None } else { home_or_lesson(page) });
}

/// Shows the pages for self-study, and the lessons too, so that changing tabs loads nothing.
pub fn mount_study() {
    mount(|page| pages::study::open(page).or_else(|| home_or_lesson(page)));
}

fn home_or_lesson(page: &str) -> Option<AnyView> {
    let module = library::module_of(page);
    (!TOOLS.contains(&page)).then(|| {
        module.as_deref().map_or_else(worker::abandon, worker::employ);
        match page {
            "" => view! { <Home /> }.into_any(),
            _ if module.is_some() => view! { <LessonPage slug=page.to_owned() /> }.into_any(),
            _ => view! { <NotFound /> }.into_any(),
        }
    })
}

/// Shows the notebook and the factoring pages.
pub fn mount_notebook() {
    mount(|page| {
        TOOLS.contains(&page).then(|| {
            worker::employ(if page == "notebook" { "notebook" } else { "calculator" });
            match page {
                "notebook" => view! { <NotebookPage /> }.into_any(),
                "batch" => view! { <pages::batch::BatchPage /> }.into_any(),
                _ => view! { <FactorPage /> }.into_any(),
            }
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
