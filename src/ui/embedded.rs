//! A lesson in another site's frame, which `embed=1` asks for. style/embedded.css hides the shell.

use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::library;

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
