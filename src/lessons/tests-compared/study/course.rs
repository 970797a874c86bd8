//! What the course's chapter 1 leaves open: whether the two tests agree, which is slower, and how to tell.

use garbell_engine::textbook::primality::{Test, multiplications};
use garbell_wire::{Phrase, Value};

use super::sorting::Classes;
use crate::fermat_test::study::case::Case;
use crate::fermat_test::study::power::{choose, mistakes};
use crate::miller_rabin::study::squares::{phrase, twos};
use crate::study::small::{big, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

const RUNS: usize = 5;

pub fn agree(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (n, classes) = dice.until(|dice| {
        // Modulo each prime −1 is a square, so even Miller-Rabin has liars besides ±1.
        let n = dice.within(65..=2999);
        let primes = primes_of(n);
        let classes =
            (primes.len() > 1 && primes.iter().all(|p| p % 4 == 1)).then(|| Classes::of(n))?;
        (!classes.0[2].is_empty()).then_some((n, classes))
    });
    let [euler, strong] =
        [Test::SolovayStrassen, Test::MillerRabin].map(|test| classes.passing(test) as i64);
    let (all, case) = (n - 3, classes.0[2][0]);
    let say = |key: &str| {
        let phrase = case.phrase(&format!("agree.{key}")).int("top", n - 2).int("all", all);
        let phrase = phrase.int("euler", euler).int("strong", strong);
        phrase.int("caught_euler", all - euler).int("caught_strong", all - strong)
    };
    tutor.state(say("statement"));
    tutor.solution(&case.inputs());

    let same = Ask::number(say("same"), euler - strong).slip(0, say("slip.equal"));
    tutor.ask(same.slip(euler + strong, say("slip.apart")).hint(say("hint.nested")))?;
    tutor.explain(say("why.same"));

    let (only_euler, only_strong) = (euler * (all - strong), strong * (all - euler));
    let pairs = Ask::number(say("pairs"), only_euler + only_strong)
        .slip(only_euler, say("slip.one_way"))
        .slip(only_strong, say("slip.one_way"))
        .slip(euler - strong, say("slip.same"));
    tutor.ask(pairs.hint(say("hint.ways")).hint(say("hint.first")))?;
    tutor.explain(say("worked"));

    let none = choose(say, "none", &["equal", "rare", "proved"], 1);
    tutor.ask(none.slips(mistakes(say, &["slip.equal", "", "slip.proved"])))?;
    tutor.explain(say("none.why"));
    tutor.show(u64::MAX);
    Ok(say("end"))
}

pub fn slower(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let case =
        Case { n: dice.until(|dice| Some(dice.prime(101..=4999)).filter(|p| p % 4 == 1)), g: 2 };
    let (t, v) = (2 * dice.within(5..=40), twos(case) as i64);
    let cost = |test| multiplications(&big(case.exponent(test))) as i64;
    let (round, half) = (cost(Test::SolovayStrassen), case.exponent(Test::SolovayStrassen));
    let say = |key: &str| {
        let phrase = phrase(case, &format!("slower.{key}")).int("t", t).int("fewer", t / 2);
        let phrase = phrase.int("half", half).int("binary", format!("{half:b}"));
        phrase.int("round", round).int("first", cost(Test::MillerRabin))
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", case.n), ("rounds", t)]);

    let euler = Ask::number(say("euler"), round)
        .slip(half - 1, say("slip.one_by_one"))
        .slip(round + 2, say("slip.leading"))
        .slip(half.ilog2().into(), say("slip.squares"));
    tutor.ask(euler.hint(say("hint.bits")).hint(say("hint.binary")))?;
    tutor.explain(say("why.euler"));

    let strong = Ask::number(say("strong"), cost(Test::MillerRabin) + v - 1)
        .slip(round + 1, say("slip.last"))
        .slip(cost(Test::MillerRabin), say("slip.chain"));
    tutor.ask(strong.hint(say("hint.chain")))?;
    tutor.explain(say("why.strong"));

    let totals = Ask::list(say("totals"), vec![t * round, t / 2 * round]).slips(move |given| {
        let key = if given == [t, t / 2] {
            "rounds"
        } else {
            (given == [t * round; 2]).then_some("equal")?
        };
        Some(Phrase::new(&format!("slower.slip.{key}")))
    });
    tutor.ask(totals.hint(say("hint.rounds")))?;
    tutor.explain(say("why.totals"));

    let sift = choose(say, "sift", &["euler", "strong", "alike"], 2);
    tutor.ask(sift.slips(mistakes(say, &["sift.slip"; 2])))?;
    tutor.explain(Phrase::new("section.better"));
    Ok(say("end"))
}

/// Made-up times of two programs, whose runs overlap two times in three.
fn timings(dice: &mut Dice) -> [[i64; RUNS]; 2] {
    let overlap = dice.within(1..=3) > 1;
    dice.until(|dice| {
        let times = [(); 2].map(|()| {
            let least = dice.within(30..=90);
            [(); RUNS].map(|()| least + dice.within(0..=least * 2 / 3))
        });
        let [a, b] = times.map(sorted);
        let is_fit = (a[0].max(b[0]) < a[RUNS - 1].min(b[RUNS - 1])) == overlap;
        let is_tied = a.iter().any(|time| b.contains(time));
        (is_fit && !is_tied).then_some(times)
    })
}

fn sorted(mut times: [i64; RUNS]) -> [i64; RUNS] {
    times.sort_unstable();
    times
}

pub fn design(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (times, odds) = (timings(dice), dice.pick(&[20u64, 50, 100, 200, 500, 1000, 10_000]));
    let [a, b] = times.map(sorted);
    // Either program may be the one that wins every time.
    let runs = i64::from(odds.next_power_of_two().ilog2()) + 1;
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("design.{key}")).list("a", a).list("b", b);
        phrase.count("odds", odds).int("runs", runs).count("enough", 1u64 << (runs - 1))
    };
    tutor.state(say("statement"));
    tutor.solution(&[("mode", "timing"), ("count", "1000"), ("bound", "10^18"), ("runs", "2")]);
    tutor.columns(&["run", "a", "b"]);
    for (run, (a, b)) in (1..).zip(times[0].into_iter().zip(times[1])) {
        [run, a, b].into_iter().for_each(|cell| tutor.give(Value::Count(cell as u64)));
    }

    let middles = times.map(|times| times[RUNS / 2]);
    let medians = Ask::list(say("medians"), vec![a[RUNS / 2], b[RUNS / 2]])
        .slips(move |given| (given == middles).then(|| Phrase::new("design.slip.unsorted")));
    tutor.ask(medians.hint(say("hint.median")))?;
    tutor.explain(say("why.medians"));

    let winner = [a[RUNS - 1] < b[0], b[RUNS - 1] < a[0]].iter().position(|&wins| wins);
    let outcome = if winner.is_some() { "apart" } else { "overlap" };
    let rank = choose(say, "rank", &["a", "b", "open"], winner.unwrap_or(2));
    tutor.ask(rank.slips(mistakes(say, &["rank.slip"; 3])))?;
    tutor.explain(say(&format!("rank.{outcome}")));

    let repeat = Ask::number(say("repeat"), runs).slip(runs - 1, say("slip.either"));
    tutor.ask(repeat.hint(say("hint.coin")).hint(say("hint.either")))?;
    tutor.explain(say("why.repeat"));

    tutor.ask(Ask::open(say("open")).hint(say("hint.open")))?;
    tutor.explain(Phrase::new("section.design"));
    Ok(say("end"))
}
