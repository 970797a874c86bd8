//! The notebooks on this device.

use super::document::{self, Document, Unreadable};
use crate::shelf::Shelf;

pub const NOTEBOOKS: Shelf = Shelf("garbell.notebook.");

pub fn new_id() -> String {
    getrandom::u64().unwrap_or_default().to_string()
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
    for id in NOTEBOOKS.ids() {
        let content = document::from_json(&NOTEBOOKS.get(&id).unwrap_or_default());
        let item = Item { id, content };
        let place = items.partition_point(|other| other.modified() > item.modified());
        items.insert(place, item);
    }
    items
}
