//! The square of side x: a slab along its foot, an arm that stands on the slab, and the corner.

use super::{area_name, fitted};
use crate::fermat_factoring::scene::{Phase, Scene};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, line, text_width};
use crate::figures::placement::within;

const ABOVE: f64 = 26.0;
pub const BELOW: f64 = 36.0;
/// Room kept beside the square for the arm, as a share of the side. A longer arm needs a new scale.
const REACH: f64 = 0.28;
/// A corner or an arm thinner than this share of the side is drawn as `SCHEMATIC`.
const THINNEST: f64 = 0.02;
const SCHEMATIC: f64 = 0.1;
/// The square is drawn to one scale until it has grown by this much, and then keeps its size.
const GROWTH: f64 = 1.04;
/// Unit cells are ruled if they are at least this wide.
const LEAST_CELL: f64 = 3.2;
const LABEL: f64 = 17.0;
/// The most room for the digits of a side.
const LONGEST_SIDE: f64 = 7.0 * LABEL;

/// The width that a square can use, given the height.
pub fn widest(height: f64) -> f64 {
    (height - ABOVE - BELOW) * (1.0 + REACH) + 4.0
}

/// Returns the point where the corner meets the right-hand edge, half-way down.
pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) -> Point {
    let has_corner = scene.now().excess != "0";
    let share = match scene.corner {
        ..THINNEST if has_corner => SCHEMATIC,
        share if share > 1.0 - THINNEST => 1.0 - SCHEMATIC / 2.0,
        share => share,
    };
    let is_to_scale = share == scene.corner;
    let is_swung = scene.phase >= Phase::Swung;
    let reach = if is_swung { share.max(REACH) } else { REACH };
    let grown = (1.0 / (1.0 - scene.now().rise as f64 / scene.side) / GROWTH).min(1.0);
    let side = (area.height - ABOVE - BELOW).min((area.width - 4.0) / (1.0 + reach)) * grown;
    let whole = Area::new(area.left + 2.0, area.bottom() - BELOW - side, side, side);
    let cell = Some(side / scene.side).filter(|&cell| cell >= LEAST_CELL && is_to_scale);
    let (gap, thickness) = (side * share, side * (1.0 - share));
    let corner = Area::new(whole.right() - gap, whole.top, gap, gap);
    drawing.path("whole", "tick dashed", whole.outline());
    if scene.phase == Phase::Start {
        // The same area as a square, whose side is the root of n.
        let side = side * (1.0 - share * share).sqrt();
        let root = Area::new(whole.left, whole.bottom() - side, side, side);
        block(drawing, "root", "edged", root.centre(), at(side, side), cell);
        area_label(drawing, scene, labels, root);
    } else {
        let slab = Area::new(whole.left, corner.bottom(), side, thickness);
        let tint = match scene.phase {
            Phase::Split => "edged split",
            Phase::Swung => "edged",
            _ => "",
        };
        block(drawing, "slab", tint, slab.centre(), at(side, thickness), cell);
        if is_swung {
            let centre = at(whole.right() + gap / 2.0, slab.centre().y);
            block(drawing, "arm", &format!("swung {tint}"), centre, at(gap, thickness), cell);
            short_side(drawing, scene, Area { width: side + gap, ..slab });
        } else {
            let centre = at(whole.left + thickness / 2.0, corner.centre().y);
            block(drawing, "arm", "", centre, at(thickness, gap), cell);
            let (start, right) = (at(whole.left, whole.top), whole.right());
            let outline =
                format!("M{start}h{thickness:.1}v{gap:.1}H{right:.1}v{thickness:.1}h{:.1}z", -side);
            drawing.path("outline", "stroke", outline);
            area_label(drawing, scene, labels, slab);
        }
        draw_corner(drawing, scene, corner, area, is_to_scale);
    }
    let length = if is_swung { side + gap } else { side };
    long_side(drawing, scene, at(whole.left, whole.bottom() + 9.0), length, area);
    if !is_to_scale {
        let place = at(whole.centre().x, whole.top + (side * SCHEMATIC).max(12.0) + 16.0);
        let size = labels.legible(14.0);
        drawing.text("schematic", "soft italic", place, size, labels.word("not_to_scale"));
    }
    if whole.top - area.top > ABOVE + 2.5 * LABEL {
        identity(drawing, scene, at(whole.left, area.top + 13.0), (area.width / 14.0).min(21.0));
    }
    at(corner.right(), corner.centre().y)
}

/// The identity, as far as the figure has shown it.
fn identity(drawing: &mut Drawing, scene: &Scene, place: Point, size: f64) {
    let right = match scene.phase {
        Phase::Swung | Phase::Split => "𝑥² − 𝑦² = (𝑥 − 𝑦)(𝑥 + 𝑦)",
        Phase::Square => "𝑥² − 𝑦²",
        _ => "𝑥² − ?²",
    };
    drawing.text("identity", "ink start", place, size, format!("{} = {right}", area_name(scene)));
}

