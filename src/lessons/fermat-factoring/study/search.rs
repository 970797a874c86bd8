//! A search on small numbers, and the questions that several tasks put about it.

use std::ops::RangeInclusive;

use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::FermatFactoring;
use garbell_wire::Phrase;

use crate::study::small::{big, small};
use crate::study::{Ask, Dice};

/// A finished search on an odd number, with no multiplier.
#[derive(Clone, Copy)]
pub struct Search {
    pub n: i64,
    pub steps: i64,
    pub x: i64,
    pub y: i64,
}

pub fn machine(n: i64) -> FermatFactoring {
    FermatFactoring::new(&big(n)).expect("n is odd")
}

impl Search {
    pub fn of(n: i64) -> Self {
        let end = machine(n).finished();
        let frame = end.frame();
        Self { n, steps: end.steps() as i64, x: small(&frame.x), y: small(&frame.y) }
    }

    /// On a product of two primes, the smaller in a range, that takes so many steps.
    pub fn draw(dice: &mut Dice, smaller: RangeInclusive<i64>, steps: RangeInclusive<i64>) -> Self {
        dice.until(|dice| {
            let p = dice.prime(smaller.clone());
            // The steps are about (q − p)²/8p.
            let q = dice.prime(p + 2..=p + 40 + (12 * p * steps.end()).isqrt());
            Some(Self::of(p * q)).filter(|search| steps.contains(&search.steps))
        })
    }

    pub fn first(self) -> i64 {
        self.x - self.steps + 1
    }

    pub fn phrase(self, key: &str) -> Phrase {
        let Self { n, x, y, .. } = self;
        let phrase = Phrase::new(key).int("n", n).int("x", x).int("y", y).int("excess", y * y);
        let phrase = phrase.int("p", x - y).int("q", x + y).int("first", self.first());
        phrase.count("steps", self.steps as u64)
    }

    pub fn excesses(self) -> Vec<i64> {
        (self.first()..=self.x).map(|x| x * x - self.n).collect()
    }
}

/// Asks for the first x of a search on m.
pub fn first_x(m: i64, first: i64) -> Ask<i64> {
    let say = |key: &str| Phrase::new(key).int("m", m).int("below", first - 1);
    let too_high = if first * first == m { "slip.skipped_square" } else { "slip.high" };
    Ask::number(say("first.ask"), first)
        .slip(first - 1, say("slip.floor"))
        .slip(first + 1, say(too_high))
        .slip(1, say("slip.small_first"))
        .slip(2, say("slip.small_first"))
        .slip(3, say("slip.small_first"))
        .hint(say("first.hint.root"))
        .hint(say("first.hint.below"))
}

/// Asks for the two sides of the rectangle x² − y².
pub fn sides(prompt: Phrase, x: i64, y: i64) -> Ask<Vec<i64>> {
    let (m, rectangle) = (x * x - y * y, vec![x - y, x + y]);
    let say = move |key: &str| Phrase::new(key).int("m", m).int("x", x).int("y", y);
    Ask::factors(prompt, rectangle).slips(move |given| match given[..] {
        [a, b] if [a, b] == [y, x] => Some(say("slip.roots")),
        [a, b] if [a, b] == [x - y * y, x + y * y] => Some(say("slip.area")),
        [a, b] if a.checked_mul(b) == Some(m) => Some(say("slip.other")),
        [_, _] => Some(say("slip.product")),
        _ => Some(say("slip.two")),
    })
}
