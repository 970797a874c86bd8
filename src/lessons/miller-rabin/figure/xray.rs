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
        if let (Some(Ending::Dropped(_)), Some(last)) = (&scene.ending, scene.path.terms.last()) {
            let [from, to] =
                [Lane::MinusOne, Lane::One].map(|lane| strand(0, "p").centre(last.place - 1, lane));
            if let (Some(from), Some(to)) = (from, to) {
                let radii = strand(0, "p").radii() * 2.0 + at(7.0, 7.0) + (to - from);
                let tie = Area::around((from + to) * 0.5, radii.x, radii.y);
                drawing.path("out-of-step", "hit tie late", tie.outline());
                let words = labels.word("out_of_step");
                let beside = tie.width / 2.0 + 6.0 + text_width(&words, 17.0) / 2.0;
                let spot = match course.upright {
                    true if tie.bottom() + 70.0 < area.bottom() => {
                        at(tie.left - 14.0, tie.bottom() + 13.0)
                    }
                    true => at(tie.right() - 46.0, tie.top - 11.0),
                    false if tie.centre().x + 2.0 * beside < area.right() => {
                        at(tie.centre().x + beside, tie.top + 12.0)
                    }
                    false => at(tie.centre().x - beside, tie.bottom() - course.lane_width()),
                };
                self.note(drawing, "out-of-step-note", "hit bold late", spot, words);
            }
        }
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
}
