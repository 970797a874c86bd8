//! The notebook: cells that run the course's functions.

mod book;
mod cell;
mod clock;
mod column;
mod completion;
mod document;
mod editor;
mod help;
mod kit;
mod mirror;
mod names;
mod notebooks;
mod output;
mod page;
mod results;
mod runner;
mod scope;
mod sharing;
mod sheet;
mod shelf;

use garbell_wire::Phrase;
use garbell_wire::manual::Manual;
use leptos::prelude::*;

use super::{State, entitle};
use crate::library::Published;
use crate::widgets::{Drawer, Icon};
use column::Column;
use kit::{Button, element, live, nothing, text, typeset};
use page::{Page, ROUTE};

const HELP: &str = "bar.help";
const NOTEBOOKS: &str = "bar.notebooks";
const SHARING: &str = "bar.share";

/// The parameters of a link that carries the open notebook to another device.
pub fn link_params() -> garbell_wire::Params {
    book::read().sheet.document().to_link(None)
}

#[component]
pub fn NotebookPage() -> impl IntoView {
    let published = Published::<Manual>::new(ROUTE.to_owned());
    let page = Page {
        router: expect_context(),
        manual: published.content,
        drawer: RwSignal::default(),
        clock: clock::start(),
    };
    let has_manual = Memo::new(move |_| page.manual.read().is_some());
    let is_open = RwSignal::new(false);
    Effect::new(move || {
        let route = page.router.arrival.get();
        if has_manual.get() && route.page == ROUTE {
            page.drawer.set(None);
            let mut book = book::change();
            book.follow(&route.params, &page.manual());
            page.keep(&mut book);
            window().scroll_to_with_x_and_y(0.0, 0.0);
            if !is_open.get_untracked() {
                is_open.set(true);
                page::focus(book.active, ".run");
            }
        }
    });
    mirror::start();
    on_cleanup(move || {
        book::change().end_session();
        results::put_by(&book::peek());
    });
    let column = Column::new();
    let state = move || {
        let is_drawn = is_open.get() && column.is_whole();
        let book = book::read();
        let is_busy = !is_drawn || !book.runner.queue.is_empty();
        if is_busy { State::Running } else { book.runner.ending.unwrap_or(State::Idle) }.mark()
    };
    let body = live(move || {
        page.manual.track();
        if is_open.get() { untrack(|| body(page, column)) } else { nothing() }
    });
    view! { <main class="page notebook" data-state=state>{published.failure()} {body}</main> }
}

fn body(page: Page, column: Column) -> AnyView {
    let add = Button::link("add", page.say("bar.add")).on(move || {
        let last = book::peek().sheet.cells.last().map_or(0, |cell| cell.id);
        page.edit(last, &|book, place| Page::add(book, place + 1, ""));
    });
    let keys = typeset("span", "shortcut", page.html(&Phrase::new("bar.shortcut")));
    vec![
        heading(page),
        element("div", "bar", vec![bar(page), notices(page)]),
        column.view(page),
        element("p", "after-cells", vec![add, keys]),
        help::first_steps(page),
        element("nav", "chapters", notebooks::chapters(page)),
        editor::phone_keys(page),
        drawer(page),
    ]
    .into_any()
}

fn heading(page: Page) -> AnyView {
    let title = Memo::new(move |_| {
        notebooks::title(page, &book::read().sheet.heading)
            .unwrap_or_else(|| page.say("page.title"))
    });
    let lead = Memo::new(move |_| {
        let manual = page.manual();
        let ready = page::ready(&manual, book::read().sheet.heading.ready.as_deref());
        ready.map_or_else(|| page.html(&Phrase::new("page.lead")), |ready| ready.blurb.clone())
    });
    entitle(move || title.get());
    live(move || {
        let parts =
            vec![element("h1", "", vec![text(title.get())]), typeset("p", "lead", lead.get())];
        element("header", "", parts)
    })
}

fn bar(page: Page) -> AnyView {
    let is_busy = Memo::new(|_| !book::read().runner.queue.is_empty());
    let run_all = live(move || {
        let (action, key) =
            if is_busy.get() { ("stop-all", "bar.stop_all") } else { ("run-all", "bar.run_all") };
        Button { class: "solid", ..Button::link(action, page.say(key)) }.on(move || {
            if is_busy.get_untracked() { book::change().stop() } else { book::change().run_all() }
        })
    });
    let opener = |action, key: &'static str| {
        Button::link(action, page.say(key)).on(move || page.drawer.set(Some(key.to_owned())))
    };
    let openers = [opener("help", HELP), opener("notebooks", NOTEBOOKS), opener("share", SHARING)];
    element("div", "commands", [run_all].into_iter().chain(openers).collect())
}

fn notices(page: Page) -> AnyView {
    let standing = Memo::new(|_| {
        let book = book::read();
        (book.is_unsaved, book.notice, !book.sheet.deleted.is_empty())
    });
    let banner = move |mut parts: Vec<AnyView>, dismiss: fn()| {
        let close = Button::link("dismiss", crate::text::shell_close());
        parts.push(Button { class: "close", icon: Some(Icon::Close), ..close }.on(dismiss));
        element("div", "aside", parts)
    };
    let restore = move || {
        let first = book::peek().sheet.cells.first().map_or(0, |cell| cell.id);
        page.edit(first, &|book, _| book.sheet.restore());
    };
    live(move || {
        let (is_unsaved, notice, can_undo) = standing.get();
        let mut shown = Vec::new();
        if is_unsaved {
            shown.push(element("div", "aside", vec![kit::alert(page.say("notice.unsaved"))]));
        }
        if let Some(key) = notice {
            let words = page.count(key, document::MAX_CELLS);
            shown.push(banner(vec![kit::alert(words)], || book::change().notice = None));
        }
        if can_undo {
            let undo = Button::link("undo", page.say("bar.undo")).on(restore);
            let line = element("p", "", vec![text(page.say("notice.cell_deleted") + " "), undo]);
            shown.push(banner(vec![line], || book::change().sheet.deleted.clear()));
        }
        element("div", "", shown)
    })
}

fn drawer(page: Page) -> AnyView {
    let title = Signal::derive(move || page.drawer.get().map(|key| page.say(&key)));
    let content = move || {
        live(move || {
            let open = page.drawer.get();
            untrack(|| match open.as_deref() {
                Some(HELP) => help::view(page),
                Some(NOTEBOOKS) => notebooks::view(page),
                Some(SHARING) => sharing::view(page),
                _ => nothing(),
            })
        })
    };
    let close = Callback::new(move |()| _ = page.drawer.try_set(None));
    view! { <Drawer title close>{content()}</Drawer> }.into_any()
}
