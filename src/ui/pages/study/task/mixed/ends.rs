//! What comes before a mixed set and after it.

use garbell_wire::study::{Book, mixed};
use leptos::prelude::*;

use super::set::{self, Drawn, MixedSet, Went};
use super::{Mixed, closing, practise};
use crate::text;
use crate::widgets::Icon;

pub fn choice(mixed: Mixed) -> AnyView {
    let (books, chosen) = (mixed.books.all(), mixed.chosen);
    let line = |book: &Book| {
        let number = book.lesson.spec.number;
        let is_chosen = move || chosen.read().contains(&number);
        let toggle = move |_| {
            if untrack(is_chosen) {
                chosen.write().retain(|&other| other != number);
            } else {
                chosen.write().push(number);
            }
        };
        view! {
            <label data-lesson=book.lesson.slug.clone()>
                <input type="checkbox" prop:checked=is_chosen on:change=toggle />
                <span class="number">{number}</span>
                <span inner_html=book.lesson.text("title").to_owned() />
            </label>
        }
    };
    let every_lesson: Vec<u32> = books.iter().map(|book| book.lesson.spec.number).collect();
    let has_none = move || chosen.read().is_empty();
    view! {
        <div class="exercise-list">
            <p class="lead">{text::mixed_lead(mixed::SIZE as u64)}</p>
            <p class="offers start">
                <button class="solid" data-action="start" aria-disabled=move || has_none().to_string() on:click=move |_| _ = mixed.start()>
                    {text::mixed_start()}
                </button>
                <span class="advice" role="status">{move || has_none().then(text::mixed_no_lesson)}</span>
            </p>
            <div class="tools">
                <h2>{text::mixed_lessons()}</h2>
                <button class="link" data-action="all" on:click=move |_| chosen.set(every_lesson.clone())>{text::mixed_all()}</button>
                <button class="link" data-action="none" on:click=move |_| chosen.set(Vec::new())>{text::mixed_none()}</button>
            </div>
            <div class="task-options" role="group" aria-label=text::mixed_lessons()>{books.iter().map(line).collect_view()}</div>
        </div>
    }
    .into_any()
}

pub fn summary(mixed: Mixed, set: &MixedSet) -> AnyView {
    let line = |(place, (drawn, went)): (usize, (&Drawn, &Went))| {
        let (words, mut route) =
            (mixed.words(drawn)?, practise::route(&drawn.lesson, &drawn.exercise));
        route.params.set("seed", &drawn.seed.to_string());
        let outcome =
            [text::mixed_clean, text::mixed_mended, text::mixed_shown, text::mixed_skipped];
        let line = view! {
            <li>
                <a href=mixed.router.link(route)>
                    <span class="number">{place + 1}</span>
                    <span class="name">
                        <span inner_html=words.text(&format!("{}.title", drawn.exercise)) />
                        <small inner_html=words.text("title") />
                    </span>
                    <span class="tick">{outcome[*went as usize]()} {went.is_solved().then(|| Icon::Tick.view())}</span>
                </a>
            </li>
        };
        Some(line.into_any())
    };
    let solved = set.went.iter().filter(|went| went.is_solved()).count() as u64;
    view! {
        <div class="exercise-list">
            <p class="ending" data-solved=solved>{text::mixed_score(solved, set.exercises.len() as u64)}</p>
            <ol>{set.exercises.iter().zip(&set.went).enumerate().map(line).collect_view()}</ol>
            <p class="credit">{text::mixed_review()}</p>
            <p class="offers">
                <button class="solid" data-action="start" on:click=move |_| _ = mixed.start()>{text::mixed_another()}</button>
                {closing::link("outlined", "choose", set::choosing(&set.lessons), text::mixed_choose())}
            </p>
        </div>
    }
    .into_any()
}
