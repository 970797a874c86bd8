//! Act II for a large base: the matrix as a bitmap, with the chosen rows marked at its side.

use garbell_wire::Phrase;

use super::{Sheet, tools};
use crate::figures::drawing::{Area, Raster, at, line};

const GUTTER: f64 = 16.0;
const TOTAL_HEIGHT: f64 = 24.0;
/// Beyond this many rows or columns, several share a cell.
const MAX_CELLS: usize = 240;

pub fn draw(sheet: &mut Sheet, reduced: usize, area: Area) {
    let scene = sheet.scene;
    let (primes, count, sum) = (&scene.base.primes, scene.relations.len(), &scene.sum);
    let tools = if scene.view.rows.is_empty() && !scene.has_stranger { 0.0 } else { tools::HEIGHT };
    let height = area.height - 22.0 - TOTAL_HEIGHT - tools;
    let map = Area::new(area.left + GUTTER, area.top + 22.0, area.width - GUTTER, height);
    let (rows, columns) = (count.min(MAX_CELLS), primes.len().min(MAX_CELLS));
    let mut cells = vec![0; rows * columns];
    for (row, relation) in scene.relations.iter().enumerate() {
        let shade = if sum.rows.bit(row as u64) { 3 } else { 1 + u8::from(row < reduced) };
        for (place, _) in relation.factors.iter().filter(|(_, exponent)| exponent % 2 == 1) {
            let cell = &mut cells[row * rows / count * columns + place * columns / primes.len()];
            *cell = shade.max(*cell);
        }
    }
    let palette = ["--paper", "--standing", "--ink", "--factor"].map(String::from).into();
    let (drawing, size) = (&mut sheet.drawing, sheet.labels.legible(14.0));
    drawing.raster = Some(Raster { area: map, columns: columns as u32, cells, palette });
    drawing.path("map", "hairline", map.outline());

    let shape =
        Phrase::new("shape").count("rows", count as u64).count("primes", primes.len() as u64);
    let (level, largest) = (area.top + 11.0, primes[primes.len() - 1].prime);
    drawing.text("least", "bold start", at(map.left, level), size, "2");
    drawing.text("shape", "soft italic", at(map.centre().x, level), size, sheet.labels.say(&shape));
    drawing.text("largest", "bold end", at(map.right(), level), size, largest.to_string());

    let down = |row: f64| map.top + map.height * row / count as f64;
    let tick = |row: usize| format!("M{}h10", at(area.left + 2.0, down(row as f64 + 0.5)));
    drawing.path("chosen", "tick hit", sum.members().map(tick).collect());
    if reduced > 0 {
        let front = line(at(area.left, 0.0), at(area.right(), 0.0));
        drawing.shape("front", "tick", at(0.0, down(reduced as f64)), front);
    }
    let total = Area { top: map.bottom() + 4.0, height: TOTAL_HEIGHT - 5.0, ..map };
    drawing.path("total-frame", "tick", total.outline());
    drawing.text("total-sign", "start", at(area.left, total.centre().y), 16.0, "=");
    let mark = |place: u64| {
        let x = map.left + map.width * (place as f64 + 0.5) / primes.len() as f64;
        format!("M{}v{:.1}", at(x, total.top + 3.0), total.height - 6.0)
    };
    let odd = (0..sum.odd.bits()).filter(|&place| sum.odd.bit(place));
    drawing.path("total-marks", "tick hit", odd.map(mark).collect());
    if sum.is_dependency() {
        drawing.text("blank", "bold italic", total.centre(), size, sheet.labels.word("blank"));
    }
    if tools > 0.0 {
        tools::draw(sheet, None, Area { top: area.bottom() - tools, height: tools, ..area });
    }
}
