use leptos::prelude::*;

use super::{State, entitle};
use crate::router::Router;
use crate::text;
use garbell_wire::route::Route;

#[component]
pub fn NotFound() -> impl IntoView {
    let router = expect_context::<Router>();
    entitle(text::shell_not_found);
    view! {
        <main class="page" data-state=State::Refused.mark()>
            <div role="alert"><h1>{text::shell_not_found}</h1></div>
            <p><a href=move || router.link(Route::default())>{text::shell_go_home}</a></p>
        </main>
    }
}
