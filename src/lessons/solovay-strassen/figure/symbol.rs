//! The reduction of a Jacobi symbol, a line for each rule.

use garbell_engine::textbook::primality::Rule;
use garbell_wire::{Phrase, shorten};

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, line, superscript, text_width};
use crate::solovay_strassen::scene::Line;

/// The least and the most height for a line.
const PITCH: (f64, f64) = (21.0, 58.0);
/// With this much, a symbol's numbers stand one above the other.
const STACKED: f64 = 36.0;
/// Long numbers are always stacked, and need more air.
const LONG: f64 = 46.0;
const MOST_DIGITS: usize = 11;

pub(super) fn tag(labels: Labels, rule: Rule) -> String {
    match rule {
        Rule::Reduce => labels.word("reduce"),
        Rule::Flip => labels.word("flip"),
        Rule::RemoveTwos(1) => labels.word("remove"),
        Rule::RemoveTwos(twos) => labels.word("remove") + &superscript(twos),
    }
}

/// Fills the area from its top, folding the middle lines if it must, and returns the point under
/// the last.
pub fn draw(drawing: &mut Drawing, labels: Labels, lines: &[Line], area: Area) -> Point {
    let count = lines.last().map_or(0, |line| line.place + 1);
    let is_long = lines.first().is_some_and(|line| line.symbol.bottom.bits() > 13);
    let growth = if labels.is_projected() { 1.12 } else { 1.0 };
    let (least, stacked_pitch) = (PITCH.0 * growth, STACKED * growth);
    let room = ((area.height / if is_long { LONG } else { least }) as usize).clamp(3, 15);
    let rows = count.min(room);
    let pitch = (area.height / rows as f64).min(PITCH.1);
    let is_stacked = is_long || pitch >= stacked_pitch;
    let size = if is_stacked {
        (pitch * if is_long { 0.33 } else { 0.4 }).clamp(13.0, 19.0)
    } else {
        (pitch * 0.66).min(area.width / 12.0).min(18.0)
    };
    let size = labels.legible(size);
    let tag_size = labels.legible(if area.width < 200.0 { 13.0 } else { 15.0 });
    let axis = area.left + area.width * if is_long { 0.3 } else { 0.42 };
    let axis = axis.max(area.left + 4.2 * tag_size);
    let digits =
        (((area.right() - axis - 2.4 * size) / (0.5 * size)) as usize - 1).clamp(5, MOST_DIGITS);
    let fold = (count > rows).then_some((rows - 1) / 2);
    for row in 0..rows {
        let y = area.top + pitch * (row as f64 + 0.5);
        if fold == Some(row) {
            let words =
                labels.say(&Phrase::new("folded").count("count", (count - rows + 1) as u64));
            drawing.text("line-fold", "soft", at(area.centre().x, y), labels.legible(13.0), words);
            continue;
        }
        let from_end = fold.is_some_and(|fold| row > fold);
        let line = &lines[if from_end { lines.len() + row - rows } else { row }];
        let key = format!("line-{}", line.place);
        if let Some(rule) = line.rule {
            drawing.text(
                format!("{key}-rule"),
                "soft italic end",
                at(axis, y),
                tag_size,
                tag(labels, rule),
            );
            let sign = if line.symbol.sign < 0 { "−" } else { "+" };
            let ink = if line.changed_sign { "ink bold" } else { "soft" };
            drawing.text(format!("{key}-sign"), ink, at(axis + 0.8 * size, y), size, sign);
        }
        let [top, bottom] =
            [&line.symbol.top, &line.symbol.bottom].map(|x| shorten(&x.to_string(), digits));
        let start = at(axis + 1.4 * size, y);
        if is_stacked {
            stacked(drawing, &key, start, size, [top, bottom]);
        } else {
            drawing.text(key + "-inline", "ink start", start, size, format!("({top}/{bottom})"));
        }
    }
    at(area.centre().x, area.top + pitch * rows as f64)
}

fn stacked(drawing: &mut Drawing, key: &str, start: Point, size: f64, numbers: [String; 2]) {
    let half = text_width(&numbers[0], size).max(text_width(&numbers[1], size)) / 2.0 + 1.0;
    let centre = start + at(half + 0.45 * size, 0.0);
    let bracket = |side: f64| {
        let end = at(side * (half + 0.1 * size), 1.02 * size);
        let [outer, inner] = [0.8, 0.62].map(|bulge| at(side * (half + bulge * size), 0.0));
        format!("M{}Q{outer} {end}Q{inner} {}z", at(end.x, -end.y), at(end.x, -end.y))
    };
    drawing.shape(format!("{key}-brackets"), "ink bracket", centre, bracket(-1.0) + &bracket(1.0));
    drawing.shape(format!("{key}-bar"), "tick", centre, line(at(-half, 0.0), at(half, 0.0)));
    for ((name, side), number) in [("top", -1.0), ("bottom", 1.0)].into_iter().zip(numbers) {
        drawing.text(
            format!("{key}-{name}"),
            "ink",
            centre + at(0.0, side * 0.6 * size),
            size,
            number,
        );
    }
}
