//! Act III: the bricks of the chosen values make two equal piles, and a gcd may crack n.

use garbell_engine::textbook::quadratic_sieve::Congruence;
use garbell_wire::Phrase;

use super::super::beats::verdict;
use super::super::scene::{Progress, bits, bricks, tail};
use super::bars::Piles;
use super::{Sheet, short};
use crate::figures::drawing::{Area, arrow, at, line, text_width};

/// With more rows than this the piles are sorted into a column for each prime.
const MAX_ROWS: usize = 7;
const FOOT: f64 = 88.0;

pub fn draw(sheet: &mut Sheet, progress: Progress, area: Area) {
    let Some(congruence) = &sheet.scene.congruence else { return };
    let stage = Area { top: area.top + 6.0, height: area.height - FOOT - 6.0, ..area };
    match sheet.scene.sum.members().count() {
        ..=MAX_ROWS => piles(sheet, congruence, progress, stage),
        rows => columns(sheet, congruence, rows, stage),
    }
    let room = if sheet.is_narrow { 11 } else { 16 };
    let side = |name: &str, value| format!("{name} = {}", short(value, room));
    let level = stage.bottom() + 12.0;
    let (x, y) = (at(area.left, level), at(area.right(), level));
    sheet.drawing.text("side-x", "start", x, 17.0, side("𝑋", &congruence.x));
    if progress >= Progress::Y {
        sheet.drawing.text("side-y", "end", y, 17.0, side("𝑌", &congruence.y));
    }
    let divisor =
        Some(&congruence.gcd).filter(|_| progress == Progress::Gcd && congruence.splits());
    if progress == Progress::Gcd {
        let words = sheet.labels.say(&Phrase::new(verdict(congruence)).int("d", &congruence.gcd));
        let class = if congruence.splits() { "hit bold" } else { "bold" };
        sheet.drawing.text("verdict", class, at(area.centre().x, level + 25.0), 17.0, words);
    }
    sheet.number(divisor, Area { top: area.bottom() - 25.0, height: 24.0, ..area });
}

fn piles(sheet: &mut Sheet, congruence: &Congruence, progress: Progress, area: Area) {
    let (scene, labels, drawing) = (sheet.scene, sheet.labels, &mut sheet.drawing);
    let rows: Vec<_> = scene.sum.members().map(|row| &scene.relations[row]).collect();
    let lengths = rows.iter().map(|row| bits(scene.base.value(row.x)));
    let tallest = lengths.clone().fold(lengths.sum::<f64>() / 2.0, f64::max).max(3.0);
    let (floor, gap) = (area.bottom() - 24.0, 34.0);
    let pitch = ((area.width - gap) / (rows.len() + 2) as f64).min(84.0);
    let piles = Piles { floor, width: pitch * 0.76, scale: (floor - area.top) / tallest, labels };
    let size = |text: &str| labels.legible(((pitch - 6.0) / text_width(text, 1.0)).min(16.0));
    for (index, row) in rows.iter().enumerate() {
        let mut foot = at(area.left + pitch * (index as f64 + 0.5), 0.0);
        for (place, &prime) in bricks(&scene.base, &row.factors).iter().enumerate().rev() {
            let key = format!("cut-{}-{place}", row.x);
            foot.y = piles.brick(drawing, &key, "smooth", foot, prime.into());
        }
        let (name, spot) = (tail(row.x, 5), at(foot.x, floor + 13.0));
        drawing.text(format!("x-{}", row.x), "", spot, size(&name), name);
        if index > 0 {
            drawing.text(format!("times-{index}"), "", spot - at(pitch / 2.0, 0.0), 16.0, "·");
        }
    }
    let (left, right) = (area.left + pitch * rows.len() as f64, area.right() - 2.0 * pitch);
    let ground = |from: f64, to: f64| line(at(from, floor), at(to, floor));
    drawing.path("ground", "stroke", ground(area.left, left) + &ground(right, area.right()));
    if progress < Progress::Y {
        return;
    }
    let start = at((left + right) / 2.0 - 12.0, (area.top + floor) / 2.0);
    drawing.shape("pairing", "stroke", start, arrow(at(24.0, 0.0)));
    let halves: Vec<_> = congruence.halves.iter().copied().enumerate().collect();
    let half = bricks(&scene.base, &halves);
    for pile in 0..2 {
        let mut foot = at(right + pitch * (f64::from(pile) + 0.5), 0.0);
        for (place, &prime) in half.iter().enumerate().rev() {
            let key = format!("pile-{pile}-{place}");
            foot.y = piles.brick(drawing, &key, "half late", foot, prime.into());
        }
        drawing.text(format!("pile-{pile}"), "", at(foot.x, floor + 13.0), 16.0, "𝑌");
    }
    drawing.text("times", "", at(right + pitch, floor + 13.0), 16.0, "·");
}

/// Each prime's bricks, half above a line and half below. Heights go by the square root of the count.
fn columns(sheet: &mut Sheet, congruence: &Congruence, rows: usize, area: Area) {
    const MARGIN: f64 = 20.0;
    let (halves, drawing) = (&congruence.halves, &mut sheet.drawing);
    let primes = &sheet.scene.base.primes;
    let pitch = (area.width - MARGIN) / halves.len() as f64;
    let (axis, most) = (area.centre().y - 2.0, halves.iter().copied().max().unwrap_or(1).max(1));
    let reach = |count: u32| (f64::from(count) / f64::from(most)).sqrt() * (axis - area.top - 2.0);
    for (pile, (class, sign)) in [("ink", -1.0), ("faint", 1.0)].into_iter().enumerate() {
        let column = |(place, &count): (usize, &u32)| {
            let left = area.left + MARGIN + pitch * place as f64;
            Area::new(left, axis + sign * 1.5, (pitch * 0.8).max(0.5), sign * reach(count))
                .outline()
        };
        let used = halves.iter().enumerate().filter(|(_, count)| **count > 0);
        drawing.path(format!("half-{pile}"), class, used.map(column).collect());
        drawing.text(format!("pile-{pile}"), "start", at(area.left, axis + sign * 16.0), 16.0, "𝑌");
    }
    let total = halves.iter().map(|&half| u64::from(half)).sum::<u64>();
    let words = Phrase::new("piles").count("rows", rows as u64).count("bricks", total);
    let range = Phrase::new("by_prime").int("largest", primes[primes.len() - 1].prime);
    for (key, phrase, level) in
        [("piles", words, area.top + 8.0), ("range", range, area.bottom() - 14.0)]
    {
        let words = sheet.labels.say(&phrase);
        drawing.text(
            key,
            "soft italic end halo",
            at(area.right() - 3.0, level),
            sheet.labels.legible(14.0),
            words,
        );
    }
}
