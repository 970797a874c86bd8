//! Coprime refinement: one overlap at a time, as a whole, and where nothing says that it applies.

use garbell_engine::Machine;
use garbell_engine::arith::{Overlap, refine};
use garbell_engine::textbook::factoriser::{Factoriser, Finding};
use garbell_wire::Phrase;

use super::view::View;
use crate::fields::Fields;
use crate::study::small::{big, gcd, is_prime, product, small};
use crate::study::stock::ask_which;
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

const LARGEST: i64 = 1_000_000_000;

pub fn ask_overlap(tutor: &mut Tutor, overlap: &Overlap) -> Flow<()> {
    let Overlap { left: (x, v), right: (y, w), shared } = overlap;
    let ([x, y, d], v, w) = ([x, y, shared].map(small), *v, *w);
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("overlap.{key}")).int("x", x).int("y", y).int("d", d);
        phrase.with("before", product([(x, v, false), (y, w, false)]))
    };
    let ask = Ask::number(say("gcd"), d).slips(move |given| {
        Some(say(match given {
            ..=0 => return None,
            1 => "slip.coprime",
            _ if d % given == 0 => "slip.lesser",
            _ if given == x.max(y) / x.min(y) => "slip.quotient",
            _ if given == x.max(y) % x.min(y) => "slip.remainder",
            _ if x % given == 0 || y % given == 0 => "slip.one_side",
            _ => return None,
        }))
    });
    tutor.ask(ask.hint(say("hint.gcd")))?;
    tutor.explain(say("why.gcd").int("left", x / d).int("right", y / d));

    let ask = Ask::number(say("exponent"), (v + w).into())
        .slip(v.into(), say("slip.lost"))
        .slip(w.into(), say("slip.lost"))
        .slip((v * w).into(), say("slip.multiplied"));
    tutor.ask(ask.hint(say("hint.exponent")))?;
    let parts = overlap.parts().map(|(base, exponent)| (small(&base), exponent, false));
    tutor.explain(
        say("why.exponent").with("after", product(parts.into_iter().filter(|it| it.0 > 1))),
    );
    Ok(())
}

fn refined(numbers: &[i64]) -> Vec<(i64, u32, bool)> {
    let powers = refine(numbers.iter().map(|&number| (big(number), 1)).collect());
    powers.iter().map(|(base, exponent)| (small(base), *exponent, false)).collect()
}

/// The whole tree of a refinement.
fn tree(numbers: &[i64]) -> View {
    let numbers = Vec::from_iter(numbers.iter().copied().map(big));
    let mut view = View::of(&numbers, true);
    let run = Factoriser::refining(numbers.into_iter().map(|number| (number, 1)).collect());
    run.finished().deeds().iter().for_each(|deed| view.record(deed));
    view
}

fn solve_by_refining(tutor: &mut Tutor, numbers: &[i64]) {
    let others = Vec::from_iter(numbers[1..].iter().map(i64::to_string)).join(", ");
    tutor.solution(&[("mode", "refine".into()), ("n", numbers[0].to_string()), ("others", others)]);
}

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let mut given = vec![big(by_hand(fields, "n", 2..=LARGEST)?)];
    for (negative, other) in crate::factoriser::others(fields)? {
        if negative || other < big(2) || other > big(LARGEST) {
            let cause = Phrase::new("by_hand.range").int("least", 2).int("most", LARGEST);
            return not_by_hand("others", cause);
        }
        given.push(other);
    }
    let numbers = Vec::from_iter(given.iter().map(small));
    tutor.state(Phrase::new("lift.statement").list("numbers", &numbers));
    let mut view = View::of(&given, true);
    let run = Factoriser::refining(given.into_iter().map(|number| (number, 1)).collect());
    for deed in run.finished().deeds() {
        if let Finding::Overlap(overlap) = &deed.finding {
            tutor.draw(view.clone());
            ask_overlap(tutor, overlap)?;
            view.record(deed);
        }
    }
    tutor.draw(view);
    let powers = refined(&numbers);
    let say = |key: &str| Phrase::new(&format!("lift.{key}"));
    tutor.ask(ask_which(Phrase::new, "lift", ["prime", "unknown", "go_on"], "unknown"))?;
    tutor.explain(match powers.iter().find(|power| !is_prime(power.0)) {
        Some(power) => say("why.composite").int("m", power.0),
        None => say("why.prime"),
    });
    Ok(say("end").with("pieces", product(powers)))
}

/// How often a base goes into a number, and what it leaves.
fn divide_out(mut number: i64, base: i64) -> (i64, i64) {
    let mut times = 0;
    while number % base == 0 {
        (number, times) = (number / base, times + 1);
    }
    (times, number)
}

