//! The home page: a wall of the lessons' own figures.

use std::sync::Arc;

use garbell_wire::book::Lesson;
use garbell_wire::lesson::{Move, Position, Setup, Show};
use garbell_wire::scene::Scene;
use garbell_wire::{Job, Params, Update};
use leptos::prelude::*;

use super::factor::{EXAMPLES, Question};
use super::{State, entitle};
use crate::figures::{self, Plate};
use crate::library::Published;
use crate::route::Route;
use crate::router::Router;
use crate::worker::{self, Event};
use crate::{markup, text};

#[component]
pub fn Home() -> impl IntoView {
    let router = expect_context::<Router>();
    let index = Published::<Vec<Lesson>>::new("index".to_owned());
    let (lessons, posters) = (index.content, RwSignal::new(Vec::new()));
    entitle(text::home_heading);
    Effect::new(move |_| lessons.get().map(|lessons| draw_next(lessons, posters)));

    let draft = RwSignal::new(EXAMPLES[0].to_owned());
    let go = Callback::new(move |n: String| {
        let _ = window()
            .location()
            .set_hash(&router.link(Route::new("factor", Params::default().with("n", &n))));
    });
    let plate = move |(place, lesson): (usize, &Lesson)| {
        let poster = Memo::new(move |_| posters.with(|posters| posters.get(place).cloned()));
        let texts = lesson.clone();
        let draw = Callback::new(move |size| {
            poster.with(|scene| scene.as_ref().map(|scene| figures::draw(scene, &texts, size)))
        });
        view! {
            <li>
                <a href=router.link(Route::new(&lesson.slug, Params::default()))>
                    <Plate draw label=markup::plain(lesson.text("figure.description")) />
                    <h2><span class="number">{lesson.spec.number}</span> " " <span inner_html=lesson.text("title").to_owned() /></h2>
                    <p inner_html=lesson.text("blurb").to_owned() />
                </a>
            </li>
        }
    };
    view! {
        <main class="page home" data-state=State::Idle.mark()>
            <h1>{text::home_heading}</h1>
            <p class="lead">{text::home_lead}</p>
            {index.failure()}
            <ul class="wall">{move || lessons.get().map(|lessons| lessons.iter().enumerate().map(plate).collect_view())}</ul>
            <Question draft invalid=Signal::stored(false) go />
        </main>
        <footer class="colophon">
            <p>{text::home_credit}</p>
            <p>{text::home_privacy}</p>
        </footer>
    }
}

/// Has the worker run the lessons to their posters, one after another.
fn draw_next(lessons: Arc<Vec<Lesson>>, posters: RwSignal<Vec<Scene>>) {
    let Some(lesson) = lessons.get(posters.with_untracked(Vec::len)) else { return };
    let given: Params = lesson.spec.poster.iter().collect();
    let step = given.get("step").and_then(|step| step.parse().ok()).unwrap_or(Position::END);
    let show = Show {
        setup: Setup { lesson: lesson.slug.clone(), inputs: lesson.spec.run_inputs(&given) },
        view: lesson.spec.view_inputs(&given),
        from: Position::default(),
        go: Move::To(Position { step, sub: None }),
    };
    worker::submit(Job::Show(show), move |event| match event {
        Event::Update { update, last: true } => {
            if let Update::Lesson(shown) = update {
                posters.write().push(shown.picture.scene);
                draw_next(lessons.clone(), posters);
            }
        }
        Event::Interrupted => draw_next(lessons.clone(), posters),
        Event::Update { .. } | Event::Halted => {}
    });
}
