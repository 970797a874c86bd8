//! The table of a run, filled in cell by cell.

use garbell_engine::Random;
use garbell_wire::{Params, Phrase, Value};

use super::factorial::about;
use super::run::{Exposed, Row, Run};
use crate::fields::Fields;
use crate::p_minus_1::MAX_BOUND;
use crate::p_minus_1::scene::Scene;
use crate::study::small::{big, gcd, is_prime, order, power, small};
use crate::study::stock::{self, ask_which};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 4..=9_999_999)?;
    let mut random = Random::new(fields.seed()?);
    let g = small(&fields.residue("g", &big(n), &mut random)?);
    let run = Run { n, g, bound: fields.within("bound", 2..=MAX_BOUND)? as i64 };
    match gcd(g, n) {
        1 => fill(tutor, run),
        _ if g == 0 => not_by_hand("g", Phrase::new("table.zero")),
        common => check_base(tutor, run, common),
    }
}

pub fn another(dice: &mut Dice) -> Params {
    short_run(dice).inputs().into_iter().map(|(name, value)| (name, value.to_string())).collect()
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let run = short_run(dice);
    tutor.solution(&run.inputs());
    fill(tutor, run)
}

/// A product of two primes, below 5000, that splits at r = 4, 5 or 6.
fn short_run(dice: &mut Dice) -> Run {
    dice.until(|dice| {
        let (p, g) = (dice.prime(13..=241), dice.pick(&[2, 2, 3, 5]));
        let q = dice.prime(11..=4999 / p);
        let run = Run::new(p * q, g);
        (p != q && matches!(run.split_by(6), Some((4.., _)))).then_some(run)
    })
}

/// A base that shares a factor with n ends the run before its first power.
fn check_base(tutor: &mut Tutor, run: Run, common: i64) -> Flow {
    tutor.state(run.phrase("shared.statement"));
    tutor.draw(run.scene(&[]));
    tutor.ask(Ask::number(run.phrase("shared.ask"), common).hint(run.phrase("shared.hint")))?;
    tutor.show(0);
    Ok(run.phrase("shared.end").int("d", common).int("rest", run.n / common))
}

fn fill(tutor: &mut Tutor, run: Run) -> Flow {
    // No run by hand gets as far as a higher bound, so it is not worth a mention.
    tutor.state(run.phrase(if run.bound < 100 { "table.bounded" } else { "table.statement" }));
    tutor.columns(&["r", "x", "gcd"]);
    let mut rows = Vec::new();
    let mut last = Row { r: 1, x: run.g, gcd: 1 };
    for row in run.rows() {
        rows.push(row);
        tutor.give(Value::Count(row.r as u64));
        tutor.draw(ending_in(run.scene(&rows), "?", None));
        ask_power(tutor, run, last.x, row)?;
        tutor.draw(ending_in(run.scene(&rows), &row.x.to_string(), Some("?")));
        ask_gcd(tutor, run, row)?;
        last = row;
    }
    tutor.show(rows.len() as u64);
    if last.gcd == 1 || last.gcd == run.n {
        ask_what_follows(tutor, run, last)?;
    }
    if is_prime(last.gcd) && last.gcd < run.n {
        tutor.draw(Exposed(run, last.r));
    }
    Ok(ending(run, last))
}

fn ending_in(mut scene: Scene, x: &str, gcd: Option<&str>) -> Scene {
    if let Some(last) = scene.links.last_mut() {
        (last.x, last.gcd) = (x.to_owned(), gcd.map(str::to_owned));
    }
    scene
}

fn ask_power(tutor: &mut Tutor, run: Run, from: i64, Row { r, x, .. }: Row) -> Flow<()> {
    let say = |key: &str| run.phrase(key).int("r", r).int("from", from).int("x", x);
    let raised = |base: i64, exponent: i64| power(base, exponent, run.n);
    let ask = Ask::number(say("table.power"), x)
        .modulo(run.n)
        .slip(from * r, say("slip.multiplied"))
        .slip(raised(run.g, r), say("slip.from_base"))
        .slip(from * from, say("slip.squared"))
        .slip(from * raised(run.g, r), say("slip.added"))
        .slip((2..=r).fold(from, raised), say("slip.factorial"))
        .slip(raised(from, r - 1), say("slip.exponent"))
        .slip(raised(from, r + 1), say("slip.exponent"))
        .slip(x - 1, say("slip.less"))
        .hint(say("table.hint.power"));
    let halfway = say("table.hint.square").int("square", from * from % run.n);
    tutor.ask(if r > 2 { ask.hint(halfway) } else { ask }.in_table())?;
    tutor.explain(say("worked.power"));
    Ok(())
}

fn ask_gcd(tutor: &mut Tutor, run: Run, row: Row) -> Flow<()> {
    let (n, less) = (run.n, row.x - 1);
    let say = |key: &str| run.phrase(key).int("less", less).int("d", row.gcd);
    let slips = vec![
        (1, "slip.no_minus"),
        (gcd(less, n - 1), "slip.n_less"),
        (gcd(less + 2, n), "slip.plus"),
    ];
    let ask = stock::ask_gcd(say("table.gcd"), less, n, slips);
    tutor.ask(ask.hint(say("table.hint.less")).hint(say("table.hint.euclid")).in_table())?;
    tutor.explain(say("table.why.gcd"));
    Ok(())
}

/// The two failures have different cures.
pub fn ask_what_follows(tutor: &mut Tutor, run: Run, last: Row) -> Flow<()> {
    let say = |key: &str| run.phrase(key).int("r", last.r);
    let (topic, options, right) = match last.gcd {
        1 => ("short", ["prime", "rough", "orders"], "orders"),
        _ => ("collapse", ["bound", "base", "prime"], "base"),
    };
    tutor.ask(ask_which(say, topic, options, right).screen_only())?;
    tutor.explain(say(&format!("{topic}.why")));
    Ok(())
}

pub fn ending(run: Run, Row { r, gcd: d, .. }: Row) -> Phrase {
    let say = |key: &str| run.phrase(key).int("r", r).int("d", d).int("rest", run.n / d);
    match d {
        _ if is_prime(run.n) => say("end.prime"),
        1 => say("end.bound"),
        _ if d == run.n => say("end.collapse"),
        _ if is_prime(d) && order(run.g, d) > 1 => about(say("end.split"), order(run.g, d)),
        _ => say("end.part"),
    }
}
