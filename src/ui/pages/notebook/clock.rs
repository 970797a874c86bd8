//! Shows progress while a cell runs.

use std::time::Duration;

use leptos::prelude::*;

use super::book;

const TICK: Duration = Duration::from_millis(100);

/// Ticks for as long as the page is open.
pub fn start() -> Trigger {
    let clock = Trigger::new();
    wait(clock);
    clock
}

fn wait(clock: Trigger) {
    set_timeout(move || tick(clock), TICK);
}

fn tick(clock: Trigger) {
    if clock.is_disposed() {
        return;
    }
    if book::peek().runner.running.is_none() {
        return wait(clock);
    }
    clock.notify();
    book::show_replies();
    // The wait begins once the page is drawn, so that a slow one still leaves time for the replies.
    request_animation_frame(move || set_timeout(move || wait(clock), Duration::ZERO));
}
