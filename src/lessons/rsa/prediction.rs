use garbell_wire::Phrase;

use crate::prediction::{END, Question, Reply, Sight};

/// The owner's panel shows p and q, so this is asked of the attacker.
pub const QUESTION: Question =
    Question::new([1, END], Reply::Number, sum_of_primes).of(&[("mode", "attack"), ("n", "187")]);

fn sum_of_primes(_: &Sight, shown: &Sight) -> Option<Phrase> {
    Some(shown.facts().int("answer", shown.number("p")? + shown.number("q")?))
}
