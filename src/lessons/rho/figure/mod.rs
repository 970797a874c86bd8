//! Rho: the terms modulo n as beads on wires, which the X-ray curls into the letter ρ.

mod beads;
mod letter;
mod reach;
mod twin;
mod xray;

use crate::rho::scene::Scene;

use crate::figures::drawing::{
    Area, Drawing, Point, Size, at, circle, line, subscript, text_width,
};
use crate::figures::placement::Shelf;
use crate::figures::{Figure, Labels};
use garbell_wire::drawing::Table;
use garbell_wire::shorten;

const READOUT_HEIGHT: f64 = 48.0;
const RULER_HEIGHT: f64 = 40.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let is_plain = self.xray.is_none();
        // A phone or a projector has no room for both scales.
        let has_ruler = self.brent && !(is_plain && (size.is_narrow() || labels.is_projected()));
        let ruler_height = if has_ruler { RULER_HEIGHT } else { 0.0 };
        let foot = size.height - if is_plain { reach::HEIGHT } else { 0.0 };
        let main =
            Area::new(1.0, 9.0, size.width - 2.0, foot - READOUT_HEIGHT - ruler_height - 12.0);
        match self.xray.as_deref() {
            None => {
                beads::draw(&mut drawing, self, labels, main);
                reach::draw(
                    &mut drawing,
                    self,
                    labels,
                    Area { top: foot, height: reach::HEIGHT, ..main },
                );
            }
            Some(shadows) => {
                xray::draw(&mut drawing, self, shadows, labels, main, size.is_narrow())
            }
        }
        if has_ruler {
            ruler(
                &mut drawing,
                self,
                labels.legible(13.0),
                Area::new(8.0, main.bottom() + 10.0, size.width - 16.0, 11.0),
            );
        }
        let key = Area::new(0.0, foot - READOUT_HEIGHT, size.width, READOUT_HEIGHT);
        readout(&mut drawing, self, labels, key);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        twin::tables(self, labels)
    }
}

fn marker_names(scene: &Scene) -> [&'static str; 2] {
    if scene.brent { ["flag", "runner"] } else { ["tortoise", "hare"] }
}

/// The two markers, about their centres: a disc and a triangle, or a flag and a triangle.
fn marker_shapes(scene: &Scene) -> [String; 2] {
    let behind = if scene.brent { "M-6 9V-10L9-4.5-3.5 0.5V9z".to_owned() } else { circle(7.5) };
    [behind, "M0-9L9 7H-9z".to_owned()]
}

fn markers(drawing: &mut Drawing, scene: &Scene, key: &str, class: &str, places: [Point; 2]) {
    for ((name, shape), place) in
        ["behind", "ahead"].into_iter().zip(marker_shapes(scene)).zip(places)
    {
        drawing.shape(format!("{key}-{name}"), &format!("{class} {name}"), place, shape);
    }
}

fn term(scene: &Scene, index: u64) -> &str {
    scene.beads.iter().find(|(at, _)| *at == index).map_or("", |(_, value)| value)
}

/// The number as 0.ddd…, once zeros have padded it to so many digits.
fn fraction(digits: &str, length: usize) -> f64 {
    let zeros = std::iter::repeat_n(b'0', length.saturating_sub(digits.len()));
    digits
        .bytes()
        .rev()
        .chain(zeros)
        .fold(0.0, |rest, digit| (rest + f64::from(digit - b'0')) / 10.0)
}

fn name(index: u64) -> String {
    format!("𝑥{}", subscript(index))
}

/// Whether the gcd is a proper factor.
fn has_split(scene: &Scene) -> bool {
    scene.gcd.as_ref().is_some_and(|gcd| gcd != "1" && *gcd != scene.n)
}

/// The key to the markers, with what the algorithm itself holds.
fn readout(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let (names, size) = (marker_names(scene), labels.legible(15.0));
    let room = match area.width {
        ..440.0 => 9,
        ..500.0 => 13,
        _ => 17,
    };
    let mut places = [Point::default(); 2];
    for (side, index) in [scene.behind, scene.ahead].into_iter().enumerate() {
        let x = area.left + area.width * (0.25 + 0.5 * side as f64);
        let word = labels.word(names[side]);
        places[side] = at(x - text_width(&word, size) / 2.0 - 5.0, area.top + 14.0);
        drawing.text(
            format!("key-word-{side}"),
            "soft italic",
            at(x + 11.0, area.top + 14.0),
            size,
            word,
        );
        let value = format!("{} = {}", name(index), shorten(term(scene, index), room));
        drawing.text(format!("key-value-{side}"), "ink", at(x, area.top + 36.0), 17.0, value);
    }
    markers(drawing, scene, "key", "ink", places);
}

/// Brent's doubling blocks, filled as far as the runner has come.
fn ruler(drawing: &mut Drawing, scene: &Scene, size: f64, area: Area) {
    let last = ((scene.ahead + 1).next_power_of_two() - 1).max(15);
    let place = |index: u64| area.left + area.width * index as f64 / last as f64;
    let stretch = |from: u64, to: u64| {
        Area::new(place(from), area.top, place(to) - place(from), area.height).outline()
    };
    drawing.path("ruler-past", "wash", stretch(0, scene.behind));
    drawing.path("ruler-run", "band", stretch(scene.behind, scene.ahead));
    drawing.path("ruler", "tick", area.outline());
    let mut shelf = Shelf::new(0.0, area.right() + area.left);
    for end in (0..=last.ilog2() + 1).rev().map(|block| (1u64 << block) - 1) {
        let (x, is_flag) = (place(end), end == scene.behind);
        let mark = line(at(0.0, -2.0), at(0.0, area.height + 3.0));
        drawing.shape(
            format!("block-{end}"),
            if is_flag { "wall" } else { "tick" },
            at(x, area.top),
            mark,
        );
        if let Some(x) = shelf.place(x, text_width(&end.to_string(), size)) {
            drawing.text(
                format!("block-{end}-label"),
                if is_flag { "ink bold" } else { "soft" },
                at(x, area.bottom() + size - 1.0),
                size,
                end.to_string(),
            );
        }
    }
}
