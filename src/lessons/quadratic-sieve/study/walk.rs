//! All three acts by hand.

use garbell_engine::Machine;
use garbell_engine::textbook::quadratic_sieve::{Outcome, bound_for};
use garbell_wire::input::is_auto;
use garbell_wire::{Params, Phrase};

use super::run::Run;
use super::view::{Asking, Whole};
use super::{sieving, squares};
use crate::fields::Fields;
use crate::study::small::{big, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

const LARGEST: i64 = 999_999;
const LARGEST_BOUND: i64 = 60;
const MOST_VALUES: i64 = 1000;
const MOST_PRIMES: usize = 8;
const MOST_ROWS: usize = 12;
const MOST_TRIES: usize = 4;

pub fn another(dice: &mut Dice) -> Params {
    let run = dice.until(|dice| {
        let run = Run::drawn(dice, 10_000, None);
        let is_short = (3..=4).contains(&run.base().len()) && run.rows().len() <= 6;
        let is_in_view =
            run.rows().iter().filter(|&&x| run.bars().contains(&(x as u64))).count() >= 3;
        let is_rich = run.tried.len() <= 2 && run.tried.iter().all(|rows| rows.len() > 1);
        (is_short && is_in_view && is_rich && run.splits()).then_some(run)
    });
    let inputs = Params::default().with("n", &run.n.to_string());
    inputs.with("bound", &run.bound.to_string()).with("values", "auto")
}

fn read(fields: &mut Fields) -> Flow<Run> {
    let n = by_hand(fields, "n", 4..=LARGEST)?;
    let bound = match is_auto(fields.text("bound")) {
        true => bound_for(&big(n)),
        false => by_hand(fields, "bound", 2..=LARGEST_BOUND)? as u32,
    };
    let is_given = !is_auto(fields.text("values"));
    let values = is_given.then(|| by_hand(fields, "values", 1..=MOST_VALUES)).transpose()?;
    let run = Run::new(n, bound, values.map(|values| values as u64));
    match primes_of(n)[..] {
        _ if shortcut(&run).is_some() => Ok(run),
        [p] if p == n => not_by_hand("n", run.phrase("refusal.prime")),
        [p] => not_by_hand("n", run.phrase("refusal.power").int("p", p)),
        _ if run.base().len() > MOST_PRIMES || run.rows().len() > MOST_ROWS => {
            let cause = run.phrase("refusal.large").count("primes", run.base().len() as u64);
            not_by_hand("bound", cause.count("rows", run.rows().len() as u64))
        }
        _ => Ok(run),
    }
}

/// The factor that turns up before any sieving, with the name of the way that it does.
fn shortcut(run: &Run) -> Option<(i64, &'static str)> {
    match run.end.frame().outcome? {
        Outcome::SmallFactor(prime) => Some((prime.into(), "small")),
        Outcome::Square(root) => Some((root as i64, "square")),
        _ => None,
    }
}

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let run = read(fields)?;
    tutor.state(run.phrase("walk.statement"));
    if let Some((d, way)) = shortcut(&run) {
        let say = |key: &str| run.phrase(&format!("shortcut.{way}.{key}")).int("d", d);
        tutor.draw(Whole(big(run.n), None));
        tutor.ask(Ask::number(say("ask"), d).hint(say("hint")))?;
        tutor.draw(Whole(big(run.n), Some(big(d))));
        return Ok(say("end").int("rest", run.n / d));
    }
    sieving::ask_base(tutor, &run)?;
    sieving::sieve(tutor, &run)?;
    tutor.draw(run.sieving(run.base().len(), false, Asking::Nothing));
    let rows = run.rows();
    let (mut seen, later): (Vec<i64>, _) =
        rows.iter().partition(|&&x| run.bars().contains(&(x as u64)));
    // A square has no dots to write. The best row has both odd and even exponents.
    seen.retain(|&x| run.congruence(&[x]).is_none());
    let has_even = |&x: &i64| run.exponents(&[x]).iter().any(|&e| e > 0 && e % 2 == 0);
    if let Some(x) = seen.iter().copied().find(has_even).or(seen.first().copied()) {
        squares::ask_row(tutor, &run, x)?;
        if !later.is_empty() {
            let say = run.phrase("row.later").list("later", later).int("value", run.value(x));
            tutor.explain(say.with("product", run.product(&run.exponents(&[x]))));
        }
    }

    let mut spent = Vec::new();
    while let Some(model) = run.tried.iter().find(|rows| !spent.contains(*rows)) {
        let chosen = squares::ask_dependency(tutor, &run, model, &spent)?;
        let (ending, splits) = squares::ask_congruence(tutor, &run, &chosen)?;
        spent.push(chosen);
        if splits || spent.len() == MOST_TRIES || run.tried.iter().all(|it| spent.contains(it)) {
            return Ok(ending);
        }
    }
    let say = |key: &str| {
        let phrase = run.phrase(&format!("stuck.{key}")).count("found", rows.len() as u64);
        phrase.count("values", run.end.frame().values)
    };
    let ask = Ask::choice(say("ask"), ["prime", "more"].map(say).into(), 1)
        .slips(|_| Some(Phrase::new("stuck.slip")));
    tutor.ask(ask.hint(say("hint")))?;
    Ok(say("end"))
}
