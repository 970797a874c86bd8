//! One cell: its commentary, its text, its result, and the tools to arrange it.

use leptos::prelude::*;

use super::book::{self, Book};
use super::kit::{Button, element, live, nothing, typeset};
use super::page::{self, Page};
use super::sheet::Id;
use super::{editor, mirror, output};
use crate::widgets::Icon;

pub fn view(page: Page, id: Id) -> AnyView {
    let place = book::peek().sheet.place(id);
    let Some(entry) = place.map(|place| book::peek().sheet.cells[place].entry.clone()) else {
        return nothing();
    };
    let is_running = mirror::of(id, |book, place| {
        book.runner.queue.first() == Some(&book.sheet.cells[place].id)
    });
    let is_active = mirror::of(id, |book, place| book.active == book.sheet.cells[place].id);
    // One button for both, so that it keeps the focus.
    let control = live(move || {
        let (action, icon, label) = if is_running.get() {
            ("stop", Icon::Stop, crate::text::player_stop())
        } else {
            ("run", Icon::Play, page.say("cell.run"))
        };
        Button { class: "run", action, label, icon: Some(icon) }.on(move || {
            let mut book = book::change();
            book.active = id;
            if book.runner.queue.first() == Some(&id) { book.stop() } else { book.run(id) }
        })
    });
    let parts = vec![
        commentary(page, entry.commentary.as_deref()).unwrap_or_else(nothing),
        element("div", "entry", vec![editor::view(page, id, entry.source), control]),
        output::view(page, id),
        tools(page, id),
    ];
    let class = move || if is_active.get() { "cell active" } else { "cell" };
    view! {
        <section id=format!("cell-{id}") class=class on:click=move |_| book::change().active = id>{parts}</section>
    }
    .into_any()
}

fn commentary(page: Page, name: Option<&str>) -> Option<AnyView> {
    let manual = page.manual();
    let ready = page::ready(&manual, book::peek().sheet.heading.ready.as_deref())?;
    let cell = ready.cells.iter().find(|cell| Some(cell.id.as_str()) == name)?;
    Some(typeset("div", "prose", cell.commentary.clone()))
}

fn tools(page: Page, id: Id) -> AnyView {
    let tool = |action, key, icon, change: fn(&mut Book, usize) -> Option<Id>| {
        let button = Button { class: action, action, label: page.say(key), icon: Some(icon) };
        button.on(move || page.edit(id, &change))
    };
    let tools = vec![
        tool("up", "cell.up", Icon::Back, |book, place| {
            shift(book, place, place.checked_sub(1)?, ".up")
        }),
        tool("down", "cell.down", Icon::Next, |book, place| shift(book, place, place + 1, ".down")),
        tool("insert", "cell.insert", Icon::Close, |book, place| Page::add(book, place + 1, "")),
        tool("delete", "cell.delete", Icon::Close, delete),
    ];
    element("div", "tools", tools)
}

/// Moving an element takes the focus from it, so `tool` gets it back.
fn shift(book: &mut Book, from: usize, to: usize, tool: &'static str) -> Option<Id> {
    book.sheet.cells.get(to)?;
    page::focus(book.sheet.cells[from].id, tool);
    book.sheet.cells.swap(from, to);
    None
}

fn delete(book: &mut Book, place: usize) -> Option<Id> {
    if book.runner.queue.first() == Some(&book.sheet.cells[place].id) {
        book.halt();
    }
    page::focus(book.sheet.delete(place), ".run");
    None
}
