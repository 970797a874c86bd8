//! What the algorithm cannot see: the halves of each disc, modulo p and modulo q.

use garbell_wire::shorten;

use super::Plate;
use super::strand::{Form, Strand};
use crate::figures::drawing::{Area, Drawing, at, text_width};
use crate::figures::xray::frame;
use crate::miller_rabin::scene::{Ending, Lane, Path};

/// The diameter of the half disc beside a prime's name.
const KEY: f64 = 14.0;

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
        let type_size = labels.legible(15.0);
        let name = |path: &Path| format!("mod {}", shorten(&path.modulus, 7));
        let width = |words: &str| text_width(words, type_size) + KEY + 20.0;
        let needed = shadows.iter().map(|path| width(&name(path))).sum::<f64>()
            + text_width(&labels.word("hidden"), labels.legible(14.0)) * 0.9;
        let is_below = course.upright || needed + 24.0 > area.width;
        let (mut right, level) =
            (area.right() - 8.0, if is_below { area.bottom() } else { area.top });
        for (which, role) in ["p", "q"].into_iter().enumerate().take(shadows.len()).rev() {
            let (strand, words) = (strand(which, role), name(&shadows[which]));
            strand.draw(drawing, scene.record.tried, None, false);
            let gap = Area::new(right - width(&words), level - 6.0, width(&words), 12.0);
            drawing.path(format!("{role}-gap"), "paper", gap.outline());
            // A small half disc says which half is whose, for eyes that cannot tell the colours.
            let side = 2.0 * which as f64 - 1.0;
            let spot = at(gap.left + 5.0 + KEY / 2.0, level) - course.point(0.0, side * KEY / 4.0);
            let half = strand.outline(at(KEY, KEY) * 0.5);
            drawing.shape(format!("{role}-key"), &format!("node {role}"), spot, half);
            let (ink, start) = (format!("{role} bold start"), at(gap.left + KEY + 8.0, level));
            drawing.text(format!("{role}-name"), &ink, start, type_size, words);
            right = gap.left;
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
