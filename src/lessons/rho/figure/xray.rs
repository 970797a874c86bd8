//! What the algorithm cannot see: the same terms modulo a prime of n.

use crate::rho::scene::{Scene, Shadow};

use super::letter::Letter;
use super::{has_split, markers};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};
use crate::figures::placement::Clearing;
use crate::figures::xray::frame;
use garbell_wire::shorten;

const ROLES: [&str; 2] = ["p", "q"];
/// Room around the letter for its nodes and markers.
const SURROUND: f64 = 42.0;
/// The distance between the centres of two markers side by side.
const MARKER_GAP: f64 = 20.0;
/// The most beads drawn on one node.
const STACK: u64 = 4;

pub fn draw(
    drawing: &mut Drawing,
    scene: &Scene,
    shadows: &[Shadow],
    labels: Labels,
    area: Area,
    only_one: bool,
) {
    frame(drawing, labels, area);
    let chosen = scene.chosen.min(shadows.len().saturating_sub(1));
    let shown: Vec<usize> =
        (0..shadows.len()).filter(|&which| !only_one || which == chosen).collect();
    if shown.is_empty() {
        let size = labels.legible(13.0);
        return drawing.text("unknown", "soft italic", area.centre(), size, labels.word("unknown"));
    }
    let width = area.width / shown.len() as f64;
    for (place, &which) in shown.iter().enumerate() {
        let area = Area::new(area.left + width * place as f64, area.top, width, area.height);
        Panel {
            scene,
            shadow: &shadows[which],
            labels,
            role: ROLES[which],
            place,
            area,
            beside: only_one,
        }
        .draw(drawing);
    }
}

struct Panel<'a> {
    scene: &'a Scene,
    shadow: &'a Shadow,
    labels: Labels<'a>,
    role: &'static str,
    place: usize,
    area: Area,
    /// The heading sits in the corner under the loop, to leave the letter the whole height.
    beside: bool,
}

