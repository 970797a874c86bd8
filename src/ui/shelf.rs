//! Texts of one kind on this device, each under a key of its own.

use std::cell::RefCell;

use garbell_wire::Params;

use crate::storage;

thread_local! {
    /// What the device would not take, kept for this visit. An empty text is no entry.
    static OVERFLOW: RefCell<Params> = RefCell::default();
}

/// It holds what every key of the shelf begins with.
#[derive(Clone, Copy)]
pub struct Shelf(pub &'static str);

impl Shelf {
    fn key(self, id: &str) -> String {
        [self.0, id].concat()
    }

    /// The text under this id that the device would not take.
    pub fn overflow(self, id: &str) -> Option<String> {
        let text = OVERFLOW.with_borrow(|kept| kept.get(&self.key(id)).map(str::to_owned));
        text.filter(|text| !text.is_empty())
    }

    /// The text that every tab sees under this id.
    pub fn stored(self, id: &str) -> Option<String> {
        storage::device()?.get_item(&self.key(id)).ok()?
    }

    pub fn get(self, id: &str) -> Option<String> {
        self.overflow(id).or_else(|| self.stored(id))
    }

    /// Whether the text will outlast this visit.
    pub fn put(self, id: &str, text: &str) -> bool {
        let lasts =
            storage::device().is_some_and(|storage| storage.set_item(&self.key(id), text).is_ok());
        OVERFLOW.with_borrow_mut(|kept| kept.set(&self.key(id), if lasts { "" } else { text }));
        lasts
    }

    pub fn remove(self, id: &str) {
        OVERFLOW.with_borrow_mut(|kept| kept.set(&self.key(id), ""));
        storage::device().map(|storage| storage.remove_item(&self.key(id)));
    }

    pub fn ids(self) -> Vec<String> {
        let mut keys = Vec::from_iter((0..).map_while(|index| storage::device()?.key(index).ok()?));
        OVERFLOW.with_borrow(|kept| {
            for (key, text) in kept.iter() {
                if !text.is_empty() && keys.iter().all(|other| other != key) {
                    keys.push(key.to_owned());
                }
            }
        });
        keys.iter().filter_map(|key| Some(key.strip_prefix(self.0)?.to_owned())).collect()
    }
}
