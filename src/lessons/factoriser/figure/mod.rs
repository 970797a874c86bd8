//! The factoriser: a bar of constant length cut into the pieces held, above the tree of methods
//! that made them. A phone lists the pieces by status, and keeps only the tree's newest branches.

mod guide;
mod overlap;
mod tables;
mod tree;

use garbell_engine::textbook::factoriser::Status;
use garbell_wire::drawing::Table;
use garbell_wire::{Standing, shorten};

use super::scene::{Node, Scene};
use crate::figures::drawing::{Area, Drawing, Point, Size, at, circle, line, text_width};
use crate::figures::{Figure, Labels, bar};

const NUMBER: f64 = 16.0;
const WORD: f64 = 14.0;
/// The least width of a brick, while there is room for all to have it.
const BRICK: f64 = 26.0;
const LIST_PITCH: f64 = 20.0;
/// The lengths to which a long number is cut, until it fits.
const ROOMS: [usize; 7] = [40, 25, 19, 15, 11, 7, 5];
const STATUSES: [(Status, &str); 5] = [
    (Status::Proved, "proved"),
    (Status::NoWitness, "no_witness"),
    (Status::Untested, "untested"),
    (Status::Pending, "pending"),
    (Status::Resisted, "resisted"),
];

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let held: Vec<&Node> = self.held.iter().map(|&index| &self.nodes[index]).collect();
        let equation = |room: usize| {
            let whole =
                if self.refines_only { shorten(&self.whole, room.min(15)) } else { "𝑛".into() };
            format!("{whole} = {}", product(&held, room))
        };
        let equation = fit(&equation, size.width, NUMBER);
        drawing.text("product", "ink", at(size.width / 2.0, 10.0), NUMBER, equation);
        let bar_area = Area::new(1.5, 57.0, size.width - 3.0, 29.0);
        bricks(&mut drawing, &held, labels, bar_area);
        let (mut top, mut bottom) = (bar_area.bottom() + 22.0, size.height);
        if size.is_narrow() {
            top = list(&mut drawing, &held, labels, top + 8.0, size.width);
        } else if held.iter().any(|node| node.status.is_some()) {
            bottom -= legend(&mut drawing, &held, labels, size);
        }
        let below = |top: f64| Area::new(0.0, top, size.width, bottom - top);
        let spare = below(tree::draw(&mut drawing, self, labels, below(top)));
        match self.refines_only {
            true if self.junctions.is_empty() => guide::rule(&mut drawing, labels, spare),
            true => {}
            false => guide::methods(&mut drawing, self, labels, spare),
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}

/// The text at the greatest room that fits, or else its two ends.
fn fit(text: &dyn Fn(usize) -> String, width: f64, size: f64) -> String {
    let fitting = ROOMS.iter().map(|&room| text(room)).find(|text| text_width(text, size) <= width);
    fitting.unwrap_or_else(|| shorten(&text(5), ((width / size * 1.8) as usize).max(3)))
}

/// With little room, it leaves out the middle factors too.
fn product(nodes: &[&Node], room: usize) -> String {
    let mut powers: Vec<String> = nodes.iter().map(|node| node.label(room)).collect();
    while powers.len() > room.max(6) - 2 {
        powers.remove(powers.len() - 2);
        let last_but_one = powers.len() - 2;
        powers[last_but_one] = "⋯".to_owned();
    }
    if powers.is_empty() { "1".to_owned() } else { powers.join(" · ") }
}

/// The shapes that the page gives its verdicts.
fn badge(drawing: &mut Drawing, key: &str, status: Status, place: Point) {
    let (class, path) = match status {
        Status::Proved => ("factor", "M-4.5-4.5h9v9h-9z".to_owned()),
        Status::NoWitness => ("badge-ring factor", circle(4.2)),
        Status::Untested => ("badge-ring badge-dotted", circle(4.2)),
        Status::Pending => ("ink", "M0-6l6 6l-6 6l-6-6z".to_owned()),
        Status::Resisted => ("ink", "M-5.5-4.5h11l-5.5 10z".to_owned()),
    };
    drawing.shape(format!("{key}-badge-{}", status as u8), class, place, path);
}

