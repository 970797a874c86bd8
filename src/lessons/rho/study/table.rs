//! The table of a run, filled in cell by cell.

use garbell_engine::textbook::rho::CycleFinder;
use garbell_engine::{Machine, Random};
use garbell_wire::drawing::{Area, Drawing};
use garbell_wire::{Params, Phrase, Value};

use super::rescue::{ask_what_follows, ending};
use super::run::Run;
use crate::fields::Fields;
use crate::study::small::{big, gcd, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, pick};

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 4..=999_999)?;
    let mut random = Random::new(fields.seed()?);
    let a = small(&fields.residue("a", &big(n), &mut random)?);
    let x0 = small(&fields.residue("x0", &big(n), &mut random)?);
    fill(tutor, Run { n, a, x0, finder: crate::rho::finder(fields)? })
}

pub fn another(dice: &mut Dice) -> Params {
    short_run(dice).inputs().into_iter().map(|(name, value)| (name, value.to_string())).collect()
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let run = short_run(dice);
    tutor.solution(&run.inputs());
    fill(tutor, run)
}

/// A product of two primes, below 3000, that splits in three to five steps.
fn short_run(dice: &mut Dice) -> Run {
    dice.until(|dice| {
        let (p, q) = (dice.prime(11..=53), dice.prime(29..=97));
        let run = Run::floyd(p * q, dice.within(1..=3), dice.within(2..=4));
        (p != q && run.n < 3000 && matches!(run.end(), (3..=5, Some(_)))).then_some(run)
    })
}

fn fill(tutor: &mut Tutor, run: Run) -> Flow {
    let is_floyd = run.finder == CycleFinder::Floyd;
    tutor.state(run.phrase(if is_floyd { "table.statement" } else { "table.brent" }));
    let (behind, ahead) = if is_floyd { ("tortoise", "hare") } else { ("flag", "runner") };
    tutor.columns(&["k", behind, ahead, "gcd"]);
    let mut machine = run.machine();
    while !machine.is_finished() {
        machine.step();
        let (k, frame) = (machine.steps(), machine.frame());
        if is_floyd {
            floyd_moves(tutor, run, k)?
        } else {
            brent_moves(tutor, run, k)?
        }
        tutor.draw(run.scene(k, &[]));
        ask_gcd(tutor, run, k, small(&frame.behind), small(&frame.ahead))?;
    }
    tutor.show(machine.steps());
    if run.end().1.is_none() {
        ask_what_follows(tutor)?;
    }
    Ok(ending(run))
}

fn floyd_moves(tutor: &mut Tutor, run: Run, k: u64) -> Flow<()> {
    let (x, at) = (run.terms(2 * k), k as usize);
    tutor.give(Value::Count(k));
    tutor.draw(run.scene(k, &[k, 2 * k]));
    let tortoise = next_term(run, "table.tortoise", &x[..=at])
        .slip(x[at + 1], run.phrase("slip.two_hops"))
        .slip(x[2 * at - 1], run.phrase("slip.from_hare"));
    tutor.ask(tortoise)?;
    tutor.explain(last_hop(run, "worked.term", &x[..=at]));

    let (from, between, to) = (x[2 * at - 2], x[2 * at - 1], x[2 * at]);
    let say = |key: &str| {
        let phrase = run.phrase(key).int("i", 2 * k).int("h", 2 * k - 1);
        phrase.int("from", from).int("between", between).int("to", to)
    };
    let square = from * from % run.n;
    tutor.draw(run.scene(k, &[2 * k]));
    let hare = Ask::number(say("table.hare"), to)
        .modulo(run.n)
        .slip(between, say("slip.one_hop"))
        .slip(square * square, say("slip.no_constant"))
        .slip(between * between, say("slip.one_constant"))
        .slip(square * square + run.a, say("slip.one_constant"))
        .slip(x[at + 1], say("slip.from_tortoise"))
        .slip(run.terms(k + 2)[at + 2], say("slip.from_tortoise"));
    tutor.ask(hare.hint(say("table.hint.hare")).hint(say("table.hint.hop")).in_table())?;
    tutor.explain(say("worked.hare"));
    Ok(())
}

