//! The slope as a fraction, whose denominator must pass a gcd to be inverted.

use garbell_engine::textbook::ecm::{Line, Operation};
use garbell_wire::shorten;
use num_bigint::BigUint;
use num_traits::One;

use crate::ecm::scene::{Phase, Scene, at_gate, names};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arrow, at, line, text_width};

/// The most digits shown whole.
const ROOM: usize = 10;
/// A longer gcd is written only in the box beneath the gate.
const MAX_GCD_BITS: u64 = 16;

/// Where things go: down a track on the right, with their names to the left of it.
struct Layout {
    area: Area,
    em: f64,
    /// No type is smaller than this.
    least: f64,
    track: f64,
    /// Half the width of a number's box.
    half: f64,
}

impl Layout {
    fn level(&self, share: f64) -> f64 {
        self.area.top + self.area.height * share
    }

    /// The size at which some words take no more than this width, if they may be so small.
    fn fitted(&self, words: &str, width: f64) -> f64 {
        (width / text_width(words, 1.0)).clamp(self.least, self.em)
    }

    /// A number within a line. Where the type cannot shrink, it loses more of its digits.
    fn inline(&self, number: &BigUint) -> String {
        let is_tight = self.least > 0.0 && self.area.width < 300.0;
        shorten(&number.to_string(), if is_tight { 7 } else { ROOM })
    }

    fn short(&self, number: &BigUint) -> String {
        shorten(&number.to_string(), ROOM)
    }

    fn boxed(
        &self,
        drawing: &mut Drawing,
        key: &str,
        inks: (&str, &str),
        y: f64,
        number: &BigUint,
    ) {
        let outline = Area::around(Point::default(), 2.0 * self.half, self.em * 1.45).outline();
        drawing.shape(key, inks.0, at(self.track, y), outline);
        drawing.text(
            format!("{key}-number"),
            inks.1,
            at(self.track, y),
            self.em,
            self.short(number),
        );
    }

    /// A remark that ends just left of the track, in smaller type if it must be.
    fn aside(&self, drawing: &mut Drawing, key: &str, class: &str, y: f64, words: String) {
        let right = self.track - self.half - 8.0;
        let size = self.fitted(&words, right - self.area.left);
        drawing.text(key, &format!("{class} end"), at(right, y), size, words);
    }
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let curve = &scene.frame.curve;
    let narrow = if labels.is_projected() { 280.0 } else { 240.0 };
    let em = labels.legible(if area.width < narrow { 14.0 } else { 18.0 });
    let half = em * 0.25 * curve.n.to_string().len().clamp(5, ROOM) as f64 + 5.0;
    let track = (area.centre().x + em * 3.2).min(area.right() - half - 2.0);
    let layout = Layout { area, em, least: labels.legible(0.0), track, half };
    let a = if curve.a.is_one() { String::new() } else { layout.inline(&curve.a) };
    let heading = at(area.centre().x, area.top + em * 0.7);
    let equation = format!("𝑦² ≡ 𝑥³ + {a}𝑥 + 1 (mod 𝑛)");
    let size = layout.fitted(&equation, area.width / 1.1);
    drawing.text("equation", "ink", heading, size, equation);
    let entry = layout.level(0.28) + em * 1.05;
    match &scene.frame.operation {
        Some(operation) => fraction(drawing, &layout, operation),
        None => layout.aside(drawing, "discriminant", "ink", entry, "4𝑎³ + 27 ≡".into()),
    }
    layout.boxed(drawing, "entrant", ("hollow", "ink bold"), entry, &at_gate(&scene.frame));

