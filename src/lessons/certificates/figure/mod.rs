//! Certificates: the tree of primes as a building, sealed from the ground up, beneath the lap of
//! the root's powers or the bar of one number's factors.

mod folding;
mod lap;
mod pillar;
mod ruler;
mod tables;
mod tree;

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, Standing, shorten};

use super::scene::{Bar, Brick, Scene};
use crate::figures::drawing::{Area, Drawing, Size, at, line, text_width};
use crate::figures::placement::Shelf;
use crate::figures::{Figure, Labels, bar};

const LABEL: f64 = 15.0;
const FOOTNOTE_HEIGHT: f64 = 26.0;
const BRICK_HEIGHT: f64 = 28.0;
/// The bricks, a line of labels beneath them and one above.
const BAR_HEIGHT: f64 = BRICK_HEIGHT + 62.0;

impl Figure for Scene {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let mut area = Area::new(2.0, 2.0, size.width - 4.0, size.height - 4.0);
        if let Some(fault) = &self.fault {
            area.height -= FOOTNOTE_HEIGHT;
            footnote(&mut drawing, labels, fault, size);
        }
        let em = labels.legible(if size.is_narrow() { 13.0 } else { 16.0 });
        let strip =
            Area { top: area.top + BAR_HEIGHT - BRICK_HEIGHT - 28.0, height: BRICK_HEIGHT, ..area };
        let mut head = BAR_HEIGHT + 4.0;
        match self {
            Self { ruler: Some(ruler), .. } => ruler::draw(&mut drawing, ruler, strip, em),
            Self { bar: Some(bar), .. } => draw_bar(&mut drawing, bar, strip, em),
            Self { lap: Some(lap), .. } => {
                lap::draw(&mut drawing, lap, &self.nodes, labels, area, em);
                head = lap::HEIGHT * em + 8.0;
            }
            _ => head = 0.0,
        }
        let rest = Area { top: area.top + head, height: area.height - head, ..area };
        tree::draw(&mut drawing, &self.nodes, rest, labels, em + 1.0);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        tables::of(self, labels)
    }
}

fn fault_words(fault: &Phrase, labels: Labels) -> String {
    labels.say(&Phrase { key: format!("fault.{}", fault.key), ..fault.clone() })
}

/// Says what is wrong, after the mark that the faulty node bears.
fn footnote(drawing: &mut Drawing, labels: Labels, fault: &Phrase, size: Size) {
    let words = fault_words(fault, labels);
    let em = (LABEL * (size.width - 30.0) / text_width(&words, LABEL)).min(LABEL + 1.0);
    let left = (size.width - text_width(&words, em)) / 2.0 + 10.0;
    let y = size.height - FOOTNOTE_HEIGHT / 2.0;
    tree::cross(drawing, "fault-mark", at(left - 13.0, y));
    drawing.text("fault", "factor bold start", at(left, y), em, words);
}

fn brick((base, exponent, bits): &Brick) -> bar::Piece {
    bar::Piece {
        base: base.clone(),
        exponent: *exponent,
        bits: *bits,
        standing: Standing::Untested,
        is_remainder: false,
    }
}

fn draw_bar(drawing: &mut Drawing, bar: &Bar, area: Area, em: f64) {
    let rest = bar.parts.iter().map(|[_, (base, bits)]| bar::Piece {
        base: base.clone(),
        exponent: 1,
        bits: *bits,
        standing: Standing::GaveUp,
        is_remainder: true,
    });
    bar::draw(drawing, &bar.powers.iter().map(brick).chain(rest).collect::<Vec<_>>(), area, em);
    let (y, n) = (area.bottom() + 16.0, shorten(&bar.n, 11));
    let unfactored = drawing.marks.iter_mut().find(|mark| mark.class == "brick gave-up");
    let (Some([(part, part_bits), (rest, rest_bits)]), Some(unfactored)) = (&bar.parts, unfactored)
    else {
        return drawing.text("whole", "soft", at(area.centre().x, y), em, format!("{n} − 1"));
    };
    unfactored.class += " unfactored";
    // The cracks take up room, so the midpoint is placed within the part that it falls in.
    let (border, excess) = (unfactored.at.x, (part_bits - rest_bits) / 2.0);
    let middle = match excess > 0.0 {
        true => border - 3.0 - (border - area.left) * excess / part_bits,
        false => border - (area.right() - border) * excess / rest_bits,
    };
    let tick = |from: f64, to: f64| line(at(middle, from), at(middle, to));
    let ticks = tick(area.top - 5.0, area.top + 3.0) + &tick(area.bottom() - 3.0, y - 9.0);
    drawing.path("midpoint", "stroke", ticks);
    let mut shelf = Shelf::new(area.left, area.right());
    let room = if area.width < 28.0 * em { 7 } else { 13 };
    for (key, x, words) in [
        ("root", middle, format!("√{}", shorten(&bar.n, room))),
        ("part", area.left, format!("𝐹 = {}", shorten(part, room))),
        ("unfactored", area.right(), format!("𝑈 = {}", shorten(rest, room))),
    ] {
        if let Some(x) = shelf.place(x, text_width(&words, em) + 4.0) {
            drawing.text(key, "ink", at(x, y), em, words);
        }
    }
}
