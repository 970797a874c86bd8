//! The owner's story: a key is made, and a message crosses from the public side to the private.

use std::cell::OnceCell;

use garbell_engine::Machine;
use garbell_engine::arith::pow_mod;
use garbell_engine::textbook::rsa::{Exchange, Line, Sheet, decode};
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Value};
use num_bigint::BigUint;

use super::lines::{Inside, Working, about, written};
use super::scene::{Act, Crossing, Scene, Thread, Token, cells, share};
use crate::script::{Moment, Picture, Script, conclude};

const MOST_THREADS: u64 = 48;
/// The threads times the bits of e times the square of those of n, so that a picture is quick.
const THREADS_COST: u64 = 1 << 32;

pub struct ExchangeScript {
    message: BigUint,
    is_text: bool,
    /// Those of n, or the most that it can have.
    bits: u64,
    /// Those of each prime, if they are drawn.
    drawn_bits: Option<u64>,
    /// They take dozens of powers, and a run has one key.
    threads: OnceCell<Vec<Thread>>,
}

/// Evenly spaced messages, each with its ciphertext.
fn threads(n: &BigUint, e: &BigUint) -> Vec<Thread> {
    let affordable = (THREADS_COST / (e.bits() * n.bits().pow(2))).min(MOST_THREADS);
    let count = u64::try_from(n).map_or(affordable, |n| n.min(affordable));
    let thread = |index: u64| {
        let message = n * (2 * index + 1) / (2 * count);
        (share(&message, n), share(&pow_mod(&message, e, n), n))
    };
    (0..count).map(thread).collect()
}

impl ExchangeScript {
    pub fn new(message: BigUint, is_text: bool, bits: u64, drawn_bits: Option<u64>) -> Self {
        Self { message, is_text, bits, drawn_bits, threads: OnceCell::new() }
    }

    fn token(&self, number: &BigUint) -> Token {
        let text = decode(number).filter(|_| self.is_text);
        text.map_or_else(|| Token::Number(number.to_string()), Token::Text)
    }

    fn whole_step(&self, after: &Exchange, sheet: &Sheet) -> Phrase {
        let bits = self.drawn_bits.unwrap_or_default();
        if let Some(top) = after.search() {
            let key = if top.bits() == bits { "unsuitable" } else { "searching" };
            return Phrase::new(key).int("top", top).int("reached", top.bits()).int("bits", bits);
        }
        let key = match (after.line(), self.drawn_bits) {
            (None, _) if self.is_text => "start_text",
            (None, _) => "start",
            (Some(Line::P), Some(_)) => "p_built",
            (Some(Line::Q), Some(_)) => "q_built",
            (Some(line), _) => written(line, sheet).0,
        };
        about(key, sheet).int("message", &self.message).int("bits", bits)
    }

    fn crossing(&self, settled: &Exchange, sheet: &Sheet, working: Option<&Working>) -> Crossing {
        let place = |number: &BigUint| sheet.n.as_ref().map_or(0.5, |n| share(number, n));
        let (level, number) = match (settled.line(), &sheet.c, &sheet.decrypted) {
            (_, _, Some(decrypted)) => (3.0, decrypted),
            (Some(Line::Send), Some(c), _) => (2.0, c),
            (_, Some(c), _) => (1.0, c),
            _ => (0.0, &self.message),
        };
        let power = working.and_then(|working| working.power.as_ref());
        let (level, number) = power.map_or((level, number), |(power, part)| (level + part, power));
        let is_plain = level == 0.0 || level == 3.0;
        let key = sheet.n.as_ref().zip(sheet.e.as_ref());
        let threads = key.map(|(n, e)| self.threads.get_or_init(|| threads(n, e)));
        Crossing {
            threads: threads.cloned().unwrap_or_default(),
            thread: sheet.c.as_ref().map(|c| (place(&self.message), place(c))),
            start: place(&self.message),
            level,
            token: if is_plain { self.token(number) } else { Token::Number(number.to_string()) },
            place: place(number),
            message: self.token(&self.message),
        }
    }

    fn inside<'a>(&'a self, after: &Exchange, sheet: &'a Sheet) -> Inside<'a> {
        after.line().map_or(Inside::Nothing, |line| Inside::of(line, sheet, Some(&self.message)))
    }
}

impl Script for ExchangeScript {
    type Machine = Exchange;

    /// Every line is an event, so Next passes over the search for a prime and Play shows it.
    fn skips_from(&self, _: &Exchange) -> u64 {
        0
    }

    fn substeps(&self, after: &Exchange) -> u64 {
        self.inside(after, &after.frame()).substeps()
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<Exchange>) -> Picture {
        let whole = after.frame();
        let working = sub.and_then(|sub| self.inside(after, &whole).working(sub));
        let settled = if working.is_some() { before } else { after };
        let sheet = settled.frame();
        let sought = after.search().map(|_| if sheet.p.is_none() { Line::P } else { Line::Q });
        let now = sought.or(after.line());
        let mut private = cells(&[Line::P, Line::Q, Line::Phi, Line::D], &sheet, now);
        if let Some(cell) = private.iter_mut().find(|cell| Some(cell.line) == sought) {
            (cell.value, cell.is_growing) = (after.search().cloned(), true);
        }
        let scene = Scene {
            public: cells(&[Line::N, Line::E, Line::Encrypt], &sheet, now),
            private,
            bits: self.bits,
            stolen_text: None,
            act: Act::Crossing(self.crossing(settled, &sheet, working.as_ref())),
        };
        let powers = [&sheet.c, &sheet.decrypted].into_iter().flatten().count() as u64;
        let tally = Phrase::new(if self.drawn_bits.is_some() { "built" } else { "powers" });
        Picture {
            beat: working.map_or_else(|| self.whole_step(after, &whole), |working| working.beat),
            tally: tally.count("powers", powers).count("candidates", after.candidates()),
            scene: Box::new(scene),
        }
    }

    fn row(&self, after: &Exchange) -> Option<Phrase> {
        let sheet = after.frame();
        let (name, number) = match after.search() {
            Some(top) => ("chain", top),
            None => {
                let (name, number) = written(after.line()?, &sheet);
                (name, number.as_ref()?)
            }
        };
        Some(
            Phrase::new("row").word("what", name).count("bits", number.bits()).int("value", number),
        )
    }

    fn conclusion(&self, end: &Exchange) -> Conclusion {
        let sheet = end.frame();
        let attack =
            |n: &BigUint| Params::default().with("mode", "attack").with("n", &n.to_string());
        let retry = sheet.n.as_ref().filter(|n| n.bit(0)).map(attack);
        let result = Value::Int(sheet.decrypted.clone().unwrap_or_default().to_string());
        Conclusion { retry, ..conclude(result, Phrase::new("result.sent")) }
    }
}
