//! A lesson in another site's frame, which `embed=1` asks for. style/embedded.css hides the shell.

use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::router::Router;
use crate::{library, text};

pub const EMBED: &str = "embed";
const MARK: &str = "data-embedded";

/// Marks the document for as long as the links that arrive ask for it.
pub fn follow(route: &Route) {
    let is_asked =
        route.params.get(EMBED) == Some("1") && library::module_of(&route.page).is_some();
    document().document_element().map(|root| root.toggle_attribute_with_force(MARK, is_asked));
}

pub fn is_on() -> bool {
    document().document_element().is_some_and(|root| root.has_attribute(MARK))
}

/// The link to the same step in the whole site.
pub fn way_out(router: Router) -> impl IntoView {
    move || {
        router.moved.track();
        is_on().then(|| {
            let Route { page, params } = router.current();
            let params = params.iter().filter(|(name, _)| *name != EMBED).collect();
            // Every link opens a new tab: one followed in the frame would enter the host's history.
            view! {
                <base target="_blank" />
                <nav class="way-out"><a href=Route { page, params }.to_string()>{text::embed_open()}</a></nav>
            }
        })
    }
}
