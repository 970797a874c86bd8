//! A notebook's title and seed, its link, and its file.

use leptos::prelude::*;

use super::book::{self, Book};
use super::kit::{self, Button, element, head, live, text};
use super::notebooks;
use super::page::{self, Page, ROUTE};
use crate::widgets::{CopyButton, save_file};
use garbell_wire::route::Route;

/// More than a browser will store, so that whatever is saved can be exported and opened again.
pub const MAX_FILE_BYTES: u32 = 6_000_000;
/// Mail programs, chats and course platforms cut links that are longer.
const MAX_LINK: usize = 8000;
/// The most characters that may be typed as a title or a seed.
const MAX_HEADING: usize = 1000;
/// The most characters of a title that go in a file's name.
const NAME_ROOM: usize = 40;

pub fn view(page: Page) -> AnyView {
    let heading = book::peek().sheet.heading.clone();
    let retitle = |book: &mut Book, title| book.sheet.heading.title = title;
    let editing = |change: fn(&mut Book, String)| {
        Box::new(move |typed: String| {
            let mut book = book::change();
            let is_too_long = typed.chars().count() > MAX_HEADING;
            if is_too_long {
                book.notice = Some("notice.long_heading");
            }
            if book.admits(&typed) && !is_too_long {
                change(&mut book, typed);
                page.keep(&mut book);
            } else {
                // The notice is behind the drawer.
                page.drawer.set(None);
            }
        })
    };
    let guide = |key| element("p", "guide", vec![text(page.say(key))]);
    let title = |key| element("h3", "", vec![text(page.say(key))]);
    let export = Button { class: "outlined", ..Button::link("export", page.say("share.export")) };
    let link = Memo::new(move |_| link(page));
    vec![
        kit::input("title", page.say("share.title"), heading.title, editing(retitle)),
        kit::input("seed", page.say("share.seed"), heading.seed, editing(Book::reseed)),
        guide("share.about_seed"),
        title("share.link"),
        live(move || offer_link(page, link.get())),
        title("share.file"),
        guide("share.about_file"),
        export.on(move || export_file(page)),
    ]
    .into_any()
}

fn link(page: Page) -> String {
    let (document, manual) = (book::read().sheet.document(), page.manual());
    let params = document.to_link(page::ready(&manual, document.ready.as_deref()));
    let here = window().location().href().unwrap_or_default();
    format!("{}{}", here.split('#').next().unwrap_or_default(), Route::new(ROUTE, params))
}

fn offer_link(page: Page, link: String) -> AnyView {
    if link.len() > MAX_LINK {
        let cause = garbell_wire::Phrase::new("share.too_long");
        return kit::alert(
            page.plain(&cause.count("count", link.len() as u64).count("limit", MAX_LINK as u64)),
        );
    }
    let address = element("span", "address", vec![text(&link)]);
    vec![
        element("p", "guide", vec![text(page.say("share.about_link"))]),
        element("p", "result", vec![address, view! { <CopyButton content=link /> }.into_any()]),
    ]
    .into_any()
}

fn export_file(page: Page) {
    let document = book::peek().sheet.document();
    let title = notebooks::title(page, &document).unwrap_or_else(|| page.say("page.title"));
    save_file(
        &format!("{}.garbell.json", head(title.trim(), NAME_ROOM)),
        &super::document::to_json(&document),
    );
}
