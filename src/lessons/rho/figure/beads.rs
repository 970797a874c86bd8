//! What the algorithm sees: each term as a bead on a wire from 0 to n, at no height that it could
//! foretell, and the difference between the two that are compared.

use garbell_wire::{Phrase, shorten};

use super::{fraction, has_split, markers, name, term};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, circle, line, text_width};
use crate::figures::placement::{Clearing, Shelf, within};
use crate::rho::scene::Scene;

/// Enough for the default run, x₀ to x₁₀, even on a phone.
const WIRES: u64 = 11;
const BRENT_WIRES: u64 = 13;
/// Closer wires have no room for values beside the markers' own.
const LABELLED_PITCH: f64 = 22.0;

/// Each wire's index, and its distance from the first in pitches. Terms that are left out make a
/// gap, which widens by one pitch as they double.
fn wires(scene: &Scene) -> Vec<(u64, f64)> {
    let to_come = scene.ahead + 1..if scene.brent { BRENT_WIRES } else { WIRES };
    let mut wires: Vec<(u64, f64)> = Vec::new();
    for index in scene.beads.iter().map(|bead| bead.0).chain(to_come) {
        let after = |&(last, at): &(u64, f64)| at + f64::from((index - last).ilog2() + 1);
        wires.push((index, wires.last().map_or(0.0, after)));
    }
    wires
}

pub fn has_gaps(scene: &Scene) -> bool {
    scene.beads.len() as u64 <= scene.ahead
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let field = Area::new(area.left + 30.0, area.top + 27.0, area.width - 48.0, area.height - 72.0);
    let (wires, track) = (wires(scene), field.bottom() + 19.0);
    let pitch = field.width / wires[wires.len() - 1].1;
    let across =
        |index: u64| field.left + pitch * wires[wires.partition_point(|wire| wire.0 < index)].1;
    let whole = fraction(&scene.n, 0);
    // A task leaves a term blank, or puts a question mark for it.
    let place = |index: u64| {
        let value = Some(term(scene, index)).filter(|value| !matches!(*value, "" | "?"))?;
        let share = fraction(value, scene.n.len()) / whole;
        Some(at(across(index), field.bottom() - field.height * share))
    };
    let mut clearing = Clearing::new(Area::new(
        field.left - 14.0,
        field.top - 12.0,
        field.width + 32.0,
        field.height + 12.0,
    ));

    let (left, right) = (field.left - 12.0, area.right());
    for (words, y) in [("𝑛", field.top), ("0", field.bottom())] {
        drawing.path(format!("edge-{words}"), "hairline", line(at(left, y), at(right, y)));
        drawing.text(format!("edge-{words}-name"), "soft", at(area.left + 7.0, y), 17.0, words);
    }
    let [behind, ahead] = [scene.behind, scene.ahead].map(across);
    if let (Some(one), Some(other), true) =
        (place(scene.behind), place(scene.ahead), behind < ahead)
    {
        let span = Area::new(behind, one.y.min(other.y), ahead - behind, (one.y - other.y).abs());
        let x = across(scene.behind) + pitch * (((ahead - behind) / pitch / 1.5).floor() + 0.5);
        difference(drawing, scene, labels, span, x.min(ahead), area);
        clearing.reserve_line(at(x, span.top), at(x, span.bottom()));
    }

    let radius = (pitch * 0.2).clamp(2.2, 7.0);
    let is_marked = |index: u64| index == scene.behind || index == scene.ahead;
    let [mut empty, mut stems, mut held] = [const { String::new() }; 3];
    for &(index, _) in &wires {
        let foot = at(across(index), field.bottom());
        match place(index) {
            Some(bead) if is_marked(index) => held += &line(foot, bead),
            Some(bead) => stems += &line(foot, bead),
            None => empty += &line(foot, at(foot.x, field.top)),
        }
    }
    for (gap, pair) in wires.windows(2).filter(|pair| pair[1].1 - pair[0].1 > 4.0).enumerate() {
        let middle = at((across(pair[0].0) + across(pair[1].0)) / 2.0, field.bottom() - 12.0);
        drawing.text(format!("gap-{gap}"), "soft", middle, 24.0, "⋯");
    }
    drawing.path("wires", "hairline dashed", empty);
    drawing.path("stems", if pitch < 12.0 { "hairline" } else { "stroke faint" }, stems);
    drawing.path("stems-held", "wall", held);
    for &(index, _) in &wires {
        let Some(bead) = place(index) else { continue };
        let (class, radius) = if is_marked(index) {
            ("ink bead", radius.max(3.5) + 3.5)
        } else {
            ("soft bead", radius)
        };
        drawing.shape(format!("bead-{index}"), class, bead, circle(radius));
        clearing.reserve(bead, radius - 1.0);
    }

    let rail = |from: f64, to: f64| line(at(from, track), at(to, track));
    drawing.path("track", "hairline dotted", rail(field.left, field.right()));
    drawing.path("lead", "stroke", rail(behind, ahead));
    let apart = (18.0 - (ahead - behind)).max(0.0) / 2.0;
    markers(
        drawing,
        scene,
        "marker-0",
        "ink",
        [behind - apart, ahead + apart].map(|x| at(x, track)),
    );

    let mut names = Shelf::new(area.left, area.right());
    let mut write = |drawing: &mut Drawing, key: String, class: &str, x: f64, words: String| {
        if let Some(x) = names.place(x, text_width(&words, 16.0)) {
            drawing.text(key, class, at(x, track + 19.0), 16.0, words);
        }
    };
    if has_gaps(scene) {
        let words = labels.say(&Phrase::new("lead").count("count", scene.ahead - scene.behind));
        write(drawing, "lead-name".into(), "ink italic", (behind + ahead) / 2.0, words);
    }
    let size = labels.legible(if pitch < 40.0 { 14.0 } else { 17.0 });
    let others = wires.iter().map(|wire| wire.0).filter(|&index| !is_marked(index));
    let hare = Some(scene.ahead).filter(|&ahead| ahead != scene.behind);
    for index in [scene.behind].into_iter().chain(hare).chain(others) {
        let is_labelled = is_marked(index) || pitch >= LABELLED_PITCH;
        if is_labelled || index == 0 {
            let ink = if is_marked(index) { "ink" } else { "soft" };
            write(drawing, format!("name-{index}"), ink, across(index), name(index));
        }
        let (value, key) = (term(scene, index), format!("value-{index}"));
        let width = text_width(value, size);
        if value == "?" {
            drawing.text(key, "ink bold halo", at(across(index), field.centre().y), 28.0, value);
        } else if let Some(bead) = place(index).filter(|_| is_labelled && value.len() < 7) {
            let ink = if is_marked(index) { "ink bold halo" } else { "soft halo" };
            let spot = clearing.place(bead - at(0.0, radius + 11.0), width, size * 0.75);
            drawing.text(key, ink, spot, size, value);
        }
    }
}

