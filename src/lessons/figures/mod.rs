//! What the figures share. A figure is a pure function from a scene and a size to a drawing.

pub mod bar;
pub mod bricks;
pub mod drawing;
pub mod fact_sheet;
mod labels;
pub mod ladder;
pub mod list;
pub mod mosaic;
pub mod placement;
pub mod record;
pub mod tide;
pub mod twin;
pub mod xray;

use std::any::Any;

use garbell_wire::drawing::{Drawing, Size, Table};

pub use labels::Labels;

/// A scene: facts about a run, with no geometry and no language until it is drawn.
pub trait Figure: Any {
    fn draw(&self, labels: Labels, size: Size) -> Drawing;

    /// The table twin: all that the drawing tells, and nothing that it hides.
    /// Only an experiment's chart has none here: its page tabulates the samples.
    fn tables(&self, _labels: Labels) -> Vec<Table> {
        Vec::new()
    }
}

/// A figure's drawing, with its tables.
pub fn twinned(figure: &dyn Figure, labels: Labels, size: Size) -> Drawing {
    Drawing { tables: figure.tables(labels), ..figure.draw(labels, size) }
}
