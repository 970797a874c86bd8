//! The answer that has been typed but not checked, kept for a reload of this tab.

use garbell_keys::is_private;
use garbell_wire::route::Route;

use crate::storage;

/// It holds the place, a line break and the answer.
const KEY: &str = "garbell.answer";

pub fn keep(place: &Route, draft: &str) -> Option<()> {
    let storage = storage::tab()?;
    if draft.is_empty() || is_private(draft) {
        return storage.remove_item(KEY).ok();
    }
    storage.set_item(KEY, &format!("{place}\n{draft}")).ok()
}

pub fn kept(place: &Route) -> Option<String> {
    let stored = storage::tab()?.get_item(KEY).ok()??;
    stored.strip_prefix(&format!("{place}\n")).map(str::to_owned)
}