    let (y, exit, gcd) = (layout.level(0.58), layout.level(0.77), scene.gcd());
    let is_open = gcd.as_ref().is_some_and(BigUint::is_one);
    let ink = if scene.divisor.is_some() { "factor" } else { "ink" };
    let (start, gap) = (at(track, entry + em * 0.73), em * 0.8);
    let end = if is_open { exit - em * 0.85 } else { y - 4.0 };
    drawing.shape("track", "tick", start, arrow(at(0.0, end - start.y)));
    let posts = line(at(-half, 0.0), at(-gap, 0.0)) + &line(at(gap, 0.0), at(half, 0.0));
    drawing.shape("posts", &format!("wall {ink}"), at(track, y), posts);
    let door =
        if is_open || gcd.is_none() { "hairline dotted".into() } else { format!("wall {ink}") };
    drawing.shape("door", &door, at(track, y), line(at(-gap, 0.0), at(gap, 0.0)));
    let words = verdict(scene, labels);
    layout.aside(drawing, "gcd", &format!("{ink} bold"), y, words);
    if let Phase::Euclid(division) = &scene.phase {
        layout.aside(drawing, "outcome", "soft italic", exit, labels.word("remainder"));
        layout.boxed(drawing, "exit", ("hairline dashed", "ink"), exit, &division.remainder);
    } else if gcd.is_some() {
        outcome(drawing, &layout, scene, labels, is_open);
    }
}

/// The gcd in words.
fn verdict(scene: &Scene, labels: Labels) -> String {
    let value = match scene.gcd() {
        Some(gcd) if gcd == scene.frame.curve.n => "= 𝑛".into(),
        Some(gcd) if gcd.bits() > MAX_GCD_BITS => "> 1".into(),
        Some(gcd) => format!("= {gcd}"),
        None => "= ?".into(),
    };
    format!("{} {value}", labels.word("gcd"))
}

/// The same gate on its side, where the race of curves takes most of the plate.
pub fn row(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let em = if area.width < 400.0 { labels.legible(14.0) } else { 17.0 };
    let (half, y) = (em * 0.25 * ROOM as f64 + 5.0, area.bottom() - em * 0.75);
    let entry = Layout { area, em, least: em, track: area.left + em * 2.0 + half, half };
    let exit = Layout { track: area.right() - half - 1.0, ..entry };
    let above = |x: f64| at(x, y - em * 1.55);
    let operation = scene.frame.operation.as_ref();
    if let Some(operation) = operation {
        let bar = y - em * 0.95;
        drawing.text("slope", "ink start", at(area.left, bar), em, "𝜆 ≡");
        drawing.path(
            "bars",
            "tick",
            line(at(entry.track - half, bar), at(entry.track + half, bar)),
        );
        let numerator = entry.short(&operation.line.numerator);
        drawing.text("numerator", "ink", above(entry.track), em, numerator);
    } else {
        drawing.text("discriminant", "ink", above(entry.track), em, "4𝑎³ + 27");
    }
    entry.boxed(drawing, "entrant", ("hollow", "ink bold"), y, &at_gate(&scene.frame));

    let (middle, gcd) = ((entry.track + exit.track) / 2.0, scene.gcd());
    let is_open = gcd.as_ref().is_some_and(BigUint::is_one);
    let ink = if scene.divisor.is_some() { "factor" } else { "ink" };
    let start = at(entry.track + half, y);
    let end = if is_open { exit.track - half - 3.0 } else { middle - 4.0 };
    drawing.shape("track", "tick", start, arrow(at(end - start.x, 0.0)));
    let gap = if is_open || gcd.is_none() { em * 0.3 } else { 0.0 };
    let posts = [-1.0, 1.0].map(|side| line(at(0.0, side * gap), at(0.0, side * em * 0.8)));
    drawing.shape("posts", &format!("wall {ink}"), at(middle, y), posts.concat());
    drawing.text("gcd", &format!("{ink} bold"), above(middle), em, verdict(scene, labels));

    let (word, inks, number) = match (&scene.phase, &scene.divisor, operation) {
        (Phase::Euclid(step), ..) => ("remainder", ("hairline dashed", "ink"), &step.remainder),
        (_, Some(divisor), _) => ("factor", ("brick proved", "factor bold"), divisor),
        (.., Some(Operation { line: Line { sum: Ok(sum), .. }, .. })) if is_open => {
            ("inverse", ("hollow", "ink"), &sum.inverse)
        }
        (.., None) => {
            let words = labels.word(if is_open { "sound" } else { "singular" });
            return drawing.text("sound", "soft italic", at(exit.track, y), em, words);
        }
        _ => return,
    };
    let class = if scene.divisor.is_some() { "factor italic" } else { "soft italic" };
    drawing.text("outcome", class, above(exit.track), em, labels.word(word));
    exit.boxed(drawing, "exit", inks, y, number);
}

