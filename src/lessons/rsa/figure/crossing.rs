//! The numbers below n on four rulers. Threads show how e shuffles them and d puts them back.

use garbell_wire::shorten;

use super::panel::{Panels, STRIP, quoted, typed_width};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arrow, at, circle, line, text_width};
use crate::rsa::scene::{Crossing, Scene, Thread, Token};

/// Beside the rulers: the name of each power on the left, and their ends.
const MARGIN: f64 = 44.0;
const END_MARGIN: f64 = 42.0;
/// The threads that hang straight, until there is an exponent to cross them.
const WARP: u32 = 48;
const TOKEN_HEIGHT: f64 = 21.0;
const TOKEN_SIZE: f64 = 15.0;

struct Rulers {
    left: f64,
    width: f64,
    levels: [f64; 4],
}

impl Rulers {
    fn point(&self, share: f64, level: usize) -> Point {
        at(self.left + self.width * share, self.levels[level])
    }

    /// From a ruler to the next, leaving one and meeting the other upright.
    fn thread(&self, (from, to): Thread, level: usize) -> String {
        let (from, to) = (self.point(from, level), self.point(to, level + 1));
        let bend = at(0.0, (to.y - from.y) * 0.45);
        format!("M{from}C{} {} {to}", from + bend, to - bend)
    }
}

pub fn draw(
    drawing: &mut Drawing,
    scene: &Scene,
    message: &Crossing,
    labels: Labels,
    panels: &Panels,
) {
    let Panels { public, private } = panels;
    let rulers = Rulers {
        left: public.left + MARGIN,
        width: public.width - MARGIN - END_MARGIN,
        levels: [
            public.top + STRIP + 13.0,
            public.bottom() - 14.0,
            private.top + 21.0,
            private.bottom() - STRIP - 7.0,
        ],
    };
    let (em, small) = (labels.legible(14.0), labels.legible(13.0));
    let has_d = scene.private[3].value.is_some();
    let threads = || message.threads.iter().copied();
    let shuffle: String = threads().map(|thread| rulers.thread(thread, 0)).collect();
    let back: String = threads().map(|(m, c)| rulers.thread((c, m), 2)).collect();
    let halves = [(0, "𝑚", "𝑒", shuffle), (2, "𝑐", "𝑑", if has_d { back } else { String::new() })];
    for (level, base, exponent, threads) in halves {
        let (key, is_ready) = (|name: &str| format!("{name}-{level}"), !threads.is_empty());
        let (top, bottom) = (rulers.levels[level], rulers.levels[level + 1]);
        let (middle, ink) = (top.midpoint(bottom), if is_ready { "ink" } else { "faint" });
        drawing.text(
            key("base"),
            &format!("{ink} end"),
            at(public.left + 22.0, middle),
            17.0,
            base,
        );
        let raised = at(public.left + 22.5, middle - 7.0);
        drawing.text(key("exponent"), &format!("{ink} start index"), raised, 13.0, exponent);
        let (tail, tip) = (at(rulers.left - 9.0, top + 13.0), at(0.0, bottom - top - 26.0));
        drawing.shape(key("arrow"), &format!("tick {ink}"), tail, arrow(tip));
        let area = Area::new(rulers.left, top, rulers.width, bottom - top);
        let growing = scene.private.iter().find(|cell| cell.is_growing && level > 0);
        if let Some(prime) = growing.and_then(|cell| cell.value.as_ref()) {
            chain(drawing, 2.0 * prime.bits() as f64 / scene.bits as f64, labels, area);
        } else if is_ready {
            drawing.path(key("threads"), "threads", threads);
        } else {
            let straight = |index| (f64::from(index) + 0.5) / f64::from(WARP);
            let warp = (0..WARP).map(straight).map(|share| rulers.thread((share, share), level));
            drawing.path(key("warp"), "threads dotted", warp.collect());
            let words = labels.word(if level == 0 { "needs_e" } else { "needs_d" });
            let backing = Area::around(area.centre(), text_width(&words, em), 20.0);
            drawing.path(key("backing"), "paper", backing.outline());
            drawing.text(key("waiting"), "soft", area.centre(), em, words);
        }
    }
    for level in 0..4 {
        let (from, to) = (rulers.point(0.0, level), rulers.point(1.0, level));
        let end = |point: Point| line(point - at(0.0, 4.0), point + at(0.0, 4.0));
        drawing.path(format!("ruler-{level}"), "tick", line(from, to) + &end(from) + &end(to));
        drawing.text(format!("least-{level}"), "soft end", from - at(6.0, 0.0), small, "0");
        drawing.text(format!("most-{level}"), "soft start", to + at(6.0, 0.0), small, "𝑛");
    }
    journey(drawing, message, &rulers, *public, labels.legible(TOKEN_SIZE));
}

/// How much of its length a prime that is being built has reached.
fn chain(drawing: &mut Drawing, share: f64, labels: Labels, area: Area) {
    let whole = Area::around(area.centre() + at(0.0, 8.0), area.width, 12.0);
    drawing.path("chain-goal", "tick dotted", whole.outline());
    drawing.path("chain", "ink", Area { width: whole.width * share, ..whole }.outline());
    let place = area.centre() - at(0.0, 10.0);
    drawing.text("chain-name", "soft", place, labels.legible(14.0), labels.word("chain"));
}

/// The message's own thread as far as it has come, and the message itself.
fn journey(drawing: &mut Drawing, message: &Crossing, rulers: &Rulers, plate: Area, em: f64) {
    let token = |drawing: &mut Drawing, key: &str, token: &Token, place: Point, is_sealed: bool| {
        let words = match token {
            Token::Number(digits) => shorten(digits, 11),
            Token::Text(text) => quoted(text, plate.width / 28.0),
        };
        let width = typed_width(&words, em) + 12.0;
        let reach = width / 2.0 - 3.0;
        let x = place.x.min(rulers.left + rulers.width - reach).max(rulers.left + reach);
        let (class, ink) = if is_sealed { ("claim sealed", "on-ink") } else { ("claim", "ink") };
        let outline = Area::around(Point::default(), width, TOKEN_HEIGHT).outline();
        drawing.shape(key, class, at(x, place.y), outline);
        let class = format!("{ink} bold {key}");
        drawing.text(format!("{key}-words"), &class, at(x, place.y), em, words);
    };
    let passed = message.level as usize;
    if let Some((m, c)) = message.thread {
        for (level, &thread) in [(m, c), (c, c), (c, m)].iter().enumerate().take(passed) {
            let class = if level == 1 { "stroke dashed" } else { "stroke own" };
            drawing.path(format!("own-{level}"), class, rulers.thread(thread, level));
            drawing.shape(
                format!("stop-{level}"),
                "ink",
                rulers.point(thread.0, level),
                circle(3.5),
            );
        }
    }
    if message.level > 0.0 {
        token(drawing, "original", &message.message, rulers.point(message.start, 0), false);
    }
    let from = rulers.point(message.place, passed);
    let to = rulers.point(message.place, (passed + 1).min(3));
    let place = from + (to - from) * message.level.fract();
    token(drawing, "token", &message.token, place, message.level > 0.0 && passed < 3);
}
