//! How far the student has got, as HTML. Nothing in it was typed: links are percent-encoded.

use garbell_wire::Params;
use garbell_wire::book::Lesson;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::router::Router;
use crate::{progress, text};

/// Whether each thing that there is to do in a lesson is done.
fn marks(lesson: &Lesson) -> Vec<bool> {
    let progress = progress::current();
    lesson.text("items").split(' ').map(|key| progress.is_done(key)).collect()
}

fn counts(marks: &[bool]) -> (u64, u64) {
    (marks.iter().filter(|&&is_done| is_done).count() as u64, marks.len() as u64)
}

/// A mark for each of them, once the lesson is begun.
pub fn tallies(lesson: &Lesson) -> String {
    let marks = marks(lesson);
    let (done @ 1.., total) = counts(&marks) else { return String::new() };
    let mark = |&is_done: &bool| if is_done { "<i class=\"done\"></i>" } else { "<i></i>" };
    marks.iter().map(mark).collect::<String>() + &text::progress_share(done, total)
}

pub fn fraction(lesson: &Lesson) -> String {
    let (done @ 1.., total) = counts(&marks(lesson)) else { return String::new() };
    let words = text::progress_share(done, total);
    format!(
        "<small role=\"img\" aria-label=\"{words}\" data-done=\"{done}\">{done}/{total}</small>"
    )
}

/// The way back to where the student was, and to the pages that belong to no one lesson.
pub fn summary(lessons: &[Lesson]) -> String {
    let router = expect_context::<Router>();
    let link = |action: &str, route: Route, words: String| {
        format!("<a data-action=\"{action}\" href=\"{}\">{words}</a>", router.link(route))
    };
    let page = |name: &str, words: String| link(name, Route::new(name, Params::default()), words);
    let resume = progress::place().and_then(|place| {
        let (name, tab) = place.page.split_once('/').unwrap_or((&place.page, "do"));
        let title = match lessons.iter().find(|lesson| lesson.slug == name) {
            _ if !tab.bytes().all(|letter| letter.is_ascii_lowercase()) => return None,
            Some(lesson) => lesson.text("title").to_owned(),
            None => (name == "mixed").then(text::progress_mixed)?,
        };
        Some(link("continue", place, format!("{}: {title}", text::progress_continue())))
    });
    let standing = match counts(&lessons.iter().flat_map(marks).collect::<Vec<_>>()) {
        (0, _) => text::progress_title(),
        (done, total) => {
            format!("{}: {}", text::progress_title(), text::progress_share(done, total))
        }
    };
    let trouble =
        progress::trouble().map(|trouble| format!("<p class=\"notice\">{}</p>", trouble.words()));
    [
        resume.unwrap_or_default(),
        page("progress", standing),
        page("mixed", text::progress_mixed()),
        page("worksheet", text::worksheet_title()),
        page("lectures", text::shell_lectures()),
        trouble.unwrap_or_default(),
    ]
    .concat()
}
