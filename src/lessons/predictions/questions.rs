//! Where each question is asked, and how its answer follows from that step and the one that shows it.

use garbell_engine::textbook::prime_building::multipliers;
use garbell_wire::lesson::Position;
use garbell_wire::{Phrase, Standing, Value};
use num_bigint::BigUint;

use super::Reply::{self, Cells, Choice, Number};
use super::{Inputs, Question, Sight};
use crate::figures::mosaic::Tile;

const END: u64 = Position::END;
const XRAY: Inputs = &[("xray", "1")];

pub(super) const ALL: [Question; 15] = [
    ask("sieve", [3, 4], Cells, first_struck),
    ask("fermat-test", [6, END], Choice(&["none", "few", "half"]), coprime_witnesses)
        .of(&[("n", "561")]),
    ask("solovay-strassen", [1, 3], Choice(&["plus", "minus", "neither"]), telling_symbol),
    ask("miller-rabin", [4, 5], Choice(&["passes", "fails"]), drop_to_one)
        .of(&[("n", "561"), ("g", "2")]),
    ask("tests-compared", [6, 7], Choice(&["yes", "maybe", "no"]), strong_liar),
    ask("certificates", [1, 2], Choice(&["composite", "prime", "nothing"]), early_one),
    ask("building-primes", [1, END], Number, largest_multiplier).showing(&[
        ("mode", "single"),
        ("n", "67"),
        ("k", "33"),
    ]),
    ask("trial-division", [7, END], Choice(&["0", "1", "2"]), divisions_left),
    ask("fermat-factoring", [2, 3], Number, next_corner),
    ask("p-minus-1", [3, END], Choice(&["61at5", "23at5", "23at11"]), first_split)
        .of(XRAY)
        .showing(XRAY),
    ask("rho", [2, END], Number, meeting).of(XRAY).showing(XRAY),
    ask("factoriser", [4, 5], Choice(&["divided", "overlap", "witness"]), next_method),
    ask("ecm", [2, 3], Choice(&["sum", "47", "59"]), addition).showing(XRAY),
    ask("quadratic-sieve", [6, 7], Choice(&["73", "77", "79"]), completing_row),
    // The owner's panel shows p and q, so this is asked of the attacker.
    ask("rsa", [1, END], Number, sum_of_primes).of(&[("mode", "attack"), ("n", "187")]),
];

const fn ask(
    lesson: &'static str,
    [asked_at, shown_at]: [u64; 2],
    reply: Reply,
    work: fn(&Sight, &Sight) -> Option<Phrase>,
) -> Question {
    Question { lesson, inputs: &[], asked_at, showing: &[], shown_at, reply, work }
}

impl Question {
    const fn of(self, inputs: Inputs) -> Self {
        Self { inputs, ..self }
    }

    const fn showing(self, showing: Inputs) -> Self {
        Self { showing, ..self }
    }
}

fn first_struck(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    use crate::sieve::scene::{Scene, State};
    let (cells, p) = (&shown.scene::<Scene>()?.cells, shown.number("p")?);
    let new = cells.iter().filter(|cell| cell.state == State::StruckNow);
    let new = new.map(|cell| i64::from(cell.number));
    let facts = shown.facts().int("before", asked.number("p")?);
    Some(facts.list("cofactors", new.clone().map(|number| number / p)).list("answer", new))
}

fn coprime_witnesses(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let mosaic = &shown.scene::<crate::fermat_test::scene::Scene>()?.mosaic;
    let liars = mosaic.count(Tile::Liar);
    let answer = match mosaic.count(Tile::Witness) {
        0 => "none",
        witnesses if witnesses < liars => "few",
        _ => "half",
    };
    Some(shown.facts().int("liars", liars).word("answer", answer))
}

fn telling_symbol(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let answer = match (shown.says("opposite"), shown.number("s")?) {
        (false, _) => "neither",
        (true, 1) => "plus",
        (true, _) => "minus",
    };
    Some(shown.facts().word("answer", answer))
}

fn drop_to_one(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let is_exposed =
        shown.shown.conclusion.as_ref()?.result == Value::Standing(Standing::Composite);
    Some(shown.facts().word("answer", if is_exposed { "fails" } else { "passes" }))
}

fn strong_liar(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let row = shown.shown.trace.last()?;
    let passes = |test: &str| row.contains(&(test.to_owned(), Value::Word("passes".to_owned())));
    let answer = if passes("euler") { "no" } else { "yes" };
    passes("strong").then(|| shown.facts().word("answer", answer))
}

fn early_one(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let answer = match asked.shown.conclusion.as_ref().map(|conclusion| &conclusion.result) {
        None => "nothing",
        Some(Value::Standing(Standing::Proved)) => "prime",
        Some(_) => "composite",
    };
    let facts = asked.facts().int("next", shown.number("g")?);
    asked.says("another_base").then(|| facts.word("answer", answer))
}

fn largest_multiplier(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let q = BigUint::try_from(asked.number("n")?).ok()?;
    let largest = (2..=2 * q.bits()).filter_map(|bits| Some(multipliers(&q, bits)?.1)).max()?;
    let is_shown = shown.says("proved") && shown.number("k")?.try_into() == Ok(largest.clone());
    is_shown.then(|| shown.facts().int("answer", largest))
}

/// After the division that comes next.
fn divisions_left(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let left = shown.shown.position.step - (asked.shown.position.step + 1);
    Some(shown.facts().int("missed", asked.number("p")?).int("answer", left))
}

fn next_corner(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let (before, after) = (asked.number("excess")?, shown.number("excess")?);
    let facts = shown.facts().int("side", asked.number("x")?).int("before", before);
    Some(facts.int("strip", after - before).int("answer", after))
}

fn first_split(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let scene = asked.scene::<crate::p_minus_1::scene::Scene>()?;
    let [p, q] = &scene.xray.as_ref()?[..] else { return None };
    let facts = shown.facts().int("now", scene.r).int("p", &p.prime).int("q", &q.prime);
    let facts = facts.int("p_order", p.dial.as_ref()?.order).int("q_order", q.dial.as_ref()?.order);
    Some(facts.word("answer", &format!("{}at{}", shown.number("d")?, shown.number("r")?)))
}

fn meeting(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let (tail, period) = asked.scene::<crate::rho::scene::Scene>()?.xray.as_ref()?.first()?.orbit?;
    Some(shown.facts().int("K", tail).int("T", period).int("answer", shown.shown.position.step))
}

fn next_method(asked: &Sight, shown: &Sight) -> Option<Phrase> {
    let facts = shown.facts().int("small", asked.number("d")?).int("rest", asked.number("rest")?);
    Some(facts.word("answer", &shown.shown.beat.key))
}

fn addition(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let [p, q] = &shown.scene::<crate::ecm::scene::Scene>()?.xray.as_ref()?[..] else {
        return None;
    };
    let answer = shown.number("d").map_or("sum".to_owned(), |divisor| divisor.to_string());
    Some(shown.facts().int("p", p.prime).int("q", q.prime).word("answer", &answer))
}

fn completing_row(_: &Sight, shown: &Sight) -> Option<Phrase> {
    let [first, second, ..] = &shown.scene::<crate::quadratic_sieve::scene::Scene>()?.relations[..]
    else {
        return None;
    };
    let facts = shown.facts().int("first", first.x).int("second", second.x);
    shown.says("blank").then_some(facts.int("answer", shown.number("x")?))
}

fn sum_of_primes(_: &Sight, shown: &Sight) -> Option<Phrase> {
    Some(shown.facts().int("answer", shown.number("p")? + shown.number("q")?))
}
