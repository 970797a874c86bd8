//! Fermat's factoring: a square filled but for a corner, and a gauge that measures the corner.

mod square;
mod tables;

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::scene::{Phase, Row, Scene};
use crate::figures::drawing::{Area, Drawing, Point, Size, at, line, text_width};
use crate::figures::{Figure, Labels};

const FOOTER_HEIGHT: f64 = 78.0;
const TUBE: f64 = 12.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let shared = shared_words(self, labels);
        let (gauge_width, footer_height) = match size.is_narrow() {
            true => (92.0, FOOTER_HEIGHT),
            false => (120.0, if shared.is_some() { FOOTER_HEIGHT } else { 0.0 }),
        };
        let height = size.height - footer_height;
        // On a wide plate the square and its gauge keep together, in the middle.
        let width = size.width.min(square::widest(height) + gauge_width);
        let main = Area::new((size.width - width) / 2.0, 0.0, width - gauge_width, height);
        let corner = square::draw(&mut drawing, self, labels, main);
        let column = Area::new(main.right() + 8.0, 0.0, gauge_width - 8.0, height);
        gauge(&mut drawing, self, labels, column, corner);
        let footer = Area::new(main.left, height + 9.0, width, footer_height - 9.0);
        if let Some(words) = shared {
            shared_digits(&mut drawing, self, footer);
            let place = at(footer.centre().x, footer.top + 60.0);
            drawing.text("shared", "soft italic", place, labels.legible(15.0), words);
        } else if footer_height > 0.0 {
            rows(&mut drawing, self, labels, footer);
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}

fn area_name(scene: &Scene) -> &'static str {
    if scene.is_multiple { "𝑘𝑛" } else { "𝑛" }
}

/// Whether an x gave a square, once that is known.
fn answer(scene: &Scene, tried: &Row, labels: Labels) -> String {
    match tried.is_square {
        _ if tried.rise == scene.now().rise && scene.phase == Phase::Grown => "?".into(),
        true => labels.word("yes"),
        false => labels.word("no"),
    }
}

/// How many digits two long factors have in common, if that is worth saying.
fn shared_words(scene: &Scene, labels: Labels) -> Option<String> {
    let shared = scene.shared_digits() as u64;
    (scene.is_long && scene.phase == Phase::Split && shared > 2)
        .then(|| labels.say(&Phrase::new("shared").count("digits", shared)))
}

/// A number shortened to fit a width.
fn fitted(digits: &str, width: f64, size: f64) -> String {
    let fits = text_width(digits, size) <= width;
    shorten(digits, if fits { digits.len() } else { ((2.0 * width / size) as usize).max(6) - 1 })
}

