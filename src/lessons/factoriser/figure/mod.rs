//! The factoriser: n as a wall of rows, all of one length, each cut by one more method. The round
//! of the methods is above it, and the product of the last row beneath.

mod guide;
mod strata;
mod tables;
mod wall;

use garbell_engine::textbook::factoriser::Status;
use garbell_wire::drawing::Table;
use garbell_wire::shorten;

use super::scene::{Node, Scene};
use crate::figures::drawing::{Area, Drawing, Point, Size, at, circle, text_width};
use crate::figures::{Figure, Labels};

const PRODUCT: f64 = 17.0;
const LINE: f64 = 20.0;
/// The lengths to which a long number is cut, until it fits.
const ROOMS: [usize; 6] = [25, 19, 15, 11, 7, 5];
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
        let whole = Area::new(1.5, 0.0, size.width - 3.0, size.height);
        match self.refines_only {
            true => guide::rule(&mut drawing, labels, whole),
            false => guide::methods(&mut drawing, self, labels, whole),
        }
        let foot = size.height - legend(&mut drawing, &held, labels, size);
        // One whole piece is its own product.
        if !matches!(held[..], [Node { exponent: 1, .. }]) {
            let equation = |room: usize| {
                let whole = if self.refines_only { &self.whole } else { "𝑛" };
                format!("{} = {}", shorten(whole, room.min(15)), product(&held, room))
            };
            if let Some(equation) = fitting(&equation, size.width, PRODUCT) {
                let spot = at(size.width / 2.0, foot - LINE / 2.0);
                drawing.text("product", "ink", spot, PRODUCT, equation);
            }
        }
        let area = Area { top: guide::HEIGHT, height: foot - LINE - 2.0 - guide::HEIGHT, ..whole };
        wall::draw(&mut drawing, self, labels, area, size.is_narrow());
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}

/// The text at the greatest room that fits.
fn fitting(text: &dyn Fn(usize) -> String, width: f64, size: f64) -> Option<String> {
    ROOMS.iter().map(|&room| text(room)).find(|text| text_width(text, size) <= width)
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

/// Names the badges on show, on one line or two, from the foot of the plate. Gives its height.
fn legend(drawing: &mut Drawing, held: &[&Node], labels: Labels, size: Size) -> f64 {
    let em = labels.legible(14.0);
    let is_held = |it: &&(Status, &str)| held.iter().any(|node| node.status == Some(it.0));
    let names = STATUSES.iter().filter(is_held).map(|&(status, key)| (status, labels.word(key)));
    let names = Vec::from_iter(names);
    let width = |name: &str| text_width(name, em) * 0.92 + 26.0;
    let length = |line: &[(_, String)]| line.iter().map(|(_, name)| width(name)).sum::<f64>();
    let lines = if length(&names) > size.width { 2 } else { 1 };
    for (index, line) in names.chunks(names.len().div_ceil(lines).max(1)).rev().enumerate() {
        let y = size.height - 9.0 - LINE * index as f64;
        let mut left = (size.width - length(line)) / 2.0;
        for (status, name) in line {
            let key = format!("legend-{}", *status as u8);
            badge(drawing, &key, *status, at(left + 10.0, y));
            drawing.text(key, "soft italic start", at(left + 20.0, y), em, name);
            left += width(name);
        }
    }
    LINE * lines as f64 + 2.0
}
