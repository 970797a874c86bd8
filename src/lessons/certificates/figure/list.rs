//! The tree as an indented list, for when it is too wide or too deep to draw. The branch being
//! checked is open, and the rows slide to keep it in view.

use super::node::{Style, edge_classes, unfolded};
use crate::certificates::scene::Node;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, line, text_width};

const LEAST_PITCH: f64 = 24.0;
const INDENT: f64 = 22.0;
/// Room on the left for the mark of a fault.
const MARGIN: f64 = 16.0;

pub fn draw(drawing: &mut Drawing, nodes: &[Node], area: Area, labels: Labels) {
    let capacity = ((area.height / LEAST_PITCH) as usize).max(3);
    let mut foldings = (2..=4).rev().map(|depth| unfolded(nodes, depth));
    let rows = foldings.find(|rows| rows.len() <= capacity).unwrap_or_else(|| unfolded(nodes, 1));
    let focus = rows.iter().rposition(|(node, _)| node.is_on_path || node.is_tested).unwrap_or(0);
    let first = focus.saturating_sub(capacity / 2).min(rows.len().saturating_sub(capacity));
    let shown = &rows[first..rows.len().min(first + capacity)];
    let depths = || shown.iter().map(|(node, _)| node.depth);
    let (least, most) = (depths().min().unwrap_or(0), depths().max().unwrap_or(0));
    let indent = (area.width * 0.3 / (most - least).max(1) as f64).min(INDENT);
    let pitch = (area.height / shown.len() as f64).min(34.0);
    let em = labels.legible((area.width / 30.0).min(pitch * 0.6).clamp(14.0, 18.0));
    let style = Style::new(em, ((area.width / em / 1.8) as usize).max(5), labels);
    let top = area.centre().y - pitch * shown.len() as f64 / 2.0;
    let level = |row: usize| top + pitch * (row as f64 + 0.5);
    for (row, &(node, is_folded)) in shown.iter().enumerate() {
        let (key, y) = (&node.key, level(row));
        let left = area.left + MARGIN + indent * (node.depth - least) as f64;
        let is_cut =
            row == 0 && first > 0 || row + 1 == shown.len() && first + row + 1 < rows.len();
        if is_cut {
            drawing.text(format!("more-{row}"), "soft", at(left + 10.0, y), style.em, "⋯");
            continue;
        }
        let (edge, ink) = edge_classes(node);
        if node.depth > 0 {
            let parent = shown[..row].iter().rposition(|(above, _)| above.depth < node.depth);
            let from = parent.map_or(top, |parent| level(parent) + style.height() / 2.0);
            let x = left - indent * 0.6;
            drawing.path(format!("{key}-edge"), edge, format!("M{}V{y:.1}H{left:.1}", at(x, from)));
        }
        if let Some(power) = style.power(node) {
            let from = left + style.width(node) + style.aside_width(node, is_folded) + 8.0;
            let to = area.right() - text_width(&power, style.em) - 8.0;
            let leader = line(at(from, y + 3.0), at(to.max(from), y + 3.0));
            drawing.path(format!("{key}-leader"), "hairline dotted", leader);
            let (class, place) = (format!("{ink} end"), at(area.right(), y));
            drawing.text(format!("{key}-power"), &class, place, style.em, power);
        }
        style.draw(drawing, node, at(left + style.width(node) / 2.0, y), is_folded);
    }
}
