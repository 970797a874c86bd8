//! Presenter mode: a lecture that Next alone runs, on a screen that the back row can read.

mod beginning;
mod calling;
mod deed;
mod fit;
mod keeping;
mod keys;
mod screen;
mod strip;
mod talk;
mod typing;
mod visit;
mod watching;

use std::time::Duration;

use garbell_wire::lecture::Lecture;
use leptos::prelude::*;

use super::{Classroom, Tool};
use crate::preferences::Preferences;
use talk::Talk;

/// How often the talk looks at what sends no signal: the address and the clock.
const GLANCE: Duration = Duration::from_millis(250);

thread_local! {
    /// A lecture that a page has asked for, and the stop to begin at.
    static REQUEST: ArcRwSignal<Option<(Lecture, usize)>> = ArcRwSignal::default();
}

/// Presents a lecture from one of its stops. Call it from the press, which full screen needs.
pub fn start(classroom: Classroom, lecture: Lecture, stop: usize) {
    classroom.wanted.set(None);
    screen::fill();
    REQUEST.with(|request| request.set(Some((lecture, stop))));
}

pub fn view() -> AnyView {
    let (classroom, request) = (expect_context::<Classroom>(), REQUEST.with(Clone::clone));
    let talk = Talk::new(classroom, expect_context());
    untrack(|| keeping::restore(talk));
    Effect::new(move || {
        if let Some((lecture, stop)) = request.get() {
            request.set(None);
            untrack(|| talk.begin(lecture, stop));
        } else if classroom.wanted.get() == Some(Tool::Present) {
            untrack(|| talk.begin_here());
        }
    });
    let is_presenting = Memo::new(move |_| classroom.is_presenting.get());
    (move || is_presenting.get().then(|| untrack(|| presenting(talk)))).into_any()
}

/// All that lasts for as long as the presenting does.
fn presenting(talk: Talk) -> AnyView {
    let (is_blank, has_list) = (RwSignal::new(false), RwSignal::new(false));
    screen::project(expect_context::<Preferences>());
    screen::keep_awake();
    screen::hide_idle_cursor();
    keys::listen(talk, is_blank, has_list);
    beginning::fetch_ready(talk);
    fit::keep_fitted(talk);
    Effect::new(move || {
        talk.classroom.wanted.track();
        talk.is_typing.track();
        if let Some(player) = talk.classroom.player.get() {
            player.state();
            player.inputs.track();
            player.asking.phase.track();
        }
        talk.refresh();
    });
    let glances = set_interval_with_handle(move || talk.refresh(), GLANCE);
    on_cleanup(move || _ = glances.map(|glances| glances.clear()));
    view! { {strip::view(talk, has_list)} {move || is_blank.get().then(screen::blackout)} }
        .into_any()
}
