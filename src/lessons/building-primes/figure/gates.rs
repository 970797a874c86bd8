//! The track with its three gates, and beneath each the candidates that fell there.

use garbell_wire::shorten;

use crate::building_primes::scene::{Candidate, GATES, Reason, Reject, Scene};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};

pub const NAMES: [&str; GATES] = ["small_primes", "fermat", "gcd"];
/// Rejects that would need smaller type than this become dots.
const LEAST_EM: f64 = 11.0;

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area, is_narrow: bool) {
    let em = labels.legible(if is_narrow { 13.0 } else { 16.0 });
    let lane = area.width / (GATES as f64 + 0.85);
    let (y, gap) = (area.top + em * 3.2, em * 0.95);
    let floor = y + gap + 2.0;
    drawing.path("track", "hairline", line(at(area.left, y), at(area.right(), y)));
    for (gate, rejects) in scene.rejects.iter().enumerate() {
        let x = area.left + lane * (gate + 1) as f64;
        let here = scene.candidate.as_ref().filter(|it| it.has_fallen && it.passed == gate);
        let posts = format!("M0 {:.1}v{:.1}M0 {gap:.1}v{:.1}", -gap, -em * 0.7, em * 0.7);
        drawing.shape(format!("gate-{gate}"), "wall", at(x, y), posts);
        let door = if here.is_some() { "wall" } else { "hairline dotted" };
        drawing.shape(format!("door-{gate}"), door, at(x, y), line(at(0.0, -gap), at(0.0, gap)));
        let name = labels.word(NAMES[gate]);
        drawing.text(
            format!("gate-{gate}-name"),
            "ink italic",
            at(x, area.top + em * 0.6),
            em,
            name,
        );
        let top = floor + em * 0.7;
        let bin = Area::new(x - lane + 3.0, top, lane - 6.0, area.bottom() - top);
        let pile = Pile { gate, bin, em: labels.legible(em - 1.0), is_topped: here.is_some() };
        let top = pile.draw(drawing, rejects, labels);
        if here.is_some() && top - y > gap + 12.0 {
            let fall = format!("M0 {:.1}V0m-4 -5l4 5l4 -5", y + gap + 4.0 - top);
            drawing.shape("fall", "tick", at(bin.centre().x, top - 3.0), fall);
        }
    }
    if let Some(candidate) = &scene.candidate {
        let width = if candidate.passed == GATES { lane * 0.85 } else { lane };
        let left = area.left + lane * candidate.passed as f64;
        ticket(drawing, candidate, Area::new(left, y, width, 0.0), em, labels);
    } else {
        boxed(
            drawing,
            ("claim dashed", "ink"),
            at(area.left + lane / 2.0, y),
            em,
            "2𝑘𝑞 + 1".into(),
        );
    }
}

/// The candidate, in the stretch of track that it has reached.
fn ticket(drawing: &mut Drawing, candidate: &Candidate, stretch: Area, em: f64, labels: Labels) {
    let room = ((stretch.width - 24.0) / (em * 0.5)) as usize - 1;
    let (number, centre) = (shorten(&candidate.n, room.max(5)), stretch.centre());
    let classes = match candidate {
        Candidate { is_proved: true, .. } => ("claim sealed", "on-ink"),
        Candidate { has_fallen: true, .. } => ("claim", "ink"),
        _ => ("claim dashed", "ink"),
    };
    boxed(drawing, classes, centre, em, number);
    let k = format!("𝑘 = {}", shorten(&candidate.k, room.saturating_sub(2).max(5)));
    let size = labels.legible((em - 2.0).max(11.5));
    drawing.text("candidate-k", "soft", centre - at(0.0, em * 0.75 + size * 0.68), size, k);
}

fn boxed(drawing: &mut Drawing, (class, ink): (&str, &str), centre: Point, em: f64, text: String) {
    let frame = Area::around(Point::default(), text_width(&text, em) + 12.0, em * 1.5).outline();
    drawing.shape("candidate", class, centre, frame);
    drawing.text("candidate-number", ink, centre, em, text);
}

