//! What the algorithm cannot see: the halves of each disc, modulo p and modulo q.

use garbell_wire::shorten;

use super::Plate;
use super::strand::{Form, Strand};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, text_width};
use crate::miller_rabin::scene::{Ending, Lane, Path};

fn frame(drawing: &mut Drawing, labels: Labels, area: Area) {
    drawing.path("frame", "tick dashed", area.outline());
    let words = labels.word("hidden");
    let backing =
        Area::new(area.left + 10.0, area.top - 4.0, text_width(&words, 14.0) * 0.9 + 12.0, 8.0);
    drawing.path("frame-gap", "paper", backing.outline());
    drawing.text("frame-label", "soft italic", backing.centre(), 14.0, words);
}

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
                drawing.path("out-of-step", "ring late", tie.outline());
            }
        }
        let mut right = area.right() - 8.0;
        for (which, role) in ["p", "q"].into_iter().enumerate().take(shadows.len()).rev() {
            strand(which, role).draw(drawing, scene.record.tried, false);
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
