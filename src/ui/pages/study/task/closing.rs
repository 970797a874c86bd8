//! The parts of what a finished task says and offers.

use garbell_wire::route::Route;
use garbell_wire::study::Work;
use leptos::prelude::*;

use super::Sitting;
use crate::router::Router;
use crate::text;

pub fn link(class: &'static str, action: &'static str, route: Route, words: String) -> AnyView {
    let router = expect_context::<Router>();
    view! { <a class=class data-action=action href=router.link(route) on:click=move |_| router.flush()>{words}</a> }
        .into_any()
}

/// The link that plays the solution, if there is a run for it. One that names a step waits there.
pub fn player(sitting: Sitting, slug: &str, words: String) -> Option<AnyView> {
    let mut params = sitting.work.get_untracked()?.solution.clone()?;
    if params.get("step").is_none() {
        params.set("play", "1");
    }
    Some(link("link", "play", Route::new(slug, params), words))
}

/// How it went.
pub fn summary(sitting: Sitting) -> Option<AnyView> {
    let work = sitting.work.get_untracked()?;
    let mut sentences = Vec::from_iter(score(&work, sitting.is_walk()));
    let hints = work.turns.iter().map(|turn| turn.hints.len() as u64).sum::<u64>();
    sentences.extend((hints > 0).then(|| text::summary_hints(hints)));
    Some(view! { <p class="summary">{sentences.join(" ")}</p> }.into_any())
}

fn score(work: &Work, is_walk: bool) -> Option<String> {
    let total = work.marked().count() as u64;
    let clean = work.marked().filter(|turn| !turn.is_missed()).count() as u64;
    Some(match (is_walk, work.is_own()) {
        _ if total == 0 => return None,
        (true, _) if clean == total => text::summary_faultless(),
        (true, _) => text::summary_steps(clean, total),
        (false, true) if clean == total => text::summary_solved(),
        (false, true) => text::summary_mended(),
        (false, false) => text::summary_shown(),
    })
}
