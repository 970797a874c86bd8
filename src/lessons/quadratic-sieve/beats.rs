//! What each step and sub-step says, and what the reader's own rows do.

use garbell_engine::Machine;
use garbell_engine::textbook::euclid::{self, Division};
use garbell_engine::textbook::quadratic_sieve::{
    Action, Base, Congruence, Outcome, QuadraticSieve, Sum,
};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::sieving::Pass;
use crate::script::Moment;
use crate::wording::euclid_phrase;

/// The sub-steps of a dependency before Euclid's: X and Y.
pub const SIDES: u64 = 2;

pub fn divisions(n: &BigUint, congruence: &Congruence) -> impl Iterator<Item = Division> {
    euclid::divisions(n.clone(), (&congruence.x + n - &congruence.y) % n)
}

pub fn start(sieve: &QuadraticSieve, n: &BigUint, bound: u32) -> Phrase {
    let (frame, base) = (sieve.frame(), sieve.base());
    let phrase = match frame.outcome {
        Some(Outcome::Square(root)) => Phrase::new("perfect").int("d", root),
        Some(Outcome::SmallFactor(prime)) => {
            Phrase::new("divides").int("d", prime).int("rest", n / prime)
        }
        _ => Phrase::new("start").count("primes", base.primes.len() as u64).int("bound", bound),
    };
    phrase.int("x", frame.block.start).int("value", base.value(frame.block.start))
}

/// A prime's whole turn, or one of its cuts.
fn turn(base: &Base, pass: &Pass, block: std::ops::Range<u64>) -> Phrase {
    let prime = &base.primes[pass.used - 1];
    let phrase = match pass.cut.map(|x| pass.bar(x)) {
        Some(bar) => {
            let times = bar.bricks.iter().filter(|&&brick| brick == prime.prime).count() as u32;
            let phrase = Phrase::new(if bar.rest == 1 { "floor" } else { "cut" }).int("x", bar.x);
            let phrase = phrase.int("from", bar.rest * u128::from(prime.prime).pow(times));
            phrase.int("rest", bar.rest).int("e", times).count("bricks", times)
        }
        None => Phrase::new("prime").count("hits", prime.hits(block).count() as u64),
    };
    phrase.int("p", prime.prime).int("root", prime.root)
}

pub fn sieve(moment: &Moment<QuadraticSieve>, pass: &Pass) -> Phrase {
    let (frame, base) = (moment.after.frame(), moment.after.base());
    let (block, found) = (frame.block, pass.found() as u64);
    let phrase = match frame.action {
        Action::Block if moment.sub.is_none() => {
            let is_return = moment.before.frame().action == Action::Try;
            let phrase = Phrase::new(if is_return { "back" } else { "block" });
            let phrase = phrase.count("values", block.end - block.start);
            phrase.int("from", block.start).int("to", block.end - 1)
        }
        _ if moment.sub.is_none() && pass.used == base.primes.len() => {
            Phrase { key: "last".into(), ..turn(base, pass, block) }
        }
        _ => turn(base, pass, block),
    };
    phrase.count("found", found)
}

fn leading_prime(sieve: &QuadraticSieve, sum: &Sum) -> u32 {
    sum.leading().map_or(1, |place| sieve.base().primes[place].prime)
}

/// A row's reduction as far as a sub-step, or to its end, and the sum that it has come to.
pub fn row(sieve: &QuadraticSieve, row: usize, sub: Option<u64>) -> (Phrase, Sum) {
    let (mut earlier, mut sum, mut added) = (Sum::default(), Sum::default(), 0);
    for stage in sieve.reduction(row).take(sub.map_or(usize::MAX, |sub| sub as usize)) {
        (earlier, sum, added) = (sum, stage, added + 1);
    }
    let (key, prime) = match (sub, sum.leading()) {
        (Some(1), _) => ("parities", 1),
        (Some(_), _) => ("add", leading_prime(sieve, &earlier)),
        (None, None) if added == 1 => ("lone", 1),
        (None, None) => ("blank", 1),
        (None, Some(_)) => {
            (if added == 1 { "kept" } else { "reduced" }, leading_prime(sieve, &sum))
        }
    };
    let x = sieve.relations()[row].x;
    let phrase = Phrase::new(key).int("x", x).int("value", sieve.base().value(x)).int("p", prime);
    (phrase.count("others", sum.members().count() as u64 - 1), sum)
}

/// Whether a congruence splits n, and if not, why: the key of a caption.
pub fn verdict(congruence: &Congruence) -> &'static str {
    match congruence.splits() {
        true => "split",
        false if congruence.x == congruence.y => "same",
        false => "opposite",
    }
}

pub fn square(n: &BigUint, sum: &Sum, congruence: &Congruence, sub: Option<u64>) -> Phrase {
    let phrase = match sub {
        None => Phrase::new(verdict(congruence)),
        Some(1) => Phrase::new("product"),
        Some(SIDES) => Phrase::new("root"),
        Some(sub) => {
            let place = (sub - SIDES - 1) as usize;
            let division = divisions(n, congruence).nth(place);
            return euclid_phrase(place, &division.expect("the sub-steps were counted"));
        }
    };
    let phrase = phrase.int("X", &congruence.x).int("Y", &congruence.y).int("d", &congruence.gcd);
    phrase.count("rows", sum.members().count() as u64)
}

/// The reader's own rows.
pub fn hand(sieve: &QuadraticSieve, n: &BigUint, sum: &Sum, gives: Option<&Congruence>) -> Phrase {
    match gives.map(|congruence| square(n, sum, congruence, None)) {
        Some(phrase) => Phrase { key: format!("hand_{}", phrase.key), ..phrase },
        None => {
            let phrase = Phrase::new("hand_open").count("odd", sum.odd.count_ones());
            phrase.int("p", leading_prime(sieve, sum))
        }
    }
}
