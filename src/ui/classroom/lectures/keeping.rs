//! The lecturer's own lectures, which the device keeps in the form of their files.

use garbell_keys::{WITHHELD, is_private};
use garbell_wire::lecture::{Lecture, Opened, Stop, file};
use garbell_wire::route::Route;

use crate::secret;
use crate::shelf::Shelf;
use crate::storage;

pub const LECTURES: Shelf = Shelf("garbell.lecture.");
/// It holds the id of the lecture that was last changed.
const LAST: &str = "garbell.last-lecture";

/// Ids sort by the time at which they were made.
pub fn new_id() -> String {
    format!("{}-{:04x}", js_sys::Date::now(), getrandom::u32().unwrap_or_default() as u16)
}

/// The same, with a stand-in for each private key.
pub fn withhold(mut stop: Stop) -> Stop {
    let Route { page, params } = Route::parse(&stop.view);
    stop.view = Route::new(&page, secret::withhold(&params)).to_string().split_off("#/".len());
    if is_private(&stop.note) {
        stop.note = WITHHELD.to_owned();
    }
    stop
}

/// Readies a lecture that came from outside.
pub fn admit(mut opened: Opened) -> Opened {
    opened.lecture.stops = opened.lecture.stops.into_iter().map(withhold).collect();
    opened
}

/// Whether the lecture will outlast this visit.
pub fn save(id: &str, lecture: &Lecture) -> bool {
    let lasts = LECTURES.put(id, &file::write(lecture));
    storage::device().map(|storage| storage.set_item(LAST, id));
    lasts
}

pub fn load(id: &str) -> Option<Opened> {
    LECTURES.get(id).map(|text| file::read(&text))
}

/// A lecture that may be overwritten: neither damaged nor from a newer release.
pub fn load_whole(id: &str) -> Option<Lecture> {
    load(id).filter(|opened| opened.losses.is_empty()).map(|opened| opened.lecture)
}

/// The newest first.
pub fn ids() -> Vec<String> {
    let mut ids = LECTURES.ids();
    ids.sort_by(|one, other| other.cmp(one));
    ids
}

pub fn last_used() -> Option<String> {
    storage::device()?.get_item(LAST).ok()?
}