/// Why these are no coprime base for the numbers.
fn fault(numbers: &[i64], bases: &[i64]) -> Option<Phrase> {
    if bases.iter().any(|&base| base < 2) {
        return Some(Phrase::new("refine.slip.unit"));
    }
    for (place, &x) in bases.iter().enumerate() {
        if let Some(y) = bases[place + 1..].iter().find(|&&y| gcd(x, y) > 1) {
            return Some(Phrase::new("refine.slip.shared").int("x", x).int("y", y));
        }
    }
    let rest = |number: i64| bases.iter().fold(number, |rest, &base| divide_out(rest, base).1);
    let missed = numbers.iter().find(|&&number| rest(number) > 1)?;
    Some(Phrase::new("refine.slip.missed").int("m", missed).int("rest", rest(*missed)))
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let count = dice.within(2..=3);
    let (numbers, powers) = dice.until(|dice| {
        let atoms = [2..=9, 5..=21, 11..=39, 11..=59].map(|range| dice.within(range));
        let mut number =
            |_| atoms.iter().map(|atom| atom.pow(dice.pick(&[0, 0, 1, 1, 2]))).product();
        let mut numbers: Vec<i64> = (0..count).map(&mut number).collect();
        numbers.sort_unstable();
        let is_handy = numbers.iter().all(|number| (30..20_000).contains(number));
        (is_handy && numbers.is_sorted_by(|a, b| a < b)).then_some(())?;
        let powers = refined(&numbers);
        // One gcd must not be enough, and some base must show that coprime is not prime.
        let is_rich = (3..=4).contains(&powers.len()) && powers.iter().any(|it| it.1 > 2);
        (is_rich && powers.iter().any(|it| !is_prime(it.0))).then_some((numbers, powers))
    });
    let say = |key: &str| Phrase::new(&format!("refine.{key}")).list("numbers", &numbers);
    tutor.state(say("statement"));
    solve_by_refining(tutor, &numbers);
    tutor.show(0);

    let mut pairs = numbers.iter().flat_map(|&y| numbers.iter().map(move |&x| (x, y)));
    let (x, y) = pairs.find(|&(x, y)| x < y && gcd(x, y) > 1).unwrap_or_default();
    let (valid, named) = (numbers.clone(), numbers.clone());
    let ask = Ask::set(say("bases"), powers.iter().map(|power| power.0).collect())
        .accepting(move |bases| fault(&valid, &bases).is_none())
        .slips(move |bases| fault(&named, &bases))
        .hint(say("hint.rule"))
        .hint(say("hint.first").int("x", x).int("y", y).int("d", gcd(x, y)))
        .hint(say("hint.again").int("count", powers.len()));
    let bases = tutor.ask(ask)?;
    tutor.explain(say("why.bases"));

    let times =
        |base: i64| Vec::from_iter(numbers.iter().map(|&number| divide_out(number, base).0));
    let exponents: Vec<i64> = bases.iter().map(|&base| times(base).iter().sum()).collect();
    let greatest: Vec<i64> = bases.iter().flat_map(|&base| times(base).into_iter().max()).collect();
    let ask = Ask::list(say("exponents"), exponents.clone()).slips(move |given| {
        let key = if given.len() == greatest.len() { "greatest" } else { "count" };
        (given == greatest || key == "count").then(|| Phrase::new(&format!("refine.slip.{key}")))
    });
    tutor.ask(ask.hint(say("hint.exponents").list("bases", &bases)))?;
    let own = bases.iter().zip(exponents).map(|(&base, times)| (base, times as u32, false));
    tutor.explain(say("why.exponents").with("pieces", product(own.filter(|it| it.1 > 0))));
    tutor.draw(tree(&numbers));
    let composite = powers.iter().map(|power| power.0).find(|&base| !is_prime(base));
    Ok(say("end").with("pieces", product(powers)).int("m", composite.unwrap_or_default()))
}

/// Two splits of a product of four primes, which cross.
pub fn twice(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (primes, [p, q, r, s]) = dice.until(|dice| {
        let drawn = [(); 4].map(|()| dice.prime(211..=997));
        let mut primes = drawn.to_vec();
        primes.sort_unstable();
        primes.is_sorted_by(|a, b| a < b).then_some((primes, drawn))
    });
    let (n, [a, b, c, d]) = (p * q * r * s, [p * q, r * s, p * r, q * s]);
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("twice.{key}")).int("n", n).int("p", p);
        phrase.int("a", a).int("b", b).int("c", c).int("d", d)
    };
    tutor.state(say("statement"));
    solve_by_refining(tutor, &[a, c, b]);
    let ask = Ask::factors(say("ask"), primes.clone()).slips(move |given| {
        if let Some(stray) = given.iter().find(|&&it| it < 2 || n % it != 0) {
            return Some(Phrase::new("twice.slip.stray").int("m", stray));
        }
        Some(match given.iter().find(|&&it| !is_prime(it)) {
            Some(part) => Phrase::new("twice.slip.composite").int("m", part),
            None => Phrase::new("twice.slip.count"),
        })
    });
    tutor.ask(ask.hint(say("hint.share")).hint(say("hint.gcd")).hint(say("hint.first")))?;
    tutor.explain(say("why").int("q", q).int("r", r).int("s", s));
    Ok(say("end").with("pieces", product(primes.into_iter().map(|prime| (prime, 1, false)))))
}
