//! The course: three gates, each heavier than the last. A candidate stands on the trapdoor of the
//! gate that it has reached, and those that failed lie in the pit beneath.

use garbell_wire::shorten;

use crate::building_primes::scene::{Candidate, GATES, Reason, Reject, Scene};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arrow, at, circle, line, text_width};

pub const NAMES: [&str; GATES] = ["small_primes", "fermat", "gcd"];
/// The road past the last gate, as a share of one gate's stretch.
const FINISH: f64 = 0.74;
/// The thickness of each gate, in the same measure.
const WALLS: [f64; GATES] = [0.03, 0.07, 0.115];

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area, is_narrow: bool) {
    let em = labels.legible(if is_narrow { 13.0 } else { 16.0 });
    let lane = area.width / (GATES as f64 + FINISH);
    let opening = (lane * 0.73).min(7.0 * em);
    let road = area.top + 5.8 * em + lane * WALLS[GATES - 1];
    let middle = |gate: usize| area.left + lane * (gate as f64 + 0.5);
    let mut earth = Area { top: road, height: area.bottom() - road, ..area }.outline();
    for gate in 0..GATES {
        // Wound the other way, and so a hole.
        let corner = at(middle(gate) - opening / 2.0, road);
        earth += &format!("M{corner}V{:.1}h{opening:.1}V{road:.1}z", area.bottom() - 6.0);
    }
    drawing.path("earth", "earth", earth);
    for (gate, rejects) in scene.rejects.iter().enumerate() {
        let (key, foot) = (format!("gate-{gate}"), at(middle(gate), road));
        drawing.shape(&key, "ink", foot, portal(opening / 2.0, 3.3 * em, lane * WALLS[gate]));
        let (name, price) = (NAMES[gate], labels.word(&format!("price.{}", NAMES[gate])));
        let (top, size) = (at(foot.x, area.top + 0.55 * em), labels.legible(em - 1.0));
        drawing.text(
            format!("{key}-name"),
            "ink",
            top,
            if is_narrow { size } else { em },
            labels.word(name),
        );
        drawing.text(format!("{key}-price"), "soft italic", top + at(0.0, 1.15 * em), size, price);
        let is_open = scene.candidate.as_ref().is_some_and(|it| it.has_fallen && it.passed == gate);
        let flap = |side: f64| {
            let hinge = at(side * opening / 2.0, 0.0);
            line(hinge, if is_open { hinge + at(-side * em, 0.8 * em) } else { at(side, 0.0) })
        };
        let class = if is_open { "stroke" } else { "tick dashed" };
        drawing.shape(format!("{key}-trapdoor"), class, foot, flap(-1.0) + &flap(1.0));
        let (left, top) = (foot.x - opening / 2.0 + 2.0, road + 4.0);
        let pit = Area::new(left, top, opening - 4.0, area.bottom() - 8.0 - top);
        heap(drawing, gate, rejects, labels, pit, size);
    }
    if scene.candidate.as_ref().is_none_or(|it| it.passed < GATES) {
        let start = at(area.right() - lane * FINISH * 0.85, road - em);
        drawing.shape("onward", "tick soft", start, arrow(at(lane * FINISH * 0.7, 0.0)));
    }
    let (x, width) = match scene.candidate.as_ref().map_or(0, |it| it.passed) {
        GATES => (area.right() - lane * FINISH / 2.0 + 3.0, lane * FINISH - 6.0),
        gate => (middle(gate), opening - 8.0),
    };
    let place = Area::around(at(x, road - 0.75 * em - 3.0), width, 1.5 * em);
    ticket(drawing, scene.candidate.as_ref(), place, labels, em);
}

/// An arch about the middle of its threshold.
fn portal(half: f64, height: f64, wall: f64) -> String {
    let curve = |side: f64, more: f64| {
        let (x, top, radius) = (side * (half + more), -height - more, height * 0.7 + more);
        let (spring, crown) = (top + radius, x - side * radius);
        let rise = format!("{}V{spring:.1}Q{} {}", at(x, 0.0), at(x, top), at(crown, top));
        format!("{rise}H{:.1}Q{} {}V0", -crown, at(-x, top), at(-x, spring))
    };
    format!("M{}L{}z", curve(-1.0, wall), curve(1.0, 0.0))
}

