//! The tree as a building. Each number is a beam that rests on a pillar for each of its primes,
//! which are beams in turn, down to the ground. A beam is inked in once all beneath it holds.

use garbell_wire::shorten;

use super::folding::{Shown, end_of, fitting};
use super::pillar;
use crate::certificates::scene::{Node, Sequence, State};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, line, text_width};

const GROUND: f64 = 12.0;
/// Between two beams of one level.
const GAP: f64 = 4.0;
const LEAST_PILLAR: f64 = 9.0;
const TALLEST_PILLAR: f64 = 130.0;
const WIDEST_PILLAR: f64 = 140.0;
/// The digits of a number that always have room.
const LEAST_ROOM: usize = 7;

struct Building<'a> {
    shown: &'a [Shown<'a>],
    labels: Labels<'a>,
    /// The type of the numbers, and of the conditions.
    em: f64,
    small: f64,
    /// The middle of the highest beam, and the drop from one level to the next.
    top: f64,
    pitch: f64,
    levels: usize,
}

pub fn draw(drawing: &mut Drawing, nodes: &[Node], area: Area, labels: Labels, small: f64) {
    let height = area.height - GROUND;
    let fits = |shown: &[Shown], em: f64, pillar: f64| {
        let tall = levels(shown) as f64 * (beam_height(em) + pillar) - pillar;
        [tall <= height, least_width(shown, 0, em) <= area.width]
    };
    let least = labels.legible(14.0);
    let shown = &fitting(nodes, &|shown| fits(shown, least, LEAST_PILLAR));
    let is_roomy = |&em: &f64| fits(shown, em, 2.8 * small.min(em)) == [true; 2];
    let em = [24.0, 21.0, 18.0, 16.0].into_iter().find(is_roomy);
    let (em, levels) = (em.unwrap_or(least), levels(shown));
    let (beam, drops) = (beam_height(em), (levels - 1) as f64);
    let pitch = ((height - beam) / drops.max(1.0)).min(beam + TALLEST_PILLAR);
    let top = area.top + (height - drops * pitch) / 2.0;
    let building = Building { shown, labels, em, small: small.min(em), top, pitch, levels };
    building.raise(drawing, 0, area.left, area.width);
}

fn beam_height(em: f64) -> f64 {
    em * 1.35
}

fn levels(shown: &[Shown]) -> usize {
    shown.iter().map(|it| it.0.depth).max().unwrap_or(0) - shown[0].0.depth + 1
}

fn children<'a>(shown: &'a [Shown], index: usize) -> impl Iterator<Item = usize> + 'a {
    let depth = shown[index].0.depth + 1;
    (index + 1..end_of(shown, index)).filter(move |&child| shown[child].0.depth == depth)
}

fn least_width(shown: &[Shown], index: usize, em: f64) -> f64 {
    let own = text_width(&shorten(&shown[index].0.number, LEAST_ROOM), em).max(em) + 4.0 + GAP;
    own.max(children(shown, index).map(|child| least_width(shown, child, em)).sum())
}

