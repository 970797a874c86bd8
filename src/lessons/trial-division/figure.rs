//! Trial division: bricks break off n, while a cursor walks the primes towards a wall at the root
//! of what remains.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, Standing, shorten};

use super::scene::{Brick, Scene};
use super::tables;
use crate::figures::drawing::{Area, Drawing, Point, Size, at, circle, line, text_width};
use crate::figures::placement::{Shelf, within};
use crate::figures::{Figure, Labels, bar};

const MARGIN: f64 = 10.0;
const LABEL: f64 = 15.0;
/// An axis that ends before this has room to label its own ticks.
const ROOMY_BITS: f64 = 7.0;

/// The logarithmic axis of the primes.
#[derive(Clone, Copy)]
struct Axis {
    width: f64,
    y: f64,
    last_bits: f64,
}

impl Axis {
    const FIRST_BITS: f64 = 0.7;

    fn place_bits(self, bits: f64) -> f64 {
        let share = (bits - Self::FIRST_BITS) / (self.last_bits - Self::FIRST_BITS);
        MARGIN + share.clamp(0.0, 1.0) * (self.width - 2.0 * MARGIN)
    }

    fn place(self, number: u32) -> f64 {
        self.place_bits(f64::from(number).log2())
    }

    fn shows(self, number: u32) -> bool {
        f64::from(number).log2() <= self.last_bits
    }
}

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let bound_bits = f64::from(self.bound).log2();
        let last_bits = ((self.n_bits / 2.0).min(bound_bits * 1.2) * 1.06).max(2.5);
        let has_loupe = size.is_narrow() && last_bits > 4.0 || last_bits > ROOMY_BITS;
        let spare = (size.height - 330.0).clamp(0.0, 160.0);
        let top = ((size.height - 330.0 - spare) / 2.0).max(0.0);
        let bar_area = Area::new(1.5, top + 40.0, size.width - 3.0, 42.0 + spare * 0.15);
        bar::draw(&mut drawing, &pieces(self), bar_area, labels.legible(bar::RAISED_LABEL));
        let axis = Axis { width: size.width, y: top + 278.0 + spare * 0.9, last_bits };
        let headroom = if has_loupe { 46.0 + spare * 0.2 } else { 130.0 + spare * 0.4 };
        if has_loupe {
            loupe(
                &mut drawing,
                self,
                labels,
                size.width,
                (bar_area.bottom() + axis.y - headroom) / 2.0 + 4.0,
            );
        }
        limits(&mut drawing, self, labels, axis, headroom);
        primes(&mut drawing, self, labels, axis);
        cursor(
            &mut drawing,
            "cursor",
            self,
            (!has_loupe).then_some(labels),
            at(axis.place(self.cursor), axis.y - 12.0),
            size.width,
        );
        drawing.text(
            "axis-name",
            "soft italic",
            at(size.width / 2.0, axis.y + 43.0),
            labels.legible(14.0),
            labels.word("axis"),
        );
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}

fn pieces(scene: &Scene) -> Vec<bar::Piece> {
    let brick = |&Brick { prime, exponent }: &Brick| bar::Piece {
        base: prime.to_string(),
        exponent,
        bits: f64::from(prime).log2() * f64::from(exponent),
        standing: Standing::Proved,
        is_remainder: false,
    };
    let rest = bar::Piece {
        base: scene.cofactor.clone(),
        exponent: 1,
        bits: scene.cofactor_bits.max(0.1),
        standing: scene.standing.unwrap_or(Standing::Untested),
        is_remainder: true,
    };
    scene.bricks.iter().map(brick).chain([rest]).collect()
}

pub fn is_hit(scene: &Scene, prime: u32) -> bool {
    scene.bricks.iter().any(|brick| brick.prime == prime)
        || prime == scene.cursor && scene.remainder == Some(0)
}

/// The wall, with the ground beyond it, and the bound.
fn limits(drawing: &mut Drawing, scene: &Scene, labels: Labels, axis: Axis, height: f64) {
    let (x, end) = (axis.place_bits(scene.cofactor_bits / 2.0), axis.width - MARGIN);
    let beyond = if scene.cofactor_bits / 2.0 > axis.last_bits { " →" } else { "" };
    let words = format!("⌊√{}⌋ = {}{beyond}", shorten(&scene.cofactor, 9), shorten(&scene.wall, 9));
    drawing.path("ground", "wash", Area::new(x, axis.y - height, end - x, height).outline());
    let first = axis.place_bits(scene.n_bits / 2.0);
    drawing.path(
        "first-wall",
        "hairline dotted",
        line(at(first, axis.y), at(first, axis.y - height)),
    );
    if first - x > 40.0 && scene.n_bits / 2.0 <= axis.last_bits {
        let place = at(first - 5.0, axis.y - height + 12.0);
        drawing.text("first-wall-label", "soft end", place, labels.legible(LABEL), "√𝑛");
    }
    drawing.shape("wall", "wall", at(x, axis.y), format!("M0 0v{:.1}", -height));
    let middle = within(0.0, axis.width, x, text_width(&words, 16.0) + 8.0);
    drawing.text("wall-label", "ink", at(middle, axis.y - height - 13.0), 16.0, words);
    if axis.shows(scene.bound) {
        let x = axis.place(scene.bound);
        drawing.path("bound", "stroke dashed", line(at(x, axis.y), at(x, axis.y - height)));
        drawing.text(
            "bound-label",
            "ink italic halo end",
            at(x - 6.0, axis.y - height + 11.0),
            16.0,
            "B",
        );
    }
}