/// The candidate beneath its k, or the form that all of them have.
fn ticket(drawing: &mut Drawing, it: Option<&Candidate>, place: Area, labels: Labels, em: f64) {
    let room = (((place.width - 4.0) / (em * 0.5)) as usize).max(6) - 1;
    let (class, ink) = match it {
        Some(Candidate { is_proved: true, .. }) => ("claim sealed", "on-ink bold"),
        Some(Candidate { has_fallen: true, .. }) => ("claim", "ink bold"),
        _ => ("claim dashed", "ink"),
    };
    let frame = Area::around(Point::default(), place.width, place.height).outline();
    drawing.shape("candidate", class, place.centre(), frame);
    let number = it.map_or("2𝑘𝑞 + 1".into(), |it| shorten(&it.n, room));
    drawing.text("candidate-number", ink, place.centre(), em, number);
    if let Some(it) = it.filter(|it| it.k.len() + 3 <= room) {
        let (spot, size) = (place.centre() - at(0.0, 1.4 * em), labels.legible(em - 1.0));
        drawing.text("candidate-k", "soft", spot, size, format!("𝑘 = {}", it.k));
    }
}

/// The rejects of one gate: by name while they fit, and then as pebbles under their count.
fn heap(drawing: &mut Drawing, gate: usize, all: &[Reject], labels: Labels, pit: Area, em: f64) {
    let Some(last) = all.last() else { return };
    let capacity = |cell: Point, height: f64| {
        let columns = (pit.width / cell.x) as usize;
        (columns, columns * (height / cell.y) as usize)
    };
    let place = |index: usize, columns: usize, cell: Point| {
        let column = (index % columns) as f64 - (columns - 1) as f64 / 2.0;
        let row = (index / columns) as f64 + 0.5;
        at(pit.centre().x + column * cell.x, pit.bottom() - row * cell.y)
    };
    let slab = at(text_width(&last.n, em) + 4.5, em * 1.3);
    let (columns, most) = capacity(slab, pit.height - 0.6 * em);
    if all.len() <= most {
        let cell = at(pit.width / columns as f64, slab.y);
        let frame = Area::around(Point::default(), cell.x - 1.5, cell.y - 1.5).outline();
        for (index, reject) in all.iter().enumerate() {
            let (key, spot) = (format!("reject-{gate}-{index}"), place(index, columns, cell));
            // An unlucky base has not shown the candidate composite.
            let is_open = matches!(reject.reason, Reason::Unlucky(_));
            let (class, ink) =
                if is_open { ("wash late", "ink late") } else { ("struck late", "factor late") };
            drawing.shape(&key, class, spot, frame.clone());
            drawing.text(key + "-number", ink, spot, em, &*reject.n);
        }
        return;
    }
    let height = pit.height - 1.5 * em;
    let pitches = [14.0, 12.0, 10.0, 8.0, 6.0].map(|pitch| at(pitch, pitch));
    // One size serves the usual heaps, so that they can be compared.
    let cell = pitches.into_iter().find(|&cell| capacity(cell, height).1 >= all.len().max(50));
    let cell = cell.unwrap_or(at(4.0, 4.0));
    let (columns, most) = capacity(cell, height);
    let count = all.len().min(most);
    for index in 0..count {
        let spot = place(index, columns, cell);
        drawing.shape(format!("pebble-{gate}-{index}"), "factor", spot, circle(cell.x * 0.42));
    }
    let top = pit.bottom() - cell.y * count.div_ceil(columns.max(1)) as f64;
    let (spot, words) = (at(pit.centre().x, top - 0.75 * em), labels.count(all.len() as u64));
    drawing.text(format!("count-{gate}"), "ink bold", spot, em + 2.0, words);
}
