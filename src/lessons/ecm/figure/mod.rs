//! ECM: n as a bar, the line being drawn, its slope at the gate and the curves tried; or the X-ray.

mod gate;
pub(super) mod grid;
mod hasse;
mod hidden;
mod progress;
mod race;
mod real;
mod tiles;
pub(super) mod twin;
pub(super) mod twin_points;

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::scene::{Construction, Drawn, Phase, Scene, WarmUpScene, coincide, names};
use super::warm_up::{CHORD, TANGENT, VERTICAL};
use crate::figures::drawing::{Area, Drawing, Size, at, circle, line};
use crate::figures::{Figure, Labels, bar, xray};

const BAR_HEIGHT: f64 = 54.0;
const LADDER_HEIGHT: f64 = 48.0;
const STRIP_HEIGHT: f64 = 36.0;
const GATE_HEIGHT: f64 = 58.0;
/// A longer n is apt to take many curves, and the run is about them more than about its lines.
const MAX_SHORT_BITS: u64 = 24;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        match self.xray.as_deref() {
            Some(shadows @ [_, ..]) => hidden::draw(&mut drawing, self, shadows, labels, size),
            _ => plain(&mut drawing, self, labels, size),
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin::tables(self, labels, &[])
    }
}

/// What the algorithm itself sees.
fn plain(drawing: &mut Drawing, scene: &Scene, labels: Labels, size: Size) {
    let (n, width) = (&scene.frame.curve.n, size.width - 2.0);
    let parts = bar::parts(n, scene.divisor.as_ref());
    bar::draw_split(drawing, &parts, Area::new(1.0, 22.0, width, 24.0));
    let is_short = n.bits() <= MAX_SHORT_BITS;
    let height = if is_short || scene.xray.is_some() { STRIP_HEIGHT } else { 0.0 };
    let strip = Area::new(1.0, size.height - height, width, height);
    let ladder = Area { top: strip.top - LADDER_HEIGHT, height: LADDER_HEIGHT, ..strip };
    let main = Area::new(1.0, BAR_HEIGHT, width, ladder.top - BAR_HEIGHT - 6.0);
    if is_short {
        let share = if size.is_narrow() || labels.is_projected() { 0.4 } else { 0.46 };
        let left = Area { width: width * share, ..main };
        let right = Area { left: left.right() + 10.0, width: width - left.width - 10.0, ..left };
        rule(drawing, scene, labels, left);
        gate::draw(drawing, scene, labels, right);
    } else {
        let lanes = Area { height: main.height - GATE_HEIGHT, ..main };
        race::draw(drawing, scene, labels, lanes);
        gate::row(
            drawing,
            scene,
            labels,
            Area { top: lanes.bottom(), height: GATE_HEIGHT, ..main },
        );
    }
    drawing.path("rule", "hairline", line(at(1.0, ladder.top), at(ladder.right(), ladder.top)));
    progress::ladder(drawing, scene, labels, ladder);
    if scene.xray.is_some() {
        let area = Area { top: strip.top + 8.0, height: strip.height - 9.0, ..strip };
        xray::frame(drawing, labels, area);
        let place = area.centre() + at(0.0, 3.0);
        drawing.text("unknown", "soft italic", place, labels.legible(12.0), labels.word("unknown"));
    } else if is_short {
        tiles::row(drawing, scene, labels, strip);
    }
}

fn drawn(phase: &Phase) -> Drawn {
    match phase {
        Phase::Whole => Drawn::Sum,
        Phase::ThirdPoint => Drawn::ThirdPoint,
        _ => Drawn::Line,
    }
}

/// A circle about the pen's position, so that many can be one mark.
fn stamp(radius: f64) -> String {
    circle(radius).replacen('M', "m", 1)
}

/// The present operation, acted out on the real curve of the warm-up.
fn rule(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let mut sketch = real::Sketch {
        construction: TANGENT,
        drawn: Drawn::Ends,
        names: ["𝑃", "𝑃", ""].map(String::from),
        has_axes: false,
        ink: "ink",
    };
    let mut note = labels.word("sketch");
    if let Some(operation) = &scene.frame.operation {
        sketch.names = names(operation);
        sketch.construction = if operation.is_sum() { CHORD } else { TANGENT };
        sketch.drawn = drawn(&scene.phase);
        if let (Phase::Whole, Err(divisor)) = (&scene.phase, &operation.line.sum) {
            sketch.ink = if scene.divisor.is_some() { "factor" } else { "ink" };
            sketch.construction = VERTICAL;
            if coincide(operation, divisor) {
                (sketch.construction, sketch.drawn) = (TANGENT, Drawn::Ends);
                sketch.names[0] = format!("{} = {}", sketch.names[0], sketch.names[1]);
            } else if !operation.is_sum() {
                sketch.construction = Construction { meets: None, ..TANGENT };
            }
            note = labels.say(&Phrase::new("sketch_modulo").int(
                "d",
                shorten(&divisor.to_string(), if labels.is_projected() { 5 } else { 7 }),
            ));
        }
    }
    let size = labels.legible(if area.width < 200.0 { 12.0 } else { 14.0 });
    real::draw(drawing, &sketch, labels, Area { height: area.height - 2.0 * size - 6.0, ..area });
    let foot = at(area.centre().x, area.bottom() - 6.0);
    drawing.text("sketch-note", "soft italic", foot - at(0.0, size + 1.0), size, note);
    drawing.text("sketch-curve", "soft italic", foot, size, labels.word("sketch_curve"));
}

impl Figure for WarmUpScene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let Self { construction, drawn, ref names, .. } = *self;
        let sketch =
            real::Sketch { construction, drawn, names: names.clone(), has_axes: true, ink: "ink" };
        let mut area = Area::new(2.0, 4.0, size.width - 4.0, size.height - 8.0);
        if let Some(finite) = &self.grid {
            let beside = if size.is_narrow() { 0.0 } else { area.width * 0.4 };
            let place = Area::new(beside + 2.0, 26.0, area.width - beside, size.height - 28.0);
            let square =
                grid::draw(&mut drawing, finite, ("p", false), names, drawn, labels, place);
            let heading = labels.say(&Phrase::new("modulo").int("p", finite.prime));
            drawing.text(
                "modulus",
                "p bold",
                at(square.centre().x, square.top - 36.0),
                18.0,
                heading,
            );
            area = Area { left: 2.0, width: beside - 6.0, ..square };
        }
        if area.width > 0.0 {
            real::draw(
                &mut drawing,
                &real::Sketch { has_axes: self.grid.is_none(), ..sketch },
                labels,
                area,
            );
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin_points::warm_up(self, labels)
    }
}
