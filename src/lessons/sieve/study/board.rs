//! A small table between two strikes, and its figure with cells to tap.

use garbell_engine::Machine;
use garbell_engine::textbook::sieve::{self, Frame, Pass, Rules, Sieve};
use garbell_wire::drawing::{Area, Drawing, Target};
use garbell_wire::study::PICK;

use crate::script::Moment;
use crate::sieve::scene::Scene;
use crate::sieve::{SieveScript, table};
use crate::study::Tutor;

pub const PLAIN: Rules = Rules { odd_only: false, stop_early: false };
pub const ODD_ONLY: Rules = Rules { odd_only: true, ..PLAIN };

pub struct Board {
    script: SieveScript,
    pub sieve: Sieve,
    pub end: Frame,
}

impl Board {
    pub fn new(limit: i64, rules: Rules) -> Self {
        let limit = limit as u32;
        let sieve = Sieve::new(limit, rules).finished();
        let script = SieveScript { limit, rules, columns: 10, focus: None };
        Self { script, end: sieve.frame(), sieve }
    }

    pub fn in_columns(mut self, columns: u32) -> Self {
        self.script.columns = columns;
        self
    }

    pub fn limit(&self) -> i64 {
        self.script.limit.into()
    }

    pub fn rules(&self) -> Rules {
        self.script.rules
    }

    /// The prime of the pass in this place or, after the last, the one that stopped the sieve.
    pub fn prime(&self, place: usize) -> i64 {
        let prime = self.end.passes.get(place).map(|pass| pass.prime).or(self.end.stopped_at);
        prime.expect("the sieve has ended").into()
    }

    /// The cells that the pass in this place is the first to strike.
    pub fn fresh(&self, place: usize) -> Vec<i64> {
        let numbers = 0..self.script.limit + 1;
        let cells = (0..).zip(sieve::cells(&self.end.passes, numbers));
        let prime = self.end.passes[place].prime;
        cells.filter(|(_, cell)| cell.struck_by == prime).map(|(number, _)| number).collect()
    }

    pub fn primes_from(&self, least: i64) -> Vec<i64> {
        self.sieve.survivors().map(i64::from).filter(|&prime| prime >= least).collect()
    }

    /// The table after so many passes.
    pub fn after(&self, passes: usize, focus: i64) -> Scene {
        self.scene(self.end.passes[..passes].to_vec(), focus)
    }

    /// The same with a ring on the next prime, which has made so many strikes.
    pub fn during(&self, place: usize, strikes: u32, focus: i64) -> Scene {
        let prime = self.prime(place) as u32;
        let stride = prime << u32::from(self.rules().odd_only);
        let begun = Pass { prime, stride, strikes, new: 0 };
        self.scene([&self.end.passes[..place], &[begun]].concat(), focus)
    }

    fn scene(&self, passes: Vec<Pass>, focus: i64) -> Scene {
        let moment = Moment { before: &self.sieve, after: &self.sieve, sub: None };
        let frame = Frame { passes, stopped_at: None, ..self.end };
        Scene {
            focus: focus.min(self.limit()) as u32,
            ..table::scene(&self.script, &moment, &frame)
        }
    }
}

/// Shows a table, in which a tap on a cell answers with its number.
pub fn offer(tutor: &mut Tutor, scene: Scene) {
    let columns = scene.columns as usize;
    tutor.draw(scene);
    tutor.adorn(move |drawing, _| add_targets(drawing, columns));
}

fn add_targets(drawing: &mut Drawing, columns: usize) {
    let cells = Vec::from_iter(drawing.marks.iter().filter_map(|mark| {
        let number = mark.key.strip_prefix("cell-")?.strip_suffix("-label")?.parse().ok()?;
        Some((number, mark.at))
    }));
    let [(_, first), (_, second), ..] = cells[..] else { return };
    let width = second.x - first.x;
    let height = cells.get(columns).map_or(width, |(_, below)| below.y - first.y);
    drawing.targets.extend(cells.into_iter().map(|(first, centre)| {
        let area = Area::around(centre, width, height);
        Target { area, input: PICK.into(), first, columns: 1, rows: 1 }
    }));
}
