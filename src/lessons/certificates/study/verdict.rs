//! What some evidence shows about n.

use garbell_wire::{Phrase, Value};

use super::questions::about;
use super::trees::{flat, good_base, part, solve_by_checking};
use crate::study::small::{gcd, is_prime, power, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

const OPTIONS: [&str; 3] = ["verdict.prime", "verdict.composite", "verdict.open"];

#[derive(Clone, Copy, PartialEq)]
pub enum Case {
    Proved,
    /// A witness or a factor has turned up.
    Composite,
    BadBase,
    /// Some prime of n − 1 has not been tested.
    Untested,
    /// The listed numbers are not yet known to be prime.
    Unproved,
    Rejected,
}

impl Case {
    /// The place of the right option, and the name of the texts.
    fn answer(self) -> (usize, &'static str) {
        match self {
            Self::Proved => (0, "proved"),
            Self::Composite => (1, "composite"),
            Self::BadBase => (2, "bad_base"),
            Self::Untested => (2, "untested"),
            Self::Unproved => (2, "unproved"),
            Self::Rejected => (2, "rejected"),
        }
    }

    fn question(self, key: &str, n: i64) -> Ask<usize> {
        let options = OPTIONS.map(Phrase::new).into();
        let ask = Ask::choice(Phrase::new(key).int("n", n), options, self.answer().0);
        let slip = move |given| match (given, self) {
            (0, Self::Untested) => "verdict.slip.one_prime",
            (0, Self::Unproved) => "verdict.slip.trusted",
            (0, _) => "verdict.slip.fails",
            (1, Self::BadBase | Self::Rejected) => "verdict.slip.bad_proof",
            (1, _) => "verdict.slip.no_witness",
            (_, Self::Proved) => "verdict.slip.complete",
            _ => "verdict.slip.witness",
        };
        ask.slips(move |given| Some(Phrase::new(slip(given)))).hint(Phrase::new("verdict.hint"))
    }

    fn why(self, n: i64) -> Phrase {
        Phrase::new(&format!("verdict.why.{}", self.answer().1)).int("n", n)
    }

    pub fn ask(self, tutor: &mut Tutor, n: i64) -> Flow<()> {
        let has_failed = matches!(self, Self::Composite | Self::BadBase | Self::Rejected);
        tutor.ask(self.question(if has_failed { "verdict.failed" } else { "verdict.ask" }, n))?;
        tutor.explain(self.why(n));
        Ok(())
    }
}

/// Some powers have been worked out, and the student must see what they are worth.
pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    use Case::*;
    let case = dice.pick(&[Proved, Proved, Composite, BadBase, Untested]);
    let (n, g, tested) = dice.until(|dice| {
        let (n, g) = (2 * dice.within(100..=4999) + 1, dice.within(2..=12));
        let mut primes = primes_of(n - 1);
        let is_suited = (3..=4).contains(&primes.len()) && primes.iter().all(|&q| q < 100);
        (is_suited && is_prime(n) != (case == Composite)).then_some(())?;
        if case == Composite {
            return (gcd(g, n) == 1 && power(g, n - 1, n) != 1).then_some((n, g, primes));
        }
        if case == Proved {
            return (good_base(n, &primes, g) == g).then_some((n, g, primes));
        }
        // The primes that pass must be too few for any theorem on a part of n − 1.
        let last = primes.pop()?;
        let g = if case == BadBase { power(g, last, n) } else { g };
        (g > 1 && part(n, &primes).pow(3) <= n && good_base(n, &primes, g) == g).then_some(())?;
        primes.extend((case == BadBase).then_some(last));
        Some((n, g, primes))
    });
    tutor.state(about("evidence.statement", n).int("g", g));
    tutor.columns(&["exponent", "raised"]);
    for e in [1].iter().chain(&tested).map(|q| (n - 1) / q) {
        [e, power(g, e, n)].iter().for_each(|cell| tutor.give(Value::Int(cell.to_string())));
    }
    let last = solve_by_checking(tutor, &flat(n, Some(g), &tested));
    tutor.ask(case.question("evidence.ask", n).hint(Phrase::new("evidence.hint")))?;
    tutor.explain(case.why(n));
    tutor.show(last);
    Ok(Phrase::new("evidence.end"))
}