/// The band between the two levels, measured at `x` by an arrow that leads up to the gcd.
fn difference(
    drawing: &mut Drawing,
    scene: &Scene,
    labels: Labels,
    band: Area,
    x: f64,
    area: Area,
) {
    let key = |part: &str| format!("{part}-{}-{}", scene.behind, scene.ahead);
    let (tint, ink) = if has_split(scene) { ("struck", "factor") } else { ("wash", "ink") };
    let level = |y: f64| line(at(band.left, y), at(band.right(), y));
    drawing.path("band", tint, band.outline());
    drawing.path("levels", &format!("tick {ink}"), level(band.top) + &level(band.bottom()));
    let Some(gcd) = &scene.gcd else { return };
    let top = at(x, band.top);
    let head = (band.height / 2.0).min(10.0);
    let shaft = band.height - 2.0 * head;
    let arrows =
        format!("M0 0l6 {head:.1}h-4v{shaft:.1}h4l-6 {head:.1}l-6-{head:.1}h4v-{shaft:.1}h-4z");
    drawing.shape(key("measure"), &format!("late {ink}"), top, arrows);
    let leader = line(top, at(x, area.top + 16.0));
    drawing.path(key("leader"), &format!("tick dashed late {ink}"), leader);
    let room = if area.width < 440.0 { 9 } else { 13 };
    let [difference, gcd] = [shorten(&scene.difference, room), shorten(gcd, 13)];
    let words = format!("{}({difference}, 𝑛) = {gcd}", labels.word("gcd"));
    let x = within(area.left, area.right(), x, text_width(&words, 21.0));
    drawing.text(key("gcd"), &format!("{ink} bold late"), at(x, area.top + 3.0), 20.0, words);
}
