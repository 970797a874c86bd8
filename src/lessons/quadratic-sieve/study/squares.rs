//! Acts II and III as questions: a row, a dependency, and the congruence that it gives.

use garbell_wire::{Phrase, Value};

use super::run::Run;
use super::view::Asking;
use crate::quadratic_sieve::beats::verdict;
use crate::quadratic_sieve::scene::Progress;
use crate::study::small::{gcd, small};
use crate::study::stock::ask_factor;
use crate::study::{Ask, Dice, Flow, Tutor};

/// So many values are sieved for an exercise.
const VALUES: std::ops::RangeInclusive<i64> = 20..=40;

pub fn ask_row(tutor: &mut Tutor, run: &Run, x: i64) -> Flow<()> {
    let (base, exponents) = (run.base(), run.exponents(&[x]));
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("row.{key}")).int("x", x).int("value", run.value(x));
        phrase.with("product", run.product(&exponents))
    };
    let primes = |keeps: fn(u32) -> bool| {
        Vec::from_iter(base.iter().zip(&exponents).filter(|(_, e)| keeps(**e)).map(|(&p, _)| p))
    };
    let (present, even) = (primes(|e| e > 0), primes(|e| e > 0 && e % 2 == 0));
    tutor.draw(run.sieving(base.len(), false, Asking::Primes(base.clone())));
    let ask = Ask::set(say("ask"), primes(|e| e % 2 == 1)).slips(move |given| {
        let key = if given == present { "row.slip.present" } else { "row.slip.even" };
        (given == present || given == even).then(|| Phrase::new(key))
    });
    tutor.ask(ask.hint(say("hint.odd")).hint(say("hint.product")))?;
    tutor.explain(say("why"));
    Ok(())
}

/// Any dependency but those that are spent.
pub fn ask_dependency(
    tutor: &mut Tutor,
    run: &Run,
    model: &[i64],
    spent: &[Vec<i64>],
) -> Flow<Vec<i64>> {
    let fault = {
        let (run, spent) = (run.clone(), spent.to_vec());
        move |rows: &Vec<i64>| {
            let say = |key: &str| Phrase::new(&format!("dependency.slip.{key}"));
            if let Some(x) = rows.iter().find(|x| !run.rows().contains(x)) {
                return Some(say("stranger").int("x", x));
            }
            let odd = run.base().into_iter().zip(run.exponents(rows)).filter(|it| it.1 % 2 == 1);
            match Vec::from_iter(odd.map(|(prime, _)| prime)) {
                odd if !odd.is_empty() => Some(say("odd").list("primes", odd)),
                _ => (rows.is_empty() || spent.contains(rows)).then(|| say("spent")),
            }
        }
    };
    let say = |key: &str| Phrase::new(&format!("dependency.{key}"));
    let is_sound = fault.clone();
    let ask = Ask::set(say(if spent.is_empty() { "ask" } else { "again" }), model.into())
        .accepting(move |rows| is_sound(&rows).is_none())
        .slips(move |rows| fault(&rows))
        .hint(say("hint.pairs"))
        .hint(say("hint.largest"))
        .hint(say("hint.start").int("x", model[model.len() - 1]).count("rows", model.len() as u64));
    tutor.draw(run.matrix(&[], Asking::Places));
    let rows = tutor.ask(ask)?;
    tutor.explain(say("why").with("product", run.product(&run.exponents(&rows))));
    tutor.draw(run.matrix(&rows, Asking::Nothing));
    Ok(rows)
}

