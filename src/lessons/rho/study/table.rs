//! The table of a run, filled in cell by cell.

use garbell_engine::Machine;
use garbell_engine::textbook::rho::{CycleFinder, Outcome, Rho};
use garbell_wire::lesson::Position;
use garbell_wire::{Params, Phrase, Value};

use crate::fields::Fields;
use crate::study::small::{big, gcd, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand};

#[derive(Clone, Copy)]
struct Run {
    n: i64,
    a: i64,
    x0: i64,
}

impl Run {
    fn machine(self) -> Rho {
        Rho::new(&big(self.n), &big(self.a), &big(self.x0), CycleFinder::Floyd)
    }

    fn phrase(self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("a", self.a).int("x0", self.x0)
    }

    /// A semiprime below 3000 that splits in three to five steps.
    fn drawn(dice: &mut Dice) -> Self {
        dice.until(|dice| {
            let n = dice.prime(11..=53) * dice.prime(29..=97);
            let run = Self { n, a: dice.within(1..=3), x0: 2 };
            let end = run.machine().finished();
            let splits = matches!(end.frame().outcome, Some(Outcome::Split(_)));
            (n < 3000 && splits && (3..=5).contains(&end.steps())).then_some(run)
        })
    }
}

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 4..=999_999)?;
    let mut random = garbell_engine::Random::new(fields.seed()?);
    let a = small(&fields.residue("a", &big(n), &mut random)?);
    let x0 = small(&fields.residue("x0", &big(n), &mut random)?);
    fill(tutor, Run { n, a, x0 })
}

pub fn another(dice: &mut Dice) -> Params {
    let Run { n, a, .. } = Run::drawn(dice);
    [("n", n.to_string()), ("a", a.to_string())].into_iter().collect()
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let run = Run::drawn(dice);
    tutor.solution(&[("n", run.n), ("a", run.a)]);
    fill(tutor, run)
}

fn fill(tutor: &mut Tutor, run: Run) -> Flow {
    let Run { n, a, .. } = run;
    let next = |x: i64| (x * x + a) % n;
    tutor.state(run.phrase("table.statement"));
    tutor.columns(&["k", "tortoise", "hare", "gcd"]);
    let mut machine = run.machine();
    while !machine.is_finished() {
        let before = machine.frame();
        tutor.show(machine.steps());
        machine.step();
        let (k, after) = (machine.steps(), machine.frame());
        let (was_behind, was_ahead) = (small(&before.behind), small(&before.ahead));
        let (behind, ahead) = (small(&after.behind), small(&after.ahead));
        let say = |key: &str| run.phrase(key).int("k", k).int("i", 2 * k);

        tutor.give(Value::Count(k));
        let tortoise = Ask::number(say("table.tortoise"), behind).modulo(n).in_table();
        let tortoise = tortoise.slip(was_behind * was_behind, say("slip.no_constant"));
        tutor.ask(tortoise.hint(say("table.hint.tortoise").int("from", was_behind)))?;
        tutor.explain(say("table.worked.tortoise").int("from", was_behind).int("to", behind));

        let hare = Ask::number(say("table.hare"), ahead).modulo(n).in_table();
        let hare = hare.slip(next(was_ahead), say("slip.one_hop"));
        let hare = hare.slip(ahead - a, say("slip.no_constant"));
        tutor.ask(hare.hint(say("table.hint.hare").int("from", was_ahead)))?;

        tutor.show_at(Position { step: k, sub: Some(3) }, &[]);
        let common = Ask::number(say("table.gcd"), gcd(ahead - behind, n)).in_table();
        tutor.ask(common.hint(say("table.hint.gcd").int("difference", (ahead - behind).abs())))?;
    }
    tutor.show(machine.steps());
    Ok(match machine.frame().outcome {
        Some(Outcome::Split(d)) => {
            run.phrase("table.split").int("d", &d).int("rest", n / small(&d))
        }
        _ => run.phrase("table.failed"),
    })
}
