//! Act I: the base, a bar for each value with its bricks cut off, and the relations so far.

use garbell_engine::arith::Primes;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::super::scene::{Bar, Sieving, Strip, bits};
use super::bars::Piles;
use super::{Sheet, short};
use crate::figures::drawing::{Area, Point, Raster, arch, at, circle, line, text_width};

const BASE_HEIGHT: f64 = 28.0;
const METER_HEIGHT: f64 = 34.0;
/// Under the floor: the x, and the strides of the prime at work.
const FOOTING: f64 = 40.0;
const MARGIN: f64 = 14.0;

pub fn draw(sheet: &mut Sheet, sieving: &Sieving, area: Area) {
    let (primes, mut top) = (&sheet.scene.base.primes, area.top + BASE_HEIGHT + 4.0);
    let reached = sieving.used.checked_sub(1).map_or(0, |place| primes[place].prime);
    base(sheet, sieving.bound, reached, sieving.at_work, area);
    if let Some(strip) = &sieving.strip {
        top = heat(sheet, strip, Area { top, ..area });
    }
    values(sheet, sieving, Area { top, height: area.bottom() - METER_HEIGHT - top, ..area });
    meter(sheet, sieving, Area { top: area.bottom() - METER_HEIGHT, height: METER_HEIGHT, ..area });
}

/// A factor that turned up before the sieve could start.
pub fn shortcut(sheet: &mut Sheet, divisor: &BigUint, area: Area) {
    let (n, centre) = (&sheet.scene.n, area.centre());
    let words = match sheet.scene.base.divisor.filter(|_| divisor * divisor != *n) {
        Some(prime) => {
            base(sheet, prime, prime, Some(prime), area);
            format!("𝑛 ≡ 0 (mod {prime})")
        }
        None => format!("{}² − 𝑛 = 0", short(divisor, 16)),
    };
    sheet.drawing.text("shortcut", "", centre - at(0.0, 56.0), 22.0, words);
    sheet.number(Some(divisor), Area { top: centre.y, height: 44.0, ..area });
}

/// The primes about the last one reached, with those struck out that n is no square modulo.
fn base(sheet: &mut Sheet, bound: u32, reached: u32, at_work: Option<u32>, area: Area) {
    const SIZE: f64 = 16.0;
    let all: Vec<u32> = Primes::new().take_while(|&prime| prime <= bound).collect();
    let (name, level) = (sheet.labels.word("base"), area.top + BASE_HEIGHT / 2.0);
    let small = sheet.labels.legible(14.0);
    let left = area.left + text_width(&name, small) + 18.0;
    sheet.drawing.text("base", "soft italic start", at(area.left, level), small, name);
    let longest = if reached > 50 { bound.max(100) } else { 99 };
    let pitch = text_width(&longest.to_string(), SIZE) + 12.0;
    let slots = (((area.right() - left - 14.0) / pitch) as usize).max(1);
    let place = all.partition_point(|&prime| prime < reached);
    let from = place.saturating_sub(slots / 2).min(all.len().saturating_sub(slots));
    for (slot, &prime) in all[from..].iter().take(slots).enumerate() {
        let (centre, key) = (at(left + pitch * (slot as f64 + 0.5), level), format!("p{prime}"));
        let is_member = sheet.scene.base.primes.binary_search_by_key(&prime, |it| it.prime).is_ok();
        let class = match is_member {
            _ if at_work == Some(prime) => "hit bold",
            true if prime <= reached => "bold",
            true => "",
            false => "faint",
        };
        sheet.drawing.text(&key, class, centre, SIZE, prime.to_string());
        if class == "faint" {
            let reach = at(text_width(&prime.to_string(), SIZE) / 2.0 + 2.0, -6.0);
            sheet.drawing.shape(key + "-out", "tick faint", centre, line(reach * -1.0, reach));
        } else if at_work == Some(prime) {
            let frame = Area::around(Point::default(), pitch - 5.0, 22.0).outline();
            sheet.drawing.shape("at-work", "tick hit", centre, frame);
        }
    }
    let ends = [(from > 0, left - 7.0), (from + slots < all.len(), area.right() - 7.0)];
    for (index, (_, x)) in ends.into_iter().enumerate().filter(|(_, (is_cut, _))| *is_cut) {
        sheet.drawing.text(format!("more-{index}"), "faint", at(x, level), small, "…");
    }
}