fn ink(node: &Node) -> &'static str {
    if matches!(node.status, Some(Status::Proved | Status::NoWitness)) { "factor" } else { "ink" }
}

fn bricks(drawing: &mut Drawing, held: &[&Node], labels: Labels, area: Area) {
    let total: f64 = held.iter().map(|node| node.bits).sum();
    let spare = area.width - held.len() as f64 * (BRICK + 6.0);
    let least = total * BRICK / spare.max(BRICK);
    let piece = |node: &&Node| bar::Piece {
        base: node.base.clone(),
        exponent: node.exponent,
        bits: node.bits.max(least),
        standing: match node.status {
            Some(Status::Proved) => Standing::Proved,
            Some(Status::NoWitness) => Standing::NoWitness,
            Some(Status::Resisted) => Standing::GaveUp,
            _ => Standing::Untested,
        },
        is_remainder: false,
    };
    let first = drawing.marks.len();
    bar::draw(
        drawing,
        &held.iter().map(piece).collect::<Vec<_>>(),
        area,
        labels.legible(bar::RAISED_LABEL),
    );
    let bricks = drawing.marks[first..].iter().filter(|mark| mark.class.starts_with("brick"));
    let edges: Vec<f64> = bricks.map(|mark| mark.at.x).chain([area.right() + 6.0]).collect();
    // Too many pieces have been merged into fewer bricks, which cannot be marked one by one.
    for (index, node) in held.iter().enumerate().filter(|_| edges.len() == held.len() + 1) {
        let place = at((edges[index] + edges[index + 1]) / 2.0 - 3.0, area.bottom() + 11.0);
        if let Some(status) = node.status {
            badge(drawing, &format!("held-{index}"), status, place);
        }
    }
}

/// Each status now held, with its name and its pieces.
fn groups<'a>(held: &[&'a Node], labels: Labels) -> Vec<(Status, String, Vec<&'a Node>)> {
    let group = |&(status, key): &(Status, &str)| {
        let nodes: Vec<&Node> =
            held.iter().copied().filter(|node| node.status == Some(status)).collect();
        (!nodes.is_empty()).then(|| (status, labels.word(key), nodes))
    };
    STATUSES.iter().filter_map(group).collect()
}

/// On one line, or two if need be, upwards from the foot of the plate. Gives its height.
fn legend(drawing: &mut Drawing, held: &[&Node], labels: Labels, size: Size) -> f64 {
    let (groups, em) = (groups(held, labels), labels.legible(WORD));
    let width = |name: &str| text_width(name, em) * 0.92 + 26.0;
    let length = |line: &[(_, String, _)]| line.iter().map(|(_, name, _)| width(name)).sum::<f64>();
    let lines = if length(&groups) > size.width { 2 } else { 1 };
    for (index, line) in groups.chunks(groups.len().div_ceil(lines)).rev().enumerate() {
        let y = size.height - 9.0 - LIST_PITCH * index as f64;
        let mut left = (size.width - length(line)) / 2.0;
        for (status, name, _) in line {
            let key = format!("legend-{}", *status as u8);
            badge(drawing, &key, *status, at(left + 10.0, y));
            drawing.text(key, "soft italic start", at(left + 20.0, y), em, name);
            left += width(name);
        }
    }
    LIST_PITCH * lines as f64 + 2.0
}

/// Gives the level at which it ends.
fn list(drawing: &mut Drawing, held: &[&Node], labels: Labels, mut y: f64, width: f64) -> f64 {
    for (status, name, nodes) in groups(held, labels) {
        let key = format!("list-{}", status as u8);
        let room = width - text_width(&name, WORD) - 26.0;
        let pieces = fit(&|room| product(&nodes, room), room, WORD + 1.0);
        let class = format!("{} end", ink(nodes[0]));
        drawing.text(format!("{key}-pieces"), &class, at(width - 1.0, y), WORD + 1.0, pieces);
        badge(drawing, &key, status, at(7.0, y));
        drawing.text(key, "soft italic start", at(18.0, y), WORD, name);
        y += LIST_PITCH;
    }
    if held.iter().any(|node| node.status.is_some()) {
        drawing.path("list-rule", "hairline", line(at(0.0, y - 7.0), at(width, y - 7.0)));
    }
    y - 6.0
}
