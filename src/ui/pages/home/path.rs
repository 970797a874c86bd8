//! The lessons as a path, with an arc to each from those that it needs first.

use garbell_wire::Params;
use garbell_wire::book::Lesson;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::router::Router;
use crate::text;

type Heading = fn() -> String;

/// The number of the lesson that opens each part of the path, and the part's name.
const PARTS: [(u32, Heading); 3] =
    [(1, text::home_primality), (8, text::home_factoring), (13, text::home_beyond)];

/// A lesson's row on the path, where each part's name takes a row too.
fn row(number: u32) -> u32 {
    number + PARTS.iter().filter(|(first, _)| *first <= number).count() as u32
}

pub fn needed<'a>(lesson: &'a Lesson, all: &'a [Lesson]) -> impl Iterator<Item = &'a Lesson> {
    all.iter().filter(|other| lesson.spec.needs.contains(&other.slug))
}

pub fn href(lesson: &Lesson) -> String {
    expect_context::<Router>().link(Route::new(&lesson.slug, Params::default()))
}

pub fn name(lesson: &Lesson) -> String {
    let (number, title) = (lesson.spec.number, lesson.text("title"));
    format!("<span class=\"number\">{number}</span> <span>{title}</span>")
}

pub fn station(lesson: &Lesson, all: &[Lesson]) -> impl IntoView + use<> {
    let (number, to) = (lesson.spec.number, row(lesson.spec.number));
    let part = PARTS.iter().find(|(first, _)| *first == number);
    let arc = |earlier: &Lesson| {
        let from = row(earlier.spec.number);
        view! { <i style=format!("--from:{from};--to:{to}") /> }
    };
    view! {
        <li>
            {part.map(|(_, heading)| view! { <b>{heading()}</b> })}
            <a href=href(lesson) inner_html=name(lesson) + &super::standing::fraction(lesson) />
            {needed(lesson, all).map(arc).collect_view()}
        </li>
    }
}
