//! The tree drawn downwards from its root, with as many levels open as fit.

use super::node::{Style, edge_classes, unfolded};
use crate::certificates::scene::{Node, State};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, line, text_width};

const GAP: f64 = 5.0;
/// Room between two levels, at least, for the power on an edge.
const LEAST_DROP: f64 = 16.0;
/// With less room than this the edges are straight, and their powers stand aside.
const ROOMY_DROP: f64 = 30.0;
const MAX_LEVELS: usize = 12;
const MAX_NODES: usize = 60;
/// Sizes of type, each with the most digits that it shows whole.
const STYLES: [(f64, usize); 6] =
    [(22.0, 30), (19.0, 30), (16.0, 15), (14.0, 9), (14.0, 7), (13.0, 7)];

struct Placed<'a> {
    node: &'a Node,
    is_folded: bool,
    parent: Option<usize>,
    x: f64,
}

pub struct Layout<'a> {
    placed: Vec<Placed<'a>>,
    style: Style,
    area: Area,
    /// On each level, the right edge of the nodes placed, and of the powers above them.
    contour: Vec<[f64; 2]>,
}

impl<'a> Layout<'a> {
    /// The fullest tree that fits, in the largest type.
    pub fn fitting(nodes: &'a [Node], area: Area, labels: Labels) -> Option<Self> {
        let foldings = (1..=MAX_LEVELS).rev().map(|depth| unfolded(nodes, depth));
        foldings.filter(|shown| shown.len() <= MAX_NODES).find_map(|shown| {
            let styles = STYLES.iter().map(|&(em, room)| Style::new(em, room, labels));
            let mut layouts = styles.map(|style| Self::new(&shown, style, area));
            layouts.find(|layout| {
                let levels = layout.contour.len() as f64;
                let drop = LEAST_DROP.max(2.0 * layout.style.small - 10.0);
                let height = levels * (layout.style.height() + drop) - drop;
                layout.width() <= area.width && height + 6.0 <= area.height
            })
        })
    }

    fn new(shown: &[(&'a Node, bool)], style: Style, area: Area) -> Self {
        let mut layout = Self { placed: vec![], style, area, contour: vec![] };
        layout.place(shown, None);
        layout
    }

    fn width(&self) -> f64 {
        self.contour.iter().flatten().copied().fold(0.0, f64::max)
    }

    /// How far a node, and the power above it, reach to the left and to the right. Room is kept for
    /// a power as long as the modulus, so that the tree stays still as they arrive.
    fn reach(&self, placed: &Placed) -> [(f64, f64); 2] {
        let Placed { node, is_folded, parent, .. } = *placed;
        let style = self.style;
        let half = style.width(node) / 2.0;
        let digits = parent.map_or(0, |parent| self.placed[parent].node.number.len());
        let power = text_width("0", style.small) * (digits.min(style.room.min(11)) + 1) as f64;
        let cross = if node.state == State::Faulty { 16.0 } else { 0.0 };
        let aside = style.aside_width(node, is_folded);
        [(half + cross, half + aside + GAP), (power / 2.0, power / 2.0 + GAP)]
    }

    /// Places the subtree that `shown` starts with, as far left as it can go with each node over
    /// the middle of its children.
    fn place(&mut self, shown: &[(&'a Node, bool)], parent: Option<usize>) -> f64 {
        let ((node, is_folded), index) = (shown[0], self.placed.len());
        self.placed.push(Placed { node, is_folded, parent, x: 0.0 });
        self.contour.resize(self.contour.len().max(node.depth + 1), [0.0; 2]);
        let mut children = vec![];
        while shown.get(self.placed.len() - index).is_some_and(|(it, _)| it.depth > node.depth) {
            children.push(self.place(&shown[self.placed.len() - index..], Some(index)));
        }
        let ([nodes, powers], [own, power]) =
            (self.contour[node.depth], self.reach(&self.placed[index]));
        let least = (nodes + own.0).max(powers + power.0);
        let middle =
            children.first().map_or(least, |first| first.midpoint(children[children.len() - 1]));
        self.placed[index].x = middle;
        for moved in index..self.placed.len() {
            self.placed[moved].x += (least - middle).max(0.0);
            let placed = &self.placed[moved];
            self.contour[placed.node.depth] = self.reach(placed).map(|(_, right)| placed.x + right);
        }
        self.placed[index].x
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        let (area, style) = (self.area, self.style);
        let stretch = ((area.width - 30.0) / self.width()).clamp(1.0, 2.8);
        let left = area.centre().x - self.width() * stretch / 2.0;
        let drops = (self.contour.len() - 1) as f64;
        let pitch = ((area.height - style.height() - 6.0) / drops.max(1.0)).min(120.0);
        let top = area.centre().y - drops * pitch / 2.0;
        let centre = |it: &Placed| at(left + it.x * stretch, top + it.node.depth as f64 * pitch);
        let half = at(0.0, style.height() / 2.0);
        let drop = pitch - style.height();
        let edges = self.placed.iter().filter_map(|placed| {
            let from = centre(&self.placed[placed.parent?]) + half;
            Some((placed.node, from, centre(placed) - half))
        });
        for (node, from, to) in edges.clone() {
            let bend = format!(
                "M{from}C{} {} {to}",
                from + at(0.0, drop * 0.2),
                to - at(0.0, drop * 0.85)
            );
            let path = if drop < ROOMY_DROP { line(from, to) } else { bend };
            drawing.path(format!("{}-edge", node.key), edge_classes(node).0, path);
        }
        let lift = (style.small * 0.65).max(9.0);
        for (node, from, to) in edges {
            let Some(power) = style.power(node) else { continue };
            let (class, offset) = match drop < ROOMY_DROP {
                true if to.x < from.x - 1.0 => ("end", at(-2.0, -lift)),
                true => ("start", at(6.0, -lift - 1.0)),
                false => ("", at(0.0, -(drop * 0.2).max(12.0))),
            };
            if drop >= ROOMY_DROP {
                let gap =
                    Area::around(to + offset, text_width(&power, style.small), style.small + 3.0);
                drawing.path(format!("{}-gap", node.key), "paper", gap.outline());
            }
            let class = format!("{} {class}", edge_classes(node).1);
            drawing.text(format!("{}-power", node.key), &class, to + offset, style.small, power);
        }
        for placed in &self.placed {
            style.draw(drawing, placed.node, centre(placed), placed.is_folded);
        }
    }
}