/// The numerator and the denominator of the slope.
pub fn formula(operation: &Operation) -> [&'static str; 2] {
    if operation.is_sum() {
        ["𝑦₂ − 𝑦₁", "𝑥₂ − 𝑥₁"]
    } else {
        ["3𝑥² + 𝑎", "2𝑦"]
    }
}

fn fraction(drawing: &mut Drawing, layout: &Layout, operation: &Operation) {
    let Layout { em, track, half, .. } = *layout;
    let y = layout.level(0.28);
    let formula = formula(operation);
    let (middle, reach) = (track - half - em * 3.1, em * 1.7);
    let bar = |centre: f64, half: f64| line(at(centre - half, y), at(centre + half, y));
    drawing.path("bars", "tick", bar(middle, reach) + &bar(track, half));
    drawing.text("slope", "ink end", at(middle - reach - em * 0.3, y), em, "𝜆 =");
    drawing.text("rise", "ink", at(middle, y - em * 0.8), em, formula[0]);
    drawing.text("run", "ink", at(middle, y + em * 0.8), em, formula[1]);
    drawing.text("congruent", "ink", at(track - half - em * 0.7, y), em, "≡");
    let numerator = layout.short(&operation.line.numerator);
    drawing.text("numerator", "ink", at(track, y - em * 0.75), em, numerator);
}

/// What comes of the gcd, below the gate.
fn outcome(drawing: &mut Drawing, layout: &Layout, scene: &Scene, labels: Labels, is_open: bool) {
    let Layout { area, em, .. } = *layout;
    let (exit, operation) = (layout.level(0.77), scene.frame.operation.as_ref());
    let mut last_line = |class: &str, words: String| {
        let size = layout.fitted(&words, area.width);
        drawing.text(
            "last-line",
            class,
            at(area.centre().x, area.bottom() - em * 0.55),
            size,
            words,
        );
    };
    if let Some((operation, Ok(sum))) = operation.map(|it| (it, &it.line.sum)) {
        let [x, y] = [&sum.point.x, &sum.point.y].map(|value| layout.inline(value));
        match scene.phase {
            Phase::Inverse => last_line("ink", format!("𝜆 ≡ {}", layout.short(&sum.slope))),
            Phase::ThirdPoint => last_line("ink", format!("𝑥₃ ≡ {x}")),
            _ => last_line("ink", format!("{} = ({x}, {y})", names(operation)[2])),
        }
        layout.aside(drawing, "outcome", "soft italic", exit, labels.word("inverse"));
        return layout.boxed(drawing, "exit", ("hollow", "ink"), exit, &sum.inverse);
    }
    if is_open {
        last_line("ink", "𝑃 = (0, 1)".into());
        return drawing.text(
            "sound",
            "soft italic",
            at(layout.track, exit),
            em,
            labels.word("sound"),
        );
    }
    last_line(
        "soft italic",
        labels.word(if operation.is_some() { "no_inverse" } else { "singular" }),
    );
    if let Some(divisor) = &scene.divisor {
        layout.aside(drawing, "outcome", "factor italic", exit, labels.word("factor"));
        layout.boxed(drawing, "exit", ("brick proved", "factor bold"), exit, divisor);
    }
}
