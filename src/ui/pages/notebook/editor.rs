//! A cell's text: its keys, its suggestions, and the signs that a phone's keyboard hides.

use js_sys::JsString;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement, KeyboardEvent};

use super::book;
use super::completion::{Offer, Suggestion, suggest};
use super::document::without_private_key;
use super::kit::{Button, element, head, live, nothing, text, typeset};
use super::mirror;
use super::page::{self, Page};
use super::sheet::Id;

/// A cell stops growing long before this many characters.
const MEASURED: usize = 4000;
/// How far before the caret a suggestion looks.
const LOOK_BACK: u32 = 2000;
const PHONE_KEYS: &str = "()[],=+-*/^!1234567890";

fn focused() -> Option<HtmlTextAreaElement> {
    document().active_element()?.dyn_into().ok()
}

/// Types over the last `replaced` units, as a key would, so that the browser's Undo knows of it.
fn type_in(text: &str, replaced: u32) -> Option<bool> {
    let area = focused()?;
    area.set_selection_start(Some(area.selection_start().ok()??.checked_sub(replaced)?)).ok()?;
    let document: HtmlDocument = document().unchecked_into();
    document.exec_command_with_show_ui_and_value("insertText", false, text).ok()
}

fn accept(offer: &Offer, typed: u32) {
    type_in(
        &[offer.name.as_str(), if offer.parameters.is_some() { "(" } else { "" }].concat(),
        typed,
    );
}

fn before_caret(area: &HtmlTextAreaElement) -> Option<String> {
    let caret = area.selection_start().ok()??;
    Some(JsString::from(area.value()).slice(caret.saturating_sub(LOOK_BACK), caret).into())
}

pub fn view(page: Page, id: Id, source: String) -> AnyView {
    let suggestion = RwSignal::new(Suggestion::default());
    // A hidden copy of the text gives the cell its height.
    let measured = RwSignal::new(head(&source, MEASURED).to_owned());
    let dismiss = move || _ = suggestion.try_set(Suggestion::default());
    let on_input = move |event: web_sys::Event| {
        let area = event_target::<HtmlTextAreaElement>(&event);
        page.edit(id, &|book, place| {
            if !book.admits(&area.value()) {
                let before = &book.sheet.cells[place].entry.source;
                area.set_value(without_private_key(before).unwrap_or_default());
            }
            book.sheet.rewrite(place, area.value());
            None
        });
        measured.set(head(&area.value(), MEASURED).to_owned());
        let before = before_caret(&area).unwrap_or_default();
        suggestion.set(suggest(&before, &page.manual(), &book::peek().sheet));
        request_animation_frame(|| _ = reveal_suggestions());
    };
    let on_key = move |event: KeyboardEvent| {
        let open = suggestion.get_untracked();
        let (count, is_choosing) = (open.offers.len(), open.is_choice() && !event.shift_key());
        match event.key().as_str() {
            _ if event.is_composing() => return,
            "Enter" if event.shift_key() || event.ctrl_key() || event.meta_key() => {
                dismiss();
                run(page, id, event.shift_key());
            }
            "Enter" | "Tab" if is_choosing => accept(&open.offers[open.chosen], open.typed),
            "ArrowDown" if is_choosing => suggestion.write().chosen = (open.chosen + 1) % count,
            "ArrowUp" if is_choosing => {
                suggestion.write().chosen = (open.chosen + count - 1) % count
            }
            key => {
                if key.starts_with("Arrow") || ["Escape", "Home", "End"].contains(&key) {
                    dismiss();
                }
                return;
            }
        }
        event.prevent_default();
    };
    let place = mirror::of(id, |_, place| place);
    let measure = live(move || text(measured.get() + " "));
    let chosen = move || {
        let open = suggestion.read();
        open.is_choice().then(|| format!("offer-{}", open.chosen))
    };
    view! {
        <div class="source">
            {element("div", "measure", vec![measure])}
            <textarea
                name="cell"
                rows="1"
                aria-label=move || page.count("cell.label", place.get() + 1)
                aria-autocomplete="list"
                aria-activedescendant=chosen
                placeholder=page.say("cell.placeholder")
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                prop:value=source
                on:input=on_input
                on:keydown=on_key
                on:click=move |_| dismiss()
                on:focus=move |_| activate(id)
                on:blur=move |_| dismiss()
            />
            {live(move || suggestions(page, suggestion.get()))}
        </div>
    }
    .into_any()
}

/// Scrolls the suggestions out from under the foot of the window, or the phone's keys.
fn reveal_suggestions() -> Option<()> {
    let bounds =
        |selector| Some(document().query_selector(selector).ok()??.get_bounding_client_rect());
    let floor = window().inner_height().ok()?.as_f64()? - bounds(".phone-keys")?.height();
    window().scroll_by_with_x_and_y(0.0, (bounds(".suggestions")?.bottom() - floor).max(0.0));
    Some(())
}

fn activate(id: Id) {
    book::change().active = id;
}

fn run(page: Page, id: Id, moves_on: bool) {
    page.edit(id, &|book, place| {
        book.run(id);
        let cells = &book.sheet.cells;
        match cells.get(place + 1) {
            _ if !moves_on => None,
            Some(next) => Some(next.id),
            None if cells[place].is_blank() => None,
            None => Page::add(book, place + 1, ""),
        }
    });
}

/// Pressing anything inside leaves the focus in the text, and so a phone's keyboard open.
fn unfocusable(
    class: &'static str,
    role: &'static str,
    label: String,
    children: Vec<AnyView>,
) -> AnyView {
    view! {
        <div class=class role=role aria-label=label on:mousedown=|event| event.prevent_default()>{children}</div>
    }
    .into_any()
}

fn suggestions(page: Page, Suggestion { offers, typed, chosen }: Suggestion) -> AnyView {
    let line = |offer: &Offer| {
        let parameters = offer.parameters.as_ref().map(|names| format!("({names})"));
        vec![
            element("b", "", vec![text(&offer.name)]),
            text(parameters.unwrap_or_default()),
            typeset("small", "", offer.summary.clone()),
        ]
    };
    let option = |(index, offer): (usize, Offer)| {
        let (line, is_chosen) = (line(&offer), if index == chosen { "true" } else { "false" });
        view! {
            <div role="option" id=format!("offer-{index}") aria-selected=is_chosen on:click=move |_| accept(&offer, typed)>
                {line}
            </div>
        }
        .into_any()
    };
    let label = page.say("cell.suggestions");
    match offers.first() {
        None => nothing(),
        Some(call) if typed == 0 => unfocusable("suggestions signature", "note", label, line(call)),
        Some(_) => unfocusable(
            "suggestions",
            "listbox",
            label,
            offers.into_iter().enumerate().map(option).collect(),
        ),
    }
}

pub fn phone_keys(page: Page) -> AnyView {
    let key = |sign: &'static str| {
        Button { class: "", ..Button::link("key", sign.to_owned()) }
            .on(move || _ = type_in(sign, 0))
    };
    let mut keys: Vec<AnyView> = PHONE_KEYS.split_inclusive(|_| true).map(key).collect();
    keys.push(Button { class: "go", ..Button::link("run-typed", page.say("cell.run")) }.on(
        move || {
            let active = book::peek().active;
            run(page, active, false);
            // The keyboard closes, and leaves room for the result.
            page::focus(active, ".run");
        },
    ));
    unfocusable("phone-keys", "group", page.say("cell.keys"), keys)
}