/// A filled rectangle about its centre, so that it can turn, ruled in cells from its lower left.
fn block(
    drawing: &mut Drawing,
    key: &str,
    class: &str,
    centre: Point,
    extent: Point,
    cell: Option<f64>,
) {
    let area = Area::around(Point::default(), extent.x, extent.y);
    drawing.shape(key, &format!("area {class}"), centre, area.outline());
    let Some(cell) = cell else { return };
    let rules =
        |length: f64| (1..(length / cell - 0.01).ceil() as u32).map(|i| f64::from(i) * cell);
    let upright = rules(extent.x).map(|x| area.left + x);
    let level = rules(extent.y).map(|y| area.bottom() - y);
    let upright = upright.map(|x| line(at(x, area.top), at(x, area.bottom())));
    let level = level.map(|y| line(at(area.left, y), at(area.right(), y)));
    let path = upright.chain(level).collect();
    drawing.shape(format!("{key}-cells"), &format!("cells {class}"), centre, path);
}

fn area_label(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let size = labels.legible((area.height - 2.0).clamp(13.0, 22.0));
    let value = fitted(&scene.area, area.width - 4.0 * size, size);
    let words = format!("{} = {value}", area_name(scene));
    drawing.text("area", "ink on-area", area.centre(), size, words);
}

fn draw_corner(drawing: &mut Drawing, scene: &Scene, corner: Area, area: Area, is_to_scale: bool) {
    let is_square = scene.phase >= Phase::Square;
    if !is_square && is_to_scale && scene.last_corner > 0.0 {
        let last = corner.width * scene.last_corner / scene.corner;
        let outline = Area::new(corner.right() - last, corner.top, last, last).outline();
        drawing.path("last-corner", "hairline", outline);
    }
    drawing.path("corner", if is_square { "stroke factor" } else { "tick" }, corner.outline());
    let (name, value, ink) = match is_square {
        true => ("𝑦".to_owned(), &scene.squares[0].0, "factor"),
        false => (format!("𝑥² − {}", area_name(scene)), &scene.now().excess, "ink"),
    };
    let words = format!("{name} = {}", fitted(value, area.width * 0.5, LABEL));
    let x = within(area.left, area.right(), corner.centre().x, text_width(&words, LABEL) + 12.0);
    drawing.text("corner-label", ink, at(x, corner.top - 13.0), LABEL, words);
}

fn side_ink(scene: &Scene) -> &'static str {
    if scene.phase == Phase::Split { "factor bold" } else { "ink" }
}

fn long_side(drawing: &mut Drawing, scene: &Scene, from: Point, length: f64, area: Area) {
    let (now, room) = (scene.now(), (area.width - 5.0 * LABEL).min(LONGEST_SIDE));
    let words = match scene.phase {
        Phase::Swung | Phase::Split => format!("𝑥 + 𝑦 = {}", fitted(&scene.sides[1], room, LABEL)),
        _ if scene.is_long => format!("𝑥 = 𝑥₀ + {}", now.rise),
        _ => format!("𝑥 = {}", now.x),
    };
    drawing.path("long-line", "tick", format!("M{from}m0-4v8m0-4h{length:.1}m0-4v8"));
    let x = within(area.left, area.right(), from.x + length / 2.0, text_width(&words, LABEL));
    drawing.text("long-side", side_ink(scene), at(x, from.y + 15.0), LABEL, words);
}

/// Inside the rectangle if it is thick enough, and otherwise over its far end.
fn short_side(drawing: &mut Drawing, scene: &Scene, rectangle: Area) {
    let room = (rectangle.width * 0.9 - 5.5 * LABEL).min(LONGEST_SIDE);
    let words = format!("𝑥 − 𝑦 = {}", fitted(&scene.sides[0], room, LABEL));
    if rectangle.height < 2.0 * LABEL {
        let place = at(rectangle.right(), rectangle.top - 13.0);
        return drawing.text(
            "short-side-over",
            &format!("{} end", side_ink(scene)),
            place,
            LABEL,
            words,
        );
    }
    let (x, tint) = (rectangle.left + 12.0, if scene.phase == Phase::Split { "split" } else { "" });
    let (top, bottom) = (at(x, rectangle.top + 2.0), at(x, rectangle.bottom() - 2.0));
    let arrow = format!("M{top}m-4 8l4-8l4 8M{bottom}m-4-8l4 8l4-8") + &line(top, bottom);
    drawing.path("short-line", "tick late", arrow);
    let class = format!("{} start on-area {tint}", side_ink(scene));
    drawing.text("short-side", &class, at(x + 8.0, rectangle.centre().y), LABEL, words);
}
