//! The frame around what an algorithm cannot see.

use super::Labels;
use super::drawing::{Area, Drawing, text_width};

/// A dashed frame with the lesson's text `figure.hidden` set into its top edge.
pub fn frame(drawing: &mut Drawing, labels: Labels, area: Area) {
    drawing.path("frame", "tick dashed", area.outline());
    let size = labels.legible(14.0);
    let words = labels.word("hidden");
    let width = text_width(&words, size) * 0.9 + 12.0;
    let backing = Area::new(area.left + 10.0, area.top - 4.0, width, 8.0);
    drawing.path("frame-gap", "paper", backing.outline());
    drawing.text("frame-label", "soft italic", backing.centre(), size, words);
}
