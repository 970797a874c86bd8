//! Each method has its own easy numbers: four descriptions, and four methods to share among them.

use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;
use num_bigint::BigUint;

use crate::study::small::big;
use crate::study::{Ask, Dice, Flow, Tutor};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Division,
    Root,
    Rho,
    Fermat,
    PMinus1,
    Curves,
    Sieve,
}

use Method::{Curves, Division, Fermat, PMinus1, Rho, Root, Sieve};

/// A number that is easiest for one method.
#[derive(Clone, Copy)]
struct Case {
    method: Method,
    /// The digits of its largest prime.
    digits: i64,
    /// What makes it easy: a bound, a degree, or a count of digits.
    weakness: i64,
}

impl Method {
    fn name(self) -> &'static str {
        ["division", "root", "rho", "fermat", "p_minus_1", "curves", "sieve"][self as usize]
    }

    fn case(self, dice: &mut Dice) -> Case {
        let digits = dice.within(match self {
            Division | Root | Rho | Sieve => 25..=35,
            Fermat | PMinus1 | Curves => 120..=300,
        });
        let weakness = match self {
            Division => dice.pick(&[20, 30, 40]),
            Root => dice.pick(&[3, 5]),
            Rho => dice.within(5..=6),
            Fermat => digits / 2 + dice.within(2..=12),
            PMinus1 => dice.pick(&[1000, 5000, 10_000, 50_000]),
            Curves => dice.within(18..=25),
            Sieve => digits,
        };
        Case { method: self, digits, weakness }
    }
}

impl Case {
    fn say(self, group: &str) -> Phrase {
        let phrase = Phrase::new(&format!("match.{group}.{}", self.method.name()));
        phrase.int("digits", self.digits).int("k", self.weakness)
    }

    /// Such a number, if the lesson's factoriser has its method.
    fn example(self, dice: &mut Dice) -> Option<String> {
        let mut prime = |digits: i64| -> BigUint {
            let least = big(10).pow(digits as u32 - 1);
            next_prime(&(dice.0.below(&(&least * 8u32)) + least))
        };
        Some(match self.method {
            Division => format!("{}*{}", next_prime(&big(self.weakness / 2)), prime(self.digits)),
            Root => format!("{}^{}", prime(self.digits), self.weakness),
            Rho => format!("{}*{}", prime(self.weakness), prime(self.digits)),
            _ => return None,
        })
    }
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (cases, shown, example) = dice.until(|dice| {
        let mut methods = [Division, Root, Rho, Fermat, PMinus1, Curves, Sieve];
        dice.shuffle(&mut methods);
        let cases = Vec::from_iter(methods[..4].iter().map(|method| method.case(dice)));
        let (shown, example) =
            (1..).zip(&cases).find_map(|(at, it)| Some((at, it.example(dice)?)))?;
        Some((cases, shown, example))
    });
    tutor.state(Phrase::new("match.statement"));
    tutor.solution(&[("n", example.as_str()), ("bound", "40")]);
    let mut offered = cases.clone();
    offered.sort_by_key(|case| case.method as usize);
    let options = Vec::from_iter(offered.iter().map(|case| case.say("method")));
    for case in cases {
        let right = offered.iter().position(|it| it.method == case.method).unwrap_or_default();
        let needs = Vec::from_iter(offered.iter().map(|it| it.say("needs")));
        let ask = Ask::choice(case.say("number"), options.clone(), right)
            .slips(move |place| needs.get(place).cloned());
        tutor.ask(ask.hint(Phrase::new("match.hint.cost")).hint(case.say("hint")))?;
        tutor.explain(case.say("why"));
    }
    Ok(Phrase::new("match.end").int("place", shown))
}
