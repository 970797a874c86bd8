//! Practise: a lesson's exercises, and the one in hand.

use garbell_wire::progress::Item;
use garbell_wire::route::Route;
use garbell_wire::study::{Book, Kind, Listed, Source, Task};
use garbell_wire::{Params, acts};
use leptos::prelude::*;

use super::sheet::{Sheet, Troubles};
use super::{Books, Sitting, Words, closing, fresh_seed, mixed, refusal};
use crate::pages::lesson::tabs::Tab;
use crate::pages::study::Heading;
use crate::router::Router;
use crate::widgets::Icon;
use crate::{progress, text};

/// With no seed in it, the link draws a fresh one.
pub fn route(slug: &str, name: &str) -> Route {
    Tab::Practise.route(slug, Params::default().with("exercise", name))
}

pub fn task(book: &Book, name: &str, seed: u64) -> Task {
    let inputs = book.lesson.spec.all_inputs(&Params::default());
    let kind = Kind::Exercise { name: name.to_owned(), seed };
    Task { lesson: book.lesson.slug.clone(), kind, inputs, acts: Vec::new() }
}

/// Opens the link's exercise, and gives its name.
fn open(sitting: Sitting, book: &Book, given: &Params) -> Option<String> {
    sitting.close();
    let name = given.get("exercise")?;
    if !book.exercises.iter().any(|listed| listed.name == name) {
        sitting.is_damaged.set(true);
        return None;
    }
    let linked = given.get("seed").and_then(|seed| seed.trim().parse().ok());
    let (seed, mut route) = (linked.unwrap_or_else(fresh_seed), route(&book.lesson.slug, name));
    route.params.set("seed", &seed.to_string());
    sitting.open(route, task(book, name, seed), linked.and(given.get(acts::PARAMETER)));
    if linked.is_none() && given.get("seed").or(given.get(acts::PARAMETER)).is_some() {
        sitting.is_damaged.set(true);
    }
    Some(name.to_owned())
}

pub fn page(books: Books, slug: &str) -> AnyView {
    let (router, sitting) = (expect_context::<Router>(), Sitting::new());
    let (slug, chosen) = (StoredValue::new(slug.to_owned()), RwSignal::new(None));
    let book = move || books.with(&slug.read_value(), Book::clone);
    router.on_arrival(&route(&slug.read_value(), "").page, move |given| {
        chosen.set(untrack(book).and_then(|book| open(sitting, &book, &given)));
    });
    let body = move || {
        let book = book()?;
        Some(match chosen.get() {
            Some(name) => exercise(sitting, &book, name),
            None => view! { <Troubles sitting /> {contents(&book)} }.into_any(),
        })
    };
    view! {
        <main class="study task" data-state=move || sitting.state().mark() data-exercise=chosen>
            <Heading books slug=slug.get_value() tab=Tab::Practise run=Params::default() />
            {body}
        </main>
    }
    .into_any()
}

/// The lesson's own exercises, and then the course's.
fn in_order(book: &Book) -> [Vec<&Listed>; 2] {
    book.exercises.iter().partition::<Vec<_>, _>(|listed| listed.source == Source::Lesson).into()
}

fn origin(source: Source) -> Option<String> {
    match source {
        Source::Lesson => None,
        Source::Course(number) => Some(text::practise_course_exercise(number)),
        Source::Open(chapter) => Some(text::practise_open_task(chapter)),
    }
}

fn exercise(sitting: Sitting, book: &Book, name: String) -> AnyView {
    let (slug, words) = (book.lesson.slug.clone(), Words::new(book.lesson.clone()));
    let all = in_order(book).concat();
    let place = all.iter().position(|listed| listed.name == name).unwrap_or_default();
    let (title, origin) = (words.text(&format!("{name}.title")), origin(all[place].source));
    let next = all.get(place + 1).map(|next| route(&slug, &next.name));
    let contents = Tab::Practise.route(&slug, Params::default());
    let mixed = mixed::up_to(book);
    let closing = move || {
        let onward = match next.clone() {
            Some(next) => closing::link("outlined", "next", next, text::practise_next()),
            None => closing::link("outlined", "mixed", mixed.clone(), text::mixed_title()),
        };
        view! {
            {closing::summary(sitting)}
            <p class="offers">
                {closing::link("solid", "another", route(&slug, &name), text::practise_another())}
                {onward}
                {closing::player(sitting, &slug, text::practise_watch())}
            </p>
        }
    };
    view! {
        <div class="exercise-title">
            <h2><span class="number">{place + 1}</span> " " <span inner_html=title /> " " <small>{origin}</small></h2>
            {closing::link("link", "contents", contents, text::practise_all())}
        </div>
        {move || refusal(sitting, words)}
        <Sheet sitting words closing />
    }
    .into_any()
}

fn contents(book: &Book) -> AnyView {
    let (router, slug) = (expect_context::<Router>(), &book.lesson.slug);
    let [own, course] = in_order(book);
    let line = |(place, listed): (usize, &&Listed)| {
        let (lesson, name) = (slug.clone(), listed.name.clone());
        let tick = move || {
            let done = progress::current().tally(&lesson, Item::Exercise(&name)).done;
            (done > 0).then(|| view! { <span class="tick" data-done=done>{text::practise_solved(done)} {Icon::Tick.view()}</span> })
        };
        view! {
            <li>
                <a href=router.link(route(slug, &listed.name)) data-exercise=listed.name.clone()>
                    <span class="number">{place + 1}</span>
                    <span class="name">
                        <span inner_html=book.lesson.text(&format!("{}.title", listed.name)).to_owned() />
                        <small>{origin(listed.source)}</small>
                    </span>
                    {tick}
                </a>
            </li>
        }
        .into_any()
    };
    let from_course = (!course.is_empty()).then(|| {
        view! {
            <h2>{text::practise_course()}</h2>
            <ol>{(own.len()..).zip(&course).map(line).collect_view()}</ol>
            <p class="credit">{text::practise_credit()}</p>
        }
    });
    let worksheet = Route::new("worksheet", Params::default().with("lessons", slug));
    view! {
        <div class="exercise-list">
            <p class="lead">{text::practise_lead()}</p>
            <ol>{own.iter().enumerate().map(line).collect_view()}</ol>
            {from_course}
            <p class="offers">
                {closing::link("outlined", "mixed", mixed::up_to(book), text::mixed_title())}
                {closing::link("outlined", "worksheet", worksheet, text::practise_worksheet())}
            </p>
        </div>
    }
    .into_any()
}
