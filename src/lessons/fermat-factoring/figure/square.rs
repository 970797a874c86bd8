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
        block(drawing, "root", "", root.centre(), at(side, side), cell);
        area_label(drawing, scene, root);
    } else {
        let slab = Area::new(whole.left, corner.bottom(), side, thickness);
        let tint = if scene.phase == Phase::Split { "split" } else { "" };
        block(drawing, "slab", tint, slab.centre(), at(side, thickness), cell);
        if is_swung {
            let centre = at(whole.right() + gap / 2.0, slab.centre().y);
            block(drawing, "arm", &format!("swung {tint}"), centre, at(gap, thickness), cell);
            short_side(drawing, scene, slab);
        } else {
            let centre = at(whole.left + thickness / 2.0, corner.centre().y);
            block(drawing, "arm", "", centre, at(thickness, gap), cell);
            area_label(drawing, scene, slab);
        }
        draw_corner(drawing, scene, corner, area, is_to_scale);
    }
    let length = if is_swung { side + gap } else { side };
    long_side(drawing, scene, at(whole.left, whole.bottom() + 9.0), length, area);
    if !is_to_scale {
        let place = at(whole.centre().x, whole.top + (side * SCHEMATIC).max(12.0) + 16.0);
        drawing.text("schematic", "soft italic", place, 14.0, labels.word("not_to_scale"));
    }
    at(corner.right(), corner.centre().y)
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

fn area_label(drawing: &mut Drawing, scene: &Scene, area: Area) {
    let size = (area.height - 2.0).clamp(13.0, 22.0);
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

/// A dimension line, with a serif at each end.
fn dimension(from: Point, to: Point, serif: Point) -> String {
    line(from, to) + &line(from - serif, from + serif) + &line(to - serif, to + serif)
}

fn long_side(drawing: &mut Drawing, scene: &Scene, from: Point, length: f64, area: Area) {
    let (now, room) = (scene.now(), area.width - 5.0 * LABEL);
    let words = match scene.phase {
        Phase::Swung | Phase::Split => format!("𝑥 + 𝑦 = {}", fitted(&scene.sides[1], room, LABEL)),
        _ if scene.is_long => format!("𝑥 = 𝑥₀ + {}", now.rise),
        _ => format!("𝑥 = {}", now.x),
    };
    drawing.path("long-line", "tick", dimension(from, from + at(length, 0.0), at(0.0, 4.0)));
    let x = within(area.left, area.right(), from.x + length / 2.0, text_width(&words, LABEL));
    drawing.text("long-side", side_ink(scene), at(x, from.y + 15.0), LABEL, words);
}

/// Inside the rectangle if it is thick enough, and otherwise just above it.
fn short_side(drawing: &mut Drawing, scene: &Scene, slab: Area) {
    let words = format!("𝑥 − 𝑦 = {}", fitted(&scene.sides[0], slab.width - 6.0 * LABEL, LABEL));
    let x = slab.left + 11.0;
    let (y, ground) = match slab.height > 2.0 * LABEL {
        true => (slab.centre().y, "on-area"),
        false => (slab.top - 13.0, "halo"),
    };
    let measure = dimension(at(x, slab.top), at(x, slab.bottom()), at(4.0, 0.0));
    drawing.path("short-line", "tick", measure);
    let tint = if scene.phase == Phase::Split { "split" } else { "" };
    let class = format!("{} start {ground} {tint}", side_ink(scene));
    drawing.text("short-side", &class, at(x + 8.0, y), LABEL, words);
}
