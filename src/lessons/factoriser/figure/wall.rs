//! The rows of pieces, with time running down the page. Between two rows is the method that
//! turned one into the other.

use garbell_engine::textbook::factoriser::Status;
use garbell_wire::{Params, Phrase, shorten};

use super::strata::Strata;
use super::{badge, fitting};
use crate::factoriser::scene::{Node, Scene};
use crate::figures::drawing::{Area, Drawing, Link, at, line, text_width};
use crate::figures::placement::within;
use crate::figures::{Labels, bar};

const LEAST_PITCH: f64 = 42.0;
/// The share of its pitch that a row takes. The method has the rest.
const COURSE: f64 = 0.52;
/// There is room for so many rows from the start, so that a short run never moves them.
const FIRST_ROWS: usize = 4;
/// Beneath the last row, for its badges.
const FOOT: f64 = 17.0;
const CRACK: f64 = 6.0;
/// A longer number is told by its length, once it is no longer held.
const MOST_DIGITS: usize = 15;

struct Wall<'a> {
    scene: &'a Scene,
    labels: Labels<'a>,
    strata: Strata,
    area: Area,
    /// The first row shown.
    first: usize,
    pitch: f64,
    em: f64,
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area, is_narrow: bool) {
    let (count, height) = (scene.junctions.len() + 1, area.height - FOOT);
    let capacity = ((height / LEAST_PITCH + 1.0 - COURSE) as usize).max(2);
    let slots = count.max(FIRST_ROWS).min(capacity);
    let pitch = height / (slots as f64 - 1.0 + COURSE);
    let em = labels.legible((pitch * 0.33).clamp(14.0, if is_narrow { 17.0 } else { 21.0 }));
    let strata = Strata::new(scene, area.width + CRACK, em);
    let first = count.saturating_sub(slots);
    let wall = Wall { scene, labels, strata, area, first, pitch, em };
    for index in first..count - 1 {
        wall.junction(drawing, index);
    }
    for row in first..count {
        wall.strata.rows[row].iter().for_each(|&piece| wall.piece(drawing, row, piece));
    }
    for row in count..slots {
        let empty = Area { top: wall.top(row), height: pitch * COURSE, ..area };
        drawing.path(format!("row-{row}"), "hairline dotted", empty.outline());
    }
    if first > 0 {
        drawing.text("earlier", "soft", at(area.left + 10.0, area.top - 5.0), 16.0, "⋯");
    }
}

