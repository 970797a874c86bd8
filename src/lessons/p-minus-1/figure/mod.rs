//! p−1: n as a bar, the row of values of x, and between them the exponent's bricks or the X-ray.

mod dial;
mod twin;
pub(super) mod wall;

use std::f64::consts::LOG10_2;

use garbell_wire::drawing::Table;
use garbell_wire::shorten;

use super::scene::{Scene, Shadow};
use crate::figures::bricks::{Panel, finish};
use crate::figures::drawing::{Area, Drawing, Size, arch, at};
use crate::figures::{Figure, Labels, bar, tide, xray};

const ROLES: [&str; 2] = ["p", "q"];
const BAR_HEIGHT: f64 = 52.0;
const ROW_HEIGHT: f64 = 76.0;
/// Until r comes to this, the wall shows what is to be built.
const PLANNED: u64 = 6;
/// On a lower plate the dials take the bar's place, as the tide always does.
const HEIGHT_FOR_BOTH: f64 = 380.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let has_bar = self
            .xray
            .as_deref()
            .is_none_or(|shadows| has_dials(shadows) && size.height >= HEIGHT_FOR_BOTH);
        let top = if has_bar { BAR_HEIGHT + 9.0 } else { 9.0 };
        let main = Area::new(1.0, top, size.width - 2.0, size.height - ROW_HEIGHT - top - 4.0);
        if has_bar {
            bar::draw_split(&mut drawing, &self.parts, Area::new(1.0, 22.0, main.width, 24.0));
        }
        match &self.xray {
            Some(shadows) => hidden(&mut drawing, self, shadows, labels, main),
            None => wall::draw(&mut drawing, self.r, self.r.max(PLANNED), labels, main),
        }
        let foot = Area::new(0.0, size.height - ROW_HEIGHT, size.width, ROW_HEIGHT);
        row(&mut drawing, self, labels, foot);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin::tables(self, labels)
    }
}

fn has_dials(shadows: &[Shadow]) -> bool {
    shadows.iter().all(|shadow| shadow.dial.is_some())
}

fn hidden(drawing: &mut Drawing, scene: &Scene, shadows: &[Shadow], labels: Labels, area: Area) {
    xray::frame(drawing, labels, area);
    if shadows.is_empty() {
        let size = labels.legible(13.0);
        return drawing.text("unknown", "soft italic", area.centre(), size, labels.word("unknown"));
    }
    let has_dials = has_dials(shadows);
    let margin = if has_dials { 0.0 } else { tide::axis_width(labels) };
    let width = (area.width - margin) / shadows.len() as f64;
    let orders: Vec<_> = shadows.iter().map(|shadow| &shadow.bricks[..]).collect();
    let axis = (!has_dials)
        .then(|| tide::Axis::draw(drawing, tide::height_for(&orders), scene.r, labels, area));
    for (index, (shadow, role)) in shadows.iter().zip(ROLES).enumerate() {
        let area = Area { left: area.left + margin + width * index as f64, width, ..area };
        let is_found = scene.parts.len() > 1 && finish(&shadow.bricks) <= scene.r;
        let Shadow { prime, bricks, .. } = shadow;
        let panel = Panel { prime, bricks, labels, role, r: scene.r, is_found, area };
        panel.heading(drawing);
        match (&axis, &shadow.dial) {
            (Some(axis), _) => tide::draw(drawing, panel, axis),
            (None, Some(dial)) => dial::draw(drawing, panel, dial),
            (None, None) => {}
        }
    }
}

/// What the algorithm itself holds: each x, the exponent that made it, and its gcd.
fn row(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    const SIZE: f64 = 17.0;
    const NAMES_WIDTH: f64 = 34.0;
    let [r_level, x_level, gcd_level] = [12.0, 41.0, 64.0].map(|depth| area.top + depth);
    let names = [("𝑟".into(), r_level), ("𝑥".into(), x_level), (labels.word("gcd"), gcd_level)];
    for (index, (name, y)) in names.into_iter().enumerate() {
        drawing.text(format!("name-{index}"), "soft start", at(area.left + 1.0, y), 16.0, name);
    }
    let digits = (scene.parts.iter().map(|(_, bits)| bits).sum::<f64>() * LOG10_2) as usize + 1;
    let room = if area.width < 440.0 { 9 } else { 11 };
    let least = SIZE / 2.0 * digits.clamp(4, room + 1) as f64 + 14.0;
    let slots = (((area.width - NAMES_WIDTH) / least) as usize).clamp(2, 6);
    let pitch = (area.width - NAMES_WIDTH) / slots as f64;
    let links = &scene.links[scene.links.len().saturating_sub(slots)..];
    for (slot, link) in links.iter().enumerate() {
        let x = area.left + NAMES_WIDTH + pitch * (slot as f64 + 0.5);
        let (is_now, key) = (slot + 1 == links.len(), |name: &str| format!("{name}-{}", link.r));
        let ink = if is_now { "ink bold" } else { "soft" };
        let class = if link.is_whole { ink } else { "soft italic" };
        drawing.text(key("x"), class, at(x, x_level), SIZE, shorten(&link.x, room));
        if slot > 0 {
            let is_next = links[slot - 1].r + 1 == link.r;
            let hop = arch(at(6.0 - pitch, 0.0), at(-6.0, 0.0), 8.0) + "m-5-2.5l5 2.5l-.6-5.5";
            let class = if is_next { "tick soft" } else { "tick soft dotted" };
            drawing.shape(key("hop"), class, at(x, x_level - 12.0), hop);
            let exponent = if is_next { link.r.to_string() } else { format!("2, …, {}", link.r) };
            drawing.text(
                key("r"),
                ink,
                at(x - pitch / 2.0, r_level - 2.0),
                labels.legible(15.0),
                exponent,
            );
        }
        if let Some(gcd) = &link.gcd {
            let class = if is_now && scene.parts.len() > 1 { "factor bold" } else { ink };
            drawing.text(key("gcd"), class, at(x, gcd_level), SIZE, shorten(gcd, room));
        }
    }
}
