//! How several lessons put the same arithmetic into words.

use garbell_engine::textbook::euclid::Division;
use garbell_engine::textbook::primality::Candidate;
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_traits::Zero;

/// One division of Euclid's algorithm: `euclid`, or `euclid_last`.
pub fn division_phrase(division: &Division) -> Phrase {
    Phrase::new(if division.remainder.is_zero() { "euclid_last" } else { "euclid" })
        .int("dividend", &division.dividend)
        .int("divisor", &division.divisor)
        .int("quotient", &division.quotient)
        .int("remainder", &division.remainder)
}

/// The same for a lesson that opens with `euclid_first`. Places count from 0.
pub fn euclid_phrase(place: usize, division: &Division) -> Phrase {
    let phrase = division_phrase(division);
    match place == 0 && !division.remainder.is_zero() {
        true => Phrase { key: "euclid_first".into(), ..phrase },
        false => phrase,
    }
}

/// A residue, with n − 1 written as −1.
pub fn signed(candidate: &Candidate, residue: &BigUint) -> String {
    candidate.sign(residue).map_or_else(|| residue.to_string(), |sign| sign.to_string())
}
