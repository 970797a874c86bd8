//! The list of lectures, their editor, and the drawer that adds a stop.

mod adding;
mod description;
mod draft;
mod editor;
mod keeping;
mod list;
mod row;
mod words;

use garbell_wire::Params;
use garbell_wire::lecture::{PAGE, link};
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::router::Router;
use crate::worker;
pub use adding::add_stop;

const LIST: &str = "lectures";

pub fn open(page: &str) -> Option<AnyView> {
    let view = match page {
        LIST => list::page,
        // A link that was encoded twice has all its parameters in the page's name.
        _ if link::mend(&Route::new(page, Params::default())).page == PAGE => editor::page,
        _ => return None,
    };
    worker::abandon();
    Some(view())
}

/// The editor, on the lecture that a parameter names.
fn route(kind: &str, name: &str) -> Route {
    Route::new(PAGE, Params::default().with(kind, name))
}

fn href(route: Route) -> impl Fn() -> String + Send + Sync + 'static {
    let router = expect_context::<Router>();
    move || router.link(route.clone())
}

fn focus(selector: &str) -> Option<()> {
    use wasm_bindgen::JsCast;
    document().query_selector(selector).ok()??.unchecked_into::<web_sys::HtmlElement>().focus().ok()
}

/// A way to give the focus to an element that the same change is about to draw or move.
fn focuser() -> impl Fn(String) + Copy + Send + Sync + 'static {
    let selector = RwSignal::new(None::<String>);
    Effect::new(move |_| selector.get().and_then(|selector| focus(&selector)));
    move |wanted| selector.set(Some(wanted))
}

fn alert(words: Option<String>) -> AnyView {
    words.map(|words| view! { <p class="notice" role="alert">{words}</p> }).into_any()
}
