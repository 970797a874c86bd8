//! The lecture and its place, kept for as long as the tab is, so that a reload loses nothing.

use std::cell::RefCell;

use garbell_wire::lecture::Lecture;
use garbell_wire::route::Route;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::talk::{Beat, Talk};
use crate::storage;

/// The scripts in `public` read its presence as "in mid-lecture".
const KEY: &str = "garbell.presenting";
const VERSION: u32 = 1;

#[derive(PartialEq, Serialize, Deserialize)]
struct Kept {
    version: u32,
    lecture: Lecture,
    stop: usize,
    beat: Beat,
    /// The stop's view where it was left. The address has the view on show, which may be a detour.
    mark: String,
}

thread_local! {
    static WRITTEN: RefCell<Option<Kept>> = const { RefCell::new(None) };
}

pub fn save(talk: Talk) -> Option<()> {
    let kept = Kept {
        version: VERSION,
        lecture: talk.lecture.get(),
        stop: talk.stop.get(),
        beat: talk.beat.get(),
        mark: talk.mark.read_value().to_string(),
    };
    WRITTEN.with_borrow(|written| (written.as_ref() != Some(&kept)).then_some(()))?;
    let text = storage::to_json(&kept)?;
    WRITTEN.set(Some(kept));
    storage::tab()?.set_item(KEY, &text).ok()
}

pub fn forget() {
    WRITTEN.take();
    let _ = storage::tab().map(|storage| storage.remove_item(KEY));
}

fn load() -> Option<Kept> {
    let kept: Kept = storage::from_json(&storage::tab()?.get_item(KEY).ok()??)?;
    (kept.version == VERSION && kept.stop <= kept.lecture.stops.len()).then_some(kept)
}

pub fn restore(talk: Talk) {
    let begins_anew = talk.router.current().params.get("present") == Some("1");
    let Some(kept) = load().filter(|_| !begins_anew) else { return forget() };
    talk.lecture.set(kept.lecture);
    talk.stop.set(kept.stop);
    talk.beat.set(kept.beat);
    talk.mark.set_value(Route::parse(&kept.mark));
    talk.classroom.is_presenting.set(true);
    // The address tells of neither a QR code nor an answer.
    let is_unwritten = talk.visit().is_some_and(|visit| {
        visit.route.page == talk.page()
            && (visit.has_qr || visit.has_question() && kept.beat == Beat::Closing)
    });
    if is_unwritten {
        talk.enter(kept.stop, kept.beat);
    }
}
