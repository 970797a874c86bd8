//! The act on show as tables. The first has the values or the rows, and the second what they give.

use garbell_engine::arith::Primes;
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use num_bigint::BigUint;

use super::super::beats::verdict;
use super::super::scene::{Bar, Progress, Scene, Showing, Sieving};
use crate::figures::drawing::superscript;
use crate::figures::fact_sheet::{FactSheet, cell, list, product, text};
use crate::figures::{Labels, bar};

/// Of more rows than this, only some are listed.
const MAX_ROWS: usize = 30;

pub fn tables(scene: &Scene, labels: Labels) -> Vec<Table> {
    match &scene.showing {
        Showing::Shortcut(divisor) => vec![number(&scene.n, Some(divisor), labels)],
        Showing::Sieve(sieving) => vec![values(sieving, labels), base(scene, sieving, labels)],
        Showing::Matrix(reduced) => {
            let by_hand = sides(scene, Progress::Gcd, labels);
            let by_hand = by_hand.filter(|_| !scene.view.rows.is_empty());
            [matrix(scene, *reduced, labels)].into_iter().chain(by_hand).collect()
        }
        Showing::Square(progress) => {
            [chosen(scene, labels)].into_iter().chain(sides(scene, *progress, labels)).collect()
        }
    }
}

pub fn number(n: &BigUint, divisor: Option<&BigUint>, labels: Labels) -> Table {
    let mut sheet = FactSheet::new(labels);
    sheet.named("𝑛".into(), &product(&bar::parts(n, divisor)));
    sheet.table("number")
}

fn power(prime: u32, exponent: u32) -> String {
    format!("{prime}{}", if exponent > 1 { superscript(exponent.into()) } else { String::new() })
}

/// The product of primes given by their places in the base, with this between them.
pub fn factored(scene: &Scene, factors: &[(usize, u32)], dot: &str) -> String {
    let raised =
        |&(place, exponent): &(usize, u32)| power(scene.base.primes[place].prime, exponent);
    if factors.is_empty() {
        "1".into()
    } else {
        Vec::from_iter(factors.iter().map(raised)).join(dot)
    }
}

fn values(sieving: &Sieving, labels: Labels) -> Table {
    let row = |Bar { x, bricks, rest }: &Bar| {
        let cut = bricks.chunk_by(|a, b| a == b).map(|same| power(same[0], same.len() as u32));
        let rest = if *rest == 1 { text(labels, "relation") } else { cell(&rest.to_string()) };
        vec![x.to_string(), list(labels, &Vec::from_iter(cut)), rest]
    };
    let key = if sieving.strip.is_some() { "table.some_values" } else { "table.values" };
    labels.table(&Phrase::new(key), sieving.bars.iter().map(row).collect())
}

fn base(scene: &Scene, sieving: &Sieving, labels: Labels) -> Table {
    let (primes, mut sheet) = (&scene.base.primes, FactSheet::new(labels));
    let mut sorted = [Vec::new(), Vec::new(), Vec::new()];
    for prime in Primes::new().take_while(|&prime| prime <= sieving.bound) {
        let place = primes.binary_search_by_key(&prime, |member| member.prime);
        sorted[place.map_or(2, |place| usize::from(place >= sieving.used))].push(prime.to_string());
    }
    for (key, primes) in ["used", "unused", "struck"].into_iter().zip(sorted) {
        sheet.list(key, &primes);
    }
    if let Some(prime) = sieving.at_work {
        let hits = sieving.bars.iter().filter(|bar| bar.bricks.contains(&prime));
        sheet.add("at_work", &prime.to_string());
        sheet.list("hits", &Vec::from_iter(hits.map(|bar| bar.x.to_string())));
    }
    let (found, wanted) = (sieving.found as u64, sieving.wanted as u64);
    for (key, count) in [("count", sieving.values), ("found", found), ("wanted", wanted)] {
        sheet.add(key, &labels.count(count));
    }
    sheet.table("base")
}

fn matrix(scene: &Scene, reduced: usize, labels: Labels) -> Table {
    let (count, sum) = (scene.relations.len(), &scene.sum);
    let shown = count.min(MAX_ROWS);
    let top = scene.view.top.unwrap_or(reduced.saturating_sub(shown)).min(count - shown);
    let primes = |places: &mut dyn Iterator<Item = usize>| {
        list(
            labels,
            &Vec::from_iter(places.map(|place| scene.base.primes[place].prime.to_string())),
        )
    };
    let row = |place: usize| {
        let relation = &scene.relations[place];
        let odd = relation.factors.iter().filter(|(_, exponent)| exponent % 2 == 1);
        let state = match sum.rows.bit(place as u64) {
            true => "yes",
            false if scene.view.rows.is_empty() && (1..=place).contains(&reduced) => "waiting",
            false => "no",
        };
        let value = factored(scene, &relation.factors, " · ");
        vec![relation.x.to_string(), value, primes(&mut odd.map(|it| it.0)), text(labels, state)]
    };
    let mut rows = Vec::from_iter((top..top + shown).map(row));
    let odd = match sum.is_dependency() {
        true => labels.word("blank"),
        false => primes(&mut (0..sum.odd.bits() as usize).filter(|&at| sum.odd.bit(at as u64))),
    };
    let members = labels.say(&Phrase::new("table.rows").count("rows", sum.rows.count_ones()));
    rows.push(vec![labels.word("total"), "–".into(), odd, members]);
    let caption = Phrase::new("table.matrix").count("shown", shown as u64);
    let mut table = labels.table(&caption.count("rows", count as u64), rows);
    if scene.has_stranger {
        table.caption += &format!(". {} {}", labels.word("stranger"), labels.word("left_out"));
    }
    table
}

fn chosen(scene: &Scene, labels: Labels) -> Table {
    let row = |place: usize| {
        let relation = &scene.relations[place];
        vec![relation.x.to_string(), factored(scene, &relation.factors, " · ")]
    };
    let rows = Vec::from_iter(scene.sum.members().take(MAX_ROWS).map(row));
    let caption = Phrase::new("table.chosen").count("shown", rows.len() as u64);
    labels.table(&caption.count("rows", scene.sum.rows.count_ones()), rows)
}

fn sides(scene: &Scene, progress: Progress, labels: Labels) -> Option<Table> {
    let (congruence, mut sheet) = (scene.congruence.as_ref()?, FactSheet::new(labels));
    sheet.named("𝑋".into(), &cell(&congruence.x.to_string()));
    if progress >= Progress::Y {
        let halves =
            scene.base.primes.iter().zip(&congruence.halves).filter(|(_, half)| **half > 0);
        sheet.list("half", &Vec::from_iter(halves.map(|(it, half)| power(it.prime, *half))));
        sheet.named("𝑌".into(), &cell(&congruence.y.to_string()));
    }
    let is_over = progress == Progress::Gcd;
    if is_over {
        let words = Phrase::new(verdict(congruence)).int("d", &congruence.gcd);
        sheet.add("result", &labels.say(&words));
    }
    let divisor = Some(&congruence.gcd).filter(|_| is_over && congruence.splits());
    sheet.named("𝑛".into(), &product(&bar::parts(&scene.n, divisor)));
    Some(sheet.table("sides"))
}
