//! The sieve in words: its numbers grouped by what has befallen them.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::Labels;
use crate::figures::list::listed;
use crate::sieve::scene::{Bitmap, Cell, Scene, State};

/// The name of each `State`, in order.
const STATES: [&str; 7] = ["absent", "standing", "prime", "impostor", "struck", "now", "again"];
/// The density strip is told in so many equal stretches.
const STRETCHES: usize = 10;

pub fn all(scene: &Scene, labels: Labels) -> Vec<Table> {
    let mut tables = vec![cells(scene, labels)];
    tables.extend(scene.bitmap.as_ref().map(|bitmap| counts(bitmap, labels)));
    tables.extend((!scene.density.is_empty()).then(|| density(scene, labels)));
    tables
}

fn name(key: &str) -> Phrase {
    Phrase::new(&format!("table.{key}"))
}

/// The labelled cells: the whole of a small table, or those under the magnifier.
fn cells(scene: &Scene, labels: Labels) -> Table {
    let mut rows = Vec::new();
    let mut group = |name: Phrase, has: &dyn Fn(&Cell) -> bool| {
        let numbers = Vec::from_iter(scene.cells.iter().filter(|c| has(c)).map(|c| c.number));
        if !numbers.is_empty() {
            let count = labels.count(numbers.len() as u64);
            rows.push(vec![labels.say(&name), count, listed(labels, &numbers, usize::MAX)]);
        }
    };
    group(name("at_work"), &|cell| scene.prime == Some(cell.number));
    group(name("latest"), &|cell| scene.single_strike && cell.number == scene.focus);
    for state in [State::Prime, State::Impostor, State::Standing] {
        group(name(STATES[state as usize]), &|cell| cell.state == state);
    }
    let mut least = 0;
    while let Some(p) = scene.cells.iter().map(|cell| cell.struck_by).filter(|&p| p > least).min() {
        group(name("first").int("p", p), &|cell| cell.struck_by == p);
        least = p;
    }
    group(name("again"), &|cell| cell.state == State::StruckAgain);
    for hits in 2..=scene.cells.iter().map(|cell| cell.hits).max().unwrap_or(0) {
        group(name("hits").int("k", hits), &|cell| cell.hits == hits);
    }
    group(name("one"), &|cell| cell.state == State::Absent);
    rows.extend(lined_up(scene, labels));
    if rows.is_empty() {
        rows.push(vec![labels.word("table.standing"), "0".into(), String::new()]);
    }
    let [first, last] =
        [scene.cells.first(), scene.cells.last()].map(|end| end.map_or(0, |cell| cell.number));
    let key = if scene.odd_only { "bits" } else { "cells" };
    labels.table(&name(key).int("first", first).int("last", last), rows)
}

/// At 6 or 30 to a row, the columns in which numbers are left below the first row.
fn lined_up(scene: &Scene, labels: Labels) -> Option<Vec<String>> {
    if scene.bitmap.is_some() || !scene.columns.is_multiple_of(6) {
        return None;
    }
    let modulus = scene.columns << u32::from(scene.odd_only);
    let mut is_open = vec![false; modulus as usize];
    for cell in scene.cells.iter().filter(|cell| cell.number > modulus && cell.hits == 0) {
        is_open[(cell.number % modulus) as usize] = true;
    }
    let open = Vec::from_iter((0..modulus).filter(|&rest| is_open[rest as usize]));
    let name = labels.say(&name("columns").int("m", modulus));
    (!open.is_empty())
        .then(|| vec![name, open.len().to_string(), listed(labels, &open, usize::MAX)])
}

fn counts(bitmap: &Bitmap, labels: Labels) -> Table {
    let mut counts = [0; STATES.len()];
    bitmap.states.iter().for_each(|&state| counts[usize::from(state)] += 1);
    let rows = STATES.into_iter().zip(counts).filter(|&(_, count)| count > 0);
    let rows = rows.map(|(key, count)| vec![labels.say(&name(key)), labels.count(count)]);
    let last = bitmap.first + bitmap.states.len() as u32 - 1;
    labels.table(&name("bitmap").int("first", bitmap.first).int("last", last), rows.collect())
}

fn density(scene: &Scene, labels: Labels) -> Table {
    let bins = scene.density.len() / STRETCHES;
    let row = |stretch: usize| {
        let share = |shares: &[f32]| {
            let sum: f32 = shares[stretch * bins..][..bins].iter().sum();
            labels.decimal(100.0 * f64::from(sum) / bins as f64, 1) + "%"
        };
        let end = u64::from(scene.limit) * (stretch as u64 + 1) / STRETCHES as u64;
        vec![labels.count(end), share(&scene.density_before), share(&scene.density)]
    };
    labels.table(&name("density"), (0..STRETCHES).map(row).collect())
}
