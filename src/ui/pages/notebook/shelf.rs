//! The notebooks on this device, each under a key of its own.

use std::cell::RefCell;

use garbell_wire::Params;
use leptos::prelude::window;
use web_sys::Storage;

use super::document::{Document, Unreadable};

const PREFIX: &str = "garbell.notebook.";

thread_local! {
    /// What the device would not take, kept for this visit. An empty text is no entry.
    static OVERFLOW: RefCell<Params> = RefCell::default();
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn new_id() -> String {
    getrandom::u64().unwrap_or_default().to_string()
}

/// The text under this id that the device would not take.
pub fn overflow(id: &str) -> Option<String> {
    OVERFLOW.with_borrow(|kept| kept.get(id).filter(|text| !text.is_empty()).map(str::to_owned))
}

/// The text that every tab sees under this id.
pub fn stored(id: &str) -> Option<String> {
    storage()?.get_item(&[PREFIX, id].concat()).ok()?
}

pub fn get(id: &str) -> Option<String> {
    overflow(id).or_else(|| stored(id))
}

/// Whether the text will outlast this visit.
pub fn put(id: &str, text: &str) -> bool {
    let lasts =
        storage().is_some_and(|storage| storage.set_item(&[PREFIX, id].concat(), text).is_ok());
    OVERFLOW.with_borrow_mut(|kept| kept.set(id, if lasts { "" } else { text }));
    lasts
}

pub fn remove(id: &str) {
    OVERFLOW.with_borrow_mut(|kept| kept.set(id, ""));
    storage().map(|storage| storage.remove_item(&[PREFIX, id].concat()));
}

pub struct Item {
    pub id: String,
    pub content: Result<Document, Unreadable>,
}

impl Item {
    fn modified(&self) -> f64 {
        self.content.as_ref().ok().and_then(|document| document.modified).unwrap_or_default()
    }
}

/// The latest first.
pub fn list() -> Vec<Item> {
    let mut items: Vec<Item> = Vec::new();
    let mut add = |id: &str| {
        if let Some(text) = get(id).filter(|_| items.iter().all(|item| item.id != id)) {
            let item = Item { id: id.to_owned(), content: Document::from_json(&text) };
            let place = items.partition_point(|other| other.modified() > item.modified());
            items.insert(place, item);
        }
    };
    let key = |index| storage()?.key(index).ok()?;
    for key in (0..).map_while(key) {
        key.strip_prefix(PREFIX).map(&mut add);
    }
    OVERFLOW.with_borrow(|kept| kept.iter().for_each(|(id, _)| add(id)));
    items
}
