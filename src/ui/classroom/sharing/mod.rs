//! Sharing the view on show.

mod code;
mod drawer;
mod figure;
mod link;
mod poster;
mod site;
mod trace;

use leptos::prelude::*;

use super::{Classroom, Tool};
pub use site::Site;

pub fn view() -> AnyView {
    let site = Site::new();
    view! { {poster::view(site)} {drawer::view(site)} }.into_any()
}

/// Whether a tool is open. Opening it pauses the lesson, so that what is shared holds still.
fn while_wanted(classroom: Classroom, tool: Tool) -> Memo<bool> {
    let is_open = Memo::new(move |_| classroom.wanted.get() == Some(tool));
    Effect::new(move || {
        let player = is_open.get().then(|| classroom.player.get_untracked()).flatten();
        if let Some(player) = player.filter(|player| player.playing.get_untracked()) {
            player.toggle_play();
        }
    });
    is_open
}

/// Closes a tool, unless it has already given way to another.
fn close(classroom: Classroom, tool: Tool) {
    if classroom.wanted.get_untracked() == Some(tool) {
        classroom.wanted.set(None);
    }
}
