//! The two frames, and in each a strip of numbers with bars of their length in bits.

use garbell_engine::textbook::rsa::Line;
use garbell_wire::{Phrase, shorten};
use num_bigint::BigUint;

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, at, line, text_width};
use crate::rsa::scene::{Act, Cell, Scene};

/// The height of a strip.
pub const STRIP: f64 = 52.0;
const PADDING: f64 = 8.0;
const SYMBOL_WIDTH: f64 = 19.5;
const BAR_HEIGHT: f64 = 8.0;
/// A bar shows each bit if each can have the first width, and sets them apart from the second.
const LEAST_BIT: f64 = 3.0;
const SPACED_BIT: f64 = 5.0;

pub struct Panels {
    pub public: Area,
    pub private: Area,
}

/// As `text_width`, for whatever a user may type: capitals, ideographs and emoji are wider.
pub fn typed_width(text: &str, size: f64) -> f64 {
    let em = |character| match character {
        '\u{2190}'..='\u{ffff}' | '\u{1f000}'.. => 1.25,
        'M' | 'W' | '@' | '%' | '…' => 1.0,
        'A'..='Z' | 'm' | 'w' | '<' | '=' | '>' | '+' | '&' | '#' => 0.76,
        _ => 0.52,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// A text in quotes, cut short where it is `room` times as wide as its size.
pub fn quoted(text: &str, room: f64) -> String {
    match text.char_indices().find(|&(end, _)| typed_width(&text[..end], 1.0) > room) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// A number's letter, and its ink.
pub fn symbol(line: Line) -> (&'static str, &'static str) {
    match line {
        Line::P => ("𝑝", "p"),
        Line::Q => ("𝑞", "q"),
        Line::N => ("𝑛", "ink"),
        Line::Phi => ("𝜑", "ink"),
        Line::E => ("𝑒", "ink"),
        Line::D => ("𝑑", "ink"),
        Line::Encrypt | Line::Send => ("𝑐", "ink"),
        Line::Decrypt => ("𝑚", "hit"),
    }
}

pub fn is_broken(scene: &Scene) -> bool {
    matches!(scene.act, Act::Race(_)) && scene.private[0].value.is_some()
}

impl Panels {
    pub fn draw(&self, drawing: &mut Drawing, scene: &Scene, labels: Labels) {
        let is_race = matches!(scene.act, Act::Race(_));
        let (class, name) = match is_broken(scene) {
            true => ("hit", "broken"),
            false => ("soft", "private"),
        };
        let em = labels.legible(14.0);
        frame(drawing, "public", ("tick soft", "soft"), labels.word("public"), self.public, em);
        let outline = format!("tick dashed {class}");
        let name = match &scene.stolen_text {
            Some(text) => format!("𝑚 = {}", quoted(text, self.private.width / 20.0)),
            None => labels.word(name),
        };
        frame(drawing, "private", (&outline, class), name, self.private, em);
        let inner = self.public.width - 2.0 * PADDING;
        let longest = inner / scene.private.len() as f64 - SYMBOL_WIDTH - 8.0;
        let strip = Strip { labels, longest, bits: scene.bits, is_covered: is_race };
        let tops = [self.public.top, self.private.bottom() - STRIP];
        for (cells, top) in [&scene.public, &scene.private].into_iter().zip(tops) {
            let width = inner / cells.len() as f64;
            for (index, cell) in cells.iter().enumerate() {
                let left = self.public.left + PADDING + width * index as f64;
                strip.cell(drawing, cell, Area::new(left, top + 9.0, width - 4.0, STRIP - 13.0));
            }
        }
    }
}

fn frame(
    drawing: &mut Drawing,
    key: &str,
    (class, ink): (&str, &str),
    name: String,
    area: Area,
    em: f64,
) {
    drawing.path(key, class, area.outline());
    let gap = Area::new(area.left + 8.0, area.top - 3.0, typed_width(&name, em - 1.0) + 10.0, 6.0);
    drawing.path(format!("{key}-gap"), "paper", gap.outline());
    drawing.text(format!("{key}-name"), &format!("{ink} italic"), gap.centre(), em, name);
}

struct Strip<'a> {
    labels: Labels<'a>,
    /// The length of a bar of so many bits.
    longest: f64,
    bits: u64,
    /// A missing number is hidden, rather than yet to be made.
    is_covered: bool,
}

impl Strip<'_> {
    fn cell(&self, drawing: &mut Drawing, cell: &Cell, area: Area) {
        let (symbol, ink) = symbol(cell.line);
        let least = self.labels.legible(14.0);
        let key = |name: &str| format!("{name}-{symbol}");
        let (left, upper, lower) = (area.left + 2.0, area.top + 8.0, area.top + 28.0);
        if cell.is_now {
            let wash = Area { left: area.left - 2.0, width: area.width + 2.0, ..area };
            drawing.path(key("now"), "wash", wash.outline());
        }
        let tone = if cell.value.is_some() { ink } else { "soft" };
        drawing.text(key("symbol"), &format!("{tone} start"), at(left, upper - 1.0), 17.0, symbol);
        let Some(value) = &cell.value else {
            let cover = Area::new(left, lower - 9.0, area.width - 8.0, 18.0);
            if self.is_covered {
                drawing.path(key("cover"), "cover", cover.outline());
                return drawing.text(key("hidden"), "soft bold", cover.centre(), least, "?");
            }
            let blank = line(at(left, lower + 6.0), at(cover.right(), lower + 6.0));
            return drawing.path(key("blank"), "tick dotted soft", blank);
        };
        let (outline, ones) = self.bar(value, area.width - SYMBOL_WIDTH - 4.0, cell.is_growing);
        let corner = at(left + SYMBOL_WIDTH, upper - BAR_HEIGHT / 2.0);
        drawing.shape(key("bar"), &format!("{ink} bits"), corner, outline);
        drawing.shape(key("ones"), ink, corner, ones);
        let room = area.width - 4.0;
        let digits = value.to_string();
        let bits = self.labels.say(&Phrase::new("bits").count("bits", value.bits()));
        let words = match cell.is_growing {
            false if text_width(&digits, least) <= room => digits,
            false if text_width(&bits, least) + 5.0 * least <= room => {
                format!("{}, {bits}", shorten(&digits, 7))
            }
            _ => bits,
        };
        let size =
            (room / text_width(&words, 1.0)).min(if words.contains(' ') { 15.0 } else { 18.0 });
        let weight = if cell.is_now { " bold" } else { "" };
        drawing.text(
            key("value"),
            &format!("{ink} start value{weight}"),
            at(left, lower),
            self.labels.legible(size),
            words,
        );
    }

    /// The bar, and the part of it that is inked: the ones of a short number, or all of a long one.
    fn bar(&self, value: &BigUint, room: f64, is_hollow: bool) -> (String, String) {
        let bits = value.bits().max(1);
        let pitch = (self.longest / self.bits as f64).min(room / bits as f64).min(BAR_HEIGHT + 2.0);
        let whole = Area::new(0.0, 0.0, (pitch * bits as f64).max(1.0), BAR_HEIGHT);
        let width = if pitch < SPACED_BIT { pitch } else { pitch - 2.0 };
        let bit = |place: u64| Area { left: pitch * place as f64, width, ..whole }.outline();
        match (is_hollow, pitch < LEAST_BIT) {
            (true, _) => (whole.outline(), String::new()),
            (_, true) => (whole.outline(), whole.outline()),
            _ => {
                let ones = (0..bits).filter(|place| value.bit(bits - 1 - place));
                ((0..bits).map(bit).collect(), ones.map(bit).collect())
            }
        }
    }
}
