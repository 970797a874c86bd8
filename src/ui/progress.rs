//! The student's progress, kept on the device. What cannot be read is never written over.

use garbell_wire::progress::{FORMAT, Item, Outcome, Progress, VERSION};
use garbell_wire::route::Route;
use js_sys::{JSON, Reflect};
use leptos::prelude::*;
use web_sys::Storage;

use crate::storage;
use crate::text;

const KEY: &str = FORMAT;
const PLACE_KEY: &str = "garbell.place";
/// A place is stored as this, which is its version, and then its link.
const PLACE_PREFIX: &str = "1 ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
    Damaged,
    Later,
}

impl Trouble {
    pub fn words(self) -> String {
        match self {
            Self::Blocked => text::progress_blocked(),
            Self::Full => text::progress_full(),
            Self::Damaged => text::progress_damaged(),
            Self::Later => text::progress_later(),
        }
    }
}

#[derive(Default)]
struct Keeper {
    /// All that was done, if the last of it could not be stored.
    unsaved: Option<Progress>,
    has_warned: bool,
}

thread_local! {
    static KEEPER: std::cell::RefCell<Keeper> = Default::default();
    static CHANGED: ArcTrigger = ArcTrigger::new();
    static WARNING: ArcRwSignal<bool> = ArcRwSignal::default();
}

fn storage() -> Result<Storage, Trouble> {
    storage::device().ok_or(Trouble::Blocked)
}

/// The stored text, whether or not it can be read.
pub fn stored() -> Result<Option<String>, Trouble> {
    storage()?.get_item(KEY).map_err(|_| Trouble::Blocked)
}

pub fn parse(text: &str) -> Result<Progress, Trouble> {
    let object = JSON::parse(text).map_err(|_| Trouble::Damaged)?;
    let field = |name: &str| Reflect::get(&object, &name.into()).unwrap_or_default();
    match field("version").as_f64().filter(|_| field("format") == FORMAT) {
        Some(version) if version > VERSION.into() => Err(Trouble::Later),
        Some(version) if version == f64::from(VERSION) => {
            serde_wasm_bindgen::from_value(object).map_err(|_| Trouble::Damaged)
        }
        _ => Err(Trouble::Damaged),
    }
}

pub fn written(progress: &Progress) -> String {
    let object = serde_wasm_bindgen::to_value(progress).unwrap_or_default();
    JSON::stringify(&object).map(String::from).unwrap_or_default()
}

/// It is read anew each time, so as to keep what another tab has done.
fn load() -> (Progress, Option<Trouble>) {
    CHANGED.with(Track::track);
    let found = stored().and_then(|text| text.map_or(Ok(Progress::default()), |text| parse(&text)));
    let (mut trouble, mut progress) = (found.as_ref().err().copied(), found.unwrap_or_default());
    KEEPER.with_borrow(|keeper| {
        if let Some(unsaved) = &keeper.unsaved {
            progress.merge(unsaved);
            trouble.get_or_insert(Trouble::Full);
        }
    });
    (progress, trouble)
}

/// Reading it subscribes to changes.
pub fn current() -> Progress {
    load().0
}

/// Why progress is not being kept, if it is not.
pub fn trouble() -> Option<Trouble> {
    load().1
}

/// Whether the shell should tell of the trouble. It does the first time that something goes unsaved.
pub fn warning() -> ArcRwSignal<bool> {
    WARNING.with(Clone::clone)
}

fn change(edit: &dyn Fn(&mut Progress)) {
    let (mut progress, trouble) = untrack(load);
    edit(&mut progress);
    let is_saved = matches!(trouble, None | Some(Trouble::Full))
        && storage().is_ok_and(|storage| storage.set_item(KEY, &written(&progress)).is_ok());
    let has_warned = KEEPER.with_borrow_mut(|keeper| {
        keeper.unsaved = (!is_saved).then_some(progress);
        std::mem::replace(&mut keeper.has_warned, !is_saved)
    });
    if is_saved || !has_warned {
        warning().set(!is_saved);
    }
    CHANGED.with(Notify::notify);
}

/// What is done in front of a room is nobody's progress.
fn is_presenting() -> bool {
    document().document_element().is_some_and(|root| root.has_attribute("data-presenting"))
}

pub fn record(lesson: &str, item: Item, outcome: Outcome) {
    if !is_presenting() {
        change(&|progress| progress.record(lesson, item, outcome));
    }
}

pub fn merge(other: &Progress) {
    change(&|progress| progress.merge(other));
}

/// Removes what is stored, as the student has asked. Where it was unreadable, this visit's work takes its place.
pub fn erase() {
    if matches!(untrack(trouble), None | Some(Trouble::Full | Trouble::Blocked)) {
        KEEPER.take();
    }
    let _ = storage().map(|storage| [KEY, PLACE_KEY].map(|key| storage.remove_item(key)));
    if KEEPER.with_borrow(|keeper| keeper.unsaved.is_some()) {
        change(&|_| {});
    }
    CHANGED.with(Notify::notify);
}

/// Remembers the place that the home page offers to continue from.
pub fn note_place(route: &Route) {
    let Some(storage) = storage().ok().filter(|_| !is_presenting()) else { return };
    if storage
        .get_item(PLACE_KEY)
        .is_ok_and(|old| old.is_none_or(|old| old.starts_with(PLACE_PREFIX)))
    {
        let _ = storage.set_item(PLACE_KEY, &format!("{PLACE_PREFIX}{route}"));
    }
}

pub fn place() -> Option<Route> {
    Some(Route::parse(storage().ok()?.get_item(PLACE_KEY).ok()??.strip_prefix(PLACE_PREFIX)?))
}