/// Gives the closing words, and whether they tell of a factor.
pub fn ask_congruence(tutor: &mut Tutor, run: &Run, rows: &[i64]) -> Flow<(Phrase, bool)> {
    let (n, congruence) = (run.n, run.congruence(rows).expect("the rows are a dependency"));
    let [x, y, d] = [&congruence.x, &congruence.y, &congruence.gcd].map(small);
    let exponents = run.exponents(rows);
    let say = |key: &str| {
        let phrase = run.phrase(key).list("rows", rows).int("X", x).int("Y", y).int("d", d);
        let phrase = phrase.with("product", run.product(&exponents));
        phrase.with("root", run.product(&congruence.halves))
    };
    let ask = Ask::number(say("sides.x"), x)
        .modulo(n)
        .slip(rows.iter().sum(), say("sides.slip.sum"))
        .slip(x * x, say("sides.slip.values"));
    tutor.ask(ask.hint(say("sides.hint.x")))?;
    tutor.explain(say("sides.why.x"));

    // What the dots alone would give: each prime once for every pair of them.
    let dots =
        |place: usize| rows.iter().filter(|&&row| run.exponents(&[row])[place] % 2 == 1).count();
    let by_dots = run.base().into_iter().enumerate().map(|(place, p)| (p, dots(place) / 2));
    let by_dots = by_dots.fold(1, |y, (p, times)| (0..times).fold(y, |y, _| y * p % n));
    let ask = Ask::number(say("sides.y"), y)
        .modulo(n)
        .accepting(move |given| given == y || given == n - y)
        .slip(by_dots, say("sides.slip.dots"))
        .slip(y * y, say("sides.slip.unhalved"))
        .slip(1, say("sides.slip.dots"));
    tutor.draw(run.square(rows, Progress::X));
    tutor.ask(ask.hint(say("sides.hint.halve")).hint(say("sides.hint.product")))?;
    tutor.explain(say("sides.why.y"));

    let (splits, why) = (congruence.splits(), verdict(&congruence));
    let options = ["use.splits", "use.useless"].map(Phrase::new);
    let slip = say(&format!("use.slip.{why}"));
    let ask = Ask::choice(say("use.ask"), options.into(), usize::from(!splits))
        .slips(move |_| Some(slip.clone()));
    tutor.draw(run.square(rows, Progress::Y));
    tutor.ask(ask.hint(say("use.hint")))?;
    tutor.explain(say(&format!("use.why.{why}")));
    if splits {
        let ask = ask_factor(say("factor.ask"), n, d);
        tutor
            .ask(ask.hint(say("factor.hint.product")).hint(say("factor.hint.gcd")).screen_only())?;
        tutor.explain(say("factor.why").int("other", gcd(x + y, n)));
    }
    tutor.draw(run.square(rows, Progress::Gcd));
    Ok((say(if splits { "end.split" } else { "end.useless" }).int("rest", n / d), splits))
}

fn tabulate(tutor: &mut Tutor, run: &Run, rows: &[i64]) {
    tutor.columns(&["x", "value", "product"]);
    for &x in rows {
        tutor.give(Value::Int(x.to_string()));
        tutor.give(Value::Int(run.value(x).to_string()));
        tutor.give(run.product(&run.exponents(&[x])));
    }
}

/// A run with a handy number of rows, of which none is a square by itself.
fn with_rows(dice: &mut Dice, largest: i64, suits: impl Fn(&Run) -> bool) -> Run {
    dice.until(|dice| {
        let values = dice.within(VALUES) as u64;
        let run = Run::drawn(dice, largest, Some(values));
        let is_handy = (5..=7).contains(&run.rows().len()) && run.base().len() <= 6;
        let has_no_square = || run.rows().iter().all(|&x| run.congruence(&[x]).is_none());
        (is_handy && run.splits() && has_no_square() && suits(&run)).then_some(run)
    })
}

pub fn dependency(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    // Two equal rows would be found at a glance.
    let run = with_rows(dice, 60_000, |run| {
        let rows = run.rows();
        let has_twin = |&x: &i64| rows.iter().any(|&y| x < y && run.congruence(&[x, y]).is_some());
        !rows.iter().any(has_twin)
    });
    tutor.state(run.phrase("dependency.statement"));
    run.solve(tutor);
    tabulate(tutor, &run, &run.rows());
    let rows = ask_dependency(tutor, &run, &run.tried[0], &[])?;
    let congruence = run.congruence(&rows).expect("the rows are a dependency");
    let key = if congruence.splits() { "dependency.end.split" } else { "dependency.end.useless" };
    Ok(run.phrase(key).int("X", congruence.x).int("Y", congruence.y).int("d", congruence.gcd))
}

pub fn congruence(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let is_useless = dice.within(1..=3) == 1;
    let run = with_rows(dice, 30_000, |run| {
        (run.tried.len() > 1) == is_useless && run.tried[0].len() <= 4
    });
    let rows = &run.tried[0];
    tutor.state(run.phrase("congruence.statement").list("rows", rows));
    run.solve(tutor);
    tabulate(tutor, &run, rows);
    tutor.draw(run.matrix(rows, Asking::Nothing));
    Ok(ask_congruence(tutor, &run, rows)?.0)
}

/// Squares with smooth residues, and nothing said of what to do with them.
pub fn residues(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let run = with_rows(dice, 200_000, |run| {
        run.n > 20_000 && run.tried.len() == 1 && run.tried[0].len() <= 3
    });
    let (n, rows) = (run.n, &run.tried[0]);
    let congruence = run.congruence(rows).expect("the rows are a dependency");
    let [x, y, d] = [&congruence.x, &congruence.y, &congruence.gcd].map(small);
    let say = |key: &str| run.phrase(key).list("rows", rows).int("X", x).int("Y", y).int("d", d);
    tutor.state(say("residues.statement"));
    run.solve(tutor);
    tabulate(tutor, &run, &run.rows());
    let hints = ["square", "rows", "sides"].map(|key| say(&format!("residues.hint.{key}")));
    tutor.ask(hints.into_iter().fold(ask_factor(say("residues.ask"), n, d), Ask::hint))?;
    tutor.explain(say("residues.why"));
    Ok(say("end.split").int("rest", n / d))
}
