//! The gates, what fell at them, and the staircase, in words.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::gates::NAMES;
use crate::building_primes::scene::{Reason, Scene, Stair};
use crate::figures::Labels;
use crate::figures::twin::{append, cell, number, row};

/// The most rejects of one gate that are named.
const LATEST: usize = 8;
/// The digits shown whole in the lesser columns.
const NARROW: usize = 7;

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let (mut gates, mut fallen) = (Vec::new(), Vec::new());
    for (gate, rejects) in scene.rejects.iter().enumerate() {
        let fate = match &scene.candidate {
            Some(it) if it.passed > gate => "passed",
            Some(it) if it.passed == gate && it.has_fallen => "fell",
            Some(it) if it.passed == gate => "next",
            _ => "not_reached",
        };
        let name = labels.word(NAMES[gate]);
        gates.push(row(&[&name, &cell(labels, fate), &labels.count(rejects.len() as u64)]));
        for reject in &rejects[rejects.len().saturating_sub(LATEST)..] {
            let (key, value) = match &reject.reason {
                Reason::Divisor(divisor) => ("cell.divisor", divisor),
                Reason::Power(power) => ("cell.power", power),
                Reason::Unlucky(base) => ("cell.unlucky", base),
            };
            let why = labels.say(&Phrase::new(key).int("it", value));
            fallen.push(row(&[&number(&reject.n), &shorten(&reject.k, NARROW), &name, &why]));
        }
    }
    let caption = match &scene.candidate {
        Some(it) => Phrase::new("table.gates").int("n", &it.n).int("k", &it.k),
        None => Phrase::new("table.idle_gates"),
    };
    let mut tables = vec![labels.table(&caption, gates)];
    if !fallen.is_empty() {
        let is_cut = scene.rejects.iter().any(|rejects| rejects.len() > LATEST);
        let key = if is_cut { "table.last_fallen" } else { "table.fallen" };
        tables.push(labels.table(&Phrase::new(key).int("latest", LATEST), fallen));
    }
    tables.push(staircase(&scene.stairs, labels));
    tables
}

pub fn staircase(stairs: &[Stair], labels: Labels) -> Table {
    let mut rows = Vec::new();
    for (level, stair) in stairs.iter().enumerate() {
        let state = match (level, stair.is_proved) {
            (0, _) => "start",
            (_, true) => "proved",
            _ if stair.number.is_some() => "candidate",
            _ => "planned",
        };
        let beneath = stairs[..level].last().filter(|beneath| beneath.is_proved);
        let q = beneath.and_then(|beneath| beneath.number.as_deref()).unwrap_or_default();
        let mut held = shorten(q, NARROW);
        if let Some(twice) = stair.multiplier.as_deref() {
            // q² > 2kq + 1 just when 2k < q.
            let is_over = (twice.len(), twice) < (q.len(), q);
            append(&mut held, &cell(labels, if is_over { "over_half" } else { "under_half" }));
        }
        let n = number(stair.number.as_deref().unwrap_or_default());
        let twice = shorten(stair.multiplier.as_deref().unwrap_or_default(), NARROW);
        rows.push(row(&[&stair.bits.to_string(), &n, &cell(labels, state), &held, &twice]));
    }
    labels.table(&Phrase::new("table.stairs"), rows)
}
