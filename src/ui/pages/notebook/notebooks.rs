//! The ways to another notebook: the reader's own, the ready ones, and a file.

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::document::{self, Document, MAX_CELLS};
use super::kit::{self, Button, element, head, live, text, typeset};
use super::page::{self, Page};
use super::shelf::{self, Item, NOTEBOOKS};
use super::{book, sharing};
use crate::language::Language;
use crate::markup;
use crate::widgets::{OpenFile, save_file};

/// The most characters of a first cell that stand in for a title.
const TITLE_ROOM: usize = 80;

pub fn title(page: Page, document: &Document) -> Option<String> {
    if !document.title.trim().is_empty() {
        return Some(head(&document.title, TITLE_ROOM).to_owned());
    }
    page::ready(&page.manual(), document.ready.as_deref()).map(|ready| markup::plain(&ready.title))
}

/// The ready notebooks, as a table of contents.
pub fn chapters(page: Page) -> Vec<AnyView> {
    let mut parts = vec![element("h2", "", vec![text(page.say("notebooks.ready"))])];
    for ready in &page.manual().ready {
        let words =
            vec![typeset("b", "", ready.title.clone()), typeset("small", "", ready.blurb.clone())];
        parts.push(kit::link(page.href("ready", &ready.name), words));
    }
    parts
}

pub fn view(page: Page) -> AnyView {
    let refusal = RwSignal::new(None::<String>);
    let opened = Callback::new(move |file: Result<String, String>| {
        let read = |text: String| {
            document::from_file(&text).map_err(|cause| page.count(cause.key(), MAX_CELLS))
        };
        match file.and_then(read) {
            Ok(document) => import(page, document),
            Err(words) => refusal.set(Some(words)),
        }
    });
    let new = kit::link(page.href("new", "1"), vec![text(page.say("notebooks.new"))]);
    let file = view! { <OpenFile max_bytes=sharing::MAX_FILE_BYTES opened /> }.into_any();
    // The ids and texts of the notebooks deleted, the latest last.
    let deleted = RwSignal::new(Vec::<(String, String)>::new());
    let own = live(move || {
        let mut rows: Vec<AnyView> =
            shelf::list().into_iter().map(|item| row(page, item, deleted)).collect();
        if rows.is_empty() {
            rows.push(element("p", "guide", vec![text(page.say("notebooks.none"))]));
        }
        if !deleted.read().is_empty() {
            let undo = Button::link("undo-notebook", page.say("bar.undo")).on(move || {
                deleted.write().pop().map(|(id, text)| NOTEBOOKS.put(&id, &text));
            });
            rows.insert(
                0,
                element("p", "guide", vec![text(page.say("notebooks.deleted") + " "), undo]),
            );
        }
        element("div", "shelf", rows)
    });
    vec![
        element("p", "offers ways", vec![new, file]),
        live(move || refusal.get().map_or_else(kit::nothing, kit::alert)),
        element("p", "guide", vec![text(page.count("notebooks.files", MAX_CELLS))]),
        element("h3", "", vec![text(page.say("notebooks.own"))]),
        own,
        element("nav", "chapters", chapters(page)),
    ]
    .into_any()
}

fn import(page: Page, document: Document) {
    page.drawer.set(None);
    let mut book = book::change();
    book.open(document, None);
    book.save();
    window().scroll_to_with_x_and_y(0.0, 0.0);
    page.router.push(page::route("saved", book.id.as_deref().unwrap_or_default()));
    page.keep(&mut book);
}

fn date(ms: f64) -> String {
    let options = js_sys::JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#);
    let date = js_sys::Date::new(&ms.into());
    date.to_locale_string(Language::current().code(), &options.unwrap_or(JsValue::UNDEFINED)).into()
}

fn row(
    page: Page,
    Item { id, content }: Item,
    deleted: RwSignal<Vec<(String, String)>>,
) -> AnyView {
    let words = |name: String, detail: String| {
        vec![element("b", "", vec![text(name)]), element("small", "", vec![text(detail)])]
    };
    let mut parts = match content {
        Ok(document) => {
            let first = document
                .cells
                .iter()
                .map(|cell| cell.source.trim())
                .find(|source| !source.is_empty());
            let name =
                title(page, &document).or(first.map(|source| head(source, TITLE_ROOM).to_owned()));
            let mut detail = page.count("notebooks.cells", document.cells.len());
            detail = format!("{detail} · {}", date(document.modified.unwrap_or_default()));
            if book::peek().id.as_ref() == Some(&id) {
                detail = format!("{detail} · {}", page.say("notebooks.open_now"));
            }
            let name = name.unwrap_or_else(|| page.say("page.title"));
            vec![kit::link(page.href("saved", &id), words(name, detail))]
        }
        Err(cause) => {
            let stored = NOTEBOOKS.get(&id).unwrap_or_default();
            let words = words(page.say("notebooks.unreadable"), page.count(cause.key(), MAX_CELLS));
            let rescue = Button::link("rescue", page.say("share.export"));
            vec![element("p", "", words), rescue.on(move || save_file("notebook.json", &stored))]
        }
    };
    let delete = Button::link("delete-notebook", page.say("notebooks.delete"));
    parts.push(delete.on(move || {
        deleted.write().extend(NOTEBOOKS.get(&id).map(|text| (id.clone(), text)));
        NOTEBOOKS.remove(&id);
        if book::peek().id.as_ref() == Some(&id) {
            book::change().open(Document::default(), None);
            page.router.amend(page::route("new", "1"));
        }
    }));
    element("div", "", parts)
}
