//! What the variables mean at one place of a sheet, which reads from the top down.

use std::collections::BTreeMap;

use super::sheet::{Cell, Id, NO_RUN};

/// For each name, the cell above that gives it its value, with that cell's place.
#[derive(Default)]
pub struct Scope<'a>(BTreeMap<&'a str, (usize, &'a Cell)>);

impl<'a> Scope<'a> {
    pub fn below(cells: &'a [Cell]) -> Self {
        let mut scope = Self::default();
        cells.iter().enumerate().for_each(|(place, cell)| scope.pass(place, cell));
        scope
    }

    /// Moves below the next cell. One that failed gives no value, and counts only if no other does.
    pub fn pass(&mut self, place: usize, cell: &'a Cell) {
        for name in &cell.names.assigned {
            let definer = self.0.entry(name).or_insert((place, cell));
            if !cell.has_failed() || definer.1.has_failed() {
                *definer = (place, cell);
            }
        }
    }

    pub fn definer(&self, name: &str) -> Option<usize> {
        self.0.get(name).map(|(place, _)| *place)
    }

    /// What a run of this cell would rest on here.
    pub fn basis(&self, cell: &Cell) -> impl Iterator<Item = Option<Id>> {
        let run_of = |(_, above): &(usize, &Cell)| above.current_run().map_or(NO_RUN, |run| run.id);
        cell.names.read.iter().map(move |name| self.0.get(name.as_str()).map(run_of))
    }
}
