//! The mosaic in words: its bases, by what they did.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::{MAX_LABELLED, Mosaic, Tile};
use crate::figures::Labels;
use crate::figures::list::listed;

/// How many bases of a kind are named when the tiles are too many to have labels.
const NAMED: usize = 20;

/// The name `figure.table.<key>`, and the count and the bases of these tiles, if there are any.
pub fn bases_row(
    labels: Labels,
    mosaic: &Mosaic,
    key: &str,
    has: &dyn Fn(usize) -> bool,
) -> Option<Vec<String>> {
    let tiles = (0..mosaic.tiles.len()).filter(|&tile| has(tile));
    let bases = Vec::from_iter(tiles.map(|tile| tile as u32 + 1));
    let mut row = vec![labels.word(&format!("table.{key}")), labels.count(bases.len() as u64)];
    if !mosaic.is_sample {
        row.push(listed(labels, &bases, if mosaic.is_crowded() { NAMED } else { MAX_LABELLED }));
    }
    (!bases.is_empty()).then_some(row)
}

impl Mosaic {
    /// The row of one kind of tile, if there are any.
    pub fn row(&self, labels: Labels, kind: Tile) -> Option<Vec<String>> {
        bases_row(labels, self, kind.name(), &|tile| self.tiles[tile] == kind)
    }

    /// Puts rows of bases under the text `figure.table.bases` or `sample`.
    pub fn table_of(&self, labels: Labels, rows: Vec<Vec<String>>) -> Table {
        let key = if self.is_sample { "table.sample" } else { "table.bases" };
        labels.table(&Phrase::new(key).count("count", self.tiles.len() as u64), rows)
    }

    pub fn table(&self, labels: Labels) -> Table {
        self.table_of(labels, Tile::ALL.iter().filter_map(|&kind| self.row(labels, kind)).collect())
    }
}
