//! What is to come, in the room that a young tree leaves: the round of the methods, or the rule of
//! refinement.

use super::overlap::{self, Overlap};
use super::{NUMBER, WORD};
use crate::factoriser::scene::{Node, Scene, Station};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arch, at, circle, line};

const LEAST_HEIGHT: f64 = 74.0;
const STATIONS: [(Station, &str); 7] = [
    (Station::Divide, "divide"),
    (Station::Test, "check"),
    (Station::Root, "root"),
    (Station::Split, "split"),
    (Station::Sieve, "sieving"),
    (Station::Curves, "ecm"),
    (Station::Refine, "refine"),
];

/// The methods in use, each with the key of its name.
pub fn stations(scene: &Scene) -> Vec<(Station, &'static str)> {
    let mut stations = STATIONS.to_vec();
    stations.retain(|it| scene.is_modern || !matches!(it.0, Station::Sieve | Station::Curves));
    stations
}

pub fn methods(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    if area.height < LEAST_HEIGHT {
        return;
    }
    let stations = stations(scene);
    let (last, pitch) = (stations.len() - 1, (area.width / stations.len() as f64).min(104.0));
    let size = labels.legible(if pitch < 60.0 { WORD - 1.0 } else { WORD + 1.0 });
    let place = |index: usize| area.centre() + at((index as f64 - last as f64 / 2.0) * pitch, 6.0);
    let (clear, above) = (at(11.0, 0.0), at(0.0, -10.0));
    let mut path =
        arch(place(1) + above, place(last) + above, 24.0) + &tip(place(1) + above, at(-0.5, 0.87));
    for (index, (station, key)) in stations.into_iter().enumerate() {
        if index > 0 {
            let end = place(index) - clear;
            path += &(line(place(index - 1) + clear, end) + &tip(end, at(1.0, 0.0)));
        }
        let (disc, ink) = if scene.station == Some(station) {
            ("ink", "ink bold")
        } else {
            ("hollow soft", "soft")
        };
        drawing.shape(format!("station-{key}"), disc, place(index), circle(6.0));
        let below = place(index) + at(0.0, 20.0);
        drawing.text(format!("station-{key}-name"), ink, below, size, labels.word(key));
    }
    drawing.path("round", "hairline", path);
}

/// An arrowhead that points along a unit vector.
fn tip(point: Point, along: Point) -> String {
    let (back, across) = (point - along * 6.0, at(-along.y, along.x) * 3.5);
    format!("M{}L{point}L{}", back + across, back - across)
}

pub fn rule(drawing: &mut Drawing, labels: Labels, area: Area) {
    let part = |base: &str| Node { base: base.to_owned(), bits: 1.0, ..Node::default() };
    let (parts, body) =
        (["𝑥/𝑑", "𝑑", "𝑦/𝑑"].map(part), Area::around(area.centre(), 240.0, overlap::HEIGHT));
    Overlap::new(&parts, body).draw(drawing, "rule", labels.legible(WORD));
    let beside = overlap::HEIGHT / 4.0;
    drawing.text("rule-x", "ink", at(body.left - 14.0, body.top + beside), NUMBER, "𝑥");
    drawing.text("rule-y", "ink", at(body.right() + 14.0, body.bottom() - beside), NUMBER, "𝑦");
}
