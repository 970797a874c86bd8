//! What the algorithm sees, as tables: the step in hand and the curves tried.

use garbell_engine::textbook::ecm::{By, Failure, Operation};
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use num_bigint::BigUint;
use num_traits::One;

use super::{progress, tiles, twin_points};
use crate::ecm::scene::{Phase, Scene, at_gate, name, names};
use crate::figures::fact_sheet::{FactSheet, cell, product, text};
use crate::figures::{Labels, bar};

/// Only the last so many runs of like curves are listed.
const MAX_RUNS: usize = 20;

/// Other words for the marks with these keys, where a task hides its answer.
pub type Masks<'a> = &'a [(&'static str, String)];

pub fn tables(scene: &Scene, labels: Labels, masks: Masks) -> Vec<Table> {
    let mut tables = vec![step(scene, labels, masks), curves(scene, labels)];
    tables.extend(scene.xray.as_deref().map(|shadows| twin_points::xray(scene, shadows, labels)));
    tables
}

fn short(number: &BigUint) -> String {
    cell(&number.to_string())
}

fn step(scene: &Scene, labels: Labels, masks: Masks) -> Table {
    let shown = |key: &str, words: String| {
        masks.iter().find(|(masked, _)| *masked == key).map_or(words, |(_, mask)| mask.clone())
    };
    let (curve, operation) = (&scene.frame.curve, scene.frame.operation.as_ref());
    let mut sheet = FactSheet::new(labels);
    sheet.named("𝑛".into(), &product(&bar::parts(&curve.n, scene.divisor.as_ref())));
    let a = if curve.a.is_one() { String::new() } else { short(&curve.a) };
    sheet.add("curve", &format!("𝑦² ≡ 𝑥³ + {a}𝑥 + 1"));
    let entrant = shown("entrant-number", short(&at_gate(&scene.frame)));
    match operation {
        Some(operation) => fraction(&mut sheet, scene, operation, &entrant),
        None => {
            let key = if scene.plan.by == By::Primes { "primes" } else { "factorial" };
            let plan = labels.say(&Phrase::new(key).int("bound", scene.plan.bound));
            sheet.named("𝑃 = (0, 1)".into(), &plan);
            sheet.named("4𝑎³ + 27".into(), &entrant);
        }
    }
    if let Phase::Euclid(division) = &scene.phase {
        sheet.add("remainder", &short(&division.remainder));
    }
    let gcd = scene.gcd();
    sheet.add("gcd", &gcd.as_ref().map_or("?".into(), short));
    let Some(gcd) = gcd else { return sheet.table("step") };
    let result = match operation.map(|operation| (operation, &operation.line.sum)) {
        Some((operation, Ok(sum))) => {
            sheet.add("inverse", &shown("exit-number", short(&sum.inverse)));
            let [x, y] = [&sum.point.x, &sum.point.y].map(short);
            let words = match scene.phase {
                Phase::Inverse => format!("𝜆 ≡ {}", short(&sum.slope)),
                Phase::ThirdPoint => format!("𝑥₃ ≡ {x}"),
                _ => format!("{} = ({x}, {y})", names(operation)[2]),
            };
            shown("last-line", words)
        }
        Some(_) => labels.word("no_inverse"),
        None => labels.word(if gcd.is_one() { "sound" } else { "singular" }),
    };
    sheet.add("result", &result);
    sheet.table("step")
}

fn fraction(sheet: &mut FactSheet, scene: &Scene, operation: &Operation, denominator: &str) {
    let ([first, second, sum], is_sum) = (names(operation), operation.is_sum());
    let rungs = progress::rungs(operation.r).into_iter().map(|times| name(operation, times));
    sheet.add("multiplier", &format!("𝑟 = {}, 𝐵 = {}", operation.r, scene.plan.bound));
    sheet.list("rungs", &Vec::from_iter(rungs));
    sheet.add(if is_sum { "chord" } else { "tangent" }, &format!("{first} + {second} = {sum}"));
    let [rise, run] = super::gate::formula(operation);
    sheet.add("numerator", &format!("{rise} ≡ {}", short(&operation.line.numerator)));
    sheet.add("denominator", &format!("{run} ≡ {denominator}"));
}

/// Curves in a row that ended alike share a line.
fn curves(scene: &Scene, labels: Labels) -> Table {
    let ending = |index: u32| match scene.failures.get(index as usize) {
        Some(Failure::BoundReached) => "spent",
        Some(Failure::Singular) => "singular",
        Some(Failure::AllPrimesAtOnce) => "all_at_once",
        None if scene.divisor.is_some() => "split",
        None => "in_hand",
    };
    let (mut rows, mut end) = (Vec::new(), scene.tried);
    while end > 0 && rows.len() < MAX_RUNS {
        let (last, key) = (end - 1, ending(end - 1));
        end = (0..last).rfind(|&index| ending(index) != key).map_or(0, |index| index + 1);
        let [from, to] = [end, last].map(|index| tiles::parameter(scene, index));
        let range = Phrase::new("table.range").int("from", &from).int("to", to);
        let range = if end == last { cell(&from) } else { labels.say(&range) };
        rows.insert(0, vec![range, text(labels, key)]);
    }
    let caption = Phrase::new("table.curves").count("tried", scene.tried);
    labels.table(&caption.count("curves", scene.plan.curves), rows)
}
