//! One number of the tree, as both the tree and the list draw it.

use garbell_wire::shorten;

use crate::certificates::scene::{Node, Sequence, State};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, text_width};

/// How large a node is drawn.
#[derive(Clone, Copy)]
pub struct Style {
    /// The size of its number.
    pub em: f64,
    /// The size of a base or a power.
    pub small: f64,
    /// The most digits shown whole.
    pub room: usize,
}

impl Style {
    pub fn new(em: f64, room: usize, labels: Labels) -> Self {
        Self { em: labels.legible(em), small: labels.legible((em * 0.8).max(11.5)), room }
    }

    pub fn height(self) -> f64 {
        self.em * 1.4
    }

    /// The root has a level to itself, and so more room.
    fn number(self, node: &Node) -> String {
        shorten(&node.number, if node.depth == 0 { self.room.max(15) } else { self.room })
    }

    pub fn width(self, node: &Node) -> f64 {
        (text_width(&self.number(node), self.em) + self.em * 0.7).max(self.height())
    }

    /// What stands to the right of a node: its base and its sequence, or dots for a proof that is not shown.
    fn aside(self, node: &Node, is_folded: bool) -> String {
        if is_folded || node.is_folded {
            return "…".to_owned();
        }
        let named = |name: char, value: &str| {
            format!("{name}\u{2009}=\u{2009}{}", shorten(value, self.room.min(7)))
        };
        let base = node.base.iter().map(|base| named('𝑔', base));
        let sequence = node.sequence.iter().map(|sequence| match sequence {
            Sequence::Parameter(parameter) => named('𝑃', parameter),
            Sequence::LucasLehmer => "Lucas-Lehmer".to_owned(),
        });
        base.chain(sequence).collect::<Vec<_>>().join(", ")
    }

    pub fn aside_width(self, node: &Node, is_folded: bool) -> f64 {
        let words = self.aside(node, is_folded).replace('\u{2009}', " ");
        if words.is_empty() { 0.0 } else { text_width(&words, self.small) + 3.0 }
    }

    pub fn power(self, node: &Node) -> Option<String> {
        node.power.as_ref().map(|power| shorten(power, self.room.min(11)))
    }

    pub fn draw(self, drawing: &mut Drawing, node: &Node, centre: Point, is_folded: bool) {
        let (key, width) = (&node.key, self.width(node));
        let frame = |margin| pill(width + margin, self.height() + margin, node.is_of_successor);
        let (class, ink) = match node.state {
            State::Sealed => ("claim sealed", "on-ink"),
            State::Faulty => ("claim faulty", "factor bold"),
            State::Unproved => ("claim", "ink"),
        };
        drawing.shape(key, class, centre, frame(0.0));
        if node.is_current && node.state != State::Faulty {
            drawing.shape("current", "current-claim", centre, frame(6.0));
        }
        drawing.text(format!("{key}-number"), ink, centre, self.em, self.number(node));
        let aside = self.aside(node, is_folded);
        if !aside.is_empty() {
            let class = if node.is_current { "ink start" } else { "soft start" };
            let place = centre + at(width / 2.0 + if node.is_current { 6.0 } else { 4.0 }, 0.0);
            drawing.text(format!("{key}-aside"), class, place, self.small, aside);
        }
        if node.state == State::Faulty {
            cross(drawing, "fault-here", centre - at(width / 2.0 + 10.0, 0.0));
        }
    }
}

/// A frame about the origin. That of a prime of n + 1 has round ends.
pub fn pill(width: f64, height: f64, is_round: bool) -> String {
    if !is_round {
        return Area::around(Point::default(), width, height).outline();
    }
    let (radius, straight) = (height / 2.0, width - height);
    let arc = |side: f64| format!("a{} 0 0 1 {}", at(radius, radius), at(0.0, side * height));
    let start = at(-straight / 2.0, -radius);
    format!("M{start}l{}{}l{}{}z", at(straight, 0.0), arc(1.0), at(-straight, 0.0), arc(-1.0))
}

pub fn cross(drawing: &mut Drawing, key: &str, centre: Point) {
    drawing.shape(key, "ring", centre, "M-5 -5l10 10M5 -5l-10 10".to_owned());
}

/// The class of the edge that leads to a node, and of the power on it.
pub fn edge_classes(node: &Node) -> (&'static str, &'static str) {
    match node.power.as_deref() {
        Some(power) if power == if node.is_of_successor { "2" } else { "1" } => {
            ("stroke dashed", "ink bold")
        }
        _ if node.is_tested => ("letter", "ink bold"),
        Some(_) => ("tick", "soft"),
        None => ("hairline", "soft"),
    }
}

/// The nodes that show when those off the current path are open only above a depth, each with
/// whether it has been folded.
pub fn unfolded(nodes: &[Node], depth: usize) -> Vec<(&Node, bool)> {
    let mut shown: Vec<(&Node, bool)> = vec![];
    for node in nodes {
        match shown.last_mut() {
            Some((last, is_folded))
                if node.depth > last.depth && last.depth >= depth && !last.is_on_path =>
            {
                *is_folded = true;
            }
            _ => shown.push((node, false)),
        }
    }
    shown
}
