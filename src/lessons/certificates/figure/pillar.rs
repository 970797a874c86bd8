//! The condition that one prime of n − 1 or n + 1 sets, as a pillar between the two numbers.

use garbell_wire::shorten;

use crate::certificates::scene::Node;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, text_width};

/// A longer number is called by its letter in an exponent.
const MOST_DIGITS: usize = 5;

/// It is dashed until its condition is checked, and cracked if that fails.
pub fn draw(drawing: &mut Drawing, [above, node]: [&Node; 2], labels: Labels, area: Area, em: f64) {
    let (key, centre) = (format!("{}-pillar", node.key), area.centre());
    let flare = (area.width * 0.1).min(area.height * 0.3).min(8.0);
    let (half, reach) = (area.width / 2.0, area.height / 2.0);
    let side = |sign: f64| {
        let [foot, bend, neck] =
            [at(half, reach), at(half - flare, reach), at(half - flare, reach - flare * 1.5)]
                .map(|it| it * sign);
        let up = |it: Point| at(it.x, -it.y);
        format!("{}Q{} {}L{neck}Q{bend} {foot}", up(foot), up(bend), up(neck))
    };
    let class = match &node.power {
        _ if node.is_tested => "pillar tested",
        Some(_) => "pillar",
        None => "hairline dashed",
    };
    drawing.shape(&key, class, centre, format!("M{}L{}z", side(1.0), side(-1.0)));
    if node.fails {
        let (x, y) = (half - flare + 2.0, (reach * 0.2).min(7.0));
        let jags = [at(-x, y), at(-x * 0.4, -y), at(0.0, y * 0.5), at(x * 0.5, -y), at(x, 0.0)];
        let crack = format!("M{}", jags.map(|jag| jag.to_string()).join("L"));
        let spot = centre + at(0.0, reach - 2.0 * y);
        drawing.shape(format!("{key}-crack"), "stroke", spot, crack);
    }
    let room = area.width - 2.0 * flare - 2.0;
    let ink = if node.power.is_some() { "ink" } else { "soft" };
    let is_tall = area.height > 2.6 * em;
    let spot = centre - at(0.0, if is_tall { 0.5 * em } else { -0.1 * em });
    if area.height > 1.35 * em && power(drawing, [above, node], ink, spot, room, em) {
        let words = verdict(node, labels);
        if is_tall && 0.92 * text_width(&words, em) < room {
            let class = if node.is_tested { "ink bold" } else { ink };
            drawing.text(key + "-verdict", class, spot + at(0.0, 1.2 * em), em, words);
        }
    } else if node.power.is_some() && area.height > 12.0 {
        let mark = if node.fails { "M-4-4l8 8M4-4l-8 8" } else { "M-5 0l3.5 4l6.5-8" };
        drawing.shape(key + "-mark", "stroke", centre, mark.to_owned());
    }
}

/// What the power shows.
fn verdict(node: &Node, labels: Labels) -> String {
    let neutral = if node.is_of_successor { "2" } else { "1" };
    match (&node.power, &node.gcd) {
        (None, _) => "?".into(),
        (Some(power), _) if power == neutral => labels.word("early"),
        (_, Some(gcd)) if gcd != "1" || !node.fails => {
            format!("{} = {}", labels.word("gcd"), shorten(gcd, 7))
        }
        _ if node.fails => "≠ ±1".into(),
        _ => format!("≠ {neutral}"),
    }
}

/// Writes the power or the term, with its value if there is room. Says whether it fitted at all.
fn power(
    drawing: &mut Drawing,
    [above, node]: [&Node; 2],
    ink: &str,
    centre: Point,
    room: f64,
    em: f64,
) -> bool {
    let (base, sign, shift, lift) = match above.base.as_deref() {
        _ if node.is_of_successor => ("𝑉", '+', 1, -0.25),
        Some(base) if base.len() <= 3 => (base, '−', -1, 0.42),
        _ => ("𝑔", '−', -1, 0.42),
    };
    let q = if node.number.len() > MOST_DIGITS { "𝑞" } else { &node.number };
    // The exponent is a formula until the power has been taken.
    let index = match above.number.parse::<u32>() {
        Ok(n) if node.power.is_some() && above.number.len() <= MOST_DIGITS => {
            format!("{}/{q}", i64::from(n) + shift)
        }
        _ if above.depth == 0 => format!("(𝑛{sign}1)/{q}"),
        _ if above.number.len() <= 3 => format!("({}{sign}1)/{q}", above.number),
        _ => format!("(𝑚{sign}1)/{q}"),
    };
    let small = (em * 0.75).max(12.0);
    let (first, second) = (text_width(base, em), text_width(&index, small));
    let value = node.power.as_ref().map(|power| format!("≡ {power}"));
    let width = |value: &String| text_width(value, em) + 0.4 * em;
    let value = value.filter(|value| first + second + width(value) < room);
    let whole = first + second + value.as_ref().map_or(0.0, width);
    if whole > room {
        return false;
    }
    let (key, joint) = (&node.key, centre + at(first - whole / 2.0, 0.0));
    drawing.text(format!("{key}-base"), &format!("{ink} end"), joint, em, base);
    let (class, shoulder) =
        (format!("{ink} start index"), joint + at(if lift < 0.0 { 2.5 } else { 0.5 }, -lift * em));
    drawing.text(format!("{key}-index"), &class, shoulder, small, index);
    if let Some(value) = value {
        let start = joint + at(second + 0.2 * em, 0.0);
        drawing.text(format!("{key}-power"), "ink start", start, em, value);
    }
    true
}
