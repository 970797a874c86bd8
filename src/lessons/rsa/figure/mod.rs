//! RSA: the public panel above and the private one below. Between them a message crosses, or five
//! attacks race.

mod crossing;
mod keys;
mod lanes;
mod panel;
mod sketches;
pub(super) mod tables;

use garbell_wire::drawing::Table;

use super::scene::{Act, Scene};
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::{Figure, Labels};
use panel::{Panels, STRIP};

/// Room for the name set into the first frame, and between the last and the warning.
const HEAD: f64 = 8.0;
const FOOT: f64 = 5.0;
/// What a ciphertext crosses, from one panel to the other.
const GAP: f64 = 30.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let em = labels.legible(13.0);
        let whole = Area::new(1.0, HEAD, size.width - 2.0, size.height - HEAD - em - FOOT);
        let height = match self.act {
            Act::Crossing(_) => (whole.height - GAP) / 2.0,
            Act::Race(_) => STRIP,
        };
        let panels = Panels {
            public: Area { height, ..whole },
            private: Area { top: whole.bottom() - height, height, ..whole },
        };
        panels.draw(&mut drawing, self, labels);
        match &self.act {
            Act::Crossing(message) => crossing::draw(&mut drawing, self, message, labels, &panels),
            Act::Race(race) => {
                let top = panels.public.bottom() + 2.0;
                let area = Area { top, height: panels.private.top - top - 10.0, ..whole };
                lanes::draw(&mut drawing, self, race, labels, area);
            }
        }
        let corner = at(whole.right() - 2.0, size.height - em / 2.0 - 0.5);
        drawing.text("warning", "soft italic end", corner, em, labels.word("warning"));
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}
