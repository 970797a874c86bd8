pub mod batch;
pub mod factor;
pub mod home;
pub mod lesson;
pub mod not_found;
pub mod notebook;
pub mod study;

use leptos::prelude::*;

/// The value of `data-state` on `<main>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Idle,
    Running,
    Paused,
    Done,
    Stopped,
    Refused,
}

impl State {
    pub fn mark(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Running => "running",
            Self::Paused => "paused",
            Self::Done => "done",
            Self::Stopped => "stopped",
            Self::Refused => "refused",
        }
    }
}

/// Keeps the window's title in step with the page's.
pub fn entitle(title: impl Fn() -> String + 'static) {
    Effect::new(move || document().set_title(&format!("{} · Garbell", title())));
}
