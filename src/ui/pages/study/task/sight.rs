//! Keeps the question, and what it is about, in sight and within reach of the keys.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::Sitting;

/// The space left between the desk and what is brought up to it, in pixels.
const GAP: f64 = 6.0;
/// A desk that takes more of the screen than this stays in the page, unless it is being typed in.
const HELD_SHARE: f64 = 0.6;
/// What a question is about, by preference. The first is passed over while the answer is typed.
const SUBJECTS: [&str; 4] =
    [".task-figure:has(.pickable, .plate > button)", ".in-hand", ".task-figure", ".statement"];

pub fn follow(sitting: Sitting, sheet: NodeRef<Div>) {
    let soon = move |act: fn(&Element) -> Option<()>| {
        request_animation_frame(move || {
            _ = sheet.try_get_untracked().flatten().map(|sheet| act(&sheet))
        });
    };
    let has_work = Memo::new(move |_| sitting.work.with(Option::is_some));
    Effect::new(move || {
        if has_work.get() {
            soon(|sheet| if is_touched() { None } else { focus(sheet) });
            soon(scroll_margin);
            soon(|sheet| {
                find(sheet, ".verdict").map_or_else(|| hold(sheet), |_| scroll_page(sheet))
            });
        }
    });
    let after_act = move |(): &(), _: Option<&()>, _: Option<()>| {
        soon(focus);
        soon(scroll_margin);
        soon(scroll_page);
        soon(scroll_desk);
    };
    Effect::watch(move || sitting.acted.track(), after_act, false);
    // A phone's keyboard has opened.
    let listener = window_event_listener(leptos::ev::resize, move |_| {
        soon(|sheet| {
            find(sheet, ".field:focus-within").map_or_else(|| hold(sheet), |_| scroll_page(sheet))
        });
    });
    on_cleanup(move || listener.remove());
}

/// Gives the focus to a field that is about to appear.
pub fn enter_field(name: &'static str) {
    request_animation_frame(move || {
        let field = document().query_selector(&format!("[name={name}]")).ok().flatten();
        field.map(focus_in_place);
    });
}

fn is_touched() -> bool {
    window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}

fn find(sheet: &Element, selector: &str) -> Option<Element> {
    sheet.query_selector(selector).ok()?
}

/// If the control that had the focus has gone, the next takes it. No keyboard opens unasked.
fn focus(sheet: &Element) -> Option<()> {
    document().active_element().filter(|active| active.tag_name() == "BODY")?;
    let field = find(sheet, ".answer textarea").filter(|_| !is_touched());
    focus_in_place(field.or_else(|| find(sheet, ".asked"))?)
}

fn focus_in_place(target: Element) -> Option<()> {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    target.unchecked_into::<HtmlElement>().focus_with_options(&options).ok()
}

/// On a wide screen, what has been written scrolls beside the figure.
fn scroll_margin(sheet: &Element) -> Option<()> {
    let written = find(sheet, ".written")?;
    let latest = find(sheet, ".in-hand").or_else(|| find(sheet, ".ledger > :last-child"))?;
    let below =
        latest.get_bounding_client_rect().bottom() - written.get_bounding_client_rect().bottom();
    written.scroll_by_with_x_and_y(0.0, below + GAP);
    Some(())
}

/// A desk with more on it than fits keeps the field in use, and what is said of it, in sight.
fn scroll_desk(sheet: &Element) -> Option<()> {
    let desk = find(sheet, ".desk")?;
    let in_use = find(&desk, ":is(.answer, .modular-calculator):has(.field:focus-within)")?;
    let below =
        in_use.get_bounding_client_rect().bottom() - desk.get_bounding_client_rect().bottom();
    desk.scroll_by_with_x_and_y(0.0, below + GAP);
    Some(())
}

/// Holds the desk at the foot of the screen, if that leaves room for the rest.
fn hold(sheet: &Element) -> Option<()> {
    let (desk, height) = (find(sheet, ".desk")?, window().inner_height().ok()?.as_f64()?);
    let is_short = f64::from(desk.scroll_height()) <= HELD_SHARE * height;
    let is_held = is_short || find(&desk, ".field:focus-within").is_some();
    desk.toggle_attribute_with_force("data-held", is_held).ok().map(drop)
}

/// A desk that is held gets its subject just above it, and any other is brought into view.
fn scroll_page(sheet: &Element) -> Option<()> {
    hold(sheet);
    let desk = find(sheet, ".desk")?;
    let (place, height) =
        (desk.get_bounding_client_rect(), window().inner_height().ok()?.as_f64()?);
    let is_typing = find(&desk, ".field:focus-within").is_some();
    let subject = SUBJECTS[usize::from(is_typing)..].iter().find_map(|name| find(sheet, name))?;
    let subject = subject.get_bounding_client_rect();
    let position = window().get_computed_style(&desk).ok()??.get_property_value("position").ok()?;
    let hidden = subject.bottom() + GAP - place.top();
    let distance = match position.as_str() {
        "sticky" if hidden > 0.0 => hidden,
        "sticky" => hidden.max(subject.top().min(0.0)),
        _ => (place.bottom() - height).max(0.0).min(place.top()),
    };
    window().scroll_by_with_x_and_y(0.0, distance);
    Some(())
}
