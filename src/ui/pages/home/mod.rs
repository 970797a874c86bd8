//! The home page: the path through the lessons, beside a wall of their own figures.

mod path;
mod standing;

use garbell_wire::Params;
use garbell_wire::book::Lesson;
use leptos::prelude::*;

use super::{State, entitle};
use crate::library::{self, Published};
use crate::router::Router;
use crate::widgets::Question;
use crate::{markup, text};
use garbell_wire::route::Route;

const EXAMPLE: &str = "2^128+1";

/// The factoring page is in the other download, which is fetched while the reader types.
fn prefetch_factoring() {
    for file in ["whole-page.js", "whole-page_bg.wasm", "calculator_bg.wasm"] {
        library::prefetch(file);
    }
}

fn plate(lesson: &Lesson, all: &[Lesson]) -> impl IntoView + use<> {
    let link =
        |earlier| view! { " " <a href=path::href(earlier) inner_html=path::name(earlier) /> };
    let needs: Vec<_> = path::needed(lesson, all).map(link).collect();
    let lead = if needs.is_empty() { text::home_needs_nothing() } else { text::home_needs() };
    view! {
        <li>
            <a href=path::href(lesson)>
                <div class="plate" role="img" aria-label=markup::plain(lesson.text("figure.description")) inner_html=lesson.text("poster").to_owned() />
                <h2 inner_html=path::name(lesson) />
                <p inner_html=lesson.text("blurb").to_owned() />
            </a>
            <p class="tallies" inner_html=standing::tallies(lesson) />
            <p class="needs"><i>{lead}</i> {needs}</p>
        </li>
    }
}

fn course(all: &[Lesson]) -> impl IntoView + use<> {
    view! {
        <nav class="itinerary" aria-label=text::home_path()>
            <ol>{all.iter().map(|lesson| path::station(lesson, all)).collect_view()}</ol>
            <p>{text::home_arcs()}</p>
        </nav>
        <ol class="wall">{all.iter().map(|lesson| plate(lesson, all)).collect_view()}</ol>
    }
}

#[component]
pub fn Home() -> impl IntoView {
    let router = expect_context::<Router>();
    let index = Published::<Vec<Lesson>>::new("index".to_owned());
    let lessons = index.content;
    entitle(text::home_heading);

    let draft = RwSignal::new(EXAMPLE.to_owned());
    let go = Callback::new(move |n: String| {
        let _ = window()
            .location()
            .set_hash(&router.link(Route::new("factor", Params::default().with("n", &n))));
    });
    let prefetched = StoredValue::new(false);
    let prefetch = move || {
        if !std::mem::replace(&mut *prefetched.write_value(), true) {
            prefetch_factoring();
        }
    };
    view! {
        <main class="page home" data-state=State::Idle.mark()>
            <h1>{text::home_heading}</h1>
            <p class="lead">{text::home_lead}</p>
            {index.failure()}
            <div class="self-study" inner_html=move || lessons.get().map(|lessons| standing::summary(&lessons)).unwrap_or_default() />
            <div class="syllabus">{move || lessons.get().map(|lessons| course(&lessons))}</div>
            <div on:focusin=move |_| prefetch() on:pointerenter=move |_| prefetch()>
                <Question draft invalid=Signal::stored(false) go />
            </div>
        </main>
        <footer class="colophon">
            <p>{text::home_credit}</p>
            <p>{text::home_privacy} " " <a class="licences" href="licences.txt">{text::home_licences}</a></p>
            // Filled by `public/offline/notices.js`.
            <offline-state></offline-state>
        </footer>
    }
}
