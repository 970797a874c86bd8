//! A long run: each curve climbs a lane of its own towards the bound, and most reach it in vain.

use std::f64::consts::PI;
use std::ops::Range;

use garbell_engine::textbook::ecm::Failure;
use garbell_wire::{Phrase, shorten};

use super::progress::share_done;
use super::stamp;
use super::tiles::{count, cross, parameter};
use crate::ecm::scene::Scene;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};
use crate::figures::placement::Shelf;

/// The lanes narrow as more curves are tried. After the last count the oldest make way.
const LANES: [u32; 3] = [12, 25, 50];
const BURST_RAYS: u32 = 9;

fn shown(scene: &Scene) -> Range<u32> {
    let [_, half, most] = LANES;
    let lanes = LANES.into_iter().find(|&lanes| lanes >= scene.tried).unwrap_or(most);
    let first = scene.tried.saturating_sub(half + 1) / half * half;
    first..first + lanes
}

fn burst(radius: f64) -> String {
    let corner = |index: u32| {
        let turn = PI * f64::from(index) / f64::from(BURST_RAYS);
        let reach = if index.is_multiple_of(2) { radius } else { radius * 0.5 };
        (at(turn.sin(), -turn.cos()) * reach).to_string()
    };
    format!("M{}z", Vec::from_iter((0..2 * BURST_RAYS).map(corner)).join("L"))
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let size = labels.legible(if area.width < 400.0 { 14.0 } else { 16.0 });
    let field = Area::new(area.left, area.top + 38.0, area.width, area.height - 60.0);
    let (lanes, now) = (shown(scene), scene.tried - 1);
    let (pitch, stride) = (field.width / lanes.len() as f64, lanes.len().div_ceil(12));
    let curves = lanes.start..lanes.end.min(scene.plan.curves);
    let across = |index: u32| field.left + pitch * (f64::from(index - curves.start) + 0.5);
    let column = |index: u32, width: f64, share: f64| {
        let height = (field.height * share).max(3.0);
        Area::new(across(index) - width / 2.0, field.bottom() - height, width, height)
    };
    let (width, arm) = (pitch * 0.76, (pitch * 0.32).min(5.0));

    let [mut lanes, mut waiting, mut spent, mut crosses] = [const { String::new() }; 4];
    for index in curves.clone() {
        let (x, whole) = (across(index), column(index, width, 1.0).outline());
        if index > now {
            let radius = (width * 0.4).min(8.0);
            waiting += &format!("M{}{}", at(x, field.bottom() - radius - 2.0), stamp(radius));
        }
        match scene.failures.get(index as usize) {
            Some(Failure::BoundReached) => {
                spent += &whole;
                crosses += &cross(at(x, field.top - 9.0), arm);
            }
            Some(_) => crosses += &cross(at(x, field.bottom() - 9.0), arm),
            None => lanes += &whole,
        }
    }
    drawing.path("lanes", "wash", lanes);
    drawing.path("lanes-waiting", if pitch < 12.0 { "faint" } else { "hollow soft" }, waiting);
    drawing.path("lanes-spent", "spent", spent);
    drawing.path("lanes-lost", if pitch < 9.0 { "tick" } else { "stroke" }, crosses);
    let level = |y: f64| line(at(field.left, y), at(field.right(), y));
    drawing.path("ground", "tick", level(field.bottom()));
    drawing.path("ceiling", "wall", level(field.top));

    let mut heading = Shelf::new(area.left, area.right() - 2.0);
    let mut words = vec![
        (area.left, "ink bold", size + 2.0, format!("𝐵 = {}", scene.plan.bound)),
        (area.right(), "soft italic", size, count(scene, labels)),
    ];
    if !scene.failures.is_empty() {
        let lost = Phrase::new("lost").count("count", scene.failures.len() as u64);
        words.push((area.centre().x - 8.0, "ink", size, labels.say(&lost)));
    }
    for (index, (x, class, size, words)) in words.into_iter().enumerate() {
        if let Some(x) = heading.place(x, text_width(&words, size)) {
            drawing.text(format!("race-{index}"), class, at(x, area.top + 10.0), size, words);
        }
    }

    let ink = if scene.divisor.is_some() { "factor" } else { "ink" };
    let mut foot = Shelf::new(area.left, area.right());
    let numbered = curves.clone().skip(stride - 1).step_by(stride).filter(|&index| index != now);
    for index in [now].into_iter().chain(numbered) {
        let (a, key) = (parameter(scene, index), format!("curve-{index}-label"));
        let (class, words) = match index == now {
            true => (format!("{ink} bold"), format!("𝑎 = {}", shorten(&a, 9))),
            false if a.len() > 4 => continue,
            false => ("soft".into(), a),
        };
        if let Some(x) = foot.place(across(index), text_width(&words, size) + 2.0) {
            drawing.text(key, &class, at(x, field.bottom() + 12.0), size, words);
        }
    }

    if scene.failure().is_none() {
        let climbed = column(now, width.clamp(6.0, 12.0), share_done(scene));
        drawing.path("climber", ink, climbed.outline());
        head(drawing, scene, labels, at(across(now), climbed.top), width, field);
    }
}

/// The top of the curve in hand, with the multiplier that it has come to on the roomier side.
fn head(drawing: &mut Drawing, scene: &Scene, labels: Labels, top: Point, lane: f64, field: Area) {
    let (inks, radius) = match scene.divisor {
        Some(_) => (["brick proved", "factor bold"], (lane * 0.9).clamp(17.0, 24.0)),
        None => (["hollow", "ink bold"], (lane / 2.0).clamp(7.0, 13.0)),
    };
    if scene.divisor.is_some() {
        let centre = at(top.x.clamp(field.left + radius, field.right() - radius), top.y);
        drawing.shape("burst-edge", "knockout", centre, burst(radius));
        drawing.shape("burst", "factor", centre, burst(radius));
    } else {
        let centre = at(top.x, top.y.min(field.bottom() - radius));
        drawing.shape("head", "ink halo", centre, circle(radius));
    }
    let words = match (&scene.frame.operation, &scene.divisor) {
        (None, Some(_)) => labels.word("factor"),
        (None, None) => "𝑃 = (0, 1)".into(),
        (_, Some(_)) => labels.say(&Phrase::new("won").int("r", scene.reach())),
        (_, None) => format!("𝑟 = {}", scene.reach()),
    };
    let width = text_width(&words, 17.0) + 14.0;
    let side = if top.x > field.centre().x { -1.0 } else { 1.0 };
    let x = top.x + side * (radius + 4.0 + width / 2.0);
    let x = x.clamp(field.left + width / 2.0, field.right() - width / 2.0);
    let centre = at(x, top.y.min(field.bottom() - 36.0).max(field.top + 18.0));
    drawing.shape("tag", inks[0], centre, Area::around(Point::default(), width, 26.0).outline());
    drawing.text("tag-words", inks[1], centre, 17.0, words);
}
