//! The Hasse interval, with a pin at the number of points of each curve tried.

use super::stamp;
use crate::ecm::scene::Shadow;
use crate::ecm::xray::field::hasse_interval;
use crate::figures::Labels;
use crate::figures::bricks::Panel;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};
use crate::figures::tide::Axis;

const SIZE: f64 = 13.0;
/// More pins than this are smaller, and have no stems.
const FEW: usize = 60;
/// Above this the ends are written as formulas.
const MAX_WRITTEN: u64 = 10_000_000;

/// Pins that stand at the r that they need, on the tide's scale, or else pile up where they meet.
pub fn draw(drawing: &mut Drawing, panel: Panel, shadow: &Shadow, bound: u64, axis: Option<&Axis>) {
    let Panel { area, labels, .. } = panel;
    let size = labels.legible(SIZE);
    let (least, most) = hasse_interval(shadow.prime);
    let (left, right) = (area.left + 14.0, area.right() - 14.0);
    let ground = axis.map_or(area.bottom() - size - 6.0, |axis| axis.level(1));
    let across =
        |points: u64| left + (right - left) * (points - least) as f64 / (most - least) as f64;
    let ticks =
        [left, across(shadow.prime + 1), right].map(|x| line(at(x, ground), at(x, ground + 4.0)));
    let interval = line(at(left, ground), at(right, ground)) + &ticks.concat();
    drawing.path(panel.key("interval", 0), &panel.class("stroke"), interval);
    let ends = match most <= MAX_WRITTEN {
        true => [least.to_string(), most.to_string()],
        false => ["−2√𝑝".into(), "+2√𝑝".into()],
    };
    let name = labels.word("hasse");
    let has_room = text_width(&name, size) + 2.0 * text_width(&ends[1], size) < right - left;
    let middle = if has_room && axis.is_none() {
        name
    } else {
        format!("{} + 1", if panel.role == "q" { '𝑞' } else { '𝑝' })
    };
    let [low, high] = ends;
    let words = [
        (left - 6.0, "soft start", low),
        (area.centre().x, "soft italic", middle),
        (right + 6.0, "soft end", high),
    ];
    for (index, (x, class, words)) in words.into_iter().enumerate() {
        drawing.text(
            panel.key("interval-end", index),
            class,
            at(x, ground + size - 2.0),
            size,
            words,
        );
    }

    let radius = match shadow.pins.len() {
        ..FEW => 3.4,
        FEW..300 => 2.5,
        _ => 1.7,
    };
    let mut piles = vec![0.0; ((right - left) / (2.0 * radius)) as usize + 2];
    let mut place_in_pile = |x: f64| {
        let pile = &mut piles[((x - left) / (2.0 * radius)) as usize];
        *pile += 1.0;
        *pile - 1.0
    };
    let storeys: Vec<f64> =
        shadow.pins.iter().map(|pin| place_in_pile(across(pin.points))).collect();
    let tallest = storeys.iter().copied().fold(1.0, f64::max);
    let pitch = ((ground - area.top - 16.0) / tallest).min(2.0 * radius + 1.0);
    let shape = stamp(radius);
    let (mut stems, mut heads) = (String::new(), [String::new(), String::new()]);
    let mut latest = Point::default();
    for (pin, storey) in shadow.pins.iter().zip(storeys) {
        let y = axis.map_or(ground - 11.0 - pitch * storey, |axis| axis.level(pin.needs));
        latest = at(across(pin.points), y);
        if shadow.pins.len() < FEW {
            stems += &line(at(latest.x, ground), latest);
        }
        heads[usize::from(pin.needs <= bound)] += &format!("M{latest}{shape}");
    }
    let [rough, smooth] = heads;
    drawing.path(panel.key("stems", 0), &panel.class("stem"), stems);
    drawing.path(panel.key("rough", 0), &panel.class("hollow pin"), rough);
    drawing.path(panel.key("smooth", 0), &panel.class("smooth pin"), smooth);
    if shadow.census.is_some() {
        let ring = if panel.is_found { "ring" } else { "stroke" };
        drawing.shape(panel.key("latest", 0), ring, latest, circle(radius + 3.0));
    }
}

/// What a filled pin and a hollow one mean.
pub fn legend(drawing: &mut Drawing, labels: Labels, area: Area) {
    let size = labels.legible(SIZE);
    let entries =
        [("smooth", "ink"), ("rough", "hollow")].map(|(key, class)| (labels.word(key), class));
    let width = |words: &str| text_width(words, size) * 0.9 + 1.7 * size;
    let mut x =
        area.centre().x - entries.iter().map(|(words, _)| width(words)).sum::<f64>() / 2.0 + 6.0;
    for (index, (words, class)) in entries.into_iter().enumerate() {
        let (spot, next) = (at(x, area.centre().y), x + width(&words));
        drawing.shape(format!("legend-{index}"), class, spot, circle(3.4));
        drawing.text(
            format!("legend-words-{index}"),
            "soft italic start",
            spot + at(8.0, 0.0),
            size,
            words,
        );
        x = next;
    }
}