/// The whole block, darker where more has been cut off. Gives the level where it ends.
fn heat(sheet: &mut Sheet, strip: &Strip, area: Area) -> f64 {
    let rows = strip.cells.len().div_ceil(96);
    let columns = strip.cells.len().div_ceil(rows);
    let cell = at(area.width / columns as f64, (44.0 / rows as f64).clamp(5.5, 12.0));
    let area = Area { height: cell.y * rows as f64, ..area };
    let corner = |index: usize| {
        at(
            area.left + cell.x * (index % columns) as f64,
            area.top + cell.y * (index / columns) as f64,
        )
    };
    let shade = |share: &f64| [0.3, 0.7, 1.0].iter().filter(|&step| share >= step).count() as u8;
    sheet.drawing.raster = Some(Raster {
        area,
        columns: columns as u32,
        cells: strip.cells.iter().map(shade).collect(),
        palette: ["--wash", "--rule", "--standing", "--ink"].map(String::from).into(),
    });
    let (mut window, (first, last)) = (String::new(), strip.window);
    for row in first / columns..=last / columns {
        let (from, to) = (first.max(row * columns), last.min(row * columns + columns - 1));
        let (corner, width) = (corner(from), cell.x * (to - from + 1) as f64);
        let centre = corner + at(width, cell.y) * 0.5;
        window += &Area::around(centre, width.max(11.0), cell.y.max(9.0) + 2.0).outline();
    }
    let found = strip.cells.iter().enumerate().filter(|(_, share)| **share >= 1.0);
    for (index, _) in found.take(60) {
        sheet.drawing.shape(
            format!("find-{index}"),
            "find",
            corner(index) + cell * 0.5,
            circle(3.0),
        );
    }
    sheet.drawing.path("window", "stroke hit", window);
    area.bottom() + 8.0
}

fn values(sheet: &mut Sheet, sieving: &Sieving, area: Area) {
    let (bars, base, labels) = (&sieving.bars, &sheet.scene.base, sheet.labels);
    let last = bars.last().map_or(0, |bar| bar.x);
    let pitch = (area.width - MARGIN) / bars.len().max(6) as f64;
    let floor = area.bottom() - FOOTING;
    let scale = (floor - area.top) / bits(base.value(last)).max(4.0);
    let piles = Piles { floor, width: pitch - (pitch * 0.12).max(2.0), scale, labels };
    let centre = |index: usize| area.left + MARGIN + pitch * (index as f64 + 0.5);
    let digits = if pitch >= 24.0 { 3 } else { 2 };
    for (index, bar) in bars.iter().enumerate() {
        let Bar { x, bricks, rest } = bar;
        let (drawing, mut foot) = (&mut sheet.drawing, at(centre(index), 0.0));
        if *rest > 1 {
            foot.y = piles.brick(drawing, &format!("rest-{x}"), "rest", foot, *rest);
        }
        for (place, &prime) in bricks.iter().enumerate().rev() {
            let class = match *rest {
                _ if sieving.at_work == Some(prime) => "cutting",
                1 => "smooth",
                _ => "cut",
            };
            foot.y = piles.brick(drawing, &format!("cut-{x}-{place}"), class, foot, prime.into());
        }
        let (text, spot) = (x.to_string(), at(foot.x, floor + 13.0));
        if *rest == 1 {
            let tile = Area::around(Point::default(), piles.width, 18.0).outline();
            drawing.shape(format!("found-{x}"), "relation", spot, tile);
        }
        let (class, size) =
            (if *rest == 1 { "on-ink bold" } else { "" }, (pitch / 2.0 + 1.5).min(15.0));
        let text = &text[text.len().saturating_sub(digits)..];
        drawing.text(format!("x-{x}"), class, spot, size.max(labels.legible(12.0)), text);
    }
    let name = if last.to_string().len() > digits { "…" } else { "𝑥" };
    sheet.drawing.text("x", "soft start", at(area.left, floor + 13.0), labels.legible(14.0), name);
    sheet.drawing.path("floor", "stroke", line(at(area.left, floor), at(area.right(), floor)));
    if let Some(prime) = sieving.at_work {
        let is_hit = |index: usize| bars.get(index).is_some_and(|bar| bar.bricks.contains(&prime));
        let (stride, level) = (prime as usize, floor + 25.0);
        let first = (0..bars.len()).find(|&index| is_hit(index)).unwrap_or(0);
        for index in (0..bars.len()).filter(|&index| is_hit(index)) {
            let (key, from) = (format!("hit-{prime}-{}", bars[index].x), at(centre(index), level));
            sheet.drawing.shape(&key, "hit", from, circle(2.2));
            if is_hit(index + stride) {
                let class =
                    if (index - first).is_multiple_of(stride) { "arc" } else { "arc dashed" };
                let hop = arch(from, at(centre(index + stride), level), -10.0);
                sheet.drawing.path(key + "-hop", class, hop);
            }
        }
    }
}

fn meter(sheet: &mut Sheet, sieving: &Sieving, area: Area) {
    let (found, wanted) = (sieving.found, sieving.wanted);
    let words = Phrase::new("found").count("found", found as u64).count("wanted", wanted as u64);
    let values = Phrase::new("values").count("values", sieving.values);
    let (drawing, level, size) = (&mut sheet.drawing, area.top + 10.0, sheet.labels.legible(14.0));
    drawing.text("meter-found", "start", at(area.left, level), size, sheet.labels.say(&words));
    drawing.text(
        "meter-values",
        "soft end",
        at(area.right(), level),
        size,
        sheet.labels.say(&values),
    );
    let track = Area { top: area.bottom() - 11.0, height: 9.0, ..area };
    let each = track.width / found.max(wanted) as f64;
    let filled = |count: usize| match each > 8.0 {
        true => (0..count)
            .map(|cell| Area { left: track.left + each * cell as f64, width: each - 3.0, ..track })
            .map(Area::outline)
            .collect(),
        false => Area { width: each * count as f64, ..track }.outline(),
    };
    drawing.path("meter", "hairline", filled(wanted));
    drawing.path("meter-full", "ink", filled(found));
}
