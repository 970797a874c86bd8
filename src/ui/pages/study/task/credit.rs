//! What a task adds to the student's progress.

use garbell_wire::progress::{Item, Outcome};
use garbell_wire::study::{Kind, Task, Work};

use crate::progress;
use crate::storage;

/// Only an act counts, so that a reload or Back counts nothing again.
pub fn record(task: &Task, before: &Work, after: &Work) {
    let (item, is_earned) = match &task.kind {
        Kind::Walk => (Item::Walk, after.is_mostly_own()),
        Kind::Exercise { name, .. } => (Item::Exercise(name), after.is_own()),
    };
    if is_repeat(task, after.ending.is_some()).unwrap_or_default() {
        return;
    }
    if after.has_miss() && !before.has_miss() {
        progress::record(&task.lesson, item, Outcome::Missed);
    }
    if after.ending.is_some() && is_earned {
        progress::record(&task.lesson, item, Outcome::Done);
    }
}

/// Whether this very exercise has been to its end during this visit, so that its answers are known.
fn is_repeat(task: &Task, is_ending: bool) -> Option<bool> {
    let Kind::Exercise { name, seed } = &task.kind else { return None };
    let key = format!("garbell.ended.{}/{seed}", Item::Exercise(name).key(&task.lesson));
    let visit = storage::tab()?;
    let has_ended = visit.get_item(&key).ok()?.is_some();
    if is_ending {
        let _ = visit.set_item(&key, "");
    }
    Some(has_ended)
}
