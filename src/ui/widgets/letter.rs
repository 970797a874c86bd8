//! A letter as a shortcut.

use leptos::prelude::*;
use web_sys::Element;

use crate::preferences::Preferences;

/// Acts on a letter pressed outside any field or drawer, unless letter keys are switched off.
pub fn on_letter(letter: &'static str, act: Box<dyn Fn()>) {
    let preferences = expect_context::<Preferences>();
    let listener = window_event_listener(leptos::ev::keydown, move |event| {
        let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
        let field =
            event_target::<Element>(&event).closest("textarea, input[type=text], dialog[open]");
        if event.key().eq_ignore_ascii_case(letter)
            // The same press may just have closed a dialog.
            && !event.default_prevented()
            && !(has_modifier || event.repeat() || field.is_ok_and(|field| field.is_some()))
            && untrack(|| preferences.letter_keys())
        {
            act();
        }
    });
    on_cleanup(move || listener.remove());
}
