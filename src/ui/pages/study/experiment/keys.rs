//! The keyboard, and a lecturer's clicker, which has only Next and Back.

use garbell_wire::experiment::letter;
use leptos::prelude::*;
use web_sys::Element;

use super::run::{Guess, Run};
use crate::pages::State;
use crate::preferences::Preferences;
use crate::worker;

/// Runs the plot, goes on with it if it was stopped, and once it has an answer shows the next.
fn next(run: Run) {
    let choice = run.choice.get();
    if choice.guess == Guess::Pending {
        run.guess(Guess::Skipped);
    } else if run.state.get() == State::Stopped {
        run.resume();
    } else if run.report.get().nearest.is_some() && choice.plot + 1 < run.plots.read_value().len() {
        run.switch_to(choice.plot + 1);
    }
}

/// Returns to the question, and from there to the plot before.
fn back(run: Run) {
    let choice = run.choice.get();
    if choice.guess != Guess::Pending {
        run.guess(Guess::Pending);
    } else if choice.plot > 0 {
        run.switch_to(choice.plot - 1);
    }
}

/// The guess that a letter picks, while the question is open.
fn lettered(run: Run, key: &str) -> Option<Guess> {
    let mut places = 0..run.plot().guesses.len();
    let place = places.find(|place| key.eq_ignore_ascii_case(&letter(*place).to_string()))?;
    (run.choice.get().guess == Guess::Pending).then_some(Guess::Made(place))
}

pub fn listen(run: Run) {
    let preferences = expect_context::<Preferences>();
    let on_key = window_event_listener(leptos::ev::keydown, move |event| {
        let is_elsewhere = event_target::<Element>(&event).closest("dialog, select");
        let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
        if has_modifier || event.repeat() || is_elsewhere.is_ok_and(|found| found.is_some()) {
            return;
        }
        untrack(|| {
            match event.key().as_str() {
                "ArrowRight" | "PageDown" => next(run),
                "ArrowLeft" | "PageUp" => back(run),
                "Escape" if run.state.get() == State::Running => worker::stop(),
                key => match lettered(run, key).filter(|_| preferences.letter_keys()) {
                    Some(guess) => run.guess(guess),
                    None => return,
                },
            }
            event.prevent_default();
        });
    });
    on_cleanup(move || on_key.remove());
}
