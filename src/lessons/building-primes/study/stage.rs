//! One stage of a chain: its range of k, and its candidates.

use garbell_engine::Machine;
use garbell_engine::textbook::prime_building::{PrimeBuilding, Trial, multipliers, sizes};
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::building_primes::figure::{stairs, tables};
use crate::building_primes::scene::{Scene, Stair};
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::{Figure, Labels};
use crate::study::small::{big, is_prime, small};
use crate::study::{Ask, Dice, Flow, Tutor};

const STEP_HEIGHT: f64 = 84.0;

pub fn bits_of(n: i64) -> u64 {
    big(n).bits()
}

pub fn trial(q: i64, k: i64, g: i64) -> Trial {
    Trial::new(&big(q), &big(k), &big(g))
}

/// The least and the greatest k.
pub fn range(q: i64, bits: u64) -> Option<(i64, i64)> {
    multipliers(&big(q), bits).map(|(least, greatest)| (small(&least), small(&greatest)))
}

/// The lesson's staircase without its gates.
pub struct Staircase(Vec<Stair>);

impl Figure for Staircase {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let height = (STEP_HEIGHT * self.0.len() as f64).min(size.height - 4.0);
        let area = Area::new(2.0, (size.height - height) / 2.0, size.width - 4.0, height);
        stairs::draw(&mut drawing, &self.0, labels, area, size.is_narrow());
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![tables::staircase(&self.0, labels)]
    }
}

/// The staircase from q, before any candidate.
pub fn planned(q: i64, sizes: &[u64]) -> Staircase {
    let unbuilt = PrimeBuilding::of_candidate(&big(q), &big(1), big(2));
    Staircase(Scene::new(&big(q), sizes, &unbuilt, &[], None).stairs)
}

/// Makes the run of one candidate the solution, and gives its last step.
pub fn solve_with(tutor: &mut Tutor, q: i64, k: i64, g: i64) -> u64 {
    let [n, multiplier, base] = [q, k, g].map(|number| number.to_string());
    tutor.solution(&[("mode", "single"), ("n", &n), ("k", &multiplier), ("g", &base)]);
    PrimeBuilding::of_candidate(&big(q), &big(k), big(g)).finished().steps()
}

pub fn ask_range(tutor: &mut Tutor, q: i64, bits: u64) -> Flow<()> {
    let Some((least, greatest)) = range(q, bits) else { return Ok(()) };
    let floor = 1i64 << (bits - 1);
    let say = move |key: &str, k: i64| {
        let (phrase, n) = (Phrase::new(&format!("range.{key}")), 2 * k * q + 1);
        let phrase = phrase.int("q", q).int("bits", bits).int("floor", floor).int("top", 2 * floor);
        phrase.int("k", k).int("twice", 2 * k).int("n", n).count("length", bits_of(n))
    };
    let fault = move |k: i64| match k {
        ..=0 | 1_000_000.. => None,
        _ if bits_of(2 * k * q + 1) != bits => Some(say("slip.length", k)),
        _ if 2 * k > q => Some(say("slip.stride", k)),
        _ => Some(say("slip.inside", k)),
    };
    let ask = Ask::number(say("least", least), least)
        .slip(least - 1, say("slip.rounded", least - 1))
        .slip(floor / q + 1, say("slip.no_two", least))
        .slips(fault);
    tutor.ask(ask.hint(say("hint.bits", least)).hint(say("hint.least", least)))?;
    tutor.explain(say("why.least", least));

    let ask = Ask::number(say("greatest", greatest), greatest).slips(fault);
    tutor.ask(ask.hint(say("hint.two_limits", greatest)).hint(say("hint.greatest", greatest)))?;
    tutor.explain(say(if greatest == q / 2 { "why.stride" } else { "why.length" }, greatest));
    Ok(())
}

pub fn ask_candidate(tutor: &mut Tutor, key: &str, q: i64, k: i64) -> Flow<i64> {
    let n = 2 * k * q + 1;
    let say = |key: &str| Phrase::new(key).int("q", q).int("k", k).int("n", n);
    let ask = Ask::number(say(key), n)
        .slip(n - 1, say("candidate.slip.no_one"))
        .slip(k * q + 1, say("candidate.slip.no_two"))
        .slip(n + 1, say("candidate.slip.doubled"));
    tutor.ask(ask.hint(say("candidate.hint")))?;
    tutor.explain(say("worked.candidate"));
    Ok(n)
}

/// Half the time it is 2k < q that ends the range, and not the size.
pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (q, bits, (least, greatest)) = dice.until(|dice| {
        let q = dice.prime(37..=997);
        let bits = bits_of(q * (q - 1)) - if dice.coin() { 0 } else { dice.within(1..=3) as u64 };
        Some((q, bits, range(q, bits).filter(|(least, greatest)| least + 2 < *greatest)?))
    });
    let say = |key: &str| Phrase::new(key).int("q", q).int("bits", bits);
    tutor.state(say("range.statement"));
    let primes = (least..=greatest).filter(|k| is_prime(2 * k * q + 1));
    // The player would reach the longest sizes in two stages, so there it tries one candidate.
    if sizes(bits_of(q), bits) == [bits] {
        tutor.solution(&[("n", q), ("bits", bits as i64)]);
    } else {
        solve_with(tutor, q, primes.clone().next().unwrap_or(least), 2);
    }
    tutor.draw(planned(q, &[bits]));
    ask_range(tutor, q, bits)?;
    let end = say("range.end").int("candidates", greatest - least + 1);
    Ok(end.count("primes", primes.count() as u64))
}
