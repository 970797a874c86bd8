//! The share still standing along the whole of a large table, with a pointer at the window.

use crate::sieve::scene::Scene;
use garbell_wire::Phrase;

use super::FOCUS;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Target, at, line};

/// The scale tightens as the table empties, or the thinning of the primes could not be seen.
const CEILINGS: [f64; 4] = [0.12, 0.25, 0.5, 1.0];

fn percent(share: f64) -> String {
    format!("{:.0}%", share * 100.0)
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let type_size = labels.legible(14.0);
    let tallest = f64::from(scene.density_before.iter().copied().fold(0.0, f32::max));
    let ceiling = CEILINGS.into_iter().find(|&ceiling| tallest < ceiling * 1.01).unwrap_or(1.0);
    let level = |share: f32| area.bottom() - area.height * f64::from(share) / ceiling;
    let profile = |shares: &[f32]| {
        let pitch = area.width / shares.len() as f64;
        let stairs: String =
            shares.iter().map(|&share| format!("V{:.1}h{pitch:.2}", level(share))).collect();
        format!("M{}{stairs}V{:.1}z", at(area.left, area.bottom()), area.bottom())
    };
    drawing.path("density-before", "factor", profile(&scene.density_before));
    let standing = profile(&scene.density);
    drawing.path("density", "wash", standing.clone());
    drawing.path("density-edge", "tick", standing);

    let (left, right) = (at(area.left, area.top), at(area.right(), area.top));
    drawing.path("ceiling", "hairline dotted", line(left, right));
    drawing.text("ceiling-label", "soft end", right - at(0.0, 11.0), type_size, percent(ceiling));
    let title = labels.say(&Phrase::new("density").int("n", scene.limit));
    drawing.text("density-title", "soft italic start", left - at(0.0, 11.0), type_size, title);
    let ends = [("start", area.left + 9.0), ("end", area.right() - 9.0)];
    for ((side, x), share) in ends.into_iter().zip([scene.density.first(), scene.density.last()]) {
        let words = percent(share.copied().unwrap_or(0.0).into());
        let place = at(x, area.bottom() - 10.0);
        drawing.text(format!("density-{side}"), &format!("ink {side}"), place, type_size, words);
    }

    let x = area.left + area.width * f64::from(scene.focus) / f64::from(scene.limit);
    drawing.shape("window", "wall", at(x, area.top), format!("M0 0v{:.1}", area.height + 4.0));
    drawing.targets.push(Target {
        area,
        input: FOCUS.into(),
        first: 1,
        columns: scene.limit,
        rows: 1,
    });
}
