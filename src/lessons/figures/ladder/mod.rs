//! A modular power by square-and-multiply, as a ladder with a rung for each bit of the exponent.

mod rails;

use garbell_engine::arith::pow_mod;
use garbell_engine::textbook::primality::{Rung, rungs};
use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};
use num_bigint::BigUint;

use super::Labels;

/// A longer ladder keeps only the rungs at its ends, and the one being climbed.
const MAX_RUNGS: u64 = 12;
const END_RUNGS: u64 = 4;
/// The most digits shown whole in a table.
const ROOM: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Ladder {
    base: String,
    /// The rungs that may be drawn, each with its place from the top.
    pub rungs: Vec<(u64, Rung)>,
    /// How many rungs there are in all.
    pub length: u64,
    /// How many have their value on show.
    pub climbed: u64,
    /// The class of the last value, once it is reached.
    pub ending: &'static str,
}

fn is_kept(place: u64, length: u64, climbed: u64, ends: u64) -> bool {
    place < ends || place + ends >= length || place + 1 == climbed
}

impl Ladder {
    /// The ladder of `base` to the `exponent` modulo n, with so many rungs climbed, or all of them.
    pub fn new(base: &BigUint, exponent: &BigUint, n: &BigUint, climbed: Option<u64>) -> Self {
        let length = exponent.bits();
        let climbed = climbed.map_or(length, |climbed| climbed.min(length));
        let ends = if length <= MAX_RUNGS { length } else { END_RUNGS };
        let rungs = (0..).zip(rungs(base, exponent, n));
        let rungs = rungs.filter(|(place, _)| is_kept(*place, length, climbed, ends)).collect();
        Self { base: base.to_string(), rungs, length, climbed, ending: "bold" }
    }

    /// The last rung climbed.
    pub fn current(&self) -> Option<&Rung> {
        self.rungs.iter().find(|(place, _)| place + 1 == self.climbed).map(|(_, rung)| rung)
    }

    /// The move that reached the last rung climbed, from the power `@from` to the power `@to`
    /// with the exponent `@e`.
    pub fn beat(&self, base: &BigUint, n: &BigUint) -> Option<Phrase> {
        let rung = self.current()?;
        let key = match rung.bit {
            _ if self.climbed == 1 => "rung_first",
            true => "rung_multiply",
            false => "rung_square",
        };
        let from = pow_mod(base, &(&rung.exponent >> 1u32), n);
        Some(Phrase::new(key).int("from", from).int("e", &rung.exponent).int("to", &rung.power))
    }

    /// The rungs that fit so many rows. A row without one stands for so many left out.
    fn rows(&self, room: usize) -> Vec<Result<&(u64, Rung), u64>> {
        let mut rows = Vec::new();
        for ends in (1..=MAX_RUNGS).rev() {
            rows.clear();
            let mut next = 0;
            for entry @ (place, _) in &self.rungs {
                if is_kept(*place, self.length, self.climbed, ends) {
                    rows.extend((*place > next).then(|| Err(place - next)));
                    rows.push(Ok(entry));
                    next = place + 1;
                }
            }
            if rows.len() <= room {
                break;
            }
        }
        rows
    }

    /// A row for each rung that a large plate would show. Its first cell is the exponent.
    pub fn table(&self, labels: Labels) -> Table {
        let base = shorten(&self.base, ROOM);
        let (mut rows, mut above) = (Vec::new(), None);
        for row in self.rows(usize::MAX) {
            let from = std::mem::replace(&mut above, row.ok().map(|(_, rung)| rung));
            rows.push(match row {
                Ok((place, rung)) => {
                    let power = shorten(&rung.power.to_string(), ROOM);
                    let power = match from.and_then(|from| self.working(from, rung)) {
                        _ if *place >= self.climbed => labels.word("table.pending"),
                        Some(working) => format!("{working} ≡ {power}"),
                        None => power,
                    };
                    let exponent = shorten(&rung.exponent.to_string(), ROOM);
                    vec![exponent, u8::from(rung.bit).to_string(), power]
                }
                Err(count) => vec!["…".into(), bits(count), labels.word("table.left_out")],
            });
        }
        labels.table(&Phrase::new("table.ladder").int("g", base), rows)
    }

    /// How a rung's power comes from the one above it, if the numbers are short.
    fn working(&self, from: &Rung, rung: &Rung) -> Option<String> {
        let from = from.power.to_string();
        let times = if rung.bit { format!(" · {}", self.base) } else { String::new() };
        (from.len().max(self.base.len()) <= 4).then(|| format!("{from}²{times}"))
    }
}

fn bits(count: u64) -> String {
    format!("+ {count} bit{}", if count == 1 { "" } else { "s" })
}
