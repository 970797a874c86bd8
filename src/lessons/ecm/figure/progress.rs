//! How far the curve in hand has got: within its multiplier, and towards the bound.

use garbell_engine::textbook::ecm::By;
use garbell_wire::Phrase;

use crate::ecm::scene::{Phase, Scene, name};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, arch, at, text_width};

const SIZE: f64 = 16.0;

/// The multiples that lead from a point to r times it.
pub fn rungs(r: u32) -> Vec<u32> {
    let mut rungs = vec![1];
    for leading in (0..r.ilog2()).rev().map(|shift| r >> shift) {
        rungs.push(leading & !1);
        rungs.extend((leading % 2 == 1).then_some(leading));
    }
    rungs
}

/// Those multiples, with a hop for each doubling or addition.
pub fn ladder(drawing: &mut Drawing, scene: &Scene, labels: Labels, area: Area) {
    let Some(operation) = &scene.frame.operation else {
        let key = if scene.plan.by == By::Primes { "primes" } else { "factorial" };
        let words = labels.say(&Phrase::new(key).int("bound", scene.plan.bound));
        let size = labels.legible((area.width / text_width(&words, 1.0)).min(SIZE));
        return drawing.text("plan", "soft italic", area.centre(), size, words);
    };
    let (r, level) = (operation.r, area.bottom() - 11.0);
    let rungs = rungs(r);
    let title = format!("𝑟 = {r}");
    let margin = text_width(&title, SIZE) + 10.0;
    drawing.text("multiplier", "ink bold start", at(area.left, level), SIZE, title);
    let least = text_width(&name(operation, r), SIZE).max(36.0) + 12.0;
    let slots = (((area.width - margin) / least) as usize).clamp(2, rungs.len().max(5));
    let pitch = (area.width - margin) / slots as f64;
    let now = rungs.partition_point(|&times| times < operation.times);
    let first = (now + 2).min(rungs.len()).saturating_sub(slots).min(now - 1);
    for (slot, index) in (first..rungs.len()).take(slots).enumerate() {
        let (times, x) = (rungs[index], area.left + margin + pitch * (slot as f64 + 0.5));
        let key = |part: &str| format!("{part}-{r}-{times}");
        let ink = match index {
            _ if index > now => "faint",
            _ if index < now => "soft",
            _ if scene.phase != Phase::Whole => "ink",
            _ if scene.divisor.is_some() => "factor bold",
            _ => "ink bold",
        };
        drawing.text(key("rung"), ink, at(x, level), SIZE, name(operation, times));
        if slot > 0 {
            let hop = arch(at(6.0 - pitch, 0.0), at(-6.0, 0.0), 6.0) + "m-5-2.5l5 2.5l-.6-5.5";
            let line = if index > now { "hairline dotted".into() } else { format!("tick {ink}") };
            drawing.shape(key("hop"), &line, at(x, level - 11.0), hop);
            let words =
                if times % 2 == 1 { format!("+{}", name(operation, 1)) } else { "×2".into() };
            drawing.text(
                key("move"),
                ink,
                at(x - pitch / 2.0, level - 26.0),
                labels.legible(13.0),
                words,
            );
        }
    }
}

pub fn share_done(scene: &Scene) -> f64 {
    (scene.reach() - 1) as f64 / f64::from(scene.plan.bound - 1)
}