/// The rejects of one gate, the latest on top.
struct Pile {
    gate: usize,
    bin: Area,
    em: f64,
    /// The latest has just fallen.
    is_topped: bool,
}

impl Pile {
    /// Gives the level of its top.
    fn draw(&self, drawing: &mut Drawing, rejects: &[Reject], labels: Labels) -> f64 {
        let Self { gate, bin, em, .. } = *self;
        let sides = format!("M{}v6H{:.1}v-6", at(bin.left, bin.bottom() - 8.0), bin.right());
        drawing.path(format!("bin-{gate}"), "hairline", sides);
        let pitch = em * 1.3;
        let place =
            |row: usize| at(bin.centre().x, bin.bottom() - 4.0 - pitch * (row as f64 + 0.5));
        let least = labels.legible(LEAST_EM);
        let fits = |reject| 0.9 * text_width(&words(reject), least) <= bin.width;
        if rejects.len() as f64 * pitch <= bin.height + em && rejects.iter().all(fits) {
            for (row, reject) in rejects.iter().enumerate() {
                let is_new = self.is_topped && row + 1 == rejects.len();
                let (ink, words) = (ink(&reject.reason), words(reject));
                let class = format!("{ink} {}", if is_new { "bold late" } else { "" });
                let em = (em * bin.width / text_width(&words, em)).clamp(least, em);
                drawing.text(
                    format!("reject-{gate}-{}-{row}", reject.k),
                    &class,
                    place(row),
                    em,
                    words,
                );
            }
            bin.bottom() - 4.0 - pitch * rejects.len() as f64
        } else {
            let top = self.dots(drawing, rejects.len(), bin.height - pitch - 6.0);
            let count = labels.count(rejects.len() as u64);
            let place = at(bin.centre().x, top - pitch / 2.0);
            drawing.text(format!("count-{gate}"), "ink", place, em, count);
            top - pitch
        }
    }

    /// A dot for each reject, smaller as they crowd, for as many as fit. Gives the level of the top.
    fn dots(&self, drawing: &mut Drawing, count: usize, height: f64) -> f64 {
        let bin = self.bin;
        let columns = |pitch: f64| ((bin.width - 4.0) / pitch) as usize;
        let capacity = |pitch: f64| columns(pitch) * (height / pitch) as usize;
        let pitch = [11.0, 8.0, 6.0].into_iter().find(|&it| capacity(it) >= count).unwrap_or(4.0);
        let (count, columns) = (count.min(capacity(pitch)), columns(pitch).clamp(1, count));
        let first = at(
            bin.centre().x - pitch * (columns - 1) as f64 / 2.0,
            bin.bottom() - 4.0 - pitch / 2.0,
        );
        let radius = pitch * 0.34;
        let (class, dot) = match self.gate {
            0 => ("factor", circle(radius)),
            1 => (
                "factor",
                format!("M0 {0:.1}L{1:.1} 0L0 {1:.1}L{0:.1} 0z", -1.3 * radius, 1.3 * radius),
            ),
            _ => ("residue", circle(radius)),
        };
        for index in 0..count {
            let place = first + at((index % columns) as f64, -((index / columns) as f64)) * pitch;
            drawing.shape(format!("dot-{}-{index}", self.gate), class, place, dot.clone());
        }
        bin.bottom() - 4.0 - pitch * count.div_ceil(columns) as f64
    }
}

fn ink(reason: &Reason) -> &'static str {
    if matches!(reason, Reason::Unlucky(_)) { "ink" } else { "factor" }
}

fn words(Reject { n, reason, .. }: &Reject) -> String {
    match reason {
        Reason::Divisor(divisor) => format!("{divisor} ∣ {n}"),
        Reason::Power(power) => format!("{n}: {power} ≠ 1"),
        Reason::Unlucky(base) => format!("{n}: 𝑔 = {}", shorten(base, 5)),
    }
}
