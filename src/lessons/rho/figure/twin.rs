//! The figure as tables: the two terms in hand, and then the beads or the letters.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::{beads, has_split, marker_names, name, reach, term};
use crate::figures::Labels;
use crate::figures::fact_sheet::{FactSheet, by_prime, cell, text};
use crate::rho::scene::{Scene, Shadow};

/// The most terms named for one value.
const STACK: usize = 4;

pub fn tables(scene: &Scene, labels: Labels) -> Vec<Table> {
    let mut tables = vec![in_hand(scene, labels)];
    match &scene.xray {
        None => tables.push(terms(scene, labels)),
        Some(shadows) => {
            let column = |shadow: &Shadow| (shadow.prime.clone(), shape(scene, shadow, labels));
            tables.push(by_prime(labels, shadows.iter().map(column).collect()));
            tables.extend(shadows.iter().filter_map(|shadow| nodes(scene, shadow, labels)));
        }
    }
    tables
}

fn in_hand(scene: &Scene, labels: Labels) -> Table {
    let mut sheet = FactSheet::new(labels);
    for (key, index) in marker_names(scene).into_iter().zip([scene.behind, scene.ahead]) {
        sheet.named(labels.word(key), &format!("{} = {}", name(index), cell(term(scene, index))));
    }
    if let Some(gcd) = &scene.gcd {
        let key = if has_split(scene) { "table.factor" } else { "table.no_factor" };
        sheet.named(labels.word("gcd"), &labels.say(&Phrase::new(key).int("d", gcd)));
    }
    if scene.brent {
        sheet.add("block", &name(2 * scene.behind + 1));
    }
    if scene.xray.is_none() {
        sheet.named(labels.word("reach"), &reach::estimate(scene));
    }
    sheet.table("in_hand")
}

/// The markers that stand on a term, or on one that is equal to it.
fn markers_on(scene: &Scene, labels: Labels, is_here: &dyn Fn(u64) -> bool) -> String {
    let markers = marker_names(scene).into_iter().zip([scene.behind, scene.ahead]);
    let here = markers.filter(|(_, index)| is_here(*index));
    Vec::from_iter(here.map(|(key, _)| labels.word(key))).join(", ")
}

fn terms(scene: &Scene, labels: Labels) -> Table {
    let key = if beads::has_gaps(scene) { "table.some_terms" } else { "table.terms" };
    let row = |(index, value): &(u64, String)| {
        vec![name(*index), cell(value), markers_on(scene, labels, &|at| at == *index)]
    };
    let known = scene.beads.iter().filter(|(_, value)| !value.is_empty());
    labels.table(&Phrase::new(key), known.map(row).collect())
}

fn part(index: u64, tail: u64) -> &'static str {
    if index < tail { "on_tail" } else { "on_loop" }
}

fn shape<'a>(scene: &Scene, shadow: &Shadow, labels: Labels<'a>) -> FactSheet<'a> {
    let mut sheet = FactSheet::new(labels);
    let lengths = shadow.orbit.map(|(tail, period)| [tail, period]);
    for (side, key) in ["tail", "period"].into_iter().enumerate() {
        let length = lengths.map(|lengths| labels.count(lengths[side]));
        sheet.add(key, &length.unwrap_or_else(|| labels.word("too_long")));
    }
    let held = [(scene.behind, &shadow.behind), (scene.ahead, &shadow.ahead)];
    for (key, (index, value)) in marker_names(scene).into_iter().zip(held) {
        let mut words = cell(value);
        if let Some((tail, _)) = shadow.orbit {
            words += &format!(", {}", text(labels, part(index, tail)));
        }
        sheet.named(labels.word(key), &words);
    }
    sheet.word("equal", if shadow.behind == shadow.ahead { "yes" } else { "no" });
    sheet
}

fn nodes(scene: &Scene, shadow: &Shadow, labels: Labels) -> Option<Table> {
    let (tail, period) = shadow.orbit.filter(|_| !shadow.nodes.is_empty())?;
    let row = |(node, value): (u64, &String)| {
        let last = if node < tail { scene.ahead.min(node) } else { scene.ahead };
        let visits = (node..=last).step_by(period as usize).take(STACK + 1);
        let mut stack = Vec::from_iter(visits.map(name));
        if let Some(more) = stack.get_mut(STACK) {
            *more = "…".into();
        }
        let stack = if stack.is_empty() { text(labels, "unvisited") } else { stack.join(", ") };
        let is_here = |at: u64| node == if at < tail { at } else { tail + (at - tail) % period };
        vec![
            cell(value),
            text(labels, part(node, tail)),
            stack,
            markers_on(scene, labels, &is_here),
        ]
    };
    let caption = Phrase::new("table.nodes").int("p", &shadow.prime);
    Some(labels.table(&caption, (0..).zip(&shadow.nodes).map(row).collect()))
}
