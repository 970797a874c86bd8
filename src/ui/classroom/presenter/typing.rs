//! The field that has the focus: whether its text is being edited, and a number from the room.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, HtmlTextAreaElement};

use super::screen::{capture, find};
use super::talk::Talk;

const TEXT: &str = "textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])";
/// The fields for integers, as opposed to those for prose or code.
const NUMBER: &str = ".field textarea";
/// The fields that make a lesson's run.
const INPUT: &str = ":is(.lesson .sentence, .lesson .setting, .called) textarea";

/// The element that has the focus, if it is of this kind.
pub fn focused(selector: &str) -> Option<Element> {
    document().active_element().filter(|element| element.matches(selector).unwrap_or(false))
}

fn area(selector: &str) -> Option<HtmlTextAreaElement> {
    focused(selector)?.dyn_into().ok()
}

#[derive(Clone, Copy)]
pub struct Typing {
    talk: Talk,
    is_editing: StoredValue<bool>,
    /// The field's text when it took the focus.
    original: StoredValue<String>,
}

impl Typing {
    pub fn watch(talk: Talk) -> Self {
        let typing =
            Self { talk, is_editing: StoredValue::default(), original: StoredValue::default() };
        capture("focusin", move |_: Event| {
            typing.original.set_value(area(INPUT).map(|area| area.value()).unwrap_or_default());
        });
        capture("focusout", move |_: Event| typing.note(false));
        capture("input", move |_: Event| typing.note(focused(TEXT).is_some()));
        // A click into code is a start on editing it. A number's field is often clicked and left.
        capture("click", move |_: Event| {
            if focused(TEXT).is_some() && focused(NUMBER).is_none() {
                typing.note(true);
            }
        });
        typing
    }

    fn note(self, is_editing: bool) {
        self.is_editing.set_value(is_editing);
        self.talk.is_typing.set(is_editing && focused(INPUT).is_some());
    }

    pub fn is_editing(self) -> bool {
        self.is_editing.get_value() && focused(TEXT).is_some()
    }

    pub fn is_editing_code(self) -> bool {
        self.is_editing() && focused(NUMBER).is_none()
    }

    /// Whether a letter would be part of the text. It is no part of a number that has none so far.
    pub fn takes_letters(self) -> bool {
        let is_wordy = |area: HtmlTextAreaElement| {
            area.value().contains(|sign: char| sign.is_alphabetic() || sign == '"')
        };
        self.is_editing() && area(NUMBER).is_none_or(is_wordy)
    }

    pub fn is_in_text(self) -> bool {
        focused(TEXT).is_some()
    }

    /// Leaves the field, which commits a lesson's input.
    pub fn commit(self) {
        focused(TEXT).map(|field| field.unchecked_into::<HtmlElement>().blur());
        self.note(false);
    }

    /// Puts a lesson's input back as it was, and leaves it.
    pub fn cancel(self) {
        if let Some((area, input)) = area(INPUT).zip(Event::new("input").ok()) {
            area.set_value(&self.original.get_value());
            let _ = area.dispatch_event(&input);
        }
        self.commit();
    }

    /// The field in which a digit would begin a fresh number, unless it belongs where it is typed.
    pub fn main_field(self) -> Option<HtmlTextAreaElement> {
        let main = find(".lesson .sentence textarea[name=n]")
            .or_else(|| find(".called:not([hidden]) textarea"))?;
        let is_free = focused(TEXT).is_none_or(|field| field == main && !self.is_editing());
        main.dyn_into().ok().filter(|_| is_free)
    }
}
