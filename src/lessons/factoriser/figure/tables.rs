//! The pieces held, the rows that led to them and the round of the methods, in words.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::{STATUSES, guide};
use crate::factoriser::scene::{Junction, Scene};
use crate::figures::Labels;
use crate::figures::twin::{ROOM, append, cell, fact, row};

/// The most junctions told.
const LATEST: usize = 20;

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let mut tables = vec![held(scene, labels)];
    let first = scene.junctions.len().saturating_sub(LATEST);
    let rows =
        Vec::from_iter(scene.junctions[first..].iter().map(|it| junction(scene, it, labels)));
    if !rows.is_empty() {
        let key = if first > 0 { "table.last_of_tree" } else { "table.tree" };
        tables.push(labels.table(&Phrase::new(key).int("latest", LATEST), rows));
    }
    if !scene.refines_only {
        tables.push(round(scene, labels));
    } else {
        let rule = vec![row(&["𝑥, 𝑦", &cell(labels, "rule"), "𝑥/𝑑, 𝑑, 𝑦/𝑑"])];
        tables.push(labels.table(&Phrase::new("table.rule"), rule));
    }
    tables
}

fn held(scene: &Scene, labels: Labels) -> Table {
    let piece = |&index: &usize| {
        let node = &scene.nodes[index];
        let status = STATUSES.iter().find(|(status, _)| node.status == Some(*status));
        let mut state = labels.word(status.map_or("cell.held", |(_, key)| key));
        if scene.focus == Some(index) {
            append(&mut state, &cell(labels, "focus"));
        }
        row(&[&node.label(ROOM), &labels.decimal(node.bits, 1), &state])
    };
    let mut rows = Vec::from_iter(scene.held.iter().map(piece));
    if rows.is_empty() {
        rows.push(row(&["1", "0", &cell(labels, "no_pieces")]));
    }
    let whole = if scene.refines_only { &scene.whole } else { "𝑛" };
    labels.table(&Phrase::new("table.held").int("whole", whole), rows)
}

fn junction(scene: &Scene, junction: &Junction, labels: Labels) -> Vec<String> {
    let list = |pieces: &[usize]| {
        let mut list = String::new();
        pieces.iter().for_each(|&index| append(&mut list, &scene.nodes[index].label(ROOM)));
        list
    };
    let mut method = labels.say(&junction.label);
    if let Some([_, gcd, _]) = &junction.overlap {
        method = method + " = " + &gcd.label(ROOM);
    }
    let made = match (junction.children.is_empty(), &junction.lesson) {
        (false, _) => list(&junction.children),
        (true, Some(_)) => cell(labels, "gave_up"),
        (true, None) => cell(labels, "unsplit"),
    };
    row(&[&list(&junction.parents), &method, &made])
}

fn round(scene: &Scene, labels: Labels) -> Table {
    let (mut order, mut rows) = (String::new(), Vec::new());
    for (station, key) in guide::stations(scene) {
        append(&mut order, &labels.word(key));
        if scene.station == Some(station) {
            rows.push(fact(labels, "station", &labels.word(key)));
        }
    }
    append(&mut order, &cell(labels, "again"));
    rows.push(fact(labels, "order", &order));
    labels.table(&Phrase::new("table.round"), rows)
}
