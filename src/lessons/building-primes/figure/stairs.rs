//! Each prime as a bar of length log n, which holds the one before as a sealed block.

use garbell_wire::shorten;

use crate::building_primes::scene::Stair;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, text_width};

/// Room on the left for the number of bits, and above it for their name.
const MARGIN: f64 = 36.0;
const HEADING: f64 = 18.0;
/// Thinner steps than this would crowd their labels, so the lowest are left out.
const LEAST_PITCH: f64 = 15.0;
const LEAST_PROJECTED_PITCH: f64 = 19.0;

pub fn draw(drawing: &mut Drawing, stairs: &[Stair], labels: Labels, area: Area, is_narrow: bool) {
    let least_pitch = if labels.is_projected() { LEAST_PROJECTED_PITCH } else { LEAST_PITCH };
    let capacity = (((area.height - HEADING) / least_pitch) as usize).max(2);
    let reached = stairs.iter().filter(|stair| stair.number.is_some()).count();
    let first = (reached + 1).min(stairs.len()).saturating_sub(capacity);
    let shown = &stairs[first..stairs.len().min(first + capacity)];
    let pitch = (area.height - HEADING) / shown.len() as f64;
    let (height, em) = ((pitch - 4.0).min(48.0), labels.legible((pitch * 0.62).clamp(12.0, 18.0)));
    let (note, count) = (labels.legible(13.0), labels.legible(em.min(15.0)));
    let room = if is_narrow { 9 } else { 12 };
    let top_bits = shown[shown.len() - 1].bits as f64;
    let digits = (top_bits * 0.302 + 1.0).min(room as f64 + 1.0);
    let left = area.left + MARGIN;
    let scale = (area.right() - left - digits * em * 0.5 - 12.0) / top_bits;
    let heading = at(left - 8.0, area.top + HEADING / 2.0);
    drawing.text("bits", "soft italic end", heading, note, labels.word("bits"));
    for (index, stair) in shown.iter().enumerate() {
        let (level, y) = (first + index, area.bottom() - pitch * (index as f64 + 0.5));
        let key = |part: &str| format!("stair-{level}-{part}");
        let (origin, end) = (at(left, y), stair.length * scale);
        let block = |length: f64| Area::new(0.0, -height / 2.0, length, height).outline();
        let ink = if stair.number.is_some() { "ink" } else { "soft" };
        let bits = stair.bits.to_string();
        drawing.text(key("bits"), "soft end", at(left - 8.0, y), count, bits);
        let class = match (level, stair.is_proved) {
            (0, _) => "claim sealed",
            (_, true) => "claim",
            (_, false) if stair.number.is_some() => "claim dashed",
            _ => "hairline dashed",
        };
        drawing.shape(key("bar"), class, origin, block(end));
        if let Some(number) = &stair.number {
            let class = if stair.is_proved { "ink bold start" } else { "soft start" };
            drawing.text(key("number"), class, at(left + end + 8.0, y), em, shorten(number, room));
        }
        let Some(beneath) = level.checked_sub(1).map(|level| &stairs[level]) else { continue };
        let (Some(q), true) = (&beneath.number, beneath.is_proved) else { continue };
        let border = beneath.length * scale;
        drawing.shape(key("q"), "claim sealed", origin, block(border));
        if end > 40.0 {
            let class = if border > end / 2.0 { "paper" } else { "ink" };
            let depth = (height * 0.2).min(6.0);
            let notch = |side: f64| {
                let edge = side * (height / 2.0 + 0.6);
                format!(
                    "M{}L{}L{}z",
                    at(-depth, edge),
                    at(0.0, edge - side * depth),
                    at(depth, edge)
                )
            };
            drawing.shape(key("half"), class, at(left + end / 2.0, y), notch(-1.0) + &notch(1.0));
        }
        if index + 1 == shown.len() {
            let place = at(left + end / 2.0, y - height / 2.0 - note * 0.7);
            drawing.text("half", "soft italic", place, note, labels.word("half"));
        }
        if height >= em {
            let mut inscribe = |part, class, from: f64, to: f64, name: &str, number: &str| {
                let centre = at(left + from.midpoint(to), y);
                inscription(drawing, key(part), class, centre, (to - from, em), name, number);
            };
            inscribe("q-name", "on-ink", 0.0, border, "𝑞", q);
            inscribe("k-name", ink, border, end, "2𝑘", stair.multiplier.as_deref().unwrap_or("?"));
        }
    }
}

/// `name = number` in a block of this width, or as much of that as fits.
fn inscription(
    drawing: &mut Drawing,
    key: String,
    class: &str,
    centre: Point,
    (width, em): (f64, f64),
    name: &str,
    number: &str,
) {
    let equation = |room| format!("{name} = {}", shorten(number, room));
    let mut texts = [equation(11), equation(7), name.to_owned()].into_iter();
    if let Some(text) = texts.find(|text| text_width(text, em) + 14.0 < width) {
        drawing.text(key, class, centre, em, text);
    }
}
