//! Every row of `tests/cases/typed.tsv`, and a message for every cause.

use garbell_engine::expr::{Cause, read};

const TYPED: &str = include_str!("../../../tests/cases/typed.tsv");
const MESSAGES: [&str; 3] = [
    include_str!("../../ui/text/refusals.en.toml"),
    include_str!("../../ui/text/refusals.ca.toml"),
    include_str!("../../ui/text/refusals.es.toml"),
];

/// How the table words each cause, and words that the English message shares with it.
const WORDINGS: &[(&str, Cause, &str)] = &[
    ("ambiguous separator", Cause::AmbiguousSeparator, "ambiguous"),
    ("not an integer", Cause::NotAnInteger, "not an integer"),
    ("digit groups", Cause::IrregularGroups, "not of three"),
    ("two numbers", Cause::MissingOperator, "no operator between them"),
    ("several numbers", Cause::SeveralLines, "one per line"),
    ("digits left out", Cause::Ellipsis, "left out"),
    ("unexpected [1]", Cause::Footnote, "footnote mark"),
    ("letter O", Cause::LetterInNumber, "letter"),
    ("superscript", Cause::SuperscriptThenDigit, "followed by an ordinary digit"),
    ("ambiguous implicit", Cause::AmbiguousProduct, "ambiguous"),
    ("division is not exact", Cause::InexactDivision, "not exact"),
    ("negative exponent", Cause::NegativeExponent, "negative exponent"),
    ("possibly rounded", Cause::RoundedFloat, "possibly rounded"),
    ("ambiguous: primes", Cause::AmbiguousPrimorial, "ambiguous"),
    ("factorial of a", Cause::NegativeFactorial, "factorial of a negative number"),
    ("ambiguous when", Cause::AmbiguousNextPrime, "ambiguous"),
    ("too large", Cause::TooLarge, "too large"),
    ("empty input", Cause::Empty, "empty"),
    ("unclosed bracket", Cause::UnclosedBracket, "unclosed bracket"),
];

fn entries(file: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| line.split_once(" = ").expect("one key to a line"))
}

#[test]
fn every_typed_row_holds() {
    let rows: Vec<Vec<&str>> = TYPED.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), 72);
    for row in rows {
        let input: String = serde_json::from_str(row[0]).unwrap();
        let outcome = read(&input).map(|reading| reading.value.to_string());
        let expected = match row[1].strip_prefix("REFUSE: ") {
            Some(why) => Err(WORDINGS.iter().find(|w| why.starts_with(w.0)).expect(why).1),
            None => Ok(row[1].to_owned()),
        };
        assert_eq!(outcome.map_err(|refusal| refusal.cause), expected, "{input:?}");
    }
}

#[test]
fn typed_refusals_point_at_the_fault_and_offer_the_likely_meaning() {
    let cases: &[(&str, _, &[&str])] = &[
        ("1,234", 0..5, &["1234"]),
        ("1.234", 0..5, &["1234"]),
        ("1.000", 0..5, &["1000", "1"]),
        ("1,5", 0..3, &["1"]),
        ("2,3,5,7", 0..7, &["2", "2 * 3 * 5 * 7"]),
        ("641 6700417", 0..11, &["641 * 6700417", "6416700417"]),
        ("101\n103\n107", 4..7, &["101", "101 * 103 * 107"]),
        ("170141183...884105727", 9..12, &[]),
        ("2,147,483,647[1]", 13..16, &["2,147,483,647", "2,147,483,647 * [1]"]),
        ("1O9", 1..2, &["109"]),
        ("2³1-1", 1..3, &["2^31-1", "2³ * 1-1"]),
        ("6/2(1+2)", 2..8, &["6/2*(1+2)", "6/(2(1+2))"]),
        ("10^19-1/9", 6..9, &["(10^19-1)/9", "10^19-1//9"]),
        ("2^-1", 0..4, &[]),
        ("1.23457E+17", 0..11, &["123457000000000000"]),
        ("1E+17", 0..5, &["10^17"]),
        ("primorial(5)", 0..12, &["5#", "11#"]),
        ("nextprime(7)", 0..12, &["next_prime(7)", "7"]),
        ("2^136279841-1", 0..11, &[]),
        ("", 0..0, &[]),
        ("(2^31-1", 0..1, &["(2^31-1)"]),
    ];
    for (input, span, suggestions) in cases {
        let refusal = read(input).unwrap_err();
        assert_eq!(refusal.span, *span, "{input:?}");
        assert_eq!(refusal.suggestions, *suggestions, "{input:?}");
    }
}

#[test]
fn every_cause_has_a_message_in_each_language() {
    let codes: Vec<&str> = Cause::ALL.iter().map(|cause| cause.code()).collect();
    for file in MESSAGES {
        assert_eq!(entries(file).map(|(key, _)| key).collect::<Vec<_>>(), codes);
        for ((key, message), (_, english)) in entries(file).zip(entries(MESSAGES[0])) {
            let message: String = serde_json::from_str(message).expect(key);
            assert_eq!(message.contains("@text"), english.contains("@text"), "{key}");
            assert!(!message.replace("@text", "").contains('@'), "{key}");
        }
    }
}

#[test]
fn english_messages_use_the_wording_of_the_table() {
    for (_, cause, words) in WORDINGS {
        let (_, message) = entries(MESSAGES[0]).find(|(key, _)| *key == cause.code()).unwrap();
        assert!(message.contains(words), "{message}");
    }
}
