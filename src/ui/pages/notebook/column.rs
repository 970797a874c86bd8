//! The column of cells. A long one is drawn a part at a time, so that the page answers meanwhile.

use std::collections::BTreeSet;
use std::time::Duration;

use leptos::prelude::*;

use super::kit::element;
use super::page::Page;
use super::sheet::Id;
use super::{book, cell};

/// Few enough to draw within a few frames.
const CELLS_AT_ONCE: usize = 60;

#[derive(Clone, Copy)]
pub struct Column {
    wanted: Memo<Vec<Id>>,
    drawn: Memo<Vec<Id>>,
}

impl Column {
    pub fn new() -> Self {
        let wanted =
            Memo::new(|_| Vec::from_iter(book::read().sheet.cells.iter().map(|cell| cell.id)));
        let more = Trigger::new();
        let drawn = Memo::new(move |before: Option<&Vec<Id>>| {
            more.track();
            let mut drawn = BTreeSet::from_iter(before.into_iter().flatten().copied());
            let wanted = wanted.get();
            let missing = Vec::from_iter(wanted.iter().filter(|id| !drawn.contains(id)));
            if missing.len() > CELLS_AT_ONCE {
                set_timeout(move || more.notify(), Duration::ZERO);
            }
            drawn.extend(missing.into_iter().take(CELLS_AT_ONCE));
            // The focus is about to go there.
            drawn.insert(book::peek().active);
            wanted.into_iter().filter(|id| drawn.contains(id)).collect()
        });
        Self { wanted, drawn }
    }

    pub fn is_whole(self) -> bool {
        self.drawn.with(Vec::len) == self.wanted.with(Vec::len)
    }

    pub fn view(self, page: Page) -> AnyView {
        let cells = view! { <For each=move || self.drawn.get() key=|id| *id children=move |id| cell::view(page, id) /> };
        element("div", "cells", vec![cells.into_any()])
    }
}
