//! The X-ray: grids for small primes, bricks for larger ones, and for one above 10⁶ its bricks
//! beside every curve tried, all under one tide.

use garbell_wire::Phrase;
use num_traits::Zero;

use super::{LADDER_HEIGHT, drawn, grid, hasse, progress};
use crate::ecm::scene::{Grid, Phase, Scene, Shadow, names};
use crate::ecm::xray::MAX_PAIRED;
use crate::figures::bricks::{Panel, finish};
use crate::figures::drawing::{Area, Drawing, Size, at, line, text_width};
use crate::figures::tide::{self, Axis, axis_width};
use crate::figures::{Labels, xray};

const ROLES: [&str; 2] = ["p", "q"];
const HASSE_HEIGHT: f64 = 50.0;
/// On a lower plate, and on a projector, the X-ray takes the ladder's place.
const HEIGHT_FOR_LADDER: f64 = 380.0;

pub fn draw(drawing: &mut Drawing, scene: &Scene, shadows: &[Shadow], labels: Labels, size: Size) {
    let mut frame = Area::new(1.0, 9.0, size.width - 2.0, size.height - 10.0);
    if size.height >= HEIGHT_FOR_LADDER && !labels.is_projected() {
        frame.height -= LADDER_HEIGHT + 3.0;
        progress::ladder(
            drawing,
            scene,
            labels,
            Area { top: frame.bottom() + 3.0, height: LADDER_HEIGHT, ..frame },
        );
    }
    xray::frame(drawing, labels, frame);
    let legend = if labels.is_projected() { 28.0 } else { 20.0 };
    let area = Area { height: frame.height - legend, ..frame };
    let chosen = scene.chosen.min(shadows.len() - 1);
    let shown = if size.is_narrow() { chosen..chosen + 1 } else { 0..shadows.len() };
    let (shadows, roles) = (&shadows[shown.clone()], &ROLES[shown]);
    let is_alone = shadows[0].prime > MAX_PAIRED;
    let upper = Area { height: area.height - if is_alone { 0.0 } else { HASSE_HEIGHT }, ..area };
    let axis = shadows[0].grid.is_none().then(|| scale(drawing, scene, shadows, labels, upper));
    let margin = if axis.is_some() { axis_width(labels) } else { 0.0 };
    let width = (area.width - margin) / shadows.len() as f64;
    let bound = scene.plan.bound.into();
    for (index, (shadow, role)) in shadows.iter().zip(roles).enumerate() {
        let area = Area { left: area.left + margin + width * index as f64, width, ..upper };
        let panel = Panel {
            prime: &shadow.prime.to_string(),
            bricks: shadow.census.as_ref().map_or(&[], |census| &census.bricks),
            labels,
            role,
            r: tide_level(scene),
            is_found: scene.divisor.as_ref().is_some_and(|d| (d % shadow.prime).is_zero()),
            area,
        };
        let mut interval = Area { top: upper.bottom(), height: HASSE_HEIGHT, ..area };
        match (&shadow.grid, &axis) {
            (Some(grid), _) => small(drawing, scene, panel, shadow, grid),
            (None, Some(axis)) if is_alone => {
                let order = Area { width: width * 0.48, ..area };
                interval = Area { left: order.right(), width: width - order.width, ..area };
                panel.heading(drawing);
                bricks(drawing, Panel { area: order, ..panel }, shadow, axis);
                let place = at(interval.centre().x, area.top + 40.0);
                drawing.text(
                    "interval-name",
                    "soft italic",
                    place,
                    labels.legible(14.0),
                    labels.word("hasse"),
                );
            }
            (None, Some(axis)) => {
                panel.heading(drawing);
                bricks(drawing, panel, shadow, axis);
            }
            (None, None) => {}
        }
        let standing = axis.as_ref().filter(|_| is_alone);
        hasse::draw(drawing, Panel { area: interval, ..panel }, shadow, bound, standing);
    }
    hasse::legend(drawing, labels, Area { top: area.bottom() - 2.0, height: legend, ..frame });
}

