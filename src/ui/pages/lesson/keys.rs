//! The lesson's keyboard.

use garbell_wire::lesson::{Move, Position};
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::controls::toggle_xray;
use super::prediction::focus_answer;
use super::{Player, Sheet};
use crate::preferences::Preferences;
use crate::text;

/// Each key or group of keys, and what it does.
pub fn list(is_presenting: bool) -> Vec<(String, String)> {
    let own = match is_presenting {
        true => [("0–9", text::presenter_key_number()), ("L", text::presenter_key_stops())],
        false => [("1–9", text::key_presets()), ("Esc", text::player_stop())],
    };
    [
        (&*format!("→  ↓  PgDn  {}", text::key_space()), text::key_next()),
        ("←  ↑  PgUp", text::key_back()),
        ("Home  End", text::key_ends()),
        ("P", text::key_play()),
        ("E", text::player_next_event()),
        ("S", text::player_substeps()),
        ("X", text::player_xray()),
        ("T", text::presenter_key_table()),
        ("Q", text::presenter_key_qr()),
        ("F", text::key_full_screen()),
        ("B  .", text::key_blank()),
        ("?", text::key_help()),
    ]
    .into_iter()
    .chain(own)
    .map(|(keys, action)| (keys.to_owned(), action))
    .collect()
}

/// Whether the key belongs to whatever has the focus. A control reached by Tab keeps its usual
/// keys; one that was only clicked leaves them to the lecturer.
fn is_spoken_for(event: &KeyboardEvent, was_clicked: bool) -> bool {
    let is_in = |selector: &str| {
        event_target::<Element>(event).closest(selector).is_ok_and(|found| found.is_some())
    };
    let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
    let works_control = match event.key().as_str() {
        " " => is_in("button, a, select"),
        "ArrowUp" | "ArrowDown" | "Home" | "End" => is_in("select"),
        _ => false,
    };
    has_modifier || works_control && !was_clicked || is_in("textarea, dialog")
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
    let was_clicked = StoredValue::new(false);
    let on_key = window_event_listener(leptos::ev::keydown, move |event| {
        let key = event.key();
        if key == "Tab" {
            return was_clicked.set_value(false);
        }
        let is_letter = key.chars().count() == 1 && key != " ";
        if is_spoken_for(&event, was_clicked.get_value())
            || is_letter && !untrack(|| preferences.letter_keys())
        {
            return;
        }
        match key.to_ascii_lowercase().as_str() {
            _ if blank.get_untracked() => blank.set(false),
            // A held key must not pile up moves that would go on after it is let go.
            _ if event.repeat() && player.is_moving() => {}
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
                // With a number to predict, a digit begins the answer.
                Ok(_) if focus_answer() => return,
                Ok(number @ 1..) => player.open_preset(number - 1),
                _ => return,
            },
        }
        event.prevent_default();
    });
    let on_press =
        window_event_listener(leptos::ev::pointerdown, move |_| was_clicked.set_value(true));
    on_cleanup(move || {
        on_key.remove();
        on_press.remove();
    });
}