/// A tube marked at two consecutive squares, filled up to the corner's area.
fn gauge(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area, corner: Point) {
    let size = if area.width < 100.0 { 14.0 } else { 17.0 };
    let heading = at(area.left, area.top + 11.0);
    drawing.text("gauge", "soft italic start", heading, size - 1.0, labels.word("gauge"));
    let tube =
        Area::new(area.left + 2.0, area.top + 26.0, TUBE, area.height - 26.0 - square::BELOW);
    let (high, low) = (tube.top + 2.0 * size, tube.bottom() - 2.0 * size);
    let (left, room) = (tube.right() + 12.0, area.right() - tube.right() - 13.0);
    let (is_measured, is_square) = (scene.phase >= Phase::Measured, scene.phase >= Phase::Square);
    let level = low + (high - low) * scene.level;
    if is_measured {
        let fill = Area::new(tube.left, level, TUBE, tube.bottom() - level);
        drawing.path("gauge-fill", if is_square { "hit" } else { "band" }, fill.outline());
    }
    drawing.path("gauge-tube", "tick", tube.outline());
    // Each square is named on its far side, which leaves the stretch between them to the pointer.
    let marks = [(low, 1.0), (high, -1.0)].into_iter().zip(&scene.squares);
    for (index, ((y, away), (root, square))) in marks.enumerate() {
        let mark = line(at(tube.left - 3.0, y), at(tube.right() + 3.0, y));
        drawing.path(format!("gauge-mark-{index}"), "stroke", mark);
        let short = fitted(root, room - size / 2.0, size) + "²";
        let is_reached = is_square && index == 0;
        let words = match format!("{short} = {square}") {
            _ if is_reached => format!("= {short}"),
            whole if text_width(&whole, size) <= room + 6.0 => whole,
            _ => short,
        };
        let class = if is_reached { "factor bold start" } else { "soft start" };
        if is_measured {
            let place = at(left - 5.0, y + away * (size + 1.0));
            drawing.text(format!("gauge-square-{index}"), class, place, size, words);
        }
    }
    if !is_measured {
        return;
    }
    let ink = if is_square { "factor" } else { "ink" };
    drawing.shape("pointer", ink, at(tube.right() + 1.0, level), "M0 0l8-5v10z".into());
    let value = fitted(&scene.now().excess, room, size);
    drawing.text("pointer-value", &format!("{ink} bold start"), at(left, level), size, value);
    if !is_square {
        let (end, bend) = (at(tube.left - 4.0, level), (corner.x + tube.left) / 2.0);
        let leader = format!("M{corner}C{} {} {end}", at(bend, corner.y), at(bend, level));
        drawing.path(format!("leader-{}", scene.now().rise), "tick dotted late", leader);
    }
}

/// The last three x, for a phone, where the trace is out of sight.
fn rows(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let mut row = |key: &str, class: &str, y: f64, cells: [String; 3]| {
        for (index, (share, cell)) in [0.2, 0.68, 0.99].into_iter().zip(cells).enumerate() {
            let place = at(area.left + area.width * share, area.top + y);
            drawing.text(format!("{key}-{index}"), &format!("{class} end"), place, 14.0, cell);
        }
    };
    let x = if scene.is_long { "𝑥 − 𝑥₀" } else { "𝑥" };
    let headings = [x.into(), format!("𝑥² − {}", area_name(scene)), labels.word("gauge")];
    row("heading", "soft italic", 6.0, headings);
    for (index, tried) in scene.rows.iter().enumerate() {
        let is_now = index + 1 == scene.rows.len();
        let x = if scene.is_long { labels.count(tried.rise) } else { tried.x.clone() };
        let cells = match scene.phase {
            Phase::Start => [x, "?".into(), "?".into()],
            _ => [x, fitted(&tried.excess, area.width * 0.42, 14.0), answer(scene, tried, labels)],
        };
        let class = if is_now { "ink bold" } else { "soft" };
        row(&format!("row-{index}"), class, 27.0 + 17.0 * index as f64, cells);
    }
    let rule = line(at(area.left, area.top + 16.0), at(area.right(), area.top + 16.0));
    drawing.path("rule", "hairline", rule);
}

/// The two factors, one over the other, with the digits that they share underlined.
fn shared_digits(drawing: &mut Drawing, scene: &Scene, area: Area) {
    const SIZE: f64 = 18.0;
    let shared = scene.shared_digits();
    for (index, factor) in scene.sides.iter().enumerate() {
        let (head, tail) = factor.split_at(shared);
        let tail_room = (area.width - text_width(head, SIZE)).max(area.width / 2.0) - 4.0;
        let tail = fitted(tail, tail_room, SIZE);
        let head = fitted(head, area.width - text_width(&tail, SIZE) - 4.0, SIZE);
        let (head_width, tail_width) = (text_width(&head, SIZE), text_width(&tail, SIZE));
        let x = area.centre().x + (head_width - tail_width) / 2.0;
        let seam = at(x, area.top + 10.0 + 25.0 * index as f64);
        let underline = line(seam + at(-head_width, 10.0), seam + at(0.0, 10.0));
        drawing.path(format!("underline-{index}"), "tick factor", underline);
        drawing.text(format!("head-{index}"), "factor end", seam, SIZE, head);
        drawing.text(format!("tail-{index}"), "factor bold start", seam, SIZE, tail);
    }
}