fn primes(drawing: &mut Drawing, scene: &Scene, labels: Labels, axis: Axis) {
    let (y, last_tick) = (axis.y, scene.ticks.last().copied().unwrap_or(2));
    let (mut shelf, em) = (Shelf::new(0.0, axis.width), labels.legible(LABEL));
    drawing.path("axis", "stroke", line(at(MARGIN, y), at(axis.width - MARGIN, y)));
    if scene.band_misses > 0 {
        let (from, to) = (axis.place(last_tick), axis.place(scene.cursor));
        drawing.path(
            "band",
            "band",
            Area::new(from, y - 7.0, (to - from).max(1.0), 14.0).outline(),
        );
        let words = labels.say(&Phrase::new("misses").count("count", scene.band_misses));
        if let Some(x) = shelf.place((from + to) / 2.0 + 20.0, text_width(&words, em)) {
            drawing.text("band-label", "ink", at(x, y + 21.0), em, words);
        }
    }
    let later_hits =
        scene.bricks.iter().map(|brick| brick.prime).filter(|&prime| prime > last_tick);
    let mut ticks: Vec<u32> =
        scene.ticks.iter().copied().filter(|&prime| axis.shows(prime)).chain(later_hits).collect();
    ticks.dedup_by_key(|prime| (axis.place(*prime) * 2.0) as i32);
    // Labels go to the small primes first, so that they do not shift as the cursor passes.
    for prime in ticks {
        let (x, hit, tried) = (axis.place(prime), is_hit(scene, prime), prime <= scene.cursor);
        let (tick, ink) = match (hit, tried) {
            (true, _) => ("hit", "factor bold"),
            (false, true) => ("tick", "ink"),
            (false, false) => ("hairline", "soft"),
        };
        drawing.shape(
            format!("tick-{prime}"),
            tick,
            at(x, y),
            if hit { circle(5.0) } else { "M0 -7v14".to_owned() },
        );
        if let Some(x) = shelf.place(x, text_width(&prime.to_string(), em)) {
            drawing.text(format!("prime-{prime}"), ink, at(x, y + 21.0), em, prime.to_string());
        }
    }
}

pub fn outcome(remainder: u32, labels: Labels) -> String {
    let key = if remainder == 0 { "divides" } else { "remainder" };
    labels.say(&Phrase::new(key).int("r", remainder))
}

/// A pointer and, given labels, the outcome of its division.
fn cursor(
    drawing: &mut Drawing,
    key: &str,
    scene: &Scene,
    labels: Option<Labels>,
    tip: Point,
    width: f64,
) {
    let ink = if scene.remainder == Some(0) { "factor" } else { "ink" };
    let class = if scene.remainder.is_some() { ink } else { "hollow" };
    drawing.shape(key, class, tip, "M0 0l-8-14h16z".to_owned());
    let (Some(labels), Some(remainder)) = (labels, scene.remainder) else { return };
    let words = outcome(remainder, labels);
    let x = within(0.0, width, tip.x, text_width(&words, 16.0));
    drawing.text(format!("{key}-words"), &format!("{ink} halo"), at(x, tip.y - 27.0), 16.0, words);
}

/// Seven primes around the cursor, evenly spaced, or five if a projector has no room for more.
fn loupe(drawing: &mut Drawing, scene: &Scene, labels: Labels, width: f64, y: f64) {
    let widest = text_width(&scene.cursor.to_string(), labels.legible(0.0)) + 6.0;
    let cut = usize::from(widest * scene.nearby.len() as f64 > width);
    let nearby = &scene.nearby[cut..scene.nearby.len() - cut];
    let pitch = (width / nearby.len() as f64).min(widest.max(84.0));
    let left = (width - pitch * nearby.len() as f64) / 2.0;
    let wall: u32 = scene.wall.parse().unwrap_or(u32::MAX);
    drawing.path("loupe", "hairline", line(at(left, y), at(width - left, y)));
    for (index, &prime) in nearby.iter().enumerate() {
        let (x, hit) = (left + pitch * (index as f64 + 0.5), is_hit(scene, prime));
        let ink = match hit {
            true => "factor bold",
            false if prime <= scene.cursor => "ink",
            false => "soft",
        };
        let words = shorten(&prime.to_string(), if pitch < 60.0 { 6 } else { 10 });
        let size = labels.legible(((pitch - 6.0) / text_width(&words, 1.0)).min(17.0));
        drawing.shape(
            format!("near-{prime}"),
            if hit { "hit" } else { "tick" },
            at(x, y),
            if hit { circle(5.0) } else { "M0 -6v12".to_owned() },
        );
        drawing.text(format!("near-{prime}-label"), ink, at(x, y + 19.0), size, words);
        if prime > wall && index > 0 && nearby[index - 1] <= wall {
            drawing.shape("near-wall", "wall", at(x - pitch / 2.0, y), "M0 8v-26".to_owned());
        }
        if prime == scene.cursor {
            cursor(drawing, "near-cursor", scene, Some(labels), at(x, y - 9.0), width);
        }
    }
}
