//! Act I as questions: the base, the roots of each prime, and the values that it visits.

use garbell_wire::Phrase;

use super::run::Run;
use super::view::Asking;
use crate::study::{Ask, Dice, Flow, Tutor};

pub fn ask_base(tutor: &mut Tutor, run: &Run) -> Flow<()> {
    let (n, primes, base) = (run.n, run.candidates(), run.base());
    let remainders = Vec::from_iter(primes.iter().map(|p| n % p));
    let hint = run.phrase("base.hint.remainders").list("primes", &primes).list("rests", remainders);
    tutor.draw(run.sieving(0, false, Asking::Primes(primes.clone())));
    let (members, bound) = (base.clone(), run.bound);
    let ask = Ask::set(run.phrase("base.ask"), base.clone()).slips(move |given| {
        let say = |key: &str, p: i64| Phrase::new(&format!("base.slip.{key}")).int("p", p);
        if let Some(&other) = given.iter().find(|it| !primes.contains(it)) {
            return Some(say("other", other).int("bound", bound));
        }
        let &p = primes.iter().find(|p| given.contains(p) != members.contains(p))?;
        let key = match (p, given.contains(&p)) {
            _ if given == primes => "all",
            (2, _) => "two",
            (_, true) => "stranger",
            (_, false) => "missing",
        };
        Some(say(key, p).int("rest", n % p))
    });
    tutor.ask(ask.hint(run.phrase("base.hint.square")).hint(hint))?;
    tutor.explain(run.phrase("base.why").list("base", base));
    Ok(())
}

fn ask_roots(tutor: &mut Tutor, run: &Run, place: usize) -> Flow<()> {
    let prime = &run.end.base().primes[place];
    let (p, root, rest) =
        (i64::from(prime.prime), i64::from(prime.root), run.n % i64::from(prime.prime));
    let say = move |key: &str| Phrase::new(&format!("roots.{key}")).int("p", p).int("rest", rest);
    let ask = Ask::set(say("ask"), vec![root, p - root]).modulo(p).slips(move |given| {
        Some(match given.iter().find(|&&r| r * r % p != rest) {
            Some(&r) if r == rest => say("slip.residue"),
            Some(&r) => say("slip.other").int("r", r).int("square", r * r % p),
            None => say("slip.one"),
        })
    });
    tutor
        .ask(ask.hint(say("hint.reduce")).hint(say("hint.try").int("half", p / 2)).screen_only())?;
    tutor.explain(say("why").int("root", root).int("other", p - root));
    Ok(())
}

fn ask_hits(tutor: &mut Tutor, run: &Run, place: usize) -> Flow<()> {
    let (prime, bars) = (&run.end.base().primes[place], run.bars());
    let (p, root) = (i64::from(prime.prime), i64::from(prime.root));
    let hits = Vec::from_iter(prime.hits(bars.clone()).map(|x| x as i64));
    if hits.is_empty() {
        return Ok(());
    }
    let (from, to) = (bars.start as i64, bars.end as i64 - 1);
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("hits.{key}")).int("p", p).int("root", root);
        phrase.int("from", from).int("to", to).int("rest", from % p)
    };
    let right = hits.clone();
    let ask = Ask::set(say("ask"), hits).slips(move |given| {
        let stray = given.iter().find(|x| !right.contains(x));
        Some(match stray {
            Some(x) if !(from..=to).contains(x) => say("slip.outside"),
            Some(_) if given.iter().all(|x| x % p == 0) => say("slip.multiples"),
            Some(x) => say("slip.stray").int("x", x).int("residue", x.rem_euclid(p)),
            None if right.iter().any(|x| given.iter().all(|y| (x - y) % p != 0)) => {
                say("slip.root")
            }
            None => say("slip.stride"),
        })
    });
    tutor.draw(run.sieving(place, false, Asking::Places));
    tutor.ask(ask.hint(say(if p == 2 { "hint.two" } else { "hint.roots" })))?;
    tutor.explain(say(if p == 2 { "why.two" } else { "why.roots" }));
    Ok(())
}

/// Each prime in turn finds its roots and strides over the first values.
pub fn sieve(tutor: &mut Tutor, run: &Run) -> Flow<()> {
    for place in 0..run.base().len() {
        if place > 0 {
            tutor.draw(run.sieving(place, true, Asking::Nothing));
            ask_roots(tutor, run, place)?;
        }
        ask_hits(tutor, run, place)?;
    }
    Ok(())
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let run = dice.until(|dice| {
        let run = Run::drawn(dice, 10_000, None);
        let (members, all) = (run.base().len(), run.candidates().len());
        ((4..=5).contains(&members) && members + 2 <= all && run.splits()).then_some(run)
    });
    tutor.state(run.phrase("base.statement"));
    run.solve(tutor);
    ask_base(tutor, &run)?;
    tutor.draw(run.sieving(0, false, Asking::Nothing));
    let base = run.base();
    for place in 1..base.len() {
        ask_roots(tutor, &run, place)?;
    }
    tutor.draw(run.sieving(base.len(), false, Asking::Nothing));
    Ok(run.phrase("base.end").int("members", base.len()).int("all", run.candidates().len()))
}
