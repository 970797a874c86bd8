//! The pages for self-study: a lesson's other three tabs, the mixed set, progress and worksheets.

mod experiment;
mod progress;
mod task;
mod worksheet;

use std::sync::Arc;

use garbell_wire::Params;
use garbell_wire::study::Book;
use leptos::prelude::*;

use super::lesson::tabs::{Tab, Tabs};
use super::{State, entitle};
use crate::library::{self, Published};
use crate::{markup, worker};

/// Every lesson's book, in the language on show. It is there for as long as a page is.
#[derive(Clone, Copy)]
pub struct Books(RwSignal<Option<Arc<Vec<Book>>>>);

impl Books {
    /// Reading them subscribes to a change of language.
    pub fn all(self) -> Arc<Vec<Book>> {
        self.0.get().unwrap_or_default()
    }

    pub fn with<T>(self, slug: &str, read: impl FnOnce(&Book) -> T) -> Option<T> {
        self.all().iter().find(|book| book.lesson.slug == slug).map(read)
    }
}

/// A lesson's tabs and title. `run` has the link parameters of the run on show.
#[component]
fn Heading(
    books: Books,
    slug: String,
    tab: Tab,
    #[prop(into)] run: Signal<Params>,
) -> impl IntoView {
    let spec = untrack(|| books.with(&slug, |book| book.lesson.spec.clone()));
    let (number, lesson) = (spec.as_ref().map(|spec| spec.number), slug.clone());
    let title = Memo::new(move |_| {
        books.with(&lesson, |book| book.lesson.text("title").to_owned()).unwrap_or_default()
    });
    entitle(move || format!("{} · {}", tab.title(), markup::plain(&title.get())));
    view! {
        <Tabs slug current=tab run spec />
        <h1><span class="number">{number}</span> " " <span inner_html=title /></h1>
    }
}

/// The page's name, and the lesson that it belongs to.
fn parse(page: &str) -> Option<(&str, Option<&str>)> {
    match page.split_once('/') {
        None if ["mixed", "progress", "worksheet"].contains(&page) => Some((page, None)),
        Some((slug, tab)) if Tab::named(tab).is_some() => Some((tab, Some(slug))),
        _ => None,
    }
}

pub fn open(page: &str) -> Option<AnyView> {
    let (name, slug) = parse(page)?;
    if slug.is_some_and(|slug| library::module_of(slug).is_none()) {
        return None;
    }
    if name == "progress" {
        worker::abandon()
    } else {
        worker::employ("study")
    }
    let published = Published::<Vec<Book>>::new("study".to_owned());
    let books = Books(published.content);
    // A page outlives the texts, so that a change of language does not disturb it.
    let has_books = Memo::new(move |_| books.0.with(Option::is_some));
    let (name, slug) = (name.to_owned(), slug.unwrap_or_default().to_owned());
    let content = move || match has_books.get() {
        false => view! { <main class="page" data-state=State::Running.mark() /> }.into_any(),
        true => untrack(|| match name.as_str() {
            "do" => task::walk(books, &slug),
            "practise" => task::practise(books, &slug),
            "experiment" => experiment::page(books, &slug),
            "mixed" => task::mixed(books),
            "progress" => progress::page(books),
            _ => worksheet::page(books),
        }),
    };
    Some(view! { {published.failure()} {content} }.into_any())
}
