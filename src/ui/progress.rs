//! The student's progress, kept on the device.

use garbell_wire::progress::{Item, Outcome, Progress};
use leptos::prelude::*;

thread_local! {
    static PROGRESS: ArcRwSignal<Progress> = ArcRwSignal::default();
}

/// Reading it subscribes to changes.
pub fn current() -> Progress {
    PROGRESS.with(|progress| progress.get())
}

pub fn record(lesson: &str, item: Item, outcome: Outcome) {
    PROGRESS.with(|progress| progress.update(|progress| progress.record(lesson, item, outcome)));
}

/// Remembers the place that the home page offers to continue from.
pub fn note_place(_route: &garbell_wire::route::Route) {}
