//! A stop, in words.

use garbell_wire::book::Lesson;
use garbell_wire::lecture::Stop;
use garbell_wire::route::Route;
use garbell_wire::study::Book;
use garbell_wire::{Params, shorten};

use crate::pages::lesson::tabs::Tab;
use crate::{library, markup, text};

/// The most characters of an input that are shown.
const ROOM: usize = 28;
/// The parameters that name something on this device.
const LOCAL: [&str; 2] = ["saved", "kept"];

/// The title of a page that belongs to no lesson.
fn other_title(page: &str) -> Option<fn() -> String> {
    Some(match page {
        "" => text::shell_lessons,
        "factor" => text::factor_title,
        "batch" => text::batch_title,
        "notebook" => text::shell_notebook,
        "mixed" => text::mixed_title,
        "progress" => text::progress_title,
        "worksheet" => text::worksheet_title,
        _ => return None,
    })
}

fn lesson_and_tab(page: &str) -> Option<(&str, Tab)> {
    let (slug, tab) = match page.split_once('/') {
        Some((slug, tab)) => (slug, Tab::named(tab)?),
        None => (page, Tab::Watch),
    };
    library::module_of(slug).map(|_| (slug, tab))
}

pub fn is_page(view: &str) -> bool {
    let page = Route::parse(view).page;
    lesson_and_tab(&page).is_some() || other_title(&page).is_some()
}

/// The step from which Next can go on, if the view has one. A question has its own course.
pub fn first_step(view: &str) -> Option<u64> {
    let Route { page, params } = Route::parse(view);
    library::module_of(&page).filter(|_| params.get("ask") != Some("1"))?;
    params.get("step").map_or(Some(0), |step| step.parse().ok())
}

pub fn heading(stop: &Stop, books: &[Book]) -> String {
    let page = Route::parse(&stop.view).page;
    let Some((slug, tab)) = lesson_and_tab(&page) else {
        return other_title(&page).map_or_else(|| text::stop_unknown(page), |title| title());
    };
    let title = lesson(books, slug).map_or(slug.to_owned(), |it| markup::plain(it.text("title")));
    if tab == Tab::Watch { title } else { format!("{title}: {}", tab.title()) }
}

fn lesson<'a>(books: &'a [Book], slug: &str) -> Option<&'a Lesson> {
    books.iter().map(|book| &book.lesson).find(|lesson| lesson.slug == slug)
}

pub fn details(stop: &Stop, books: &[Book]) -> String {
    let Route { page, params } = Route::parse(&stop.view);
    let is_on = |name| params.get(name) == Some("1");
    let place = lesson_and_tab(&page);
    let mut parts = match place.and_then(|(slug, tab)| Some((lesson(books, slug)?, tab))) {
        Some((_, Tab::Watch)) if is_on("ask") => Vec::new(),
        Some((lesson, Tab::Watch | Tab::Do)) => inputs(lesson, &params),
        Some((lesson, _)) => {
            let plot = params.get("plot").map(|name| format!("experiment.{name}.title"));
            let key = plot.or(params.get("exercise").map(|name| format!("{name}.title")));
            Vec::from_iter(key.map(|key| markup::plain(lesson.text(&key))))
        }
        None => Vec::from_iter(params.get("n").map(|n| equation("n", n))),
    };
    if matches!(place, Some((_, Tab::Watch))) {
        parts.push(if is_on("ask") { text::stop_question() } else { steps(stop, &params) });
    }
    parts.extend(is_on("xray").then(text::player_xray));
    parts.extend(is_on("qr").then(text::stop_qr));
    parts.extend(LOCAL.iter().any(|name| params.get(name).is_some()).then(text::stop_local));
    parts.retain(|part| !part.is_empty());
    parts.join("\u{a0}· ")
}

fn equation(symbol: &str, text: &str) -> String {
    format!("{symbol}\u{a0}=\u{a0}{}", shorten(text, ROOM))
}

/// The number, and the other inputs that differ from their defaults.
fn inputs(lesson: &Lesson, given: &Params) -> Vec<String> {
    let all = lesson.spec.all_inputs(given);
    let mode = all.get("mode").unwrap_or_default();
    let words = |key: String| lesson.texts.get(&key).map(|html| markup::plain(html));
    let shown = lesson.spec.input.iter().filter(|input| input.matters_in(mode) && !input.picked);
    shown
        .filter_map(|input| {
            let (name, text) = (input.name.as_str(), all.get(&input.name)?);
            let symbol = words(format!("symbol.{name}"));
            (name == "n" || name != "xray" && text != input.default).then(|| {
                match words(format!("choice.{name}.{text}")) {
                    Some(choice) if name == "mode" => choice,
                    Some(choice) => {
                        format!("{}: {choice}", words(format!("label.{name}")).unwrap_or_default())
                    }
                    None => equation(symbol.as_deref().unwrap_or(name), text),
                }
            })
        })
        .collect()
}

fn steps(stop: &Stop, params: &Params) -> String {
    let from = params.get("step").unwrap_or("0").to_owned();
    match stop.until.as_str() {
        _ if from == "end" => text::stop_last(),
        "" => text::stop_still(from),
        "end" => text::stop_to_end(from),
        until => text::stop_steps(from, until.to_owned()),
    }
}

/// The last step of a stop, as typed in any language, or the words of its refusal.
pub fn read_until(typed: &str, first: u64) -> Result<String, String> {
    let is_end = typed.trim().eq_ignore_ascii_case(&text::stop_end_word());
    let until = garbell_wire::lecture::until(if is_end { "end" } else { typed });
    match until.map_err(super::words::fault)? {
        until if until.parse().is_ok_and(|last: u64| last <= first) => {
            Err(text::unfit_early(first))
        }
        until => Ok(until),
    }
}
