//! What the algorithm cannot see: the same terms modulo a prime of n.

use garbell_wire::scene::rho::{Scene, Shadow};

use super::letter::Letter;
use super::{gcd_label, has_split, markers};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, Shelf, at, circle, line, text_width};
use crate::language;
use crate::markup::shorten;

const ROLES: [&str; 2] = ["p", "q"];
/// Room around the letter for its nodes and markers.
const SURROUND: f64 = 37.0;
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
    drawing.path("frame", "tick dashed", area.outline());
    let words = labels.word("hidden");
    let backing =
        Area::new(area.left + 10.0, area.top - 4.0, text_width(&words, 14.0) * 0.9 + 12.0, 8.0);
    drawing.path("frame-gap", "paper", backing.outline());
    drawing.text("frame-label", "soft italic", backing.centre(), 14.0, words);
    let chosen = scene.chosen.min(shadows.len().saturating_sub(1));
    let shown: Vec<usize> =
        (0..shadows.len()).filter(|&which| !only_one || which == chosen).collect();
    if shown.is_empty() {
        return drawing.text("unknown", "soft italic", area.centre(), 13.0, labels.word("unknown"));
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
                format!("𝐾 = {}", language::count(tail, None)),
                format!("𝑇 = {}", language::count(period, None)),
            ],
            None => vec![self.labels.word("too_long")],
        };
        let modulus = format!("mod {}", shorten(&shadow.prime, 15));
        let mut room = Area::new(
            area.left + SURROUND,
            area.top + SURROUND + 12.0,
            area.width - 2.0 * SURROUND,
            area.height - SURROUND - 34.0,
        );
        if self.beside {
            let lines = [modulus].into_iter().chain(facts).rev().enumerate();
            for (row, words) in lines {
                let place = at(area.right() - 9.0, area.bottom() - 15.0 - 19.0 * row as f64);
                drawing.text(
                    self.key(&format!("fact-{row}")),
                    &format!("{role} end halo"),
                    place,
                    16.0,
                    words,
                );
            }
            room.width -= 52.0;
        } else {
            let x = area.centre().x;
            drawing.text(
                self.key("modulus"),
                &format!("{role} bold"),
                at(x, area.bottom() - 37.0),
                18.0,
                modulus,
            );
            drawing.text(
                self.key("facts"),
                role,
                at(x, area.bottom() - 16.0),
                16.0,
                facts.join(",  "),
            );
            room.height -= 56.0;
        }
        match shadow.orbit {
            Some((tail, period)) => {
                self.letter(drawing, Letter::fit(tail, period, with_nodes, room))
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

    fn letter(&self, drawing: &mut Drawing, letter: Letter) {
        let Self { scene, shadow, role, .. } = *self;
        let radius = if shadow.nodes.is_empty() { 2.0 } else { (letter.pitch * 0.42).min(16.0) };
        let (behind, ahead) = (letter.place(scene.behind), letter.place(scene.ahead));
        let together = letter.node(scene.behind) == letter.node(scene.ahead);
        let found = together && has_split(scene);
        drawing.path(self.key("letter"), &format!("letter {role}"), letter.outline());
        if scene.gcd.is_some() && !together {
            drawing.path(
                self.key(&format!("chord-{}-{}", scene.behind, scene.ahead)),
                "tick late",
                line(behind, ahead),
            );
        }
        let label_size = (radius * 3.3 / shadow.prime.len().max(2) as f64).min(16.0);
        let is_labelled = label_size >= 11.0;
        for (node, value) in (0..).zip(&shadow.nodes) {
            let state = if node <= scene.ahead { "" } else { "unvisited" };
            drawing.shape(
                self.key(&format!("node-{node}")),
                &format!("node {role} {state}"),
                letter.place(node),
                circle(radius),
            );
            if is_labelled {
                drawing.text(
                    self.key(&format!("residue-{node}")),
                    &format!("{role} {state}"),
                    letter.place(node),
                    label_size,
                    value,
                );
            }
        }
        if together && scene.gcd.is_some() {
            drawing.shape(
                self.key("meeting"),
                if found { "ring late" } else { "stroke late" },
                behind,
                circle(radius + 3.5),
            );
        }
        if !shadow.nodes.is_empty() {
            self.beads(drawing, letter, radius);
        }
        let beside = |index: u64, side: f64| {
            let outward = letter.outward(index);
            letter.place(index)
                + outward * (radius + 14.0)
                + at(outward.y, -outward.x) * if together { 10.0 * side } else { 0.0 }
        };
        let places = [beside(scene.behind, 1.0), beside(scene.ahead, -1.0)];
        markers(drawing, scene, &format!("marker-{}", self.place), role, places);
        if !is_labelled {
            self.marker_values(drawing, letter, radius, together);
        }
        if self.place == 0 || found {
            self.gcd(drawing, letter, radius);
        }
    }

    /// Terms equal modulo the prime stack on one node, on its inner side.
    fn beads(&self, drawing: &mut Drawing, letter: Letter, radius: f64) {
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
                drawing.shape(
                    key,
                    "ink bead",
                    letter.place(index) - letter.outward(index) * depth,
                    circle(size),
                );
            }
            *height += 1;
        }
    }

    /// The markers' residues, for nodes too small to hold them. They go on the side away from the marker.
    fn marker_values(&self, drawing: &mut Drawing, letter: Letter, radius: f64, together: bool) {
        let marked =
            [(self.scene.behind, &self.shadow.behind), (self.scene.ahead, &self.shadow.ahead)];
        let mut last: Option<Point> = None;
        for (side, (index, value)) in
            marked.into_iter().enumerate().take(if together { 1 } else { 2 })
        {
            let words = shorten(value, 7);
            let (half, outward) = (text_width(&words, 14.0) / 2.0, letter.outward(index));
            let mut place = letter.place(index)
                - at(outward.x * (half + radius + 10.0), outward.y * (radius + 16.0));
            if let Some(other) = last.filter(|other| {
                (other.y - place.y).abs() < 15.0 && (other.x - place.x).abs() < 2.0 * half + 4.0
            }) {
                place.y = other.y + if place.y < other.y { -15.0 } else { 15.0 };
            }
            last = Some(place);
            drawing.text(
                self.key(&format!("marker-value-{side}")),
                &format!("{} halo", self.role),
                place,
                14.0,
                words,
            );
        }
    }

    /// The chord's label: inside the loop if it fits between the nodes, and otherwise in the corner.
    fn gcd(&self, drawing: &mut Drawing, letter: Letter, radius: f64) {
        let Some((words, class)) = gcd_label(self.scene, self.labels, 13) else { return };
        let width = text_width(&words, 16.0);
        let corner =
            Shelf::new(self.area.left, self.area.right() - 9.0).place(self.area.right(), width);
        let fits = !self.shadow.nodes.is_empty()
            && self.shadow.prime.len() <= 2
            && width / 2.0 < letter.radius - radius - 16.0;
        let place =
            if fits { letter.centre } else { at(corner.unwrap_or_default(), self.area.top + 17.0) };
        drawing.text(
            self.key(&format!("gcd-{}", self.scene.ahead)),
            &format!("{class} late"),
            place,
            16.0,
            words,
        );
    }
}
