//! What the algorithm cannot see: the halves of each disc, modulo p and modulo q.

use garbell_wire::shorten;

use super::Plate;
use super::strand::{Form, Strand};
use crate::figures::drawing::{Area, Drawing, at, text_width};
use crate::figures::xray::frame;
use crate::miller_rabin::scene::{Ending, Lane, Path};

impl Plate<'_> {
    pub(super) fn xray(&self, drawing: &mut Drawing, shadows: &[Path], foot: f64) {
        let Self { scene, course, labels, size } = *self;
        let corner = course.point(if course.upright { 8.0 } else { 1.0 }, course.breadth.0 - 6.0);
        let area =
            Area::new(corner.x, corner.y, size.width - 1.0 - corner.x, foot + 2.0 - corner.y);
        frame(drawing, labels, area);
        if shadows.is_empty() {
            return self.note(
                drawing,
                "unknown",
                "soft italic",
                area.centre(),
                labels.word("unknown"),
            );
        }
        let strand = |which: usize, role| {
            let form = Form::Half(2.0 * which as f64 - 1.0);
            Strand { course, path: &shadows[which], role, form, other: "…" }
        };
        self.out_of_step(drawing, &strand(0, "p"), shadows, area);
        let mut right = area.right() - 8.0;
        for (which, role) in ["p", "q"].into_iter().enumerate().take(shadows.len()).rev() {
            strand(which, role).draw(drawing, scene.record.tried, None, false);
            let words = format!("mod {}", shorten(&shadows[which].modulus, 7));
            let level = if course.upright { area.bottom() } else { area.top };
            let width = text_width(&words, 15.0) + 16.0;
            let gap = Area::new(right - width, level - 3.0, width, 6.0);
            drawing.path(format!("{role}-gap"), "paper", gap.outline());
            drawing.text(
                format!("{role}-name"),
                &format!("{role} bold"),
                gap.centre(),
                15.0,
                words,
            );
            right -= width;
        }
    }

    /// Boxes the last place but one, if there one half reads 1 and the other −1, and the chain has
    /// dropped. When some primes of n are unknown, those on show may be in step.
    fn out_of_step(&self, drawing: &mut Drawing, half: &Strand, shadows: &[Path], frame: Area) {
        let (Some(Ending::Dropped(_)), [.., root, _]) =
            (&self.scene.ending, &self.scene.path.terms[..])
        else {
            return;
        };
        let spot = |lane: Lane| {
            let mut terms = shadows.iter().flat_map(|shadow| &shadow.terms);
            terms.find(|term| term.place == root.place && term.lane == lane)?;
            half.centre(root.place, lane)
        };
        let (Some(from), Some(to)) = (spot(Lane::MinusOne), spot(Lane::One)) else { return };
        let extent = half.radii() * 2.0 + at(7.0, 7.0) + (to - from);
        let tie = Area::around((from + to) * 0.5, extent.x, extent.y);
        drawing.path("out-of-step", "hit tie late", tie.outline());
        let words = self.labels.word("out_of_step");
        let beside = tie.width / 2.0 + 6.0 + text_width(&words, 17.0) / 2.0;
        let spot = match self.course.upright {
            true => at(tie.left - 14.0, tie.bottom() + 13.0),
            false if from.x + 2.0 * beside < frame.right() => at(from.x + beside, tie.top + 12.0),
            false => at(from.x - beside, (from.y + to.y) / 2.0),
        };
        self.note(drawing, "out-of-step-note", "hit bold late", spot, words);
    }
}
