//! The lecture in the editor. Every change is saved at once, and the first makes an own copy.

use garbell_wire::lecture::{Fault, Lecture, MAX_STOPS, Opened, Stop};
use leptos::prelude::*;

use super::keeping::{self, LECTURES};
use super::{route, words};
use crate::router::Router;
use crate::text;

/// A removed stop keeps its place in the editor, so that it can be put back.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub key: u32,
    pub stop: Stop,
    pub is_removed: bool,
}

/// Where the lecture is kept, and what every tab saw there when this one last looked.
#[derive(Clone)]
struct Home {
    id: String,
    seen: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    /// Ready, linked or new, and not yet changed.
    Borrowed,
    Kept,
    /// Another tab had changed it, so this is a copy.
    Forked,
    Unsaved,
}

#[derive(Clone, Copy)]
pub struct Draft {
    router: Router,
    pub title: RwSignal<String>,
    pub rows: RwSignal<Vec<Row>>,
    pub keeping: RwSignal<Keeping>,
    /// What a screen reader is told of the last change.
    pub said: RwSignal<String>,
    home: StoredValue<Option<Home>>,
    last_key: StoredValue<u32>,
}

impl Draft {
    /// `id` is that of an own lecture. One that could not be read whole is never written over.
    pub fn new(opened: &Opened, id: Option<&str>) -> Self {
        let draft = Self {
            router: expect_context(),
            title: RwSignal::default(),
            rows: RwSignal::default(),
            keeping: RwSignal::new(Keeping::Borrowed),
            said: RwSignal::default(),
            home: StoredValue::default(),
            last_key: StoredValue::default(),
        };
        draft.show(&opened.lecture);
        id.filter(|id| keeping::load_whole(id).is_some()).inspect(|id| draft.settle(id));
        draft
    }

    pub fn show(self, lecture: &Lecture) {
        self.title.set(lecture.title.clone());
        self.rows.set(lecture.stops.iter().map(|stop| self.row(stop.clone())).collect());
    }

    fn settle(self, id: &str) {
        self.home.set_value(Some(Home { id: id.to_owned(), seen: LECTURES.stored(id) }));
        let lasts = LECTURES.overflow(id).is_none();
        self.keeping.set(if lasts { Keeping::Kept } else { Keeping::Unsaved });
    }

    /// Takes up what another tab, or the drawer, has saved.
    pub fn refresh(self) -> Option<()> {
        let Home { id, seen } = self.home.get_value()?;
        let is_stale = LECTURES.stored(&id) != seen && LECTURES.overflow(&id).is_none();
        self.show(&keeping::load_whole(&id).filter(|_| is_stale)?);
        self.settle(&id);
        Some(())
    }

    fn row(self, stop: Stop) -> Row {
        self.last_key.update_value(|key| *key += 1);
        Row { key: self.last_key.get_value(), stop, is_removed: false }
    }

    pub fn lecture(self) -> Lecture {
        let rows = self.rows.get().into_iter().filter(|row| !row.is_removed);
        Lecture { title: self.title.get(), stops: rows.map(|row| row.stop).collect() }
    }

    pub fn count(self) -> usize {
        self.rows.read().iter().filter(|row| !row.is_removed).count()
    }

    /// How many stops come before a row.
    pub fn place(self, key: u32) -> usize {
        let rows = self.rows.read();
        rows.iter().take_while(|row| row.key != key).filter(|row| !row.is_removed).count()
    }

    fn save(self) {
        let home = self.home.get_value();
        let is_overtaken =
            |home: &Home| LECTURES.stored(&home.id).is_some_and(|there| Some(there) != home.seen);
        let forks = home.as_ref().is_some_and(is_overtaken);
        let kept_id = home.filter(|_| !forks).map(|home| home.id);
        let id = kept_id.clone().unwrap_or_else(keeping::new_id);
        let lasts = keeping::save(&id, &untrack(|| self.lecture()));
        let was_forked = self.keeping.get_untracked() == Keeping::Forked;
        self.settle(&id);
        if lasts && (forks || was_forked) {
            self.keeping.set(Keeping::Forked);
        }
        if self.router.current().params.get("new").is_some() {
            self.router.amend(route("own", &id));
        } else if kept_id.is_none() {
            // Back then returns to the original.
            self.router.push(route("own", &id));
        }
    }

    pub fn retitle(self, title: String) {
        self.title.set(title);
        self.save();
    }

    fn change(self, key: u32, change: impl FnOnce(&mut Vec<Row>, usize)) {
        self.rows.update(|rows| {
            if let Some(index) = rows.iter().position(|row| row.key == key) {
                change(rows, index);
            }
        });
        self.save();
    }

    fn number(self, key: u32) -> u64 {
        untrack(|| self.place(key)) as u64 + 1
    }

    fn make_room(self) -> Result<(), String> {
        let has_room = untrack(|| self.count()) < MAX_STOPS;
        has_room.then_some(()).ok_or_else(|| words::fault(Fault::TooManyStops))
    }

    pub fn edit(self, key: u32, edit: impl FnOnce(&mut Stop)) {
        self.change(key, |rows, index| edit(&mut rows[index].stop));
    }

    /// Adds a stop after a row, or at the end.
    pub fn add(self, stop: Stop, after: Option<u32>) -> Result<(), String> {
        self.make_room()?;
        let row = self.row(stop);
        let key = row.key;
        self.rows.update(|rows| {
            let before = rows.iter().position(|row| Some(row.key) == after);
            rows.insert(before.map_or(rows.len(), |index| index + 1), row);
        });
        self.save();
        self.said.set(text::said_added(self.number(key)));
        Ok(())
    }

    /// Swaps a stop with the one before it, or the one after.
    pub fn shift(self, key: u32, is_up: bool) {
        self.change(key, |rows, index| {
            let is_stop = |other: &usize| !rows[*other].is_removed;
            let other = if is_up {
                (0..index).rfind(is_stop)
            } else {
                (index + 1..rows.len()).find(is_stop)
            };
            rows.swap(index, other.unwrap_or(index));
        });
        self.said.set(text::said_moved(untrack(|| self.count()) as u64, self.number(key)));
    }

    pub fn remove(self, key: u32) {
        self.change(key, |rows, index| rows[index].is_removed = true);
        self.said.set(text::said_removed(self.number(key)));
    }

    pub fn restore(self, key: u32) -> Result<(), String> {
        self.make_room()?;
        self.change(key, |rows, index| rows[index].is_removed = false);
        self.said.set(text::said_restored(self.number(key)));
        Ok(())
    }
}
