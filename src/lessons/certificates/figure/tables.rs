//! The tree, the lap and the bar, in words.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::folding::{MOST_LEVELS, unfolded};
use super::{fault_words, lap};
use crate::certificates::scene::{Brick, Mark, Node, Scene, Sequence, State};
use crate::figures::Labels;
use crate::figures::drawing::superscript;
use crate::figures::twin::{append, cell, fact, number, row};

/// A larger tree is folded, as its drawing is.
const MOST_ROWS: usize = 40;
/// The digits shown whole in the lesser columns of the tree.
const NARROW: usize = 7;

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let mut tables = vec![tree(scene, labels)];
    if let Some(lap) = &scene.lap {
        let mut rows = vec![fact(labels, "lap", &lap::caption(lap, labels))];
        if lap.base.is_some() {
            let mut orbit = String::new();
            lap.orbit.iter().for_each(|power| append(&mut orbit, &power.to_string()));
            rows.push(fact(labels, "orbit", &orbit));
        }
        if let Some(power) = lap.power {
            rows.push(fact(labels, "power", &power.to_string()));
        }
        tables.push(labels.table(&Phrase::new("table.lap").int("n", lap.n), rows));
    }
    let part = |key: &str, value: &str, bits: f64| {
        row(&[&cell(labels, key), value, &labels.decimal(bits, 1)])
    };
    let listed = |key: &str, bricks: &[Brick]| part(key, &product(bricks), bits(bricks));
    if let Some(bar) = &scene.bar {
        let mut rows = vec![listed("listed", &bar.powers)];
        if let Some([(factored, factored_bits), (rest, rest_bits)]) = &bar.parts {
            rows.push(part("factored", &number(factored), *factored_bits));
            rows.push(part("unfactored", &number(rest), *rest_bits));
            rows.push(part("midpoint", "√𝑛", factored_bits.midpoint(*rest_bits)));
        }
        tables.push(labels.table(&Phrase::new("table.bar").int("n", &bar.n), rows));
    }
    if let Some(ruler) = &scene.ruler {
        let [minus, plus] = &ruler.sides;
        let mut rows = vec![listed("minus", minus), listed("plus", plus)];
        match ruler.mark {
            Mark::CubeRoot(root) => {
                rows.push(part("both", "𝐿", bits(minus) + bits(plus)));
                rows.push(part("cube_root", "³√𝑛", root));
            }
            Mark::Term(index) => rows.push(part("term", &format!("𝑘 = {index}"), index as f64)),
        }
        tables.push(labels.table(&Phrase::new("table.ruler"), rows));
    }
    tables
}

fn bits(bricks: &[Brick]) -> f64 {
    bricks.iter().fold(0.0, |sum, brick| sum + brick.2)
}

fn product(bricks: &[Brick]) -> String {
    let power = |(prime, exponent, _): &Brick| match exponent {
        1 => number(prime),
        _ => number(prime) + &superscript((*exponent).into()),
    };
    if bricks.is_empty() {
        "1".into()
    } else {
        Vec::from_iter(bricks.iter().map(power)).join(" · ")
    }
}

fn tree(scene: &Scene, labels: Labels) -> Table {
    let mut foldings = (2..=MOST_LEVELS).rev().map(|depth| unfolded(&scene.nodes, depth));
    let shown = foldings.find(|shown| shown.len() <= MOST_ROWS);
    let shown = shown.unwrap_or_else(|| unfolded(&scene.nodes, 1));
    let mut rows = Vec::new();
    for (index, &(node, is_folded)) in shown.iter().enumerate() {
        let side = if node.is_of_successor { " + 1" } else { " − 1" };
        let parent = shown[..index].iter().rfind(|(above, _)| above.depth < node.depth);
        let place =
            parent.map_or(cell(labels, "root"), |(above, _)| shorten(&above.number, NARROW) + side);
        let mut state = match (node.state, &scene.fault) {
            (State::Faulty, Some(fault)) => {
                cell(labels, "faulty") + " " + &fault_words(fault, labels)
            }
            (State::Sealed, _) => cell(labels, "sealed"),
            _ => cell(labels, "unproved"),
        };
        let remarks =
            [(node.is_current, "current"), (node.is_tested, "tested"), (is_folded, "folded")];
        for (_, key) in remarks.iter().filter(|(applies, _)| *applies) {
            append(&mut state, &cell(labels, key));
        }
        let power = shorten(node.power.as_deref().unwrap_or_default(), NARROW);
        rows.push(row(&[&number(&node.number), &place, &power, &means(node), &state]));
    }
    labels.table(&Phrase::new("table.tree"), rows)
}

/// The base and the sequence of a node's own proof.
fn means(node: &Node) -> String {
    let mut means = number(node.base.as_deref().unwrap_or_default());
    match &node.sequence {
        Some(Sequence::Parameter(it)) => append(&mut means, &format!("𝑃 = {}", number(it))),
        Some(Sequence::LucasLehmer) => append(&mut means, "Lucas-Lehmer"),
        None => {}
    }
    means
}
