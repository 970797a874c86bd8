//! The residues 1…n − 1 round a circle, with a chord from each power of the base to the next.

use std::f64::consts::TAU;

use garbell_wire::Phrase;

use crate::certificates::scene::Dial;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, circle, text_width};

const CAPTION_HEIGHT: f64 = 24.0;

pub fn draw(drawing: &mut Drawing, dial: &Dial, labels: Labels, area: Area) {
    let outer = area.width.min(area.height - CAPTION_HEIGHT) / 2.0;
    let em = labels.legible((outer / 10.0).clamp(11.5, 15.0));
    let radius = outer - em * 1.7;
    let centre = area.centre() - at(0.0, CAPTION_HEIGHT / 2.0);
    let count = dial.n - 1;
    let place = |residue: u32, radius: f64| {
        let turn = TAU * f64::from(residue - 1) / f64::from(count);
        centre + at(turn.sin(), -turn.cos()) * radius
    };
    let pitch = TAU * radius / f64::from(count);
    drawing.shape("rim", "hairline", centre, circle(radius));
    if let Some(base) = dial.base.filter(|_| dial.orbit.len() > 1) {
        let corners: Vec<_> = dial.orbit.iter().map(|&it| place(it, radius).to_string()).collect();
        let class = if dial.orbit.len() > 50 { "chords fine" } else { "chords" };
        drawing.path(format!("chords-{base}"), class, format!("M{}", corners.join("L")));
    }
    let name_width = text_width(&count.to_string(), em) + 3.0;
    let stride = [1, 2, 5, 10].into_iter().find(|&it| f64::from(it) * pitch >= name_width);
    let stride = stride.unwrap_or(20);
    // Apart from 1 and the step's power, which come first, names are at regular intervals.
    let mut named: Vec<u32> = vec![];
    let regular = (stride..=count).step_by(stride as usize);
    for residue in dial.power.into_iter().filter(|&it| it > 0).chain([1]).chain(regular) {
        let apart = |other: &u32| residue.abs_diff(*other).min(count - residue.abs_diff(*other));
        if named.iter().all(|other| f64::from(apart(other)) * pitch >= name_width) {
            named.push(residue);
        }
    }
    for residue in 1..=count {
        let is_visited = dial.orbit.contains(&residue);
        let class = if is_visited { "residue visited" } else { "residue" };
        let dot = circle((pitch * 0.3).clamp(1.2, 4.0));
        drawing.shape(format!("residue-{residue}"), class, place(residue, radius), dot);
        if named.contains(&residue) {
            let ink = if dial.power == Some(residue) { "ink bold" } else { "soft" };
            let outside = place(residue, radius + em * 1.15);
            drawing.text(format!("name-{residue}"), ink, outside, em, residue.to_string());
        }
    }
    if let Some(power) = dial.power.filter(|&power| power > 0) {
        drawing.shape("power", "stroke", place(power, radius), circle(em / 2.0));
    }
    let place = centre + at(0.0, outer + CAPTION_HEIGHT / 2.0 + 2.0);
    drawing.text("dial-caption", "ink", place, labels.legible(15.0), caption(dial, labels));
}

pub fn caption(dial: &Dial, labels: Labels) -> String {
    let count = dial.n - 1;
    let visited = (1..=count).filter(|residue| dial.orbit.contains(residue)).count() as u32;
    labels.say(&match dial.base {
        Some(base) => {
            Phrase::new("visits").int("g", base).int("visited", visited).int("all", count)
        }
        None => Phrase::new("residues").int("n", dial.n),
    })
}
