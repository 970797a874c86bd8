//! Signals that follow one cell. A memo would wake every cell's views at every change of the book.

use std::cell::RefCell;

use leptos::prelude::*;

use super::book::{self, Book};
use super::sheet::Id;

/// Brings a signal up to date, and says whether it still exists.
type Refresh = Box<dyn FnMut(&Book) -> bool>;

thread_local! {
    static MIRRORS: RefCell<Vec<Refresh>> = RefCell::default();
}

/// Keeps every mirror up to date for as long as the page is open.
pub fn start() {
    Effect::new(|| {
        let book = book::read();
        MIRRORS.with_borrow_mut(|mirrors| mirrors.retain_mut(|refresh| refresh(&book)));
    });
}

/// `read` gets the cell's place.
pub fn of<T>(cell: Id, read: fn(&Book, usize) -> T) -> RwSignal<T>
where
    T: Default + PartialEq + Send + Sync + 'static,
{
    // A cell seldom moves, and a search for each at every change would be quadratic.
    let mut place = None::<usize>;
    let mut now = move |book: &Book| {
        let is_there = |place: &usize| book.sheet.cells.get(*place).is_some_and(|it| it.id == cell);
        place = place.filter(is_there).or_else(|| book.sheet.place(cell));
        place.map(|place| read(book, place)).unwrap_or_default()
    };
    let mirror = RwSignal::new(now(&book::peek()));
    let refresh = move |book: &Book| {
        let (Some(old), new) = (mirror.try_read_untracked(), now(book)) else { return false };
        if *old != new {
            drop(old);
            mirror.set(new);
        }
        true
    };
    MIRRORS.with_borrow_mut(|mirrors| mirrors.push(Box::new(refresh)));
    mirror
}
