//! A few sizes of groups under the wall of B!, to be held against it brick by brick.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::factorial::bricks;
use crate::figures::bricks::powers;
use crate::figures::drawing::{Area, Drawing, Size, at, line, text_width};
use crate::figures::fact_sheet::list;
use crate::figures::{Figure, Labels};
use crate::p_minus_1::figure::wall;
use crate::study::pick;

const ROW_HEIGHT: f64 = 48.0;
const BRICK_HEIGHT: f64 = 26.0;
const NAME_WIDTH: f64 = 88.0;

#[derive(Clone)]
pub struct Candidate {
    /// Such as "𝑝 = 61".
    pub name: String,
    /// What the size is called, if anything: "𝑝 − 1 = ".
    pub caption: &'static str,
    pub size: i64,
}

#[derive(Clone)]
pub struct Candidates {
    pub bound: i64,
    pub rows: Vec<Candidate>,
    /// The sizes are broken into their primes. Until then a row can be tapped.
    pub are_broken: bool,
}

impl Candidates {
    /// Bricks that the wall lacks are solid, as those left standing are in the X-ray.
    fn draw_bricks(&self, drawing: &mut Drawing, place: usize, area: Area) {
        let bricks = bricks(self.rows[place].size);
        let width = |prime: &str| text_width(prime, 16.0) + 22.0;
        let total: f64 = bricks.iter().map(|brick| width(&brick.prime)).sum();
        let (scale, mut left) = ((area.width / total).min(1.3), area.left);
        for (index, brick) in bricks.iter().enumerate() {
            let (key, pitch) = (format!("brick-{place}-{index}"), width(&brick.prime) * scale);
            let face = Area::new(left, area.top, pitch - 3.0, area.height);
            let is_covered = brick.leaves_at <= self.bound as u64;
            let (fill, ink) = if is_covered { ("course", "ink") } else { ("p", "on-ink bold") };
            drawing.path(&key, fill, face.outline());
            drawing.text(key + "-prime", ink, face.centre(), 16.0, &brick.prime);
            left += pitch;
        }
    }
}

impl Figure for Candidates {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let (width, pitch) = (size.width - 2.0, ROW_HEIGHT.min(size.height / 7.0));
        let top = size.height - pitch * self.rows.len() as f64;
        let bound = self.bound as u64;
        wall::draw(&mut drawing, bound, bound, labels, Area::new(1.0, 2.0, width, top + 2.0));
        // The wall stands finished, so its last bricks are no different from the others.
        for mark in &mut drawing.marks {
            match mark.class.as_str() {
                "course new" => mark.class = "course".into(),
                "on-ink bold" => mark.class = "ink".into(),
                "ink bold" => mark.class = "soft".into(),
                _ => {}
            }
        }
        for (place, Candidate { name, caption, size }) in self.rows.iter().enumerate() {
            let row = Area::new(1.0, top + pitch * place as f64, width, pitch);
            let (y, key) = (row.centre().y, |part: &str| format!("{part}-{place}"));
            if place > 0 {
                let rule = line(at(row.left, row.top), at(row.right(), row.top));
                drawing.path(key("divider"), "hairline", rule);
            }
            drawing.text(key("candidate"), "ink bold start", at(6.0, y), 17.0, name);
            let whole = Area::new(
                NAME_WIDTH,
                y - BRICK_HEIGHT / 2.0,
                width - NAME_WIDTH - 6.0,
                BRICK_HEIGHT,
            );
            if self.are_broken {
                self.draw_bricks(&mut drawing, place, whole);
            } else {
                drawing.path(key("whole"), "brick", whole.outline());
                drawing.text(key("size"), "ink", whole.centre(), 16.0, format!("{caption}{size}"));
                drawing.buttons.push(pick(row, name, place as i64));
            }
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let bound = self.bound as u64;
        let row = |Candidate { name, caption, size }: &Candidate| {
            let mut row = vec![name.clone(), format!("{caption}{size}")];
            if self.are_broken {
                let primes = |is_covered: bool| {
                    powers(&bricks(*size), &|leaves_at| (leaves_at <= bound) == is_covered, false)
                };
                row.extend([true, false].map(|is_covered| list(labels, &primes(is_covered))));
            }
            row
        };
        let rows = self.rows.iter().map(row).collect();
        let mut sizes = labels.table(&Phrase::new("table.candidates").int("r", bound), rows);
        sizes.columns.truncate(if self.are_broken { 4 } else { 2 });
        // The wall stands finished here too.
        let mut wall = wall::table(bound, labels);
        wall.rows.iter_mut().chain([&mut wall.columns]).for_each(|row| row.truncate(2));
        vec![wall, sizes]
    }
}