impl Panel<'_> {
    fn key(&self, name: &str) -> String {
        format!("{name}-{}", self.role)
    }

    fn draw(&self, drawing: &mut Drawing) {
        let Self { shadow, role, area, .. } = *self;
        let with_nodes = !shadow.nodes.is_empty();
        let facts = match shadow.orbit {
            Some((tail, period)) => vec![
                format!("𝐾 = {}", self.labels.count(tail)),
                format!("𝑇 = {}", self.labels.count(period)),
            ],
            None => vec![self.labels.word("too_long")],
        };
        let modulus = format!("mod {}", shorten(&shadow.prime, 15));
        let mut room = Area::new(
            area.left + SURROUND,
            area.top + SURROUND + 8.0,
            area.width - 2.0 * SURROUND,
            area.height - SURROUND - 30.0,
        );
        let mut clearing = Clearing::new(Area::new(
            area.left + 5.0,
            area.top + 11.0,
            area.width - 10.0,
            area.height - 16.0,
        ));
        let lines: Vec<(String, Point)> = if self.beside {
            room.width -= 52.0;
            let top = area.bottom() - 15.0 - 19.0 * facts.len() as f64;
            let place = |(row, words): (usize, String)| {
                let x = area.right() - 9.0 - text_width(&words, 16.0) / 2.0;
                (words, at(x, top + 19.0 * row as f64))
            };
            [modulus].into_iter().chain(facts).enumerate().map(place).collect()
        } else {
            room.height -= 56.0;
            let last = at(area.centre().x, area.bottom() - 16.0);
            vec![(modulus, last - at(0.0, 21.0)), (facts.join(",  "), last)]
        };
        for (row, (words, place)) in lines.iter().enumerate() {
            let weight = if row == 0 { "bold" } else { "" };
            let place = clearing.place(*place, text_width(words, 16.0), 14.0);
            let class = format!("{role} {weight} halo");
            drawing.text(self.key(&format!("fact-{row}")), &class, place, 16.0, words);
        }
        match shadow.orbit {
            Some((tail, period)) => {
                // A marker may pass under the loop, unless a long tail has lifted it.
                room.height -= if 4 * tail < period { 16.0 } else { 0.0 };
                self.letter(drawing, &mut clearing, Letter::fit(tail, period, with_nodes, room))
            }
            None => self
                .counters(drawing, room.centre() + at(if self.beside { 26.0 } else { 0.0 }, 0.0)),
        }
    }

    fn counters(&self, drawing: &mut Drawing, centre: Point) {
        let places = [centre + at(-72.0, -17.0), centre + at(-72.0, 17.0)];
        for (side, value) in [&self.shadow.behind, &self.shadow.ahead].into_iter().enumerate() {
            let class = format!("{} start", self.role);
            drawing.text(
                self.key(&format!("counter-{side}")),
                &class,
                places[side] + at(18.0, 0.0),
                17.0,
                shorten(value, 15),
            );
        }
        markers(drawing, self.scene, &format!("marker-{}", self.place), self.role, places);
    }

    fn letter(&self, drawing: &mut Drawing, clearing: &mut Clearing, letter: Letter) {
        let Self { scene, shadow, role, .. } = *self;
        let radius = if shadow.nodes.is_empty() { 3.5 } else { (letter.pitch * 0.42).min(16.0) };
        let (behind, ahead) = (letter.place(scene.behind), letter.place(scene.ahead));
        let together = letter.node(scene.behind) == letter.node(scene.ahead);
        let found = together && has_split(scene);
        drawing.path(self.key("letter"), &format!("letter {role}"), letter.outline());
        letter.reserve(clearing);
        if scene.gcd.is_some() && !together {
            let key = self.key(&format!("chord-{}-{}", scene.behind, scene.ahead));
            drawing.path(key, "tick late", line(behind, ahead));
            clearing.reserve_line(behind, ahead);
        }
        let label_size = Some((radius * 3.3 / shadow.prime.len().max(2) as f64).min(16.0))
            .filter(|&size| size >= self.labels.legible(11.0));
        if shadow.nodes.is_empty() {
            drawing.shape(self.key("foot-behind"), role, behind, circle(radius));
            drawing.shape(self.key("foot-ahead"), role, ahead, circle(radius));
        } else {
            self.nodes(drawing, clearing, letter, radius, label_size);
            self.beads(drawing, clearing, letter, radius);
        }
        if together && scene.gcd.is_some() {
            let class = if found { "ring late" } else { "stroke late" };
            drawing.shape(self.key("meeting"), class, behind, circle(radius + 3.5));
            clearing.reserve(behind, radius + 5.0);
        }
        let places = self.marker_places(letter, radius);
        markers(drawing, scene, &format!("marker-{}", self.place), role, places);
        places.into_iter().for_each(|place| clearing.reserve(place, 9.0));
        if label_size.is_none() {
            let residues = [&shadow.behind, &shadow.ahead].into_iter().zip(places);
            for (side, (value, marker)) in residues.enumerate().skip(together.into()) {
                let (words, size) = (shorten(value, 7), self.labels.legible(15.0));
                let place = clearing.place(marker, text_width(&words, size), 13.0);
                drawing.text(self.key(&format!("marker-value-{side}")), role, place, size, words);
            }
        }
        if let Some(gcd) = scene.gcd.as_ref().filter(|_| self.place == 0 || found) {
            let words = format!("{} = {}", self.labels.word("gcd"), shorten(gcd, 13));
            let class = if has_split(scene) { "factor bold halo late" } else { "ink halo late" };
            let place = clearing.place((behind + ahead) * 0.5, text_width(&words, 17.0), 17.0);
            let key = self.key(&format!("gcd-{}", scene.ahead));
            drawing.text(key, class, place, 17.0, words);
        }
    }

    /// Outside the letter, and side by side if they would otherwise overlap.
    fn marker_places(&self, letter: Letter, radius: f64) -> [Point; 2] {
        let beside = |index: u64| letter.place(index) + letter.outward(index) * (radius + 14.0);
        let (behind, ahead) = (beside(self.scene.behind), beside(self.scene.ahead));
        let outward = letter.outward(self.scene.ahead);
        let direction = match (ahead - behind).length() {
            MARKER_GAP.. => return [behind, ahead],
            apart @ 0.1.. => (ahead - behind) * (1.0 / apart),
            _ => at(-outward.y, outward.x),
        };
        [-0.5, 0.5].map(|side| (behind + ahead) * 0.5 + direction * (side * MARKER_GAP))
    }

    fn nodes(
        &self,
        drawing: &mut Drawing,
        clearing: &mut Clearing,
        letter: Letter,
        radius: f64,
        label_size: Option<f64>,
    ) {
        for (node, value) in (0..).zip(&self.shadow.nodes) {
            let state = if node <= self.scene.ahead { "" } else { "unvisited" };
            let (key, place) = (self.key(&format!("node-{node}")), letter.place(node));
            drawing.shape(&key, &format!("node {} {state}", self.role), place, circle(radius));
            clearing.reserve(place, radius);
            if let Some(size) = label_size {
                drawing.text(key + "-label", &format!("{} {state}", self.role), place, size, value);
            }
        }
    }

    /// Terms equal modulo the prime stack on one node, on its inner side.
    fn beads(&self, drawing: &mut Drawing, clearing: &mut Clearing, letter: Letter, radius: f64) {
        let size = (radius * 0.22).clamp(1.5, 3.2);
        let nodes = self.shadow.nodes.len() as u64;
        let mut heights = vec![0; nodes as usize];
        for index in 0..=self.scene.ahead.min(nodes * STACK) {
            let height = &mut heights[letter.node(index) as usize];
            let depth = radius + (size * 2.0 + 1.2) * (*height as f64 + 0.8);
            if *height < STACK && (depth < letter.radius || !letter.is_on_loop(index)) {
                let key = if self.place == 0 {
                    format!("bead-{index}")
                } else {
                    self.key(&format!("bead-{index}"))
                };
                let place = letter.place(index) - letter.outward(index) * depth;
                drawing.shape(key, "ink bead", place, circle(size));
                clearing.reserve(place, size);
            }
            *height += 1;
        }
    }
}
