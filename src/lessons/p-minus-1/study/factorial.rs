//! When a factorial first holds a number.

use garbell_wire::Phrase;

use crate::figures::bricks::{Brick, NEVER, finish, least_factorial};
use crate::study::Ask;
use crate::study::small::{factorisation, factors};

/// The primes of a number, each with the r whose factorial first holds that copy of it.
pub fn bricks(number: i64) -> Vec<Brick> {
    let brick = |(copy, &prime): (u64, &i64)| Brick {
        prime: prime.to_string(),
        leaves_at: least_factorial(prime as u64, copy).unwrap_or(NEVER),
    };
    factors(number).chunk_by(i64::eq).flat_map(|copies| (1..).zip(copies).map(brick)).collect()
}

/// The least r for which the number divides r!.
pub fn needs(number: i64) -> i64 {
    finish(&bricks(number)) as i64
}

pub fn largest_prime(number: i64) -> i64 {
    factors(number).pop().unwrap_or(1)
}

/// Whether a repeated prime keeps the number waiting after its largest prime has come.
pub fn waits_for_a_repeat(number: i64) -> bool {
    needs(number) > largest_prime(number)
}

/// A phrase about a number `m`, with its factorisation `primes` and the `r` that it needs.
pub fn about(phrase: Phrase, number: i64) -> Phrase {
    phrase.int("m", number).with("primes", factorisation(number)).int("r", needs(number))
}

/// Asks for the least r for which the number divides r!. It uses the texts `needs.*`.
pub fn ask_needs(prompt: Phrase, number: i64) -> Ask<i64> {
    let right = needs(number);
    let ask = Ask::number(prompt, right).slips(move |given| {
        let key = match given {
            _ if given == largest_prime(number) => "needs.slip.largest",
            _ if given > right => "needs.slip.late",
            1.. => "needs.slip.early",
            _ => return None,
        };
        Some(Phrase::new(key).int("m", number).int("given", given))
    });
    ask.hint(Phrase::new("needs.hint.factor")).hint(about(Phrase::new("needs.hint.count"), number))
}