impl Building<'_> {
    /// Draws a node and all beneath it between two upright lines, and gives its beam.
    fn raise(&self, drawing: &mut Drawing, index: usize, left: f64, width: f64) -> Area {
        let Self { shown, em, .. } = *self;
        let (node, is_folded) = shown[index];
        let is_leaf = end_of(shown, index) == index + 1;
        let level = if is_leaf { self.levels - 1 } else { node.depth - shown[0].0.depth };
        let centre = at(left + width / 2.0, self.top + self.pitch * level as f64);
        let beam = Area::around(centre, width - GAP, beam_height(em));
        let needed = |child| least_width(shown, child, em);
        let (stretch, mut edge) = (width / children(shown, index).map(needed).sum::<f64>(), left);
        for child in children(shown, index) {
            let beneath = self.raise(drawing, child, edge, needed(child) * stretch);
            edge += needed(child) * stretch;
            let width = (beneath.width * 0.92).min(WIDEST_PILLAR);
            let (left, top) = (beneath.centre().x - width / 2.0, beam.bottom());
            let area = Area::new(left, top, width, beneath.top - top);
            pillar::draw(drawing, [node, shown[child].0], self.labels, area, self.small);
        }
        let foot = at(centre.x, beam.bottom());
        if is_leaf && is_folded {
            drawing.text(format!("{}-folded", node.key), "soft", foot + at(0.0, 7.0), 16.0, "⋯");
        } else if is_leaf {
            drawing.shape(format!("{}-ground", node.key), "hairline", foot, ground(width));
        }
        let is_cut = !is_leaf && is_folded || index == 0 && node.depth > 0;
        self.beam(drawing, node, beam, is_cut);
        beam
    }

    /// A beam that `is_cut` has neighbours in the tree that are not drawn.
    fn beam(&self, drawing: &mut Drawing, node: &Node, beam: Area, is_cut: bool) {
        let (key, em, centre) = (&node.key, self.em, beam.centre());
        let (class, ink) = match node.state {
            State::Sealed => ("claim sealed", "on-ink"),
            State::Faulty => ("claim faulty", "factor bold"),
            State::Unproved if node.is_current => ("claim current", "ink bold"),
            State::Unproved => ("claim", "ink"),
        };
        drawing.shape(key, class, centre, pill(beam.width, beam.height, node.is_of_successor));
        let number = shorten(&node.number, ((beam.width / em * 0.9) as usize).max(LEAST_ROOM));
        let spare = (beam.width - text_width(&number, em)) / 2.0;
        drawing.text(format!("{key}-number"), ink, centre, em, number);
        self.means(drawing, node, beam, spare);
        if node.state == State::Faulty && spare > 24.0 {
            cross(drawing, "fault-here", at(beam.left + 14.0, centre.y));
        } else if is_cut && spare > 24.0 {
            drawing.text(format!("{key}-cut"), ink, at(beam.left + 14.0, centre.y), 16.0, "⋯");
        }
    }

    /// In the `spare` room at the beam's end, or else hung beneath it.
    fn means(&self, drawing: &mut Drawing, node: &Node, beam: Area, spare: f64) {
        let (key, means, small) = (format!("{}-means", node.key), means(node), self.small);
        let width = text_width(&means, small);
        // A leaf has the ground beneath it.
        let has_pillars =
            beam.centre().y + self.pitch / 2.0 < self.top + self.pitch * (self.levels - 1) as f64;
        let has_room_beneath =
            has_pillars && self.pitch - beam.height > 2.0 * small && width < beam.width + GAP;
        if means.is_empty() {
            return;
        }
        if width + 14.0 < spare {
            let class = if node.state == State::Sealed { "on-ink end" } else { "soft end" };
            drawing.text(key, class, at(beam.right() - 8.0, beam.centre().y), small, means);
        } else if has_room_beneath {
            drawing.text(
                key,
                "ink halo",
                at(beam.centre().x, beam.bottom() + 0.6 * small),
                small,
                means,
            );
        }
    }
}

/// The base of a node's own proof, or else its sequence.
fn means(node: &Node) -> String {
    match (&node.base, &node.sequence) {
        (Some(base), _) => format!("𝑔 = {}", shorten(base, LEAST_ROOM)),
        (_, Some(Sequence::Parameter(it))) => format!("𝑃 = {}", shorten(it, LEAST_ROOM)),
        (_, Some(Sequence::LucasLehmer)) => "Lucas-Lehmer".to_owned(),
        _ => String::new(),
    }
}

/// Hatching beneath a number that has no tree of its own.
fn ground(width: f64) -> String {
    let stroke = |index: u32| {
        let x = 8.0 * f64::from(index) - width / 2.0;
        line(at(x, 1.0), at(x - 6.0, 8.0))
    };
    (1..=(width / 8.0) as u32).map(stroke).collect()
}

/// A frame about the origin. That of a prime of n + 1 has round ends.
pub fn pill(width: f64, height: f64, is_round: bool) -> String {
    if !is_round {
        return Area::around(Point::default(), width, height).outline();
    }
    let radii = at(width.min(height) / 2.0, height / 2.0);
    let straight = width - 2.0 * radii.x;
    let arc = |side: f64| format!("a{radii} 0 0 1 {}", at(0.0, side * height));
    let start = at(-straight / 2.0, -radii.y);
    format!("M{start}l{}{}l{}{}z", at(straight, 0.0), arc(1.0), at(-straight, 0.0), arc(-1.0))
}

pub fn cross(drawing: &mut Drawing, key: &str, centre: Point) {
    drawing.shape(key, "ring", centre, "M-5 -5l10 10M5 -5l-10 10".to_owned());
}