/// The last multiplier that is complete, or that the inversion failed in.
pub fn tide_level(scene: &Scene) -> u64 {
    let is_midway = scene.frame.operation.as_ref().is_some_and(|operation| {
        scene.phase != Phase::Whole || operation.times < operation.r && operation.line.sum.is_ok()
    });
    scene.reach() - u64::from(is_midway)
}

/// The tide's scale, which holds still from curve to curve, with the bound across it.
fn scale(
    drawing: &mut Drawing,
    scene: &Scene,
    shadows: &[Shadow],
    labels: Labels,
    area: Area,
) -> Axis {
    let bound = u64::from(scene.plan.bound);
    let highest = shadows.iter().map(|shadow| 2 * shadow.prime).fold(2 * bound, u64::max);
    let axis = Axis::draw(drawing, highest, tide_level(scene), labels, area);
    let (y, right) = (axis.level(bound), area.right() - 5.0);
    drawing.path("bound", "tick dashed", line(at(area.left + axis_width(labels), y), at(right, y)));
    drawing.text(
        "bound-name",
        "ink halo start",
        at(area.left + axis_width(labels) + 3.0, y - 9.0),
        labels.legible(14.0),
        "𝐵",
    );
    axis
}

fn bricks(drawing: &mut Drawing, panel: Panel, shadow: &Shadow, axis: &Axis) {
    // A chord can fail by luck while a brick still stands, and then no brick is to thank.
    let is_found = panel.is_found && finish(panel.bricks) <= panel.r;
    if shadow.census.is_some() {
        return tide::draw(drawing, Panel { is_found, ..panel }, axis);
    }
    let place = at(panel.area.centre().x, panel.area.top + 40.0);
    drawing.text(
        panel.key("needs", 0),
        &panel.class("italic"),
        place,
        panel.labels.legible(14.0),
        panel.labels.word("singular"),
    );
}

/// A grid under its heading, or beside it if the panel is broad.
fn small(drawing: &mut Drawing, scene: &Scene, panel: Panel, shadow: &Shadow, grid: &Grid) {
    let Panel { area, labels, .. } = panel;
    let mut facts = match &shadow.census {
        Some(census) => [("points", census.points), ("order", census.order)]
            .map(|(key, count)| labels.say(&Phrase::new(key).int("count", count)))
            .to_vec(),
        None => vec![labels.word("singular")],
    };
    let (words, room) = if area.width > area.height * 1.15 {
        let width = area.width * if labels.is_projected() { 0.32 } else { 0.27 };
        let words =
            Area::new(area.right() - width - 4.0, area.centre().y - 46.0, width, area.height);
        (
            words,
            Area::new(area.left + 2.0, area.top + 8.0, area.width - width - 2.0, area.height - 8.0),
        )
    } else {
        facts = vec![facts.join(", ")];
        (area, Area { top: area.top + 48.0, height: area.height - 48.0, ..area })
    };
    let place = at(words.centre().x, words.top + 21.0);
    drawing.text(
        panel.key("modulus", 0),
        &panel.class("bold"),
        place,
        16.0,
        format!("mod {}", grid.prime),
    );
    for (index, fact) in facts.into_iter().enumerate() {
        let size = labels.legible(((words.width - 6.0) / text_width(&fact, 1.0)).min(14.0));
        let place = place + at(0.0, 19.0 * (index + 1) as f64);
        drawing.text(panel.key("fact", index), panel.role, place, size, fact);
    }
    let names = scene.frame.operation.as_ref().map_or(["𝑃", "", ""].map(String::from), names);
    grid::draw(
        drawing,
        grid,
        (panel.role, panel.is_found),
        &names,
        drawn(&scene.phase),
        labels,
        room,
    );
}
