use leptos::prelude::*;

use super::{State, entitle};
use crate::router::Router;
use crate::{library, text};
use garbell_wire::route::Route;

/// The lessons that a cut-off or run-on address may have meant.
fn near(page: &str) -> Vec<String> {
    let page = page.to_ascii_lowercase();
    let mut slugs = library::slugs();
    slugs.retain(|slug| slug.starts_with(&page) || page.starts_with(slug.as_str()));
    slugs
}

#[component]
pub fn NotFound() -> impl IntoView {
    let router = expect_context::<Router>();
    entitle(text::shell_not_found);
    let link = move |slug: String| {
        let route = Route::new(&slug, router.arrival.get_untracked().params);
        view! { " " <a href=move || router.link(route.clone())>{slug}</a> }
    };
    let near = near(&router.arrival.get_untracked().page);
    let offer = (!near.is_empty()).then(
        || view! { <p>{text::shell_begins_like} {near.into_iter().map(link).collect_view()}</p> },
    );
    view! {
        <main class="page" data-state=State::Refused.mark()>
            <div role="alert"><h1>{text::shell_not_found}</h1></div>
            {offer}
            <p><a href=move || router.link(Route::default())>{text::shell_go_home}</a></p>
        </main>
    }
}