fn brent_moves(tutor: &mut Tutor, run: Run, k: u64) -> Flow<()> {
    let (x, flag) = (run.terms(k), run.finder.indices(k).0);
    // The flag is asked for once when it stays, and from then on when it moves.
    if k == 3 || (k > 3 && k.is_power_of_two()) {
        let (say, was) = (run.comparing(k), run.finder.indices(k - 1).0);
        tutor.draw(run.scene(k - 1, &[]));
        tutor.adorn(move |drawing, _| offer_beads(drawing, k - 1));
        let ask = Ask::number(say("table.flag"), flag as i64)
            .slip(was as i64, say("slip.flag_stayed"))
            .slip(k as i64 - 1, say("slip.flag_moved"));
        tutor.ask(ask.hint(say("table.hint.flag")).screen_only())?;
        tutor.explain(say(if was == flag { "table.why.stays" } else { "table.why.moves" }));
    }
    tutor.give(Value::Count(k));
    tutor.give(Value::Int(x[flag as usize].to_string()));
    tutor.draw(run.scene(k, &[k]));
    let runner = next_term(run, "table.runner", &x);
    tutor.ask(runner.slip(x[flag as usize + 1], run.phrase("slip.from_flag")))?;
    tutor.explain(last_hop(run, "worked.term", &x));
    Ok(())
}

/// Lets a tap choose any of the beads up to an index.
fn offer_beads(drawing: &mut Drawing, last: u64) {
    for mark in &drawing.marks {
        let index = mark.key.strip_prefix("bead-").and_then(|index| index.parse::<u64>().ok());
        if let Some(index) = index.filter(|&index| index <= last) {
            let area = Area::around(mark.at, 24.0, 64.0);
            drawing.buttons.push(pick(area, format!("x{index}"), index as i64));
        }
    }
}

/// A phrase about the last of these terms and the one before it.
fn last_hop(run: Run, key: &str, terms: &[i64]) -> Phrase {
    let i = terms.len() - 1;
    run.phrase(key).int("i", i).int("from", terms[i - 1]).int("to", terms[i])
}

/// Asks for the last of these terms.
fn next_term(run: Run, key: &str, terms: &[i64]) -> Ask<i64> {
    let (from, to) = (terms[terms.len() - 2], terms[terms.len() - 1]);
    let say = |key: &str| last_hop(run, key, terms);
    Ask::number(say(key), to)
        .modulo(run.n)
        .slip(from * from, say("slip.no_constant"))
        .slip((from + run.a).pow(2), say("slip.added_first"))
        .slip(2 * from + run.a, say("slip.doubled"))
        .hint(say("table.hint.term"))
        .in_table()
}

fn ask_gcd(tutor: &mut Tutor, run: Run, k: u64, x: i64, y: i64) -> Flow<()> {
    let (say, n, difference) = (run.comparing(k), run.n, (x - y).abs());
    let common = gcd(difference, n);
    let ask = Ask::number(say("table.gcd"), common).slips(move |given| {
        let key = match given {
            0 | 1 if difference == 0 => "slip.zero",
            1 => "slip.unequal",
            _ if given.abs() == difference || given == n - difference => "slip.difference",
            _ if difference > 0 && given > 0 && given == n % difference => "slip.remainder",
            _ if given == gcd(x, y) => "slip.terms_gcd",
            _ if given > 1 && n % given == 0 && difference % given != 0 => "slip.not_shared",
            _ => return None,
        };
        Some(run.phrase(key))
    });
    tutor.ask(ask.hint(say("table.hint.difference")).hint(say("table.hint.gcd")).in_table())?;
    tutor.explain(say("table.why.gcd").int("d", common));
    Ok(())
}
