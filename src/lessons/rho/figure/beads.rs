//! What the algorithm sees: the terms modulo n along a line, with no repeat.

use crate::rho::scene::Scene;

use super::{gcd_label, has_split, markers, name, term};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, arch, at, circle, line, text_width};
use crate::figures::placement::{Shelf, within};
use garbell_wire::shorten;

const MARGIN: f64 = 20.0;
/// Enough for the default run, x₀ to x₁₀, even on a phone.
const SLOTS: u64 = 11;
const BRENT_SLOTS: u64 = 13;

/// The index in each slot. `None` is a gap, where terms are left out.
pub fn slots(scene: &Scene) -> Vec<Option<u64>> {
    let count = if scene.brent { BRENT_SLOTS } else { SLOTS };
    if scene.ahead < count {
        return (0..count).map(Some).collect();
    }
    let (behind, ahead) = (scene.behind, scene.ahead);
    let wanted =
        [0, 1, 2, behind.saturating_sub(1), behind, behind + 1, ahead - 2, ahead - 1, ahead];
    let mut slots = Vec::new();
    for index in scene.beads.iter().map(|(index, _)| *index).filter(|index| wanted.contains(index))
    {
        match slots.last() {
            Some(&Some(last)) if last + 2 == index && !term(scene, last + 1).is_empty() => {
                slots.push(Some(last + 1))
            }
            Some(&Some(last)) if last + 1 < index => slots.push(None),
            _ => {}
        }
        slots.push(Some(index));
    }
    slots
}

/// The comparisons that came to nothing: all of Floyd's, and Brent's since the flag last moved.
pub fn earlier_pairs(scene: &Scene) -> Vec<(u64, u64)> {
    if scene.brent {
        (scene.behind + 1..scene.ahead).map(|runner| (scene.behind, runner)).collect()
    } else {
        (1..scene.ahead.div_ceil(2)).map(|k| (k, 2 * k)).collect()
    }
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let slots = slots(scene);
    let pitch = (area.width - 2.0 * MARGIN) / (slots.len() - 1) as f64;
    let y = area.top + (area.height * 0.6).min(area.height - 92.0);
    let slot_x = |slot: usize| area.left + MARGIN + pitch * slot as f64;
    let place =
        |index: u64| slot_x(slots.iter().position(|&slot| slot == Some(index)).unwrap_or(0));
    let is_reached = |slot: Option<u64>| slot.is_some_and(|index| index <= scene.ahead);
    let (mut thread, mut dotted) = (String::new(), String::new());
    for (slot, pair) in slots.windows(2).enumerate() {
        let part =
            if is_reached(pair[0]) && is_reached(pair[1]) { &mut thread } else { &mut dotted };
        *part += &line(at(slot_x(slot), y), at(slot_x(slot + 1), y));
    }
    drawing.path("thread", "stroke", thread);
    drawing.path("thread-ahead", "hairline dotted", dotted);
    for index in slots.iter().flatten().copied() {
        let class = if index <= scene.ahead { "ink bead" } else { "hollow faint-line bead" };
        drawing.shape(format!("bead-{index}"), class, at(place(index), y), circle(4.5));
    }
    let size = match labels.is_projected() {
        true => 20.0,
        false if pitch < 40.0 => 14.0,
        false => 17.0,
    };
    values(drawing, scene, &slots, &place, Area::new(area.left, y, area.width, 0.0), pitch, size);

    let (behind, ahead) = (at(place(scene.behind), y - 21.0), at(place(scene.ahead), y - 21.0));
    let rise = |span: f64| (24.0 + span * 0.3).min(behind.y - area.top - 42.0);
    let lift = at(0.0, -15.0);
    if slots.iter().all(Option::is_some) {
        for (first, second) in earlier_pairs(scene) {
            let [from, to] = [first, second].map(|index| at(place(index), behind.y) + lift);
            let path = arch(from, to, rise(to.x - from.x));
            drawing.path(format!("missed-{second}"), "hairline dotted", path);
        }
    }
    if let Some((words, class)) = gcd_label(scene, labels, 17) {
        let height = rise(ahead.x - behind.x);
        let key = format!("chord-{}-{}", scene.behind, scene.ahead);
        drawing.path(
            &key,
            if has_split(scene) { "ring late" } else { "tick late" },
            arch(behind + lift, ahead + lift, height),
        );
        let x =
            within(area.left, area.right(), (behind.x + ahead.x) / 2.0, text_width(&words, 20.0));
        drawing.text(
            key + "-label",
            &format!("{class} late"),
            at(x, behind.y - height - 31.0),
            20.0,
            words,
        );
    }
    let apart = if scene.behind == scene.ahead { at(0.0, -20.0) } else { at(0.0, 0.0) };
    markers(drawing, scene, "marker-0", "ink", [behind, ahead + apart]);
}

/// Under each bead its name, and then its value on whichever line has room. The markers go first.
fn values(
    drawing: &mut Drawing,
    scene: &Scene,
    slots: &[Option<u64>],
    place: &dyn Fn(u64) -> f64,
    thread: Area,
    pitch: f64,
    size: f64,
) {
    let room = 9;
    let widest = text_width(&shorten(&scene.n, room), size) + 5.0;
    let levels = (widest / pitch).ceil() as u64;
    let mut names = Shelf::new(thread.left, thread.right());
    let mut shelves = [(); 3].map(|()| Shelf::new(thread.left, thread.right()));
    let mut reached: Vec<u64> =
        slots.iter().flatten().copied().filter(|&index| index <= scene.ahead).collect();
    let is_marked = |index: u64| index == scene.behind || index == scene.ahead;
    reached.sort_unstable_by_key(|&index| (!is_marked(index), index));
    let first_mark = drawing.marks.len();
    for index in reached {
        let ink = if is_marked(index) { "ink bold" } else { "soft" };
        if let Some(x) = names.place(place(index), text_width(&name(index), 16.0)) {
            drawing.text(
                format!("name-{index}"),
                "soft",
                at(x, thread.top + 17.0),
                16.0,
                name(index),
            );
        }
        let value = shorten(term(scene, index), room);
        let width = text_width(&value, size) - 1.0;
        // Short values alternate between two lines. Long ones would seem to belong to a neighbour.
        let lines = match levels {
            ..=2 if scene.n.len() < room => {
                (index % levels) as usize..(index % levels) as usize + 1
            }
            _ if is_marked(index) => 0..3,
            _ if width < pitch => 0..1,
            _ => continue,
        };
        if let Some((level, x)) = lines
            .into_iter()
            .find_map(|level| Some((level, shelves[level].place(place(index), width)?)))
        {
            drawing.text(
                format!("value-{index}"),
                ink,
                at(x, thread.top + 42.0 + 21.0 * level as f64),
                size,
                value,
            );
        }
    }
    // A steady order keeps the labels that stay from fading in again.
    drawing.marks[first_mark..].sort_unstable_by(|a, b| a.key.cmp(&b.key));
}
