//! The lesson's keyboard.

use garbell_wire::lesson::{Move, Position};
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::controls::toggle_xray;
use super::{Player, Sheet};
use crate::preferences::Preferences;
use crate::text;

/// Each key or group of keys, and what it does.
pub fn list() -> Vec<(String, String)> {
    [
        (&*format!("→  ↓  PgDn  {}", text::key_space()), text::key_next()),
        ("←  ↑  PgUp", text::key_back()),
        ("Home  End", text::key_ends()),
        ("P", text::key_play()),
        ("Esc", text::player_stop()),
        ("E", text::player_next_event()),
        ("S", text::player_substeps()),
        ("X", text::player_xray()),
        ("1–5", text::key_presets()),
        ("F", text::key_full_screen()),
        ("B  .", text::key_blank()),
        ("?", text::key_help()),
    ]
    .map(|(keys, action)| (keys.to_owned(), action))
    .into()
}

/// Whether the key belongs to whatever has the focus.
fn is_spoken_for(event: &KeyboardEvent) -> bool {
    let is_in = |selector: &str| {
        event_target::<Element>(event).closest(selector).is_ok_and(|found| found.is_some())
    };
    let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
    // Space presses a button reached by Tab. After a click it is still the lecturer's Next.
    let presses_button = event.key() == " " && is_in("button:not([data-clicked]), a");
    let works_menu = is_in("select")
        && matches!(event.key().as_str(), "ArrowUp" | "ArrowDown" | " " | "Home" | "End");
    has_modifier || presses_button || works_menu || is_in("textarea, dialog")
}

/// Marks the button that a pointer pressed, until the focus next moves by keyboard.
fn mark_clicked(button: Option<Element>) {
    if let Ok(Some(marked)) = document().query_selector("[data-clicked]") {
        let _ = marked.remove_attribute("data-clicked");
    }
    button.map(|button| button.set_attribute("data-clicked", ""));
}

fn toggle_full_screen() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    } else {
        document().document_element().map(|root| root.request_fullscreen());
    }
}

pub fn listen(player: Player, sheet: RwSignal<Option<Sheet>>, blank: RwSignal<bool>) {
    let preferences = expect_context::<Preferences>();
    let on_key = window_event_listener(leptos::ev::keydown, move |event| {
        let key = event.key();
        if key == "Tab" {
            return mark_clicked(None);
        }
        let is_letter = key.chars().count() == 1 && key != " ";
        if is_spoken_for(&event) || is_letter && !untrack(|| preferences.letter_keys()) {
            return;
        }
        match key.to_lowercase().as_str() {
            _ if blank.get_untracked() => blank.set(false),
            "arrowright" | "arrowdown" | "pagedown" | " " => player.go(Move::Next),
            "arrowleft" | "arrowup" | "pageup" => player.go(Move::Back),
            "home" => player.jump(0),
            "end" => player.jump(Position::END),
            "escape" => player.stop(),
            "p" => player.toggle_play(),
            "e" => player.go(Move::NextEvent),
            "s" => player.toggle_substeps(),
            "x" => toggle_xray(player),
            "f" => toggle_full_screen(),
            "b" | "." => blank.set(true),
            "?" => sheet.set(Some(Sheet::Keys)),
            other => match other.parse::<usize>() {
                Ok(number @ 1..) => player.open_preset(number - 1),
                _ => return,
            },
        }
        event.prevent_default();
    });
    let on_press = window_event_listener(leptos::ev::pointerdown, |event| {
        mark_clicked(event_target::<Element>(&event).closest("button").ok().flatten());
    });
    on_cleanup(move || {
        on_key.remove();
        on_press.remove();
    });
}
