//! The tree of pieces. Each use of a method has a row of its own, so time runs down the page.

use garbell_wire::Params;

use super::overlap::{self, Overlap};
use super::{NUMBER, WORD, badge, fit, ink};
use crate::factoriser::scene::{Junction, Scene};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Link, Point, at, circle, line, text_width};
use crate::figures::placement::within;

const LEAST_PITCH: f64 = 40.0;
/// For a tree that must be cut anyway, so that its larger labels have room.
const LEAST_PROJECTED_PITCH: f64 = 47.0;
const GREATEST_PITCH: f64 = 76.0;
/// From the middle of a number to the end of a line that meets it.
const CLEARANCE: f64 = 10.0;
const BADGE: f64 = 14.0;
const GAP: f64 = 9.0;
/// How much wider a number is in bold.
const BOLD: f64 = 1.07;

/// The newest junctions that fit, and where their pieces stand.
struct Tree<'a> {
    scene: &'a Scene,
    area: Area,
    /// The first junction shown.
    first: usize,
    /// How many of the newest junctions are drawn large, if they are overlaps.
    enlarged: usize,
    /// By node.
    places: Vec<Point>,
    texts: Vec<String>,
    /// The level of each junction shown.
    levels: Vec<f64>,
}

/// Gives the level at which it ends.
pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) -> f64 {
    let places = vec![Point::default(); scene.nodes.len()];
    let texts = vec![String::new(); scene.nodes.len()];
    let enlarged = scene.junctions.len();
    let mut tree = Tree { scene, area, first: 0, enlarged, places, texts, levels: Vec::new() };
    let mut least = LEAST_PITCH;
    if tree.pitch() < least {
        tree.enlarged = 1;
        least = if labels.is_projected() { LEAST_PROJECTED_PITCH } else { least };
    }
    while tree.pitch() < least && tree.first + 1 < scene.junctions.len() {
        tree.first += 1;
    }
    if tree.pitch() < LEAST_PITCH {
        tree.enlarged = 0;
    }
    let rows = tree.rows();
    tree.spread(&rows);
    let end = tree.stack(&rows);
    for index in tree.first..scene.junctions.len() {
        tree.junction(drawing, index, labels);
    }
    for &index in rows.iter().flatten() {
        tree.node(drawing, index, labels);
    }
    end + CLEARANCE
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

/// A line that leaves and arrives upright.
fn branch(from: Point, to: Point) -> String {
    let bend = at(0.0, ((to.y - from.y) * 0.6).min(24.0));
    format!("M{from}C{} {} {to}", from + bend, to - bend)
}

impl Tree<'_> {
    fn shown(&self) -> &[Junction] {
        &self.scene.junctions[self.first..]
    }

    /// The height that a junction takes besides its lines.
    fn height(&self, index: usize) -> f64 {
        let is_recent = index + self.enlarged >= self.scene.junctions.len();
        let is_large = is_recent && self.scene.junctions[index].overlap.is_some();
        if is_large { overlap::HEIGHT } else { 0.0 }
    }

    fn pitch(&self) -> f64 {
        let heights = (self.first..self.scene.junctions.len()).map(|index| self.height(index));
        let free = self.area.height - 2.0 * CLEARANCE - 4.0 - heights.sum::<f64>();
        (free / self.shown().len().max(1) as f64).min(GREATEST_PITCH)
    }

    /// The pieces that the tree starts from, and then those that each junction made.
    fn rows(&self) -> Vec<Vec<usize>> {
        let mut top = self.scene.held.clone();
        for Junction { parents, children, .. } in self.shown().iter().rev() {
            if let Some(place) = top.iter().position(|index| children.contains(index)) {
                top.retain(|index| !children.contains(index));
                top = [&top[..place], parents, &top[place..]].concat();
            }
        }
        let is_parent = |index: &usize| self.shown().iter().any(|j| j.parents.contains(index));
        top.retain(|index| self.first == 0 || is_parent(index));
        let made = self.shown().iter().map(|junction| junction.children.clone());
        [top].into_iter().chain(made).collect()
    }

    /// The leaves share the width evenly, and every other piece stands over what came of it.
    fn spread(&mut self, rows: &[Vec<usize>]) {
        let is_shown = |index: &&usize| rows.iter().any(|row| row.contains(index));
        let leaves: Vec<usize> = self.scene.held.iter().filter(is_shown).copied().collect();
        let width = self.area.width;
        for (place, &leaf) in leaves.iter().enumerate() {
            self.places[leaf].x = width * (place as f64 + 0.7) / (leaves.len() as f64 + 0.4);
        }
        for (number, row) in rows.iter().enumerate().rev() {
            self.separate(row);
            let Some(index) = (self.first + number).checked_sub(1).filter(|_| number > 0) else {
                continue;
            };
            let parents = &self.scene.junctions[index].parents;
            let middle = mean(row.iter().map(|&child| self.places[child].x));
            for (side, &parent) in parents.iter().enumerate().filter(|_| !row.is_empty()) {
                let offset = side as f64 - (parents.len() - 1) as f64 / 2.0;
                self.places[parent].x = middle + offset * width * 0.26;
            }
        }
    }

    /// Words a row's pieces, and moves them apart and inside the plate.
    fn separate(&mut self, row: &[usize]) {
        let is_marked = self.scene.nodes.iter().any(|node| node.status.is_some());
        let badge = if is_marked { BADGE } else { 0.0 };
        let room = (self.area.width / row.len() as f64).min(self.area.width * 0.6) - GAP - badge;
        let mut edge = 0.0;
        for &index in row {
            self.texts[index] = fit(&|room| self.scene.nodes[index].label(room), room, NUMBER);
            let half = self.width(index) / 2.0;
            self.places[index].x = self.places[index].x.max(edge + half + badge);
            edge = self.places[index].x + half + GAP;
        }
        edge = self.area.width - 3.0;
        for &index in row.iter().rev() {
            let half = self.width(index) / 2.0;
            self.places[index].x = self.places[index].x.min(edge - half);
            edge = self.places[index].x - half - badge - GAP;
        }
    }

    fn width(&self, node: usize) -> f64 {
        let weight = if self.scene.focus == Some(node) { BOLD } else { 1.0 };
        weight * text_width(&self.texts[node], NUMBER)
    }

    /// Gives the level of the last row.
    fn stack(&mut self, rows: &[Vec<usize>]) -> f64 {
        let (pitch, mut y) = (self.pitch(), self.area.top + CLEARANCE + 2.0);
        for (number, row) in rows.iter().enumerate() {
            if number > 0 {
                let step = pitch + self.height(self.first + number - 1);
                let is_fork = self.shown()[number - 1].overlap.is_none() && !row.is_empty();
                self.levels.push(y + step / 2.0 + if is_fork { 5.0 } else { 0.0 });
                y += step;
            }
            row.iter().for_each(|&index| self.places[index].y = y);
        }
        y
    }

    fn junction(&self, drawing: &mut Drawing, index: usize, labels: Labels) {
        let Junction { label, parents, children, lesson, overlap } = &self.scene.junctions[index];
        let (key, plate) = (format!("junction-{index}"), self.area.width);
        let x = mean(parents.iter().map(|&parent| self.places[parent].x));
        let mut body = Area::around(at(x, self.levels[index - self.first]), 8.0, 0.0);
        let (mut inlets, mut outlets) = (vec![body.centre(); 2], vec![body.centre(); 3]);
        let large = overlap.as_ref().filter(|_| self.height(index) > 0.0).map(|parts| {
            let width = (plate * 0.5).min(260.0);
            let centre = at(within(2.0, plate - 2.0, x, width), body.top);
            body = Area::around(centre, width, overlap::HEIGHT);
            Overlap::new(parts, body)
        });
        if let Some(large) = &large {
            (inlets, outlets) = (large.inlets(), large.outlets());
        }
        let (below, mut path) = (at(0.0, CLEARANCE), String::new());
        for (&parent, &inlet) in parents.iter().zip(&inlets) {
            path += &branch(self.places[parent] + below, inlet);
        }
        for (&child, &outlet) in children.iter().zip(&outlets) {
            path += &branch(outlet, self.places[child] - below);
        }
        drawing.path(format!("{key}-lines"), "branch", path);
        let em = labels.legible(WORD);
        match large {
            Some(large) => large.draw(drawing, &key, em),
            None if overlap.is_some() => {
                drawing.shape(key.clone(), "hit", body.centre(), circle(4.0))
            }
            None if !children.is_empty() => {
                drawing.shape(key.clone(), "ink", body.centre(), circle(3.0))
            }
            // Only a run that has ended has a lesson to open.
            None if lesson.is_some() => {
                drawing.shape(key.clone(), "wall", body.centre(), "M-7 0h14".into())
            }
            None => drawing.shape(key.clone(), "hollow", body.centre(), circle(3.5)),
        }
        // A label keeps clear of the lines: over a fork's branches, and outside those of a merge.
        let ends = parents.iter().map(|&parent| self.places[parent].x);
        let (left, right) = ends.fold((body.left, body.right()), |(l, r), x| (x.min(l), x.max(r)));
        let y = body.centre().y - if overlap.is_none() && !children.is_empty() { 7.0 } else { 0.0 };
        let words = labels.say(label) + if lesson.is_some() { " →" } else { "" };
        let width = text_width(&words, em);
        let (class, x, middle) = match plate - right > width + GAP || left < plate - right {
            true => ("soft italic halo start", (right + GAP).min(plate - width), 0.5),
            false => ("soft italic halo end", (left - GAP).max(width), -0.5),
        };
        if let Some((lesson, inputs)) = lesson {
            let area = Area::around(at(x + middle * width, y), width, 24.0);
            link(drawing, area, labels.say(label), lesson, inputs.clone());
        }
        drawing.text(key + "-label", class, at(x, y), em, words);
    }

    fn node(&self, drawing: &mut Drawing, index: usize, labels: Labels) {
        let (node, place, key) =
            (&self.scene.nodes[index], self.places[index], format!("node-{index}"));
        let area = Area::around(place, self.width(index), 24.0);
        if let Some(status) = node.status {
            badge(drawing, &key, status, at(area.left - 9.0, place.y));
        }
        if node.tested {
            let inputs = Params::default().with("n", &node.base);
            link(drawing, area, labels.word("test"), "solovay-strassen", inputs);
            let rule = line(at(-area.width / 2.0, 9.0), at(area.width / 2.0, 9.0));
            drawing.shape(format!("{key}-link"), "hairline opens", place, rule);
        }
        let weight = if self.scene.focus == Some(index) { " bold" } else { "" };
        let class = format!("{} halo{weight}", ink(node));
        drawing.text(key, &class, place, NUMBER, self.texts[index].clone());
    }
}

fn link(drawing: &mut Drawing, area: Area, label: String, lesson: &str, inputs: Params) {
    drawing.links.push(Link { area, label, lesson: lesson.to_owned(), inputs });
}
