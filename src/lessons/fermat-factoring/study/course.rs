//! The course's exercise on the method, whose program counts steps of y and not of x.

use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::Outcome;
use garbell_wire::Phrase;

use super::search::{Search, machine};
use crate::study::small::{big, is_prime};
use crate::study::{Ask, Dice, Flow, Tutor};

/// Two primes so far apart, the smaller in this range.
fn pair(dice: &mut Dice, least: i64, gap: i64) -> (i64, i64) {
    let p = dice.until(|dice| {
        Some(dice.within(least..=9 * least)).filter(|&p| is_prime(p) && is_prime(p + gap))
    });
    (p, p + gap)
}

/// The program starts at y = 1, so it misses a square, which the engine finds at y = 0.
fn splits(n: i64, bound: i64) -> bool {
    n % 2 == 1 && {
        let outcome = machine(n).up_to_y(&big(bound)).finished().frame().outcome;
        matches!(outcome, Some(Outcome::Split(p, q)) if p != q)
    }
}

pub fn bound(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let bound = dice.within(4..=15);
    let search = Search::draw(dice, 31..=97, 1..=1);
    let say = move |key: &str| {
        search.phrase(&format!("bound.{key}")).int("bound", bound).int("gap", 2 * bound)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", search.n)]);

    let mut meanings = ["apart", "size", "least"];
    dice.shuffle(&mut meanings);
    let right = meanings.iter().position(|&meaning| meaning == "apart").unwrap_or_default();
    let ask = Ask::choice(say("meaning"), meanings.map(say).into(), right)
        .slips(move |given| Some(say(&format!("slip.{}", meanings[given]))));
    tutor.ask(ask.hint(say("hint.solve")))?;
    tutor.explain(say("why.meaning"));

    let (inside, edge) = (dice.within(2..=bound - 1), bound + dice.within(0..=1));
    let (far, square) = (bound + dice.within(2..=9), dice.prime(11..=97));
    let mut products = [
        pair(dice, 1000, 2 * inside),
        pair(dice, 100, 2 * edge),
        pair(dice, 10, 2 * far),
        (square, square),
        (2, dice.prime(3..=2 * bound)),
    ];
    dice.shuffle(&mut products);
    let options = products.map(|(r, s)| Phrase::new("worked.product").int("r", r).int("s", s));
    let split = Vec::from_iter(
        (0..products.len()).filter(|&at| splits(products[at].0 * products[at].1, bound)),
    );
    let ask = Ask::choices(say("which"), options.into(), &split).slips(move |given| {
        let wrong = (0..products.len()).find(|at| given.contains(at) != split.contains(at))?;
        let (r, s) = products[wrong];
        let key = match s - r {
            0 => "slip.square",
            _ if r == 2 => "slip.even",
            _ if split.contains(&wrong) => "slip.near",
            _ => "slip.far",
        };
        Some(say(key).int("r", r).int("s", s).int("half", (s - r) / 2))
    });
    tutor.ask(ask.hint(say("hint.solve")).hint(say("hint.which")))?;
    tutor.explain(say("why.which"));

    let (r, s) = pair(dice, 1000, 2);
    let twins = Ask::number(say("twins").int("r", r).int("s", s), Search::of(r * s).y);
    tutor.ask(twins.slip(2, say("slip.whole_gap")).hint(say("hint.solve")))?;
    tutor.explain(say("why.twins").int("middle", r + 1));

    let least = Ask::number(say("least_bound"), search.y)
        .slip(2 * search.y, say("slip.whole_gap"))
        .slip(search.x, say("slip.x"));
    tutor.ask(least.hint(say("hint.squares")).hint(say("hint.next")))?;
    tutor.explain(search.phrase("worked.split"));

    tutor.ask(Ask::open(say("prove")).hint(say("hint.solve")))?;
    tutor.explain(Phrase::new("section.bound"));
    tutor.show(1);
    Ok(say("end"))
}
