//! The head of the plate: the round of the methods, or the rule of refinement.

use crate::factoriser::scene::{Scene, Station};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line};

pub const HEIGHT: f64 = 54.0;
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
    let stations = stations(scene);
    let (last, pitch) = (stations.len() - 1, area.width / stations.len() as f64);
    let size = labels.legible(if pitch < 60.0 { 13.0 } else { 15.0 });
    let place = |index: usize| at(area.left + (index as f64 + 0.5) * pitch, area.top + 20.0);
    let (clear, above) = (at(11.0, 0.0), at(0.0, -8.0));
    let (from, to) = (place(last) + above, place(1) + above);
    let mut path = format!("M{from}v-3q0-8-8-8H{:.1}q-8 0-8 8v3", to.x + 8.0);
    path += &tip(to, at(0.0, 1.0));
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
        let below = place(index) + at(0.0, 16.0);
        drawing.text(format!("station-{key}-name"), ink, below, size, labels.word(key));
    }
    drawing.path("round", "hairline", path);
}

/// An arrowhead that points along a unit vector.
fn tip(point: Point, along: Point) -> String {
    let (back, across) = (point - along * 5.0, at(-along.y, along.x) * 3.0);
    format!("M{}L{point}L{}", back + across, back - across)
}

pub fn rule(drawing: &mut Drawing, labels: Labels, area: Area) {
    let spot = at(area.centre().x, area.top + 11.0);
    drawing.text("rule", "ink", spot, 18.0, "𝑥 · 𝑦 = (𝑥/𝑑) · 𝑑² · (𝑦/𝑑)");
    let gcd = format!("𝑑 = {}(𝑥, 𝑦)", labels.word("gcd"));
    drawing.text("rule-gcd", "hit", spot + at(0.0, 22.0), 16.0, gcd);
}
