//! The shape of the sequence modulo a prime.

use garbell_engine::textbook::orbit::Orbit;
use garbell_wire::Phrase;

use super::run::Run;
use crate::study::{Ask, Dice, Flow, Tutor};

/// Makes the solution a run on a multiple of the prime, under the X-ray. Gives the cofactor.
pub fn solve_under_xray(tutor: &mut Tutor, dice: &mut Dice, run: Run) -> i64 {
    let within = |q: i64| Run { n: run.n * q, ..run };
    let q = dice
        .until(|dice| Some(dice.prime(101..=499)).filter(|&q| within(q).end().1 == Some(run.n)));
    tutor.solution(&[&within(q).inputs()[..], &[("xray", 1)]].concat());
    q
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (run, orbit) = dice.until(|dice| {
        let run = Run::floyd(dice.prime(11..=97), dice.within(1..=7), dice.within(2..=9));
        let orbit @ Orbit { tail, period } = run.orbit();
        (tail >= 1 && period >= 2 && (5..=10).contains(&(tail + period))).then_some((run, orbit))
    });
    let (p, q, k) = (run.n, solve_under_xray(tutor, dice, run), orbit.meeting_step(run.finder));
    let terms = run.terms(orbit.tail + orbit.period);
    let (tail, period) = (orbit.tail as i64, orbit.period as i64);
    let (on_tail, on_loop) = terms[..terms.len() - 1].split_at(tail as usize);
    let say = |key: &str| {
        let phrase = run.phrase(&format!("orbit.{key}")).int("p", p).int("k", k);
        phrase.int("tail", tail).int("period", period).int("entry", on_loop[0])
    };
    tutor.state(say("statement"));

    let list = Ask::list(say("terms"), terms.clone())
        .modulo(p)
        .slips(move |given| Some(first_fault(run, &given, (tail + period) as usize)))
        .hint(say("hint.terms"))
        .hint(say("hint.start").list("first", &terms[..3]).int("length", terms.len()));
    tutor.ask(list)?;
    tutor.explain(say("why.terms").int("length", tail + period));

    let ask = Ask::number(say("tail"), tail)
        .slip(tail + 1, say("slip.entry"))
        .slip(tail - 1, say("slip.first"))
        .slip(tail + period, say("slip.all"));
    tutor.ask(ask.hint(say("hint.tail")).hint(say("hint.entry")))?;
    tutor.explain(say("why.tail").list("values", on_tail));

    let ask = Ask::number(say("period"), period)
        .slip(period + 1, say("slip.twice"))
        .slip(tail + period, say("slip.all"));
    tutor.ask(ask.hint(say("hint.period")).hint(say("hint.lap")))?;
    tutor.explain(say("why.period").list("values", on_loop));

    tutor.draw(run.letter(0));
    let ask = Ask::number(say("meeting"), k as i64).slips(move |given| {
        let key = match given {
            ..=0 => return None,
            _ if given < tail => "orbit.slip.on_tail",
            _ if given == tail => "orbit.slip.loop_start",
            _ if given % period == 0 => "orbit.slip.later",
            _ if given == tail + period => "orbit.slip.repeat",
            _ => return None,
        };
        Some(Phrase::new(key))
    });
    tutor.ask(ask.hint(say("hint.meeting")).hint(say("hint.multiple")))?;
    tutor.explain(say("why.meeting"));
    tutor.draw(run.letter(k));
    Ok(Phrase::new("orbit.end").int("n", p * q).int("p", p).int("q", q).int("k", k))
}

/// What is first wrong with a list that should end at the index `last`.
fn first_fault(run: Run, given: &[i64], last: usize) -> Phrase {
    let terms = run.terms(given.len() as u64);
    match given.iter().zip(&terms).position(|(given, term)| given != term) {
        Some(i) if i > 0 && given[i] == terms[i - 1].pow(2) % run.n => {
            run.phrase("slip.no_constant")
        }
        Some(i) => Phrase::new("orbit.slip.term").int("i", i),
        None if given.len() <= last => Phrase::new("orbit.slip.short"),
        None => Phrase::new("orbit.slip.long"),
    }
}
