//! The bases tried so far, as a row of tiles along the foot of a figure.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};
use num_bigint::BigUint;

use crate::figures::Labels;
use crate::figures::drawing::{Drawing, Size, at, text_width};
use crate::figures::mosaic::{Tile, frame};

/// The most tiles that a plate has room for.
const KEPT: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// The last few bases, ending with the one on trial.
    pub recent: Vec<String>,
    pub tried: usize,
    /// Whether the last one passed, once that is known.
    pub passed: Option<bool>,
}

impl Record {
    pub const HEIGHT: f64 = 34.0;

    pub fn new(bases: &[BigUint], passed: Option<bool>) -> Self {
        let recent = bases[bases.len().saturating_sub(KEPT)..].iter().map(BigUint::to_string);
        Self { recent: recent.collect(), tried: bases.len(), passed }
    }

    /// The base on trial.
    pub fn base(&self) -> &str {
        self.recent.last().map_or("", String::as_str)
    }

    /// How many bases have passed, and what they are so far.
    fn passes(&self) -> (usize, Tile, &'static str) {
        let count = self.tried - usize::from(self.passed != Some(true));
        match self.passed {
            Some(false) => (count, Tile::Liar, "lied"),
            _ => (count, Tile::Passed, "passed"),
        }
    }

    pub fn table(&self, labels: Labels) -> Table {
        let ((count, _, key), dropped) = (self.passes(), self.tried - self.recent.len());
        let mut rows = Vec::new();
        if count > 0 {
            let named = self.recent[..count - dropped].iter().map(|base| shorten(base, 16));
            let bases = Vec::from_iter((dropped > 0).then(|| "…".into()).into_iter().chain(named));
            let name = labels.word(&format!("table.{key}"));
            rows.push(vec![name, labels.count(count as u64), bases.join(", ")]);
        }
        if count < self.tried {
            let key = if self.passed.is_some() { "is_witness" } else { "on_trial" };
            rows.push(vec![labels.word(key), "1".into(), shorten(self.base(), 16)]);
        }
        labels.table(&Phrase::new("table.record"), rows)
    }

    pub fn draw(&self, drawing: &mut Drawing, labels: Labels, size: Size) {
        let (cell, type_size) = if size.is_narrow() { (26.0, 13.0) } else { (28.0, 15.0) };
        let (cell, type_size) =
            if labels.is_projected() { (33.5, 16.0) } else { (cell, type_size) };
        let (is_exposed, (passes, earlier, key)) = (self.passed == Some(false), self.passes());
        let count =
            (passes > 0).then(|| labels.say(&Phrase::new(key).count("count", passes as u64)));
        let status = match self.passed {
            Some(true) => None,
            Some(false) => Some((Tile::Witness, "hit bold start", labels.word("is_witness"))),
            None => Some((Tile::Hidden, "soft italic start", labels.word("on_trial"))),
        };
        let width = |words: &String| text_width(words, type_size) + 14.0;
        let words =
            count.as_ref().map_or(0.0, width) + status.as_ref().map_or(0.0, |s| width(&s.2));
        let shown = self.recent.len().min(((size.width - words - 16.0) / cell).max(1.0) as usize);
        let mut spot = at(2.0, size.height - cell / 2.0 - 2.0);
        if shown < self.tried {
            drawing.text("record-more", "soft start", spot, labels.legible(13.0), "…");
            spot.x += 16.0;
        }
        let tile = |drawing: &mut Drawing, tile: Tile, back: usize, left: f64| {
            let (key, centre) =
                (format!("base-{}", self.tried - back), at(left + cell / 2.0, spot.y));
            let base = &self.recent[self.recent.len() - back];
            tile.draw_legibly(
                drawing,
                labels,
                &key,
                centre,
                cell,
                if back == 1 && base.len() > 3 { "𝑔" } else { base },
            );
            centre
        };
        let mut left = spot.x;
        for back in (1 + usize::from(status.is_some())..=shown).rev() {
            tile(drawing, earlier, back, left);
            left += cell;
        }
        if let Some(count) = count {
            let (ink, next) =
                (if is_exposed { "liar-text start" } else { "ink start" }, width(&count));
            drawing.text("record-count", ink, at(left + 4.0, spot.y), type_size, count);
            left += next;
        }
        if let Some((kind, ink, words)) = status {
            let centre = tile(drawing, kind, 1, left);
            if kind == Tile::Hidden {
                frame(drawing, "record", centre, cell - 5.0);
            }
            drawing.text("record-status", ink, at(left + cell + 4.0, spot.y), type_size, words);
        }
    }
}
