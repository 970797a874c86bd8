//! Runs that the student chooses: after a failure, and where no method is named.

use garbell_wire::Phrase;

use super::run::Run;
use crate::study::small::{factors, is_prime};
use crate::study::stock::{ask_factor, ask_which};
use crate::study::{Ask, Dice, Flow, Tutor};

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (failed, quick) = dice.until(|dice| {
        let (p, q) = (dice.prime(11..=53), dice.prime(17..=97));
        // Failures are rare, so each pair of primes gets several tries.
        (0..8).find_map(|_| {
            let failed = Run::floyd(p * q, dice.within(1..=5), dice.within(2..=9));
            (p != q && failed.n < 3000 && matches!(failed.end(), (2..=6, None))).then_some(())?;
            let mut others = (1..=3).map(|a| Run { a, ..failed });
            Some((failed, others.find(|run| matches!(run.end(), (2..=4, Some(_))))?))
        })
    });
    let last = failed.end().0;
    tutor.state(failed.comparing(last)("rescue.statement"));
    tutor.solution(&failed.inputs());
    tutor.show(last);
    ask_what_follows(tutor)?;

    let with = move |a: i64| Run { a, ..failed };
    let constant = Ask::number(failed.phrase("rescue.constant"), quick.a)
        .modulo(failed.n)
        .accepting(move |a| with(a).end().1.is_some())
        .slip(failed.a, Phrase::new("rescue.slip.same"))
        .slips(move |a| Some(Phrase::new("rescue.slip.fails").int("k", with(a).end().0)))
        .hint(Phrase::new("rescue.hint.any"))
        .hint(Phrase::new("rescue.hint.this").count("steps", quick.end().0));
    let run = with(tutor.ask(constant)?);
    tutor.explain(run.phrase("rescue.why"));
    tutor.solution(&run.inputs());
    tutor.show(0);
    find_factor(tutor, run, "rescue.factor", None)
}

/// A product that suits no other method of the course, and that the usual sequence splits soon.
pub fn apart(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let is_awkward = |p: i64| is_prime(p) && factors(p - 1).last() > Some(&15);
    let usual = |n: i64| Run::floyd(n, 1, 2);
    let p = dice.until(|dice| {
        Some(dice.within(101..=997)).filter(|&p| is_awkward(p) && usual(p).end().0 <= 8)
    });
    let run = dice.until(|dice| {
        let q = Some(dice.within(3 * p..=9 * p)).filter(|&q| is_awkward(q))?;
        Some(usual(p * q)).filter(|run| run.end().1.is_some())
    });
    tutor.state(run.phrase("apart.statement"));
    tutor.solution(&run.inputs());
    find_factor(tutor, run, "apart.ask", Some(Phrase::new("apart.hint")))
}

/// What a gcd equal to n means.
pub fn ask_what_follows(tutor: &mut Tutor) -> Flow<()> {
    let ask = ask_which(Phrase::new, "spent", ["prime", "restart", "go_on"], "restart");
    tutor.ask(ask.screen_only())?;
    tutor.explain(Phrase::new("spent.why"));
    Ok(())
}

pub fn ending(run: Run) -> Phrase {
    let (last, factor) = run.end();
    let say = run.comparing(last);
    let Some(d) = factor else { return say("table.failed") };
    let ahead = run.terms(run.finder.indices(last).1).pop().unwrap_or_default();
    say("table.split").int("d", d).int("rest", run.n / d).int("residue", ahead % d)
}

fn find_factor(tutor: &mut Tutor, run: Run, key: &str, lead: Option<Phrase>) -> Flow {
    let (n, (last, factor)) = (run.n, run.end());
    let (say, d) = (run.comparing(last), factor.expect("the run splits"));
    let hints = lead.into_iter().chain([say("factor.hint.table"), say("factor.hint.last")]);
    tutor.ask(hints.fold(ask_factor(say(key), n, d), Ask::hint))?;
    tutor.explain(say("factor.why").int("d", d));
    tutor.show(last);
    Ok(ending(run))
}