impl Wall<'_> {
    fn top(&self, row: usize) -> f64 {
        self.area.top + self.pitch * (row - self.first) as f64
    }

    fn brick(&self, row: usize, piece: usize) -> Area {
        let [left, right] = self.strata.span(row, piece);
        let width = (right - left - CRACK).max(1.0);
        Area::new(self.area.left + left, self.top(row), width, self.pitch * COURSE)
    }

    fn piece(&self, drawing: &mut Drawing, row: usize, index: usize) {
        let (node, area) = (&self.scene.nodes[index], self.brick(row, index));
        let (key, pieces) = (format!("piece-{row}-{index}"), &self.strata.rows[row]);
        let next = self.scene.junctions.get(row);
        let is_taken = next.is_some_and(|junction| junction.parents.contains(&index));
        let (class, ink) = match node.status {
            _ if is_taken => ("brick", "ink"),
            _ if next.is_some() => ("brick passing", "soft"),
            Some(Status::Proved) => ("brick proved", "factor"),
            Some(Status::NoWitness) => ("brick no-witness", "factor"),
            Some(Status::Resisted) => ("brick gave-up", "ink"),
            _ => ("brick", "ink"),
        };
        let is_focus = next.is_none() && self.scene.focus == Some(index);
        let class = format!("{class}{}", if is_focus { " focus" } else { "" });
        let cracked = (pieces[0] != index, pieces[pieces.len() - 1] != index);
        let outline = bar::brick(area.width, area.height, cracked);
        drawing.shape(&key, &class, at(area.left, area.top), outline);
        if let Some(status) = node.status.filter(|_| next.is_none() && area.width > 9.0) {
            badge(drawing, &key, status, at(area.centre().x, area.bottom() + 10.0));
        }
        let Some((name, em)) = self.name(node, next.is_none(), area.width - 5.0) else { return };
        let is_last = self.strata.rows.get(row + 1).is_none_or(|next| !next.contains(&index));
        if node.tested && is_last {
            let area = Area::around(area.centre(), text_width(&name, em), area.height);
            let inputs = Params::default().with("n", &node.base);
            link(drawing, area, self.labels.word("test"), "solovay-strassen", inputs);
            let rule = line(at(-area.width / 2.0, em * 0.52), at(area.width / 2.0, em * 0.52));
            drawing.shape(format!("{key}-link"), "hairline opens", area.centre(), rule);
        }
        drawing.text(key + "-name", ink, area.centre(), em, name);
    }

    /// What is written on a brick, and in what type.
    fn name(&self, node: &Node, is_held: bool, width: f64) -> Option<(String, f64)> {
        let is_long = node.base.len() > MOST_DIGITS && !node.base.contains('·');
        let most = if is_long { 11 } else { 25 };
        let name = |room: usize| match is_long && !is_held && node.exponent == 1 && room > 7 {
            true => self.labels.say(&Phrase::new("digits").count("count", node.base.len() as u64)),
            false => node.label(room.min(most)),
        };
        let sizes = [self.em, self.labels.legible(12.0)];
        let fitted = sizes.into_iter().find_map(|em| Some((fitting(&name, width, em)?, em)));
        fitted.or_else(|| Some((fitting(&|_| node.label(3), width, sizes[1])?, sizes[1])))
    }

    fn junction(&self, drawing: &mut Drawing, index: usize) {
        let junction = &self.scene.junctions[index];
        let Some(&parent) = junction.parents.first() else { return };
        let (key, from) = (format!("junction-{index}"), self.brick(index, parent));
        let (top, bottom) = (from.bottom(), self.top(index + 1));
        // What flows from a stretch of one row into the next, where it starts at `left`.
        let flow = |start: f64, width: f64, left: f64| {
            let band =
                format!("M{}h{width:.1}L{}H{left:.1}z", at(start, top), at(left + width, bottom));
            if width > 0.0 { band } else { String::new() }
        };
        let made = |child: Option<&usize>| self.brick(index + 1, *child.unwrap_or(&parent));
        let start = made(junction.children.first());
        let label = self.labels.say(&junction.label);
        let em = self.labels.legible((self.em - 3.0).clamp(13.0, 17.0));
        let mut words = label.clone();
        if let Some([own, gcd, _]) = &junction.overlap {
            let band = made(junction.children.get(usize::from(own.base != "1"))).width;
            let equation = |room: usize| format!("{label} = {}", shorten(&gcd.base, room));
            words = fitting(&equation, band - 6.0, em).unwrap_or(words);
        } else if junction.children.is_empty() && junction.lesson.is_some() {
            words = format!("{words}: {}", self.labels.word("in_vain"));
        }
        words += if junction.lesson.is_some() { " →" } else { "" };
        let width = 0.94 * text_width(&words, em);
        let (mut ink, mut x) = ("ink italic", from.centre().x);
        if let Some([own, shared, other_shared, other]) = self.strata.parts(self.scene, junction) {
            let second = self.brick(index, junction.parents[1]).left;
            let joint = start.left + own + shared;
            let rests = flow(from.left, own - CRACK, start.left)
                + &flow(second + other_shared, other - CRACK, joint + other_shared);
            drawing.path(format!("{key}-flow"), "wash", rests);
            let common = flow(from.left + own, shared, start.left + own)
                + &flow(second, other_shared - CRACK, joint);
            drawing.path(format!("{key}-common"), "overlap", common);
            (ink, x) = ("ink bold", start.left + own + (shared + other_shared - CRACK) / 2.0);
        } else {
            drawing.path(format!("{key}-flow"), "wash", flow(from.left, from.width, start.left));
            if let [_, .., last] = &junction.children[..] {
                let cracks = junction.children[1..].iter().map(|child| made(Some(child)).left);
                let wedge = |x: f64| format!("M{}l-5-14h10z", at(x - CRACK / 2.0, bottom - 1.0));
                drawing.path(format!("{key}-wedges"), "ink", cracks.map(wedge).collect());
                let (left, right) = (start.right() - 8.0, made(Some(last)).left + 8.0);
                let is_right = right + width < self.area.right() || left < width;
                x = if is_right { right + width / 2.0 } else { left - width / 2.0 };
            }
        }
        let spot = at(within(self.area.left, self.area.right(), x, width), top.midpoint(bottom));
        if let Some((lesson, inputs)) = &junction.lesson {
            link(drawing, Area::around(spot, width, bottom - top), label, lesson, inputs.clone());
        }
        drawing.text(key, ink, spot, em, words);
    }
}

fn link(drawing: &mut Drawing, area: Area, label: String, lesson: &str, inputs: Params) {
    drawing.links.push(Link { area, label, lesson: lesson.to_owned(), inputs });
}
