//! The clicker's keys. They are heard first, so that they work wherever the focus is.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement, KeyboardEvent};

use super::deed::{Deed, Press};
use super::screen::{self, capture, find, find_all};
use super::talk::Talk;
use super::typing::{Typing, focused};
use crate::preferences::Preferences;

const MODIFIERS: [&str; 4] = ["shift", "control", "alt", "meta"];

#[derive(Clone, Copy)]
struct Keys {
    talk: Talk,
    typing: Typing,
    preferences: Preferences,
    is_blank: RwSignal<bool>,
    has_list: RwSignal<bool>,
    /// The focus was moved by Tab, so Space belongs to the control that has it.
    is_tabbing: StoredValue<bool>,
}

fn close_drawers() {
    for drawer in find_all("dialog.drawer[open]") {
        drawer.unchecked_into::<HtmlDialogElement>().close();
    }
}

impl Keys {
    fn press_of(self, key: &str) -> Option<Press> {
        let is_control = focused("button, a, select, input, summary").is_some();
        match key {
            "pagedown" => Some(Press::Next),
            "pageup" => Some(Press::Back),
            "arrowdown" | "arrowup" if self.typing.is_editing_code() => None,
            "arrowright" | "arrowleft" | " " if self.typing.is_editing() => None,
            " " if is_control && self.is_tabbing.get_value() => None,
            "arrowdown" | "arrowright" | " " => Some(Press::Next),
            "arrowup" | "arrowleft" => Some(Press::Back),
            _ => None,
        }
    }

    fn drive(self, press: Press, is_held: bool) {
        let Self { talk, typing, .. } = self;
        // A held key steps for as long as the page keeps up, but never runs on into another stop.
        if is_held && (talk.is_busy() || !matches!(talk.plan(press), Deed::Step(_))) {
            return;
        }
        let was_typing = talk.is_typing.get();
        if press == Press::Back {
            typing.cancel()
        } else {
            typing.commit()
        }
        close_drawers();
        if !was_typing {
            talk.press(press);
        }
    }

    fn pause(self) {
        let player = self.talk.player().filter(|player| player.playing.get());
        player.inspect(|player| player.toggle_play());
    }

    /// Some clickers send Esc by themselves, so it may not stop a computation or move the lecture.
    fn escape(self, event: &KeyboardEvent) {
        if self.typing.is_editing_code() {
            return;
        }
        event.stop_immediate_propagation();
        if self.talk.is_typing.get() {
            self.typing.cancel();
        }
        if self.talk.is_at_qr() {
            event.prevent_default();
        } else {
            self.talk.close_qr();
        }
        self.pause();
    }

    /// Acts on a key, and says whether that was all that it may do.
    fn hear(self, event: &KeyboardEvent) -> bool {
        let key = event.key().to_lowercase();
        if MODIFIERS.contains(&key.as_str())
            || event.ctrl_key()
            || event.meta_key()
            || event.alt_key()
        {
            return false;
        }
        if self.is_blank.get() {
            self.is_blank.set(event.repeat());
            return true;
        }
        if let Some(press) = self.press_of(&key) {
            self.is_tabbing.set_value(false);
            self.drive(press, event.repeat());
            return true;
        }
        let is_shortcut = self.preferences.letter_keys() && !self.typing.is_in_text();
        match key.as_str() {
            "f5" => screen::fill(),
            // Within a number, a full stop groups its digits.
            "." if self.typing.is_editing() => return false,
            "b" | "." if !self.typing.takes_letters() => {
                self.pause();
                self.is_blank.set(!event.repeat());
            }
            "f" if is_shortcut && document().fullscreen_element().is_some() => screen::release(),
            "f" if is_shortcut => screen::fill(),
            "l" if is_shortcut && find("dialog[open]").is_none() => self.has_list.set(true),
            _ => {
                self.let_pass(&key, event);
                return false;
            }
        }
        true
    }

    /// The keys that keep the browser's own action.
    fn let_pass(self, key: &str, event: &KeyboardEvent) {
        match key.as_bytes() {
            b"tab" => self.is_tabbing.set_value(true),
            b"escape" => self.escape(event),
            [b'0'..=b'9'] => {
                let Some(field) = self.typing.main_field() else { return };
                event.stop_immediate_propagation();
                if self.talk.visit().is_some() && !self.talk.has_qr() {
                    close_drawers();
                    let _ = field.focus();
                    field.select();
                }
            }
            _ => {}
        }
    }
}

pub fn listen(talk: Talk, is_blank: RwSignal<bool>, has_list: RwSignal<bool>) {
    let (typing, is_tabbing) = (Typing::watch(talk), StoredValue::default());
    let keys = Keys { talk, typing, preferences: expect_context(), is_blank, has_list, is_tabbing };
    let swallow = |event: &Event| {
        event.prevent_default();
        event.stop_immediate_propagation();
    };
    capture("keydown", move |event: KeyboardEvent| _ = keys.hear(&event).then(|| swallow(&event)));
    capture("pointerdown", move |_: Event| is_tabbing.set_value(false));
    capture("click", move |event: Event| {
        if is_blank.get() {
            is_blank.set(false);
            swallow(&event);
        }
    });
}
